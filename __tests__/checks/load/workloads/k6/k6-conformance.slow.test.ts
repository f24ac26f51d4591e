import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { figureOf } from '../../../../../src/checks/load/traces/recording/figures.ts';
import { readerFor, recordingOfStream } from '../../../../../src/checks/load/workloads/k6/recordings.ts';
import { parseSummary } from '../../../../../src/checks/load/workloads/k6/summary.ts';
import { K6Log } from '../../../../../src/checks/load/workloads/k6/log.ts';
import { BRIEF_FILE, K6_ARGUMENTS } from '../../../../../src/checks/load/workloads/k6/program.ts';
import { Progress } from '../../../../../src/checks/load/workloads/k6/progress.ts';
import { apiFiles, listen } from '../../../../support/apps.ts';
import { describeEachK6 } from '../../../../support/each-k6.ts';
import { script } from '../../../../support/k6.ts';
import { folderWith, repository, run, start, until } from '../../../../support/project.ts';

// What perf-gate takes for granted about k6's runs. The same tests run against the stand-in, and against a real k6
// wherever one is on PATH, so that the two cannot drift apart unnoticed.

const GET = 'http.get(`${__ENV.BASE_URL}/a`);';

function conformance(k6) {
  async function launch(text, brief) {
    const server = await listen((request, response) =>
      response.writeHead(request.url === '/bad' ? 500 : 200).end('ok'),
    );
    const project = folderWith({ 'test.js': text });
    const { child, done } = start(
      k6,
      [
        ...K6_ARGUMENTS[brief ? 'brief' : 'timed'](project.folder),
        '-e',
        `BASE_URL=${server.url}`,
        project.path('test.js'),
      ],
      { cwd: project.folder },
    );
    const read = async () => {
      const reader = readerFor([], server.url);
      await reader.read(project.path('samples.ndjson.gz'), 'the stream');
      const raw = JSON.parse(readFileSync(project.path('perf-gate-export.json'), 'utf8'));
      return { raw, reader, recording: recordingOfStream(reader, parseSummary(raw)) };
    };
    return { child, done, read, server, project };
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
    expect([recording.requests, reader.collected.outside]).toEqual([3, 1]);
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

  test('a brief run judges no threshold, and its samples tell setup and teardown from the load', async () => {
    const around = `export function setup() { ${GET} } export function teardown() { ${GET} ${GET} }`;
    const options = {
      iterations: 3,
      thresholds: { http_reqs: [{ threshold: 'count<1', abortOnFail: true }] },
    };
    const { done, server, project } = await launch(script(`${GET} sleep(0.05);`, options, around), true);
    const [{ code }, steps] = [await done, []];
    const progress = new Progress((step) => steps.push(step));
    for (const line of readFileSync(project.path(BRIEF_FILE), 'utf8').split('\n')) progress.take(line);
    expect([
      code,
      steps.slice(0, 2),
      progress.iterations,
      progress.teardownRequests,
      [...progress.origins],
    ]).toEqual([0, ['setup', 'load'], 3, 2, [server.url]]);
    expect(progress.longestIteration).toBeGreaterThanOrEqual(50);
    expect(server.requests.map(({ time }) => progress.isOfLoad(time)).slice(2)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test.each([
    ['each iteration that throws', script(`${GET} throw new Error('x');`, { iterations: 3 }), 3, 6],
    [
      'each async one that does',
      script(`throw new Error('x');`, { iterations: 2 }).replace('function', 'async function'),
      2,
      6,
    ],
    ['a setup that throws', script(GET, {}, `export function setup() { throw new Error('x'); }`), 0, 3],
    [
      'a handleSummary that throws',
      script(GET, {}, `export function handleSummary() { throw new Error('x'); }`),
      0,
      3,
    ],
  ])('it logs %s, with its line', async (_, text, thrown, line) => {
    const { done, project } = await launch(text);
    const log = new K6Log(project.folder);
    for (const each of (await done).stderr.split('\n')) log.take(each);
    const exception = thrown > 0 ? log.firstInAnIteration : log.lastOutsideIterations;
    expect([log.thrown, exception.text]).toEqual([thrown, `\`Error: x\` at \`test.js:${line}\``]);
  });

  test('its samples reach a plain file at once, and standard output only in blocks of 4 kB', async () => {
    const text = script('sleep(50);', {}, `export function setup() { ${GET} }`);
    const { child, done, project, server } = await launch(text, true);
    const piped = start(k6, ['run', '--quiet', '--address=', '--out', 'json=-', project.path('test.js')], {
      env: { BASE_URL: server.url },
    });
    let printed = '';
    piped.child.stdout.on('data', (chunk) => (printed += chunk));
    const path = project.path(BRIEF_FILE);
    await until(
      () =>
        server.requests.length === 2 &&
        existsSync(path) &&
        readFileSync(path, 'utf8').includes('http_req_failed'),
    );
    await new Promise((resolve) => setTimeout(resolve, 400));
    const early = printed.length;
    for (const each of [child, piped.child]) each.kill('SIGINT');
    await Promise.all([done, piped.done]);
    expect([early % 4096, printed.length > early]).toEqual([0, true]);
  });

  test('SIGINT cuts an iteration short; it then runs teardown, finishes its stream and exits with 105', async () => {
    const { child, done, read, server } = await launch(
      script(
        `${GET} sleep(50); http.get(__ENV.BASE_URL + '/later');`,
        { duration: '60s' },
        "export function teardown() { http.get(__ENV.BASE_URL + '/bye'); }",
      ),
    );
    await until(() => server.requests.length > 0);
    await new Promise((resolve) => setTimeout(resolve, 300));
    child.kill('SIGINT');
    expect([(await done).code, server.requests.map(({ url }) => url)]).toEqual([105, ['/a', '/bye']]);
    const { requests, samples } = (await read()).recording;
    expect([requests, samples.others.has('iterations')]).toEqual([1, false]);
  });

  test('flags give the default function one iteration of one user, whatever its options', async () => {
    const server = await listen((_, response) => response.end());
    const { folder } = folderWith({ 'test.js': script(GET, { stages: [{ duration: '5m', target: 9 }] }) });
    const flags = ['--vus', '1', '--iterations', '1', '-e', `BASE_URL=${server.url}`, 'test.js'];
    const { code } = await run(k6, [...K6_ARGUMENTS.brief(folder), ...flags], { cwd: folder });
    expect([code, server.requests.length]).toEqual([0, 1]);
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

describeEachK6(conformance);
