import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { filler, folderWith, repository, ROOT, run, sizeBudget, temporary } from '../support/project.ts';

const DIST = join(ROOT, 'dist');
const read = (file) => readFileSync(file, 'utf8').replaceAll('\\\n', '');
const filesAt = (path, ending) =>
  ending.test(path)
    ? [path]
    : readdirSync(path, { recursive: true }).flatMap((name) => (ending.test(name) ? join(path, name) : []));

/** The bundles keep the name of each function and class, as the last argument of a call. */
const namesIn = (files) =>
  new Set(files.flatMap((file) => [...read(file).matchAll(/,\s*"(\w+)"\)/g)].map(([, name]) => name)));

describe('a gate with only a bundle', () => {
  let verdict, files, loaded, shipped;

  beforeAll(async () => {
    const project = repository(
      { 'perf-gate.yml': 'bundles: { app: { files: dist/*.js } }', 'dist/a.js': filler(2000) },
      { 'dist/a.js': filler(2001) },
    );
    const coverage = temporary('coverage');
    const { result } = await project.cli(['run'], { env: { NODE_V8_COVERAGE: coverage } });
    verdict = result.verdict;
    files = filesAt(coverage, /\.json$/)
      .flatMap((file) => JSON.parse(read(file)).result)
      .flatMap(({ url }) => (url.startsWith('file:') ? fileURLToPath(url) : []));
    [loaded, shipped] = [namesIn(files), namesIn(filesAt(DIST, /\.c?js$/))];
  });

  test('loads a few files, and under 800 kB', () => {
    expect(verdict).toBe('pass');
    expect([...loaded]).toEqual(expect.arrayContaining(['runGate', 'BundleMeasurer']));
    expect(files.filter((file) => file.startsWith(DIST)).length).toBeLessThan(18);
    expect(files.map(read).join('').length).toBeLessThan(800_000);
  });

  test.each([
    'checks/load',
    'checks/page',
    'checks/bundle/entry',
    'checks/bundle/diagnosis',
    'checks/bundle/causes.ts',
    'checks/ready-made.ts',
    'commands/init',
    'github',
    'sides/servers.ts',
    'sides/shared-state.ts',
    'sides/schema-watch.ts',
    'system/postgres.ts',
  ])('loads nothing of src/%s', (place) => {
    // Two files may have a function of one name, so a file is known by all of its own.
    const sources = filesAt(join(ROOT, 'src', place), /\.ts$/).flatMap((file) => {
      const declared = [...read(file).matchAll(/^(?:export )?(?:async )?(?:function|class) (\w+)/gm)];
      const names = declared.flatMap(([, name]) => (shipped.has(name) ? name : []));
      return names.length > 0 ? { file, names } : [];
    });
    expect(sources).not.toEqual([]);
    expect(sources.filter(({ names }) => names.every((name) => loaded.has(name)))).toEqual([]);
  });

  test.each([
    ['pg', 'DatabaseError'],
    ['ioredis', 'RedisError'],
    ['bson', 'BSONError'],
    ['postcss', 'CssSyntaxError'],
    ['@jspm/import-map', 'ImportMap'],
    ['@actions/artifact', 'DefaultArtifactClient'],
    ['the t quantile', 'ibetaInvImp'],
  ])('does not load %s', (_, name) => {
    expect([shipped.has(name), loaded.has(name)]).toEqual([true, false]);
  });
});

test('perf-gate runs without its action.yml, and names a file that it does need', async () => {
  const [own, cwd] = [temporary('own'), folderWith({ 'perf-gate.yml': sizeBudget('1 kB') }).folder];
  const add = (name) => cpSync(join(ROOT, name), join(own, name), { recursive: true });
  const validate = () => run(process.execPath, [join(own, 'dist/cli.js'), 'validate'], { cwd });
  for (const name of ['dist', 'package.json']) add(name);
  expect(await validate()).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/budgets.default\.yml` is missing\. Install perf-gate again/),
  });
  add('budgets');
  expect((await validate()).code).toBe(0);
});
