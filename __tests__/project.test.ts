import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { PROBES } from '../src/checks/load/observers/probes/probes.ts';
import { parseRecord } from '../src/model/history.ts';
import { CATALOGUE } from '../src/model/catalogue.ts';
import { resultSchema } from '../src/model/result.ts';
import { limitsOf, planIn, planOf } from './support/plans.ts';
import { folderWith, ROOT } from './support/project.ts';
import { linesMissingFrom } from './support/walkthrough.ts';
import { workflowProblems } from './support/workflows.ts';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

describe('the architecture', () => {
  const FLOORS = [
    'model',
    'system',
    'report',
    'judge',
    'source',
    'sides',
    'budgets',
    'checks',
    'gate',
    'commands',
    'github',
  ];
  const TESTS = [...FLOORS.filter((floor) => existsSync(join(ROOT, '__tests__', floor))), 'support'].flatMap(
    (folder) => filesIn(`__tests__/${folder}`, '.ts'),
  );
  const floorOf = (file) => (file.split('/').length > 2 ? FLOORS.indexOf(file.split('/')[1]) : FLOORS.length);
  const imports = filesIn('src', '.ts').flatMap((file) =>
    [...read(file).matchAll(/(?:from |import\()'([^']+)'/g)].map(([, name]) => ({
      file,
      name,
      target: name.startsWith('.') && relative(ROOT, resolve(ROOT, dirname(file), name)),
    })),
  );

  test('imports only go down the floors', () => {
    expect(imports.length).toBeGreaterThan(500);
    expect(
      imports.filter(({ file, target }) => floorOf(file) < 0 || (target && floorOf(target) > floorOf(file))),
    ).toEqual([]);
  });

  test('the judge and the reports touch no file, clock, network or random source', () => {
    const pure = imports.filter(({ file }) => /^src\/(model|judge|report)\//.test(file));
    expect(
      pure.filter(
        ({ name, target }) =>
          (name.startsWith('node:') && name !== 'node:util') || String(target).startsWith('src/system'),
      ),
    ).toEqual([]);
    expect(
      [...new Set(pure.map(({ file }) => file))].filter((file) =>
        /Date\.now|new Date\(\)|Math\.random|\bfetch\(|\bprocess\.[a-z]+\b[.(]/.test(read(file)),
      ),
    ).toEqual([]);
  });

  test('every export is imported somewhere', () => {
    const exported = filesIn('src', '.ts').flatMap((file) =>
      [...read(file).matchAll(/^export (?:async )?\S+ (\w+)/gm)].map(([, name]) => ({ file, name })),
    );
    const users = [...['src', 'scripts', 'bench'].flatMap((folder) => filesIn(folder, '.ts')), ...TESTS].map(
      (file) => ({ file, words: new Set(read(file).match(/\w+/g)) }),
    );
    const isAlone = ({ file, name }) => !users.some((user) => user.file !== file && user.words.has(name));
    expect([exported.length > 300, exported.filter(isAlone)]).toEqual([true, []]);
  });

  const sourcesThat = (pattern, folder = 'src') =>
    filesIn(folder, '.ts').filter((file) => pattern.test(read(file)));

  test("a check's kind is only branched on where the compiler asks for every kind", () => {
    expect(sourcesThat(/\bbyKind[<(]/).length).toBeGreaterThan(5);
    expect(sourcesThat(/kind [!=]== '|switch \(\S*kind\)/)).toEqual([]);
  });

  test('causes are pure', () => {
    const causes = imports.filter(({ file }) => /\/causes(\.ts$|\/)/.test(file));
    expect(causes.length).toBeGreaterThan(20);
    expect(
      causes.filter(({ name, target }) => name.startsWith('node:') || /^src\/(system|sides)\//.test(target)),
    ).toEqual([]);
  });

  test.each([
    ['probes', 'observers/probes'],
    ['engines', 'workloads'],
  ])('outside their folders, only the list of %s names one', (list, folder) => {
    const own = new RegExp(`^src/checks/load/${folder}/[^/]+/`);
    const outsiders = imports.filter(({ file, target }) => own.test(target) && !own.test(file));
    // Ready-made results may be k6's streams.
    const others = list === 'engines' ? ['src/checks/load/ready-made.ts'] : [];
    expect(new Set(outsiders.map(({ file }) => file))).toEqual(
      new Set([`src/checks/load/${folder}/${list}.ts`, ...others]),
    );
  });

  test('every load metric comes from the traffic, the processes, a phase of its own or a listed probe', () => {
    expect(new Set(CATALOGUE.load.map(({ source }) => source))).toEqual(
      new Set([
        'traffic',
        'answers',
        'processes',
        'kept',
        'start',
        'taps',
        ...PROBES.flatMap(({ source }) => source ?? []),
      ]),
    );
  });

  test("only one folder knows GitHub's API", () => {
    expect(
      imports.filter(
        ({ file, name }) => /^@(actions\/github|octokit)/.test(name) && !file.startsWith('src/github/'),
      ),
    ).toEqual([]);
  });
});

describe('the manual', () => {
  const pages = [...readdirSync(ROOT).filter((name) => name.endsWith('.md')), ...filesIn('docs', '.md')];
  // The changelog's example is a fragment, which the tests of compatibility run.
  const examples = pages
    .filter((page) => page !== 'CHANGELOG.md')
    .flatMap((page) =>
      [...read(page).matchAll(/```yaml\n([^]*?)```/g)].map(([, text], index) => [
        `${page}, example ${index + 1}`,
        text,
      ]),
    );
  const isWorkflow = ([, text]) => /^jobs:/m.test(text);

  test.each([
    ...examples.filter(isWorkflow),
    ...filesIn('.github', '.yml').map((file) => [file, read(file)]),
  ])("%s is a workflow that GitHub's own parser accepts", async (_, text) => {
    expect(await workflowProblems(text)).toEqual([]);
  });

  test('that parser refuses a wrong workflow', async () => {
    expect(await workflowProblems('on: push\njobs: { a: { runs-on: x, stepz: [] } }')).not.toEqual([]);
  });

  test.each(examples.filter((example) => !isWorkflow(example)))(
    '%s is a valid budgets file',
    async (_, text) => {
      const env = Object.fromEntries(
        [...text.matchAll(/\$\{(\w+)\}/g)].map(([, name]) => [
          name,
          name.includes('DATABASE') ? 'postgres://localhost/a' : 'https://example.com',
        ]),
      );
      const plan = await planOf(
        {
          'perf-gate.yml': text,
          'lighthouserc.json': { ci: { assert: { assertions: {} } } },
          '.size-limit.json': [{ path: 'a' }],
        },
        env,
      );
      expect(plan.checks.length).toBeGreaterThan(0);
    },
  );

  test('it names every setting of the schema, every input and output, and every field of a result', () => {
    const keysIn = (node) =>
      typeof node === 'object' && node
        ? [...Object.keys(node.properties ?? {}), ...Object.values(node).flatMap(keysIn)]
        : [];
    const { definitions, ...schema } = JSON.parse(read('budgets/schema.json'));
    const { inputs, outputs } = parse(read('action.yml'));
    const missing = (page, names) =>
      [...new Set(names)].filter(
        (name) =>
          !new RegExp(`\`[^\`\n]*(?<![\\w-])${name.replace('$', '\\$')}(?![\\w-])[^\`\n]*\``).test(
            read(page),
          ),
      );
    expect(missing('docs/budgets.md', keysIn([schema, definitions.budget]))).toEqual([]);
    expect(missing('docs/commands.md', Object.keys({ ...inputs, ...outputs }))).toEqual([]);
    expect(missing('docs/result.md', keysIn(resultSchema.toJSONSchema()))).toEqual([]);
  });

  test("its table of metrics is the catalogue's", () => {
    const listed = [...read('docs/metrics.md').matchAll(/^\| `(\S+)` \| (\w+) \|.*\| (.*) \|$/gm)].map(
      (match) => match.slice(1),
    );
    expect(listed).toEqual(
      Object.values(CATALOGUE)
        .flat()
        .map(({ name, nature, description }) => [name, nature, description]),
    );
  });

  test('its links lead to a file, and to a heading in it', () => {
    const anchorsOf = (page) =>
      [...read(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const broken = pages.flatMap((page) =>
      [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)/g)].flatMap(([link, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        const leads = existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
        return leads ? [] : `${page}: ${link}`;
      }),
    );
    expect(broken).toEqual([]);
  });

  test('the README lists every page', () => {
    expect(filesIn('docs', '.md').filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
  });

  test('each message that Troubleshooting quotes stands in one file of the source', () => {
    // A long message may be written in pieces, and a comment does not count.
    const sources = filesIn('src', '.ts').map((file) =>
      read(file)
        .replace(/^\s*(\/\/|\/?\*).*/gm, '')
        .replace(/['"`] \+\s+['"`]/g, '')
        .replaceAll('\\`', '`'),
    );
    const quoted = [...read('docs/troubleshooting.md').matchAll(/^> (.+)/gm)].map(([, message]) => message);
    const isIn = (source, message) => message.split('…').every((part) => source.includes(part.trim()));
    expect(quoted.length).toBeGreaterThan(20);
    expect(quoted.filter((message) => !sources.some((source) => isIn(source, message)))).toEqual([]);
  });

  test("the demo's budgets are valid", async () => {
    const { checks } = await planIn(join(ROOT, 'examples/shop'));
    expect(checks.map(({ kind }) => kind)).toEqual(['bundle', 'page', 'load']);
  });

  test("the walk-through's lines may differ from the output in their figures, and in nothing else", () => {
    const output = 'FAIL  api   p50  980 µs†  1.2 s†\n  `total (orders.js:7)` runs for 4 ms a request.';
    const right = ['FAIL api p50 6.43 ms† 144 ms†', '`total (orders.js:7)` runs for 3.99 ms …'];
    const wrong = ['pass api p50 …', 'FAIL api p95 …', 'FAIL api p50', '`total (orders.js:8)` runs …'];
    expect(linesMissingFrom(output, [...right, ...wrong].join('\n'))).toEqual(wrong);
  });
});

describe('what users stored with version 1 still opens whole', () => {
  const fixtures = join(ROOT, '__tests__/fixtures/v1');

  test('a result', async () => {
    const { code, result } = await folderWith({}).cli(['report', join(fixtures, 'result.json')]);
    const { checks, ...stored } = JSON.parse(read('__tests__/fixtures/v1/result.json'));
    expect([code, result]).toMatchObject([
      1,
      { ...stored, checks: checks.map(({ reports, ...check }) => check) },
    ]);
  });

  test('a history', () => {
    const lines = read('__tests__/fixtures/v1/history.ndjson').trim().split('\n');
    expect(lines.map(parseRecord)).toEqual(lines.map((line) => JSON.parse(line)));
  });

  test('a budgets file', async () => {
    const { checks, policy } = await planIn(fixtures, undefined, { TOKEN: 'abc' });
    expect([checks.length, policy]).toEqual([
      10,
      { inconclusive: 'fail', noBase: 'fail', inherited: 'warn' },
    ]);
    expect(limitsOf(checks[0].budgets)).toMatchObject({
      size: { max: 200_000, warn: 153_600, tolerance: { ratio: 0.05, amount: 5000 }, creep: { ratio: 0.1 } },
    });
  });
});
