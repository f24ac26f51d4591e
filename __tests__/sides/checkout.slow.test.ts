import { chmodSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { ENV, filler, folderWith, Project, repository, sizeBudget } from '../support/project.ts';
import { Hosted } from '../support/runner.ts';

const files = (build = 'false') => ({
  'perf-gate.yml': sizeBudget('{ tolerance: 100 B }', `build: ${build}`).replace('dist/*.js', '"*/*.js"'),
  'dist/app.js': filler(1000),
  'other/big.js': filler(50_000),
});
const sizes = ({ row }) => [row('app', 'size').base, row('app', 'size').head];

describe('in a partial clone, base is whole, has the same tags and branches, and leaves the clone alone', () => {
  const READS_REFS =
    'git describe --tags --match v1 && git rev-parse origin/main && test $(git branch --show-current) = feature';
  test.each([
    ['all of it', [], 51_000],
    ['no blobs', ['--filter=blob:none'], 51_000],
    ['no trees', ['--filter=tree:0'], 51_000],
    ['sparse', ['--sparse'], 1000],
    ['sparse with no blobs', ['--sparse', '--filter=blob:none'], 1000],
    ['sparse with no trees', ['--sparse', '--filter=tree:0'], 1000],
  ])('%s', async (_, flags, size) => {
    const origin = repository(files(READS_REFS));
    origin.git('tag', '--annotate', '--message=One', 'v1');
    origin.commit({ 'README.md': '' });
    origin.git('switch', '--create', 'feature');
    origin.commit({ 'dist/app.js': filler(2000) });
    origin.git('switch', 'main');
    for (const key of ['uploadpack.allowFilter', 'uploadpack.allowAnySHA1InWant'])
      origin.git('config', key, 'true');
    const clone = new Project();
    clone.git('clone', ...flags, '--branch=feature', `file://${origin.folder}`, '.');
    if (flags.includes('--sparse')) clone.git('sparse-checkout', 'set', 'dist');
    const objects = clone.git('count-objects', '-v');
    const ran = await clone.gate();
    expect([ran.result.warnings, sizes(ran), clone.git('count-objects', '-v')]).toEqual([
      [],
      [size, size + 1000],
      objects,
    ]);
  });
});

test('a git that is too old is refused, unless no base is wanted', async () => {
  const tools = folderWith({
    git: `#!/bin/sh\n[ "$1" = version ] && echo git version 2.25.1 || PATH='${ENV.PATH}' exec git "$@"`,
  });
  chmodSync(tools.path('git'), 0o755);
  const gate = (...flags) =>
    repository(files(), { a: '' }).cli(['run', ...flags], { env: { PATH: `${tools.folder}:${ENV.PATH}` } });
  expect(await gate()).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('needs git 2.31 or later, and this is 2.25.1'),
  });
  expect((await gate('--no-base')).row('app', 'size').head).toBeGreaterThan(0);
});

describe('when the fetch of base fails', () => {
  async function gate(outages, change) {
    const hosted = await Hosted.create(files());
    const event = hosted.pullRequest(change);
    hosted.github.gitOutages = outages;
    return { hosted, ...(await hosted.run(event).finally(() => hosted.github.close())) };
  }

  test('it is tried again', async () => {
    const { code, result, output } = await gate(2, { 'dist/app.js': filler(2000) });
    expect([code, result.warnings, output]).toEqual([1, [], expect.stringContaining('Trying again')]);
  });

  test('for good, an annotation and the top of the comment say what was not compared', async () => {
    const { code, commands, hosted, outputs } = await gate(99, { 'dist/app.js': filler(2000) });
    expect([code, outputs.verdict]).toEqual([0, 'warn']);
    expect(commands).toContainEqual(
      expect.stringMatching(/^::warning title=.*not compared with base.*could not be fetched/),
    );
    expect(hosted.github.comments[0].body).toMatch(
      /### \S+ perf-gate: nothing was compared with base\n\n\S+ Not compared with base: `app`\./,
    );
  });
});

test('a sparse base has the folder that the change renames', async () => {
  const project = repository(
    { ...files(), 'dist/same.js': filler(500) },
    { dist: null, 'out/same.js': filler(500), 'out/app.js': filler(2000) },
  );
  project.git('sparse-checkout', 'set', 'out');
  expect(sizes(await project.gate())).toEqual([1500, 2500]);
});
