import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { parseDuration, parseLimit, parseTolerance } from '../../src/budgets/read/amounts.ts';
import { parseText } from '../../src/budgets/read/document.ts';
import { loadPlan } from '../../src/budgets/load-plan.ts';
import { unexpanded } from '../../src/budgets/merge/variables.ts';
import { recordingOfSummary } from '../../src/checks/load/engines/k6/recordings.ts';
import { StreamReader } from '../../src/checks/load/engines/k6/stream.ts';
import { parseSummary } from '../../src/checks/load/engines/k6/summary.ts';
import { parseAutocannon } from '../../src/checks/load/engines/built-in/report.ts';
import { parseArtillery } from '../../src/checks/load/engines/artillery/report.ts';
import { parseServerTiming } from '../../src/checks/load/probes/headers/response-headers.ts';
import { GateError } from '../../src/model/errors.ts';
import { Secrets } from '../../src/model/secrets.ts';
import { requestLines } from '../support/k6.ts';
import { folderWith } from '../support/project.ts';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

describe('past a limit, a file is refused clearly under a 512 MB heap', () => {
  test.each([
    ['size', `# ${'x'.repeat(1e6)}`, 'over the limit of 1 MB'],
    ['nesting in brackets', `a: ${'['.repeat(400_000)}`, 'nested more than 32 levels'],
    ['nesting in lists', '- '.repeat(400_000), 'nested more than 32 levels'],
    [
      'nesting by indentation',
      lines(1000, (depth) => `${' '.repeat(depth)}a:`),
      /nested more than 32 levels|not valid YAML/,
    ],
    [
      'aliases',
      `x-0: &a0 [1, 1]\n${lines(40, (index) => `x-${index + 1}: &a${index + 1} [*a${index}, *a${index}, *a${index}]`)}`,
      'over 500000 values',
    ],
    ['checks', `bundles:\n${lines(2001, (index) => `  b${index}: { files: a }`)}`, 'more than 2000 checks'],
    [
      'endpoints',
      `servers: { a: { start: a } }\nload:\n  a:\n    script: a\n    endpoints:\n${lines(201, (index) => `      /${index}: { p95: 1 s }`)}`,
      'more than 200 endpoints',
    ],
    ['mistakes', lines(50_000, (index) => `key${index}: 1`), 'more.'],
  ])('%s', async (_, text, message) => {
    const { code, stderr } = await folderWith({ 'perf-gate.yml': text }).cli(['validate'], {
      env: { NODE_OPTIONS: '--max-old-space-size=512' },
    });
    expect(code).toBe(2);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/unexpectedly|\n\s+at /);
  });

  test('files that extend each other', async () => {
    const chain = Object.fromEntries(
      Array.from({ length: 60 }, (_, index) => [`${index}.yml`, `extends: ./${index + 1}.yml`]),
    );
    expect((await folderWith(chain).cli(['validate', '--budgets', '0.yml'])).stderr).toContain(
      'more than 50 files',
    );
  });
});

/** Whether work ends in a value or in one of our own errors. Anything else is thrown on. */
async function endsWell(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof GateError)) throw error;
  }
  return true;
}

const holds = (arbitrary, work, numRuns = 400) =>
  fc.assert(
    fc.asyncProperty(arbitrary, (input) => endsWell(() => work(input))),
    { seed: 7, numRuns },
  );
const madeOf = (...pieces) =>
  fc
    .array(
      fc.oneof(
        { weight: 6, arbitrary: fc.constantFrom(...pieces) },
        fc.string({ unit: 'binary', maxLength: 2 }),
      ),
      { maxLength: 14 },
    )
    .map((parts) => parts.join(''));

/** The value with one part of it, chosen by `picks`, replaced. */
function mutated(value, [pick, ...picks], replacement) {
  if (pick === undefined || typeof value !== 'object' || value === null || Object.keys(value).length === 0)
    return replacement;
  const key = Object.keys(value)[pick % Object.keys(value).length];
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [key]: mutated(value[key], picks, replacement),
  });
}

const odd = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(
    'off',
    '',
    'constructor',
    '(',
    '!',
    '${',
    'http://',
    1e308,
    -1,
    { toString: 1 },
    [[]],
    [null],
  ),
);
const mutationOf = (value) =>
  fc
    .tuple(fc.array(fc.nat(), { maxLength: 7 }), odd)
    .map(([picks, replacement]) => mutated(value, picks, replacement));

describe('any input gives a result or one of our own errors', () => {
  test('amounts', async () => {
    const parse = (text) =>
      Promise.all(
        ['bytes', 'ms', 'points', 'fraction', 'count'].flatMap((unit) =>
          [parseLimit, parseTolerance, parseDuration].map((read) =>
            endsWell(() => expect(JSON.stringify(read(text, unit))).not.toContain('null')),
          ),
        ),
      );
    await holds(madeOf('1', '500', ',', '.', ' ', 'ms', 'kB', '%', 'pt', 'e9', '-', '+'), parse);
    expect.hasAssertions();
  });

  test('YAML and JSON', async () => {
    await expect(
      holds(
        madeOf(
          'a',
          ': ',
          '\n',
          '  ',
          '- ',
          '[',
          ']',
          '{',
          '}',
          ',',
          '&x ',
          '*x',
          '<<',
          '? ',
          '!!',
          '"',
          '1',
          '//',
          '|',
          '---',
        ),
        (text) => parseText(text, 'f.yml'),
        3000,
      ),
    ).resolves.toBeUndefined();
  });

  test.each([
    [
      'perf-gate.json',
      {
        extends: ['api'],
        servers: {
          a: { start: 'x', env: { A: { head: 'a', base: 'b' } }, postgres: 'postgres://x/y' },
          b: { url: { head: 'http://a' } },
        },
        bundles: { a: { files: ['a'], budgets: { size: { max: '1 kB', tolerance: ['1%'] } } } },
        pages: {
          p: {
            server: 'b',
            path: ['/'],
            interact: [{ wait: '1 s' }],
            lighthouse: { locale: 'en' },
            cookies: { a: 'b' },
          },
        },
        load: {
          l: {
            server: 'a',
            script: 'a',
            budgets: { 'k6.a.avg': { min: 1 } },
            endpoints: { '/a': { p95: '1 s' } },
          },
        },
      },
    ],
    [
      'budget.json',
      [
        {
          path: '/*',
          options: { firstPartyHostnames: ['a'] },
          timings: [{ metric: 'interactive', budget: 1 }],
          resourceSizes: [{ resourceType: 'total', budget: 1 }],
        },
      ],
    ],
    [
      'lighthouserc.json',
      {
        ci: {
          collect: {
            url: ['http://localhost:1/'],
            startServerCommand: 'a',
            settings: { preset: 'desktop', extraHeaders: '{}' },
          },
          assert: {
            assertMatrix: [
              {
                matchingUrlPattern: '.',
                preset: 'lighthouse:no-pwa',
                assertions: { viewport: ['warn', { minScore: 1 }], 'categories:seo': 'error' },
              },
            ],
          },
        },
      },
    ],
    [
      'package.json',
      {
        main: 'a.js',
        devDependencies: { 'size-limit': '^9' },
        'size-limit': [{ limit: '1 kB' }, { path: ['a'], import: '{ a }' }],
        bundlewatch: { files: [{ path: 'a', maxSize: '1kB' }], defaultCompression: 'none' },
      },
    ],
  ])('%s with one part replaced', async (name, valid) => {
    const project = folderWith({});
    const read = (value) =>
      loadPlan(
        {
          context: { secrets: new Secrets() },
          folder: project.write({ [name]: JSON.stringify(value) }).folder,
        },
        name,
        unexpanded,
      );
    expect((await read(valid)).checks.length).toBeGreaterThan(0);
    await holds(mutationOf(valid), read, 500);
  });

  test('k6 streams', async () => {
    const stream = requestLines(1e12, 5).repeat(3);
    const damaged = fc
      .tuple(fc.nat(stream.length), fc.nat(40), madeOf('"', '{', '}', ',', '\n', 'null', '\\'))
      .map(([at, cut, text]) => stream.slice(0, at) + text + stream.slice(at + cut));
    await holds(
      damaged,
      async (text) => {
        const reader = new StreamReader({ endpoints: [], metrics: [] });
        await reader.take([Buffer.from(text.slice(0, 1000)), Buffer.from(text.slice(1000))], 'the stream');
        reader.finish();
        expect(
          [...reader.samples.latencies.values, ...reader.samples.latencies.times].every(Number.isFinite),
        ).toBe(true);
      },
      1500,
    );
  });

  test('summaries, reports and Server-Timing', async () => {
    const all = {
      metrics: {
        http_reqs: { count: 1, rate: 1 },
        a: { values: { passes: 1 }, thresholds: { 'rate<1': { ok: true } } },
      },
      aggregate: { counters: { 'http.requests': 1 }, summaries: { a: { p95: 1 } } },
      latency: { p50: 1 },
      requests: { total: 1 },
      duration: 1,
      errors: 0,
    };
    await holds(mutationOf(all), (json) => {
      const summary = parseSummary(json);
      const recordings = [
        summary && recordingOfSummary(summary),
        parseArtillery(json),
        parseAutocannon(json),
      ];
      expect(recordings.flatMap((each) => [...(each?.figures.values() ?? [])]).every(Number.isFinite)).toBe(
        true,
      );
    });
    await holds(madeOf('db', ';', ',', 'dur=', 'desc=', '"', '\\', '1.5', ' '), (text) =>
      expect(parseServerTiming(text).some(({ duration }) => Number.isNaN(duration))).toBe(false),
    );
  });
});
