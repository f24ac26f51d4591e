import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { arrange } from '../../../../../src/checks/load/timing/schedule.ts';
import { apiFiles, listen, NO_SLOW_DEFAULTS, SERVER } from '../../../../support/apps.ts';
import { CLI, ENV, folderWith, repository, run, temporary, withResult } from '../../../../support/project.ts';

const compare = (base, head, check, more) =>
  repository(apiFiles(base, { path: '/', ...check }, more), { 'app.json': head, other: '' });
const deployed = (url, check) =>
  folderWith({
    'perf-gate.json': {
      ...(check?.budgets && NO_SLOW_DEFAULTS),
      servers: { api: { url } },
      load: { api: { path: '/', time: '600 ms', ...check } },
    },
  });
const withTwoCpus = process.platform === 'linux' && availableParallelism() > 1 ? describe : describe.skip;

withTwoCpus('a race', () => {
  test('pins both sides to one CPU, and confirms a failure on fresh servers', async () => {
    const log = join(temporary(), 'log');
    const notesCpus = `setInterval(() => fs.appendFileSync(${JSON.stringify(log)}, process.env.PERF_GATE_SIDE + ' ' + /Cpus_allowed_list:\\s*(.*)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1] + '\\n'), 300);`;
    const files = apiFiles({ work: 40 }, { path: '/', budgets: { cpu: { tolerance: '10%' } } });
    const { code, row, markdown } = await repository(
      { ...files, 'server.cjs': SERVER + notesCpus },
      { 'app.json': { work: 100 } },
    ).gate();
    const cpu = row('api', 'cpu');
    expect([code, cpu.method, cpu.reason]).toEqual([
      1,
      'race',
      expect.stringContaining('Measuring again confirmed it'),
    ]);
    expect(cpu.interval[0]).toBeGreaterThan(0.1);
    expect(cpu.observations[0].windows.length).toBeGreaterThan(2);
    const starts = new Set(cpu.observations.filter(({ screen }) => !screen).map(({ start }) => start));
    expect([starts.size >= 3, starts.has(0)]).toEqual([true, false]);
    const during = readFileSync(log, 'utf8').trim().split('\n');
    expect(new Set(during.filter((line) => /^\w+ \d+$/.test(line))).size).toBe(2);
    expect(markdown).toMatch(/ms†.*\n[^]*† Base and head shared one CPU/);
  });

  test('passes equal code under the default budgets', async () => {
    const { code, row } = await compare({ work: 20 }, { work: 20 }, {}).gate();
    expect([code, ...['errors', 'p50', 'cpu'].map((metric) => row('api', metric).verdict)]).toEqual([
      0,
      'pass',
      'pass',
      'pass',
    ]);
  });

  test('measures head again, alone and unpinned, before a hard limit fails', async () => {
    const log = join(temporary(), 'log');
    const { row } = await compare(
      { delay: 30 },
      { delay: 30 },
      { time: '2 s', budgets: { p50: '10 ms' } },
      { server: { env: { LOG: log } } },
    ).gate();
    expect(row('api', 'p50')).toMatchObject({
      verdict: 'fail',
      headAlone: expect.any(Number),
      reason: expect.stringContaining('with head running by itself'),
    });
    const third = JSON.parse(readFileSync(log, 'utf8').split('\n')[2]);
    expect([third.side, third.cpus]).toEqual(['head', expect.stringMatching(/[-,]/)]);
  });

  test.each([
    ['`schedule: turns`', { schedule: 'turns' }, {}, false, '`schedule` is `turns`'],
    ['deployed URLs', {}, { type: 'url' }, false, 'a deployed server cannot be pinned'],
    ['a shared database', {}, { shared: true }, false, 'they share a database'],
    ['a database for each side', {}, {}, true, 'raced on one CPU'],
    ['a rate', { traffic: { engine: 'built-in', rate: 9 } }, {}, false, 'may not serve both at `rate`'],
    ['no taskset', {}, { env: { PATH: '' } }, false, '`taskset` is not installed'],
    [
      '`schedule: race` and a shared database',
      { schedule: 'race' },
      { shared: true },
      true,
      'although they share a database',
    ],
  ])('with %s', (_, check, { type = 'start', shared = false, env }, race, note) => {
    expect(arrange(check, [{ source: { type } }], shared, { ...ENV, ...env })).toMatchObject({
      race,
      note: expect.stringContaining(note),
    });
  });
});

test('with one CPU allowed, the sides take turns and the report says why', async () => {
  const project = compare({}, {}, { time: '600 ms', budgets: { p50: '5 s' } });
  const cpu = /Cpus_allowed_list:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
  const { row, notes } = withResult(
    await run('taskset', ['-c', cpu, process.execPath, CLI, 'run'], { cwd: project.folder }),
    project.path('perf-gate-results'),
  );
  expect([row('api', 'p50').method, notes('api')]).toEqual([
    'turns',
    'Base and head were measured one after the other, in random order, because the job has only one CPU.',
  ]);
});

describe('failing fast is not being fast', () => {
  test('a head that got faster by answering with errors fails, and its latency is not passed', async () => {
    const { code, row, result } = await compare(
      { delay: 10 },
      { delay: 10, failEvery: 2 },
      { time: '1 s', budgets: { avg: { tolerance: '10%' } } },
    ).gate();
    expect([
      code,
      row('api', 'errors').verdict,
      result.rows.filter(({ metric, verdict }) => metric === 'avg' && verdict === 'pass'),
    ]).toEqual([1, 'fail', []]);
    expect(row('api', 'errors').head).toBeCloseTo(0.5, 1);
    expect(row('api', 'errors').causes[0].name).toBe('GET /: status 500');
  });

  test('the change that mends such a base is not blamed for being slower', async () => {
    const { code, result } = await compare(
      { delay: 10, failEvery: 2 },
      { delay: 10 },
      { time: '1 s', budgets: { avg: { tolerance: '10%' } } },
    ).gate();
    expect([code, result.warnings]).toEqual([
      0,
      [expect.stringMatching(/It failed [\d.]+% of its requests/)],
    ]);
  });

  test.each([
    ['every request fails', (response) => response.writeHead(500).end(), /Every request failed .*status 500/],
    ['every request is dropped', (response) => response.destroy(), /Every request failed .*no response/],
    [
      'every request is sent to a login',
      (response) => response.writeHead(302, { location: '/login' }).end(),
      /100% of the requests to `GET \/api` got a 302 redirect.*add `setup`/,
    ],
  ])('it is an error when %s', async (_, answer, reason) => {
    const server = await listen((request, response) =>
      request.url === '/' ? response.end() : answer(response),
    );
    const { code, row } = await deployed(server.url, { path: '/api' }).gate();
    expect([code, row('api', 'errors').reason]).toEqual([2, expect.stringMatching(reason)]);
  });

  test('a request that hangs is waited for, and counts as failed', async () => {
    // Each burst opens one connection: the readiness poll, the visits, the warm-up, and then the run.
    const sockets = new Set();
    const server = await listen(({ socket }, response) => {
      socket.served = (socket.served ?? 0) + 1;
      if (sockets.add(socket).size !== 4 || socket.served < 4) response.end();
    });
    const { row } = await deployed(server.url, { time: '1 s', connections: 1 })
      .gate()
      .finally(() => server.close());
    expect(row('api', 'errors').observations.find(({ look }) => !look)).toMatchObject({
      head: 0.25,
      trials: [0, 4],
    });
  });
});

test('the method, headers and body are sent as written, under the path and query of a deployed URL', async () => {
  const bodies = new Set();
  const server = await listen(async (request, response) => {
    if (request.method === 'POST') bodies.add(`${Buffer.concat(await request.toArray())}`);
    // No stated length: the body ends with the connection.
    response.socket.end('HTTP/1.0 200 OK\r\n\r\nmade');
  });
  const check = {
    path: '/orders?a=1',
    method: 'post',
    headers: { Authorization: 'Bearer ${API_KEY}' },
    body: { sku: 7 },
    connections: 2,
    budgets: { bytes: '23 B' },
  };
  const { code, row, output, markdown } = await deployed(`${server.url}/v2/?preview=yes`, check).cli(
    ['run'],
    { env: { API_KEY: 'very-secret-key' } },
  );
  expect(server.requests.at(-1)).toMatchObject({
    url: '/v2/orders?a=1&preview=yes',
    method: 'POST',
    headers: { authorization: 'Bearer very-secret-key', 'content-type': 'application/json' },
  });
  expect([code, [...bodies], row('api', 'errors').head, row('api', 'bytes').head]).toEqual([
    0,
    ['{"sku":7}'],
    0,
    23,
  ]);
  expect(output + markdown).not.toContain('very-secret-key');
});

test('early hints are not the answer', async () => {
  const { url } = await listen((_, response) => {
    response.writeEarlyHints({ link: '</a.css>; rel=preload' });
    setTimeout(() => response.end('ok'), 60);
  });
  const { row } = await deployed(url, { budgets: { p50: '9 s' } }).gate('--no-base');
  expect([row('api', 'p50').head > 55, row('api', 'errors').head]).toEqual([true, 0]);
});

test('a helper that is deployed once serves both sides, and leaves the check its base', async () => {
  const { url } = await listen((_, response) => response.end());
  const files = apiFiles(
    { body: 'a' },
    { path: '/', time: '400 ms', schedule: 'turns', budgets: { bytes: '1 kB' } },
  );
  files['perf-gate.json'].servers.cms = { url };
  files['perf-gate.json'].load.api.server = 'api';
  const { row } = await repository(files, { 'app.json': { body: 'abc' } }).gate();
  expect(row('api', 'bytes').head - row('api', 'bytes').base).toBe(2);
});
