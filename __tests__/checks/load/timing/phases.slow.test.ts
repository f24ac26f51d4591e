import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { apiFiles, handlerFile, listen } from '../../../support/apps.ts';
import { k6StandIn, script } from '../../../support/k6.ts';
import { folderWith, repository, temporary } from '../../../support/project.ts';

const withTwoCpus = process.platform === 'linux' && availableParallelism() > 1 ? describe : describe.skip;
const after = (ms) => `setTimeout(() => response.end('ok'), ${ms});`;
const compare = (base, head, check, more) =>
  repository(
    { ...apiFiles({}, { path: '/', ...check }, more), 'server.cjs': base },
    { 'server.cjs': head, other: '' },
  );

/** The phases that sent more than one request at a time, beside the check's own load. */
const loadsOf = ({ rows }) =>
  rows
    .flatMap(({ observations }) => observations)
    .filter(({ look }) => ['turns', 'steady', 'kept'].includes(look));

withTwoCpus('beside a race', () => {
  test('the turns fail a head that is only slower on all CPUs', async () => {
    // As with a worker for each CPU, base gains from being unpinned and head does not.
    const base = handlerFile(after("require('os').availableParallelism() > 1 ? 15 : 60"));
    const { code, row, markdown } = await compare(base, handlerFile(after(60)), {
      time: '1500 ms',
      budgets: { p50: { tolerance: '50%' } },
    }).gate();
    expect([code, row('api', 'p50')]).toMatchObject([1, { verdict: 'fail', look: 'turns' }]);
    expect(markdown).toContain('With the server on all CPUs');
  });

  test('the turns fail a head whose requests only fail on all CPUs', async () => {
    const head = handlerFile(
      `if (++open > 1 && require('os').availableParallelism() > 1 && n % 4) response.statusCode = 500;
      setTimeout(() => (open--, response.end('ok')), 2);`,
      'let open = 0;',
    );
    const { row } = await compare(handlerFile(after(2)), head, {
      time: '1 s',
      budgets: { errors: { tolerance: '1 pt' } },
    }).gate();
    expect(row('api', 'errors')).toMatchObject({ verdict: 'fail', look: 'turns' });
  });

  test('lost workers fail although other programs leave no second CPU', async () => {
    const burn = 'for (const end = Date.now() + 90000; Date.now() < end; );';
    const burner = spawn(process.execPath, ['-e', burn], { stdio: 'ignore' });
    const hash = "'a', 'b', 30000, 32, 'sha256'";
    const { row } = await compare(
      handlerFile(`require('crypto').pbkdf2(${hash}, () => response.end());`),
      handlerFile(`require('crypto').pbkdf2Sync(${hash}); response.end();`),
      { time: '2 s', defaults: false, budgets: { parallelism: { tolerance: '30%' } } },
    )
      .gate()
      .finally(() => burner.kill());
    expect(row('api', 'parallelism')).toMatchObject({ verdict: 'fail', look: 'threads' });
  });

  test('a side that gets more of the CPU for its busy threads ends the race', async () => {
    // Each in a session of its own, so that they weigh as threads do where the kernel does not group them.
    const busy = `for (const _ of 'abc') require('child_process').spawn(process.execPath, ['-e', 'for (const end = Date.now() + 20000; Date.now() < end; );'], { detached: true });`;
    const work =
      'for (let index = 0; index < 300; index++) JSON.stringify(process.versions); response.end();';
    const { notes, row } = await compare(handlerFile(work), handlerFile(work, busy), {
      time: '2 s',
      budgets: { p50: '9 s' },
    }).gate();
    expect([row('api', 'p50').method, notes('api')]).toEqual([
      'turns',
      expect.stringContaining('more busy threads'),
    ]);
  });
});

test('a stall breaks a limit on p99 that a generator which waits would meet', async () => {
  const stall = 'setInterval(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500), 1200);';
  const { row } = await compare(handlerFile(after(2)), handlerFile(after(2), stall), {
    time: '3 s',
    connections: 2,
    budgets: { p99: '250 ms' },
  }).gate();
  const p99 = row('api', 'p99');
  expect([p99.verdict, p99.look]).toEqual(['fail', 'steady']);
  expect(p99.observations.find(({ look }) => !look).head).toBeLessThan(250);
});

describe('a leak', () => {
  const remembering = (most) =>
    handlerFile(
      `kept.set(n, Buffer.alloc(1500)); kept.delete(n - ${most}); response.end();`,
      'const kept = new Map();',
    );
  const PLAIN = handlerFile('response.end();');
  /** The default budgets, less those that would only take time here. */
  const ONLY_LEAK = {
    time: '400 ms',
    schedule: 'turns',
    budgets: { p50: 'off', p95: 'off', p99: 'off', cpu: 'off', ttfb: 'off', parallelism: 'off' },
  };

  test('fails by default, although it is outside the heap', async () => {
    const { code, row } = await compare(PLAIN, remembering(1e9), ONLY_LEAK).gate();
    expect([code, row('api', 'leak').verdict, row('api', 'leak').head > 1500]).toEqual([1, 'fail', true]);
  });

  test('is told from a cache that fills', async () => {
    const { result, row } = await compare(PLAIN, remembering(15_000), ONLY_LEAK).gate();
    expect([result.verdict, row('api', 'leak').verdict]).toEqual(['pass', 'pass']);
  });

  test('only warns where Node cannot be asked, on a server that will not start with our script', async () => {
    const server = { start: 'test -z "$NODE_OPTIONS" && node server.cjs' };
    const leaking = handlerFile('kept.push(Buffer.alloc(5000, 1)); response.end();', 'const kept = [];');
    const { code, row } = await compare(PLAIN, leaking, ONLY_LEAK, { server }).gate();
    expect([code, row('api', 'leak')]).toMatchObject([
      0,
      { verdict: 'warn', reason: expect.stringContaining('resident memory') },
    ]);
  });

  test('behind a POST gets no long watch unless it has a budget', async () => {
    const { code, row } = await compare(PLAIN, remembering(1e9), { ...ONLY_LEAK, method: 'POST' }).gate();
    expect([code, row('api', 'leak')]).toMatchObject([
      0,
      { verdict: 'warn', reason: expect.stringContaining('Write a budget for `leak`') },
    ]);
  });

  test('behind a POST fails a budget of its own', async () => {
    const check = { ...ONLY_LEAK, method: 'POST', budgets: { leak: { tolerance: '500 B' } } };
    expect((await compare(PLAIN, remembering(1e9), check).gate()).row('api', 'leak').verdict).toBe('fail');
  });

  test('is looked for with no collection while requests are under way', async () => {
    const log = join(temporary(), 'log');
    const watch = `let open = 0; new (require('perf_hooks').PerformanceObserver)((list) => {
      for (const { detail } of list.getEntries()) if (detail.flags & 4) require('fs').appendFileSync(${JSON.stringify(log)}, open + ' ');
    }).observe({ entryTypes: ['gc'] });`;
    const server = handlerFile('open++; setTimeout(() => (open--, response.end()), 5);', watch);
    await compare(server, server, { time: '1 s' }).gate();
    const open = readFileSync(log, 'utf8').trim().split(' ');
    expect([open.length > 8, new Set(open)]).toEqual([true, new Set(['0'])]);
  });
});

test('a deployed server gets a warm-up and its turns, and no further load', async () => {
  const { url } = await listen((_, response) => setTimeout(() => response.end(), 5));
  const budgets = {
    servers: { api: { url: { base: `${url}/a`, head: `${url}/b` } } },
    load: { api: { path: '/', time: '1 s' } },
  };
  const { result, row } = await folderWith({ 'perf-gate.json': budgets }).gate();
  expect(loadsOf(result)).toEqual([]);
  expect(row('api', 'answers').verdict).toBe('pass');
});

test('a server that needs a deployed one gets no further load either, and the report says so', async () => {
  const { url } = await listen((_, response) => response.end());
  const files = apiFiles(
    { delay: 5 },
    { server: 'api', path: '/', time: '1 s' },
    { server: { needs: ['prices'] } },
  );
  files['perf-gate.json'].servers.prices = { url };
  const { result, notes } = await repository(files, { other: '' }).gate();
  expect(loadsOf(result)).toEqual([]);
  expect(notes('api')).toContain('This check uses a server with `url`');
});

test('a script is watched for leaks, and none of its requests is sent twice', async () => {
  const once = handlerFile(
    `response.statusCode = seen.has(request.url) ? process.exit(3) : 200; seen.add(request.url); ${after(2)}`,
    'const seen = new Set();',
  );
  const files = {
    ...apiFiles({}, { script: 'test.js', time: '3 s', budgets: { leak: '1 MB' } }),
    'server.cjs': once,
    'test.js': script('http.get(`${__ENV.BASE_URL}/?once=${Math.random()}`);', { vus: 2, duration: '1s' }),
  };
  const { code, row } = await repository(files, { other: '' }).cli(['run'], {
    env: { K6_PATH: k6StandIn() },
  });
  expect([code, row('api', 'leak').look]).toEqual([0, 'kept']);
});
