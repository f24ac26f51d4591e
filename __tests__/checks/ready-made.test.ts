import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { figureOf } from '../../src/checks/load/recording/figures.ts';
import { readRuns } from '../../src/checks/load/ready-made.ts';
import { readHeaders } from '../../src/checks/load/probes/headers/response-headers.ts';
import { apiFiles } from '../support/apps.ts';
import { requestLines } from '../support/k6.ts';
import { folderWith, PEERS, repository } from '../support/project.ts';
import { describeWithSamples, SAMPLES } from '../support/samples.ts';
import { randomFrom } from '../support/simulation.ts';

const gate = (files, kind, check) =>
  folderWith({ ...files, 'perf-gate.json': { [kind]: { it: check } } }).gate();
const runsOf = (...paths) =>
  readRuns(
    { budgets: [] },
    paths.map((path) => ({ path, name: path })),
  );
const figures = (run, ...metrics) => metrics.map((metric) => figureOf(run, metric)?.value);

describe('k6 streams', () => {
  const { uniform } = randomFrom(1);
  // Each segment is slower than the last, so no average of their percentiles is the right one.
  const requests = Array.from({ length: 3001 }, (_, index) => ({
    duration: (1 + (index % 3) * 4) * Math.exp(3 * uniform()),
    time: 1.7e12 + index * 7,
    segment: index % 3,
  }));
  const stream = (each) => each.map(({ time, duration }) => requestLines(time, duration)).join('');

  test('merged segments give exactly the percentiles of the undivided stream', async () => {
    const segments = Object.fromEntries(
      [0, 1, 2].map((index) => [
        `part-${index}/samples.ndjson.gz`,
        gzipSync(stream(requests.filter(({ segment }) => segment === index))),
      ]),
    );
    const budgets = Object.fromEntries(
      ['p50', 'p95', 'p99', 'rps'].map((metric) => [metric, { tolerance: 0 }]),
    );
    const { row, code } = await gate({ ...segments, 'whole.ndjson': stream(requests) }, 'load', {
      results: { head: 'part-*/*.gz', base: 'whole.ndjson' },
      budgets,
    });
    const sorted = requests.map(({ duration }) => duration).toSorted((a, b) => a - b);
    expect(['p50', 'p95', 'p99'].map((metric) => [row('it', metric).base, row('it', metric).head])).toEqual(
      [1500, 2850, 2970].map((rank) => [sorted[rank], sorted[rank]]),
    );
    expect([code, row('it', 'rps').change]).toEqual([0, 0]);
  });

  test.each([
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    [
      'other key order and spacing',
      (text) =>
        text.replace(/.+/g, (line) =>
          JSON.stringify(
            JSON.parse(line),
            ['type', 'data', 'value', 'time', 'tags', 'name', 'method', 'status', 'metric'],
            1,
          ).replaceAll('\n', ''),
        ),
    ],
    ['metadata', (text) => text.replaceAll('}}}', '},"metadata":{"vu":"1"}}}')],
  ])('are read the same with %s', async (_, save) => {
    const text =
      requestLines(1e12, 10, { name: 'http://a/é' }) +
      requestLines(1e12 + 500, 30, { status: '500', name: 'http://a/é' }) +
      requestLines(1e12 + 1000, 0, { status: '0', name: 'http://a/é' });
    const [run] = await runsOf(folderWith({ a: save(text) }).path('a'));
    expect([...figures(run, 'p50', 'errors', 'rps'), run.samples.endpoints]).toEqual([
      20,
      2 / 3,
      3,
      ['GET /é'],
    ]);
  });

  test('keep an endpoint with a budget, however many others there are', async () => {
    const text = Array.from({ length: 900 }, (_, index) =>
      requestLines(1e12 + index, index, { name: `http://a/users/${index}?key=secret` }),
    ).join('');
    const { row, markdown } = await gate({ a: text }, 'load', {
      results: { head: 'a' },
      endpoints: { '/users/899': { p50: '1 s' } },
    });
    expect([row('it', 'p50', 'GET /users/899').head, markdown.includes('secret')]).toEqual([899, false]);
  });

  test.each([
    ['a line that is not a sample', `${requestLines(1e12, 1)}oops\n${requestLines(1e12, 1)}`, 'Line 10 of'],
    [
      'a gzip that was cut short',
      gzipSync(stream(requests)).subarray(0, 90_000),
      'cannot be read to its end',
    ],
    ['nothing', '', 'is empty'],
  ])('are refused for %s', async (_, content, message) => {
    await expect(runsOf(folderWith({ a: content }).path('a'))).rejects.toThrow(message);
  });
});

describe('k6 summaries', () => {
  const none = { avg: 0, min: 0, max: 0, 'p(95)': 0 };
  const some = { avg: 8, min: 1, max: 9, 'p(95)': 9 };
  const read = async (metrics) => {
    const whole = {
      http_reqs: { count: 9, rate: 9 },
      http_req_duration: some,
      http_req_connecting: some,
      iterations: { count: 9 },
      ...metrics,
    };
    return (await runsOf(folderWith({ a: { metrics: whole } }).path('a')))[0];
  };

  test.each([
    ['http_req_failed{name:typo}', 'rate<0.01', { passes: 0, fails: 0 }, [true]],
    ['checks', 'rate==1', { passes: 0, fails: 0 }, [true]],
    ['login_time', 'p(95)<200', none, [true]],
    ['orders', 'count==5', { count: 0, rate: 0 }, [true]],
    ['own_errors', 'rate<0.01', { passes: 0, fails: 0 }, [false]],
    ['http_req_failed', 'rate<0.01', { passes: 0, fails: 9 }, [false]],
    ['http_req_connecting{name:second}', 'max<5', none, [false]],
    ['http_req_duration{status:500}', 'max>=0', none, []],
  ])('%s %s with %j lacks samples: %j', async (metric, expression, stats, expected) => {
    const { thresholds } = await read({ [metric]: { ...stats, thresholds: { [expression]: false } } });
    expect(thresholds.map(({ noSamples }) => noSamples)).toEqual(expected);
  });

  test('an empty trend has no figures, no dropped iterations is 0, and refused connections are no latency', async () => {
    const run = await read({
      login_time: none,
      http_req_failed: { passes: 4, fails: 5 },
      http_req_duration: { ...some, min: 0, avg: 4 },
      'http_req_duration{expected_response:true}': some,
    });
    expect(figures(run, 'k6.login_time.p95', 'k6.dropped_iterations.count', 'avg')).toEqual([
      undefined,
      0,
      8,
    ]);
  });

  test('one of a run that never got past its setup is refused', async () => {
    await expect(read({ iterations: undefined, data_sent: { count: 90 } })).rejects.toThrow(
      'completed no iteration',
    );
  });
});

describe('unpaired timings', () => {
  const summary = (p95) => ({
    metrics: {
      http_reqs: { count: 100, rate: 10 },
      http_req_duration: { 'p(95)': p95 },
      http_req_failed: { passes: 0, fails: 100, value: 0 },
    },
  });
  const files = {
    b1: summary(10.1),
    b2: summary(10.3),
    b3: summary(9.8),
    h1: summary(30.2),
    h2: summary(29.6),
    h3: summary(30.5),
  };
  const judge = (head, base, budgets = { p95: { tolerance: '10%' } }) =>
    gate(files, 'load', { results: { head, base }, budgets });

  test('are labelled, and warn on a tolerance without repeats, fail with them, and always meet hard limits', async () => {
    const once = await judge('h1', 'b1');
    expect([once.code, once.row('it', 'p95').verdict, once.markdown]).toEqual([
      0,
      'warn',
      expect.stringContaining(', unpaired'),
    ]);
    expect((await judge('h?', 'b?')).row('it', 'p95').verdict).toBe('fail');
    expect((await judge('h1', undefined, { p95: '20 ms' })).code).toBe(1);
  });

  test('a statistic that the file lacks is an error, never zero, and so is a file that is missing', async () => {
    expect((await judge('h1', 'b1', { p99: '1 s' })).row('it', 'p99')).toMatchObject({
      verdict: 'error',
      head: null,
      reason: '`h1` does not hold this statistic.',
    });
    expect((await judge('gone', 'b1')).code).toBe(2);
  });
});

test("a user flow is judged on the check's own page, by its worst step, and an audit that could not run has no score", async () => {
  const step = (gatherMode, path, id, numericValue) => ({
    lhr: {
      lighthouseVersion: '13.8.0',
      gatherMode,
      finalDisplayedUrl: `http://a${path}`,
      categories: {},
      audits: { [id]: { numericValue }, 'bf-cache': { score: null, scoreDisplayMode: 'notApplicable' } },
    },
  });
  const steps = [
    step('navigation', '/a', 'largest-contentful-paint', 1000),
    step('navigation', '/b', 'largest-contentful-paint', 9000),
    ...[50, 400].map((ms) => step('timespan', '/b', 'interaction-to-next-paint', ms)),
  ];
  const judge = (path) =>
    gate({ flow: { steps } }, 'pages', {
      path,
      results: { head: 'flow' },
      budgets: { lcp: '2 s', 'audit.bf-cache': 90 },
    });
  const { row } = await judge('/b');
  expect([row('it', 'lcp').head, row('it', 'inp').head, row('it', 'audit.bf-cache').verdict]).toEqual([
    9000,
    400,
    'error',
  ]);
  expect((await judge('/')).row('it', 'lcp').reason).toContain('a flow through `/a`, `/b`');
});

test("Artillery's old layout, and size-limit's JSON, are read", async () => {
  const old = {
    aggregate: {
      latency: { min: 1, max: 9, median: 4, p95: 8, p99: 9 },
      rps: { mean: 20 },
      codes: { 200: 90, 500: 5 },
      errors: { ETIMEDOUT: 5 },
    },
  };
  expect(
    figures((await runsOf(folderWith({ a: old }).path('a')))[0], 'p50', 'p95', 'errors', 'rps', 'p90'),
  ).toEqual([4, 8, 0.1, 20, undefined]);
  const { row } = await gate(
    {
      h: [
        { name: 'other', size: 1 },
        { name: 'it', size: 900 },
      ],
      b: [{ name: 'x', size: 500 }],
    },
    'bundles',
    { results: { head: 'h', base: 'b' }, budgets: { size: { tolerance: '10%' } } },
  );
  expect(row('it', 'size')).toMatchObject({ base: 500, head: 900, verdict: 'fail' });
});

test("an Artillery scenario runs with the project's own Artillery", async () => {
  const scenario = {
    config: { target: 'http://127.0.0.1:1', phases: [{ duration: 1, arrivalCount: 12 }] },
    scenarios: [{ flow: [{ get: { url: '/a' } }] }],
  };
  const project = repository(
    {
      ...apiFiles({ delay: 5 }, { artillery: 'scenario.json', time: '1 s', budgets: { p50: '5 s' } }),
      'scenario.json': scenario,
      '.gitignore': 'node_modules',
    },
    { 'app.json': { delay: 120 } },
  );
  symlinkSync(PEERS, project.path('node_modules'));
  const { code, row, result } = await project.gate();
  expect([code, row('api', 'errors').observations[0].trials, result.tools.artillery]).toEqual([
    0,
    [12, 12],
    '2.0.34',
  ]);
  expect(row('api', 'p50').head).toBeGreaterThan(115);
  expect(row('api', 'p50').base).toBeLessThan(row('api', 'p50').head);
});

test.each([
  [{ 'cache-status': 'Edge; hit' }, 1, 1],
  [{ 'cache-status': 'Edge; fwd=stale' }, 0, 1],
  [{ 'x-cache': 'Miss from cloudfront' }, 0, 1],
  [{ 'x-cache': 'TCP_HIT' }, 1, 1],
  [{ 'x-nextjs-cache': 'STALE' }, 1, 1],
  [{ 'server-timing': 'cache;desc=hit, db;dur=1' }, 1, 1],
  [{ 'server-timing': 'whitelist;desc=hit' }, 0, 0],
])('%j is %d hits of %d', (headers, hits, total) => {
  expect(readHeaders([headers]).cache).toEqual({ hits, total });
});

describeWithSamples("real tools' outputs", () => {
  const read = async (file) => (await runsOf(join(SAMPLES, file)))[0];
  const READ = {
    'k6/pair1-stream.ndjson': { requests: 14, failed: 0, p50: 316.342, p95: 443.87675 },
    'k6/pair1-handlesummary.json': {
      requests: 14,
      failed: 0,
      p95: 443.87675,
      rps: 0.8476283842168689,
      checks: 1,
    },
    'k6/pair2-stream-2019.ndjson': { requests: 20, p90: 35.74753, p95: 41.029575, checks: 0.5 },
    'k6/stream-named-endpoints-setup-400s-CUT.ndjson': { requests: 76, failed: 15 },
    'k6/export-2020-groups-no-http-req-failed.json': { requests: 133_415, p95: 22.29356 },
    'k6/handlesummary-groups-40pct-failed.json': {
      requests: 878,
      failed: 349,
      errors: 0.39749430523917995,
      p95: 30.0256841,
    },
    'k6/handlesummary-submetrics-custom-counters.json': { requests: 30, failed: 0, p95: 511.23765 },
    'k6/machine-v2.3.0-ok.json': { requests: 12_355, failed: 0, p95: 0.6818, rps: 12_355 / 3.0006048 },
    'autocannon/upstream-example.json': { requests: 500, failed: 0, p50: 67, p90: 126, p99: 386 },
    'autocannon/2017-old-percentile-keys.json': { requests: 22_727, p99: 1, avg: 0.17 },
  };
  const REFUSED = {
    'k6/export-all-failed.json': 'Every request failed',
    'k6/machine-v2.3.0-all-failed.json': 'Every request failed (4,078 requests)',
    'k6/machine-v2.3.0-no-requests.json': 'has no samples',
    'k6/csv-2021-dns-failures.csv': "k6's CSV output",
    'k6/pair2-console-summary-2019.txt': "k6's console summary",
  };

  test('each has an expectation', () => {
    const files = ['k6', 'autocannon'].flatMap((folder) =>
      readdirSync(join(SAMPLES, folder)).map((name) => `${folder}/${name}`),
    );
    expect(files.toSorted()).toEqual(Object.keys({ ...READ, ...REFUSED }).toSorted());
  });

  test.each(Object.entries(READ))('%s', async (file, expected) => {
    const run = await read(file);
    for (const [name, value] of Object.entries(expected))
      expect(run[name] ?? figureOf(run, name).value).toBeCloseTo(value, 8);
  });

  test.each(Object.entries(REFUSED))('%s is refused', async (file, cause) => {
    await expect(read(file)).rejects.toThrow(cause);
  });

  test("a stream gives its own summary's figures to the last bit", async () => {
    const { values } = JSON.parse(readFileSync(join(SAMPLES, 'k6/pair1-handlesummary.json'), 'utf8')).metrics
      .http_req_duration;
    expect(figures(await read('k6/pair1-stream.ndjson'), 'p50', 'p90', 'p95', 'avg')).toEqual([
      values.med,
      values['p(90)'],
      443.87675,
      values.avg,
    ]);
  });

  test('a named endpoint has its own figures, and autocannon has no p95', async () => {
    const run = await read('k6/stream-named-endpoints-setup-400s-CUT.ndjson');
    expect(figureOf(run, 'errors', 'submit_vote')).toEqual({ value: 0.5, trials: 30 });
    expect(figureOf(run, 'p95', 'POST submit_vote').value).toBeCloseTo(128.22505, 8);
    expect(figureOf(await read('autocannon/upstream-example.json'), 'p95')).toBeUndefined();
  });

  test('a Lighthouse result is read, and one of a run that failed is refused', async () => {
    const [good, bad] = ['ok', 'runtime-error'].map((name) => join(SAMPLES, `lhr/v12.8.2-${name}.json`));
    const { audits, categories } = JSON.parse(readFileSync(good, 'utf8'));
    const { row } = await gate({}, 'pages', { results: { head: good } });
    expect([row('it', 'lcp').head, row('it', 'score').head]).toEqual([
      audits['largest-contentful-paint'].numericValue,
      Math.round(categories.performance.score * 100),
    ]);
    expect((await gate({}, 'pages', { results: { head: bad } })).row('it', 'lcp').reason).toContain(
      'ERRORED_DOCUMENT_REQUEST',
    );
  });
});
