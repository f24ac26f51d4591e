import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import getPort from 'get-port';
import { listProcesses, treeOf } from '../../src/system/process-table.ts';
import { apiFiles, html, listen, NO_SLOW_DEFAULTS, SERVER } from '../support/apps.ts';
import { k6StandIn, script } from '../support/k6.ts';
import { filler, folderWith, isAlive, repository, temporary, until, withResult } from '../support/project.ts';

const QUICK = { path: '/', time: '600 ms', budgets: { p50: '5 s' } };
const gate = (server, app = {}) => folderWith(apiFiles(app, QUICK, { server })).gate('--no-base');

(process.platform === 'linux' ? describe : describe.skip)('on a busy machine', () => {
  test('the wait for a CPU does not count against `timeout`', async () => {
    const spin = "timeout 3.4 taskset -c 0 sh -c 'while :; do :; done' &";
    const { code } = await gate({ start: `${spin.repeat(3)} sleep 3.2; node server.cjs`, timeout: '3 s' });
    expect(code).toBe(0);
  });
});

describe('a server that cannot be measured is an error with its cause', () => {
  test('one that exits shows its log', async () => {
    const { code, row, markdown } = await gate({ start: 'echo "Cannot find module pg"; exit 7' });
    expect([code, row('api', 'p50').reason]).toEqual([
      2,
      'The server `api` exited with code 7 before it answered.',
    ]);
    expect(markdown).toContain('Cannot find module pg');
  });

  test('one that never answers is given up on, and told about $PORT', async () => {
    const { code, row } = await gate({ start: 'sleep 200', timeout: '1 s' });
    expect([code, row('api', 'p50').reason]).toEqual([
      2,
      expect.stringMatching(
        /not ready within 1 s: `\/health` gave ECONNREFUSED. (It listens on port \d+, not|Nothing listens on port) \d+. It must listen on \$PORT/,
      ),
    ]);
  });

  test('one whose `ready` path is an error says so', async () => {
    expect(
      (await gate({ ready: '/nope', timeout: '2 s' }, { status: 404 })).row('api', 'p50').reason,
    ).toContain('answered with status 404');
  });

  test('one that dies under load shows its log', async () => {
    const { code, result } = await gate({}, { dieAfter: 50 });
    expect([code, result.checks[0].error]).toEqual([
      2,
      { message: 'The server `api` exited with code 3 while it was being measured.', log: 'out of cheese' },
    ]);
  });

  test('a fixed port that is taken is not measured in its place', async () => {
    const other = await listen((_, response) => response.end());
    const { row } = await gate({ port: Number(new URL(other.url).port) });
    expect([row('api', 'p50').reason, other.requests]).toEqual([
      expect.stringContaining('is already in use'),
      [],
    ]);
  });
});

test('a server that starts slowly, prints nothing and binds only IPv6 is found', async () => {
  const hasIpv6 =
    existsSync('/proc/net/if_inet6') && readFileSync('/proc/net/if_inet6', 'utf8').includes(' lo');
  expect(
    (await gate({ start: 'sleep 2; node server.cjs' }, { host: hasIpv6 ? '::1' : 'localhost' })).code,
  ).toBe(0);
});

test('a Python server that closes every connection is measured, with its CPU and memory, and no false errors', async () => {
  const files = {
    'index.html': filler(2000),
    'perf-gate.json': {
      ...NO_SLOW_DEFAULTS,
      servers: { py: { start: 'python3 -m http.server $PORT --bind 127.0.0.1' } },
      load: { py: { ...QUICK, connections: 3 } },
    },
  };
  const { code, row } = await folderWith(files).gate('--no-base');
  expect([code, row('py', 'errors').head]).toEqual([0, 0]);
  expect(row('py', 'cpu').head).toBeGreaterThan(0.02);
  expect(row('py', 'memory').head).toBeGreaterThan(5e6);
  // With three connections busy all the time, latency and throughput must agree.
  expect((row('py', 'rps').head * row('py', 'p50').head) / 1000).toBeLessThan(4.5);
});

test("each side's server gets its own port, values and neighbours, and only servers that it may call are started", async () => {
  const log = join(temporary(), 'log');
  const server = (name, more) => ({
    start: 'node server.cjs',
    taps: false,
    env: { LOG: log, NAME: name, ...more },
  });
  const servers = {
    api: server('api', {
      FLAVOUR: { head: 'new', base: '${OLD}' },
      UPSTREAM: '${PERF_GATE_URL_AUTH_SERVICE}/v1',
    }),
    'auth-service': server('auth'),
    admin: server('admin'),
  };
  const project = repository(
    {
      'server.cjs': SERVER,
      'app.json': {},
      'perf-gate.json': {
        ...NO_SLOW_DEFAULTS,
        servers,
        load: { api: { ...QUICK, server: 'api' }, admin: { ...QUICK, server: 'admin' } },
      },
    },
    { a: '' },
  );
  expect((await project.cli(['run', '--only', 'api'], { env: { OLD: 'old' } })).code).toBe(0);
  const started = readFileSync(log, 'utf8').trim().split('\n').map(JSON.parse);
  const envOf = (name, side) => started.find((each) => each.env.NAME === name && each.side === side).env;
  expect([envOf('api', 'base').FLAVOUR, envOf('api', 'head').FLAVOUR]).toEqual(['old', 'new']);
  for (const side of ['base', 'head'])
    expect(envOf('api', side).UPSTREAM).toBe(`http://127.0.0.1:${envOf('auth', side).PORT}/v1`);
  expect(started.map(({ env }) => env.NAME).toSorted()).toEqual(['api', 'api', 'auth', 'auth']);
  expect(started.filter(({ pid }) => isAlive(pid))).toEqual([]);
});

test('a fixed port makes the sides take turns', async () => {
  const port = await getPort();
  const { row, notes } = await repository(apiFiles({ port, delay: 5 }, QUICK, { server: { port } }), {
    'app.json': { port, delay: 60 },
  }).gate();
  expect(row('api', 'p50').head).toBeGreaterThan(row('api', 'p50').base + 20);
  expect([row('api', 'p50').method, notes('api')]).toEqual([
    'turns',
    expect.stringContaining('a fixed `port`'),
  ]);
});

test.each(['SIGINT', 'SIGTERM'])(
  'on %s, what was measured is saved and no process is left, not even one that resists',
  async (signal) => {
    const pids = join(temporary(), 'pids');
    const stubborn = `node -e "process.on('SIGTERM', () => {}); setTimeout(() => {}, 200000)"`;
    const start = `${stubborn} & echo $! >> ${pids}; (setsid ${stubborn} & echo $! >> ${pids}); echo $$ >> ${pids}; sleep 0.5; exec node server.cjs`;
    const project = folderWith({
      'dist/a.js': 'a',
      ...apiFiles(
        { delay: 5 },
        { path: '/', budgets: { p99: '1 ms' } },
        { server: { start }, bundles: { app: { files: 'dist/*' } } },
      ),
    });
    const { child, done } = project.start(['run', '--no-base']);
    const listed = () => (existsSync(pids) ? readFileSync(pids, 'utf8').trim().split('\n') : []);
    await until(() => listed().length === 3);
    await new Promise((resolve) => setTimeout(resolve, 1000));
    expect(listed().every(isAlive)).toBe(true);
    child.kill(signal);
    const { code, result, row } = withResult(await done, project.path('perf-gate-results'));
    expect([code, result.errors, listed().filter(isAlive)]).toEqual([
      2,
      [{ message: `The run was stopped by ${signal}.` }],
      [],
    ]);
    expect(row('app', 'size').head).toBeGreaterThan(0);
  },
);

test.each([
  ['Chrome', '--type=renderer', { pages: { home: {} } }],
  ['k6', 'k6-stand-in.mjs run', { load: { api: { script: 'test.js' } } }],
])('an interruption leaves no %s behind', async (_, sign, checks) => {
  const temp = temporary();
  const files = {
    'perf-gate.json': { servers: { web: { static: '.' } }, ...checks },
    'index.html': html('Hello'),
    'test.js': script('http.get(__ENV.BASE_URL); sleep(0.1);', { duration: '100s' }),
  };
  const { child, done } = folderWith(files).start(['run', '--no-base'], {
    env: { TMPDIR: temp, K6_PATH: k6StandIn() },
  });
  const commandOf = ({ pid }) =>
    execFileSync('sh', ['-c', `tr '\\0' ' ' < /proc/${pid}/cmdline || true`], {
      encoding: 'utf8',
      stdio: 'pipe',
    });
  let tree = [];
  await until(() =>
    (tree = treeOf(listProcesses(), child.pid)).some((each) => commandOf(each).includes(sign)),
  );
  child.kill('SIGINT');
  expect([
    (await done).code,
    tree.filter(({ pid }) => isAlive(pid)),
    readdirSync(temp).filter((name) => name.startsWith('perf-gate-')),
  ]).toEqual([2, [], []]);
});

test('a crash of perf-gate itself is an error, and leaves no server', async () => {
  const log = join(temporary(), 'log');
  const project = folderWith({
    ...apiFiles({ delay: 5 }, { path: '/', budgets: { p99: '1 ms' } }, { server: { env: { LOG: log } } }),
    'crash.cjs': "process.on('SIGUSR2', () => { throw 'not even an Error'; });",
  });
  const { child, done } = project.start(['run', '--no-base'], {
    env: { NODE_OPTIONS: `--require ${project.path('crash.cjs')}` },
  });
  await until(() => existsSync(log) && readFileSync(log, 'utf8').endsWith('\n'));
  child.kill('SIGUSR2');
  const { code, result } = withResult(await done, project.path('perf-gate-results'));
  expect([code, result.errors[0].message]).toEqual([2, 'perf-gate stopped unexpectedly: not even an Error']);
  expect(isAlive(JSON.parse(readFileSync(log, 'utf8').split('\n')[0]).pid)).toBe(false);
});
