import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { figureOf } from '../../../../../src/checks/load/recording/figures.ts';
import { readerFor, recordingOfStream } from '../../../../../src/checks/load/engines/k6/recordings.ts';
import { parseSummary } from '../../../../../src/checks/load/engines/k6/summary.ts';
import { k6Arguments } from '../../../../../src/checks/load/engines/k6/engine.ts';
import { findProgram } from '../../../../../src/system/environment.ts';
import { apiFiles, listen } from '../../../../support/apps.ts';
import { k6StandIn, script } from '../../../../support/k6.ts';
import { folderWith, repository, run, start, until } from '../../../../support/project.ts';

// What perf-gate takes for granted about k6. The same tests run against the stand-in, and against a real k6
// wherever one is on PATH, so that the two cannot drift apart unnoticed.

const real = findProgram('k6', process.env);
const GET = 'http.get(`${__ENV.BASE_URL}/a`);';

function conformance(k6) {
  async function launch(text, brief) {
    const server = await listen((request, response) =>
      response.writeHead(request.url === '/bad' ? 500 : 200).end('ok'),
    );
    const project = folderWith({ 'test.js': text });
    const { child, done } = start(
      k6,
      k6Arguments({ script: project.path('test.js'), baseUrl: server.url, folder: project.folder }, brief),
      { cwd: project.folder },
    );
    const read = async () => {
      const reader = readerFor([], server.url);
      await reader.read(project.path('samples.ndjson.gz'), 'the stream');
      const raw = JSON.parse(readFileSync(project.path('perf-gate-export.json'), 'utf8'));
      return { raw, reader, recording: recordingOfStream(reader, parseSummary(raw)) };
    };
    return { child, done, read, server };
  }

  test('its version is on the first line, and an unknown flag is fatal', async () => {
    expect((await run(k6, ['version'])).stdout).toMatch(/^k6\S* v\d+\.\d+\.\d+/);
    expect((await run(k6, ['run', '--no-such-flag', 'test.js'])).code).toBe(255);
  });

  test("our figures from its stream equal its own summary's", async () => {
    const { done, read } = await launch(
      script(
        `${GET} http.get(__ENV.BASE_URL + '/bad'); http.get(http.url\`\${__ENV.BASE_URL}/items/\${7}\`);`,
        { vus: 2, iterations: 20 },
      ),
    );
    expect((await done).code).toBe(0);
    const { raw, recording } = await read();
    const { med, 'p(95)': p95 } = raw.metrics.http_req_duration;
    expect(['p50', 'p95', 'errors'].map((metric) => figureOf(recording, metric).value)).toEqual([
      med,
      p95,
      1 / 3,
    ]);
    expect(figureOf(recording, 'rps').value).toBeCloseTo(raw.metrics.http_reqs.rate, 6);
    expect(recording.samples.endpoints.toSorted()).toEqual(['GET /a', 'GET /bad', 'GET /items/${}']);
  });

  test('a crossed threshold is exit code 99 and true in the export, and setup is tagged', async () => {
    const { done, read } = await launch(
      script(
        GET,
        { iterations: 3, thresholds: { http_reqs: ['count<1', 'count<9'] } },
        `export function setup() { ${GET} }`,
      ),
    );
    expect((await done).code).toBe(99);
    const { recording, reader } = await read();
    expect(
      Object.fromEntries(recording.thresholds.map(({ expression, crossed }) => [expression, crossed])),
    ).toEqual({ 'count<1': true, 'count<9': false });
    expect([recording.requests, reader.outside]).toEqual([3, 1]);
  });

  test('a refused connection has status 0, which is a failure and not a latency', async () => {
    const { done, read } = await launch(script(`${GET} http.get('http://127.0.0.1:1/');`, { iterations: 2 }));
    await done;
    const { recording } = await read();
    expect([recording.requests, recording.failed, recording.samples.latencies.values.length]).toEqual([
      4, 2, 2,
    ]);
  });

  test.each([
    ['an iteration that throws', script('throw new Error("x");', { iterations: 1 }), 0],
    ['an invalid threshold', script(GET, { thresholds: { nope: ['avg<1'] } }), 104],
    ['a setup that throws', script(GET, {}, 'export function setup() { throw new Error("x"); }'), 107],
    ['an abort', script('exec.test.abort();', {}, "import exec from 'k6/execution';"), 108],
    ['a test marked as failed', script('exec.test.fail();', {}, "import exec from 'k6/execution';"), 110],
  ])('%s gives its exit code', async (_, text, code) => {
    expect((await (await launch(text)).done).code).toBe(code);
  });

  test('a brief run prints samples that tell setup from the load, and logs each iteration that throws', async () => {
    const text = script(
      `${GET} throw new Error('x');`,
      { iterations: 3 },
      `export function setup() { ${GET} }`,
    );
    const { stdout, stderr } = await (await launch(text, true)).done;
    const requests = stdout
      .split('\n')
      .filter((line) => line.includes('"metric":"http_reqs","type":"Point"'));
    expect(requests.map((line) => [line.includes('"group":"::setup'), line.includes('"scenario":')])).toEqual(
      [
        [true, false],
        [false, true],
        [false, true],
        [false, true],
      ],
    );
    expect(stderr.match(/source=stacktrace/g)).toHaveLength(3);
  });

  test('on SIGINT it runs teardown, finishes its stream and exits with 105', async () => {
    const { child, done, read, server } = await launch(
      script(
        `${GET} sleep(0.05);`,
        { duration: '60s' },
        "export function teardown() { http.get(__ENV.BASE_URL + '/bye'); }",
      ),
    );
    await until(() => server.requests.length > 2);
    child.kill('SIGINT');
    expect([(await done).code, server.requests.at(-1).url]).toEqual([105, '/bye']);
    expect((await read()).recording.requests).toBeGreaterThan(1);
  });

  test('the gate fails a slower head with it', async () => {
    const files = {
      ...apiFiles({ delay: 10 }, { script: 'test.js', budgets: { p50: { tolerance: '20%' } } }),
      'test.js': script(GET, { vus: 4, duration: '3s' }),
    };
    const { code, row } = await repository(files, { 'app.json': { delay: 50 } }).cli(['run'], {
      env: { K6_PATH: k6 },
    });
    expect([code, row('api', 'p50').verdict]).toEqual([1, 'fail']);
  });
}

describe('the stand-in', () => {
  conformance(k6StandIn());
});

(real ? describe : describe.skip)(`a real k6${real ? '' : ' (skipped: none is on PATH)'}`, () =>
  conformance(real),
);
