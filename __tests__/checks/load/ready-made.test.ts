import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { figureOf } from '../../../src/checks/load/traces/recording/figures.ts';
import { requestLines } from '../../support/k6.ts';
import { figures, FORMATS, gate, runsOf } from '../../support/ready-made.ts';

const read = async (file) => (await runsOf(join(FORMATS, file)))[0];

describe('one k6 run, in each of its formats', () => {
  const STREAMS = ['stream.ndjson', 'stream-before-0.31.ndjson'];
  const SUMMARIES = ['export.json', 'handle-summary.json', 'machine-readable.json'];

  // Of 10, 20, 30, 40 and 100 ms, p90 lies 0.6 of the way from 40 to 100, and p95 0.8.
  test.each([...STREAMS, ...SUMMARIES])('%s has its latency, errors and checks', async (file) => {
    const run = await read(`k6/${file}`);
    expect([run.requests, run.failed]).toEqual([5, 1]);
    expect(figures(run, 'p50', 'p90', 'p95', 'avg', 'errors', 'checks')).toEqual(
      [30, 76, 88, 40, 0.2, 0.8].map((value) => expect.closeTo(value, 8)),
    );
  });

  test.each(SUMMARIES)('%s has its rate and bytes, no p99, and none of its secrets', async (file) => {
    const run = await read(`k6/${file}`);
    expect(figures(run, 'rps', 'bytes', 'p99')).toEqual([2, 300, undefined]);
    expect(JSON.stringify([run, [...run.figures]])).not.toMatch(/from-setup|from-script/);
  });

  test.each(['export.json', 'handle-summary.json'])('%s tells which threshold was crossed', async (file) => {
    expect((await read(`k6/${file}`)).thresholds).toMatchObject([
      { expression: 'p(95)<50', value: 88, crossed: true },
      { expression: 'med<50', value: 30, crossed: false },
    ]);
  });

  test("a summary has the script's own counter", async () => {
    expect(figures(await read('k6/handle-summary.json'), 'k6.orders.count')).toEqual([1]);
  });

  test('an export from before `http_req_failed` has no error rate, which is not 0', async () => {
    expect(figures(await read('k6/export-before-0.31.json'), 'p95', 'errors')).toEqual([88, undefined]);
  });

  test('a named endpoint has its own figures, and setup has none', async () => {
    const run = await read('k6/stream.ndjson');
    expect([
      figureOf(run, 'errors', 'order'),
      figureOf(run, 'p50', 'GET menu'),
      figureOf(run, 'p50', 'login'),
    ]).toEqual([{ value: 0.5, trials: 2 }, { value: 20, trials: 3 }, undefined]);
    expect(run.notes).toEqual([expect.stringContaining('setup and teardown are left out')]);
  });

  test('an old stream names its endpoints by path, and lasts from its first request to its last', async () => {
    const run = await read('k6/stream-before-0.31.ndjson');
    expect([run.samples.endpoints, run.seconds]).toEqual([['GET /menu', 'POST /order'], 2]);
  });
});

test("a token in a stream's path reaches no report, and a budget's endpoint keeps its name", async () => {
  const [token, uuid] = ['k8Jq2mXv90LpQr7TzW', '3f2b8c1e-9a4d-4e7b-b1c2-5d6e7f8a9b0c'];
  const kept = ['/v2/top-10-running-shoes', '/orders/7', '/keys/0123456789abcdef'];
  const stream = [`/reset/${token}`, `/reset/x.${token}`, `/invite/${uuid}/accept`, ...kept]
    .map((path, index) => requestLines(1e12 + index, 10, { name: `http://shop.test${path}` }))
    .join('');
  const { result } = await gate({ 'head.ndjson': stream }, 'load', {
    results: { head: 'head.ndjson' },
    endpoints: { 'GET /keys/0123456789abcdef': { p95: '1 s' } },
  });
  expect(new Set(result.rows.flatMap(({ endpoint }) => endpoint ?? []))).toEqual(
    new Set(['/reset/*', '/invite/*/accept', ...kept].map((path) => `GET ${path}`)),
  );
  expect(JSON.stringify(result)).not.toMatch(new RegExp(`${token}|${uuid}`));
});

test.each([
  ['export-all-failed.json', 'Every request failed (5 requests)'],
  ['machine-readable-all-failed.json', 'Every request failed (5 requests)'],
  ['machine-readable-no-requests.json', 'has no samples'],
  ['samples.csv', "k6's CSV output"],
  ['console.txt', "k6's console summary"],
])("k6's %s is refused with its cause", async (file, cause) => {
  await expect(read(`k6/${file}`)).rejects.toThrow(cause);
});

describe("autocannon's report", () => {
  test('counts bad statuses as errors, and has no p95', async () => {
    const run = await read('autocannon/report.json');
    expect([run.requests, run.failed]).toEqual([200, 20]);
    expect(figures(run, 'p50', 'p90', 'p95', 'p99', 'rps')).toEqual([17, 25, undefined, 61, 200 / 1.03]);
  });

  test('in its old layout adds the requests that got no response', async () => {
    const run = await read('autocannon/old-percentile-keys.json');
    expect([run.requests, ...figures(run, 'errors', 'p99', 'avg', 'bytes')]).toEqual([
      200, 0.125, 48, 12.5, 200,
    ]);
  });
});
