import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { handlerFile, listen } from '../../support/apps.ts';
import { folderWith, repository, temporary } from '../../support/project.ts';

const paths = (count) => Array.from({ length: count }, (_, index) => `/p${index}`);
const only = (budgets) => ({ defaults: false, budgets });
const ERRORS = { errors: { tolerance: '1 pt' } };

/** Base and head differ in `handler`. `starts()` tells how often a server has started. */
function project([base, head], load, { server, top = '' } = {}) {
  const log = join(temporary(), 'starts');
  const file = (handler) => ({
    'server.cjs': handlerFile(handler, `require('fs').appendFileSync(${JSON.stringify(log)}, '.'); ${top}`),
  });
  const budgets = { servers: { api: { start: 'node server.cjs', ready: '/health', ...server } }, load };
  const made = repository({ ...file(base), 'perf-gate.json': budgets }, { ...file(head ?? base), other: '' });
  return Object.assign(made, { starts: () => readFileSync(log).length });
}

const failing = ({ rows }) =>
  rows.filter(({ verdict }) => verdict === 'fail').map(({ endpoint, metric }) => `${endpoint} ${metric}`);

describe('every endpoint is judged by itself', () => {
  test('one of 300 that fails, one that empties and one that grows all fail on the first start', async () => {
    const answer = (odd) => `${odd} json({ items: [1, 2, 3] })`;
    const odd = `if (request.url === '/p290') return response.writeHead(500).end();
      if (request.url === '/p291') return json({ items: [] });
      if (request.url === '/p292') return json({ items: Array(5000).fill(1) });`;
    const gated = project([answer(''), answer(odd)], { api: { requests: paths(300) } });
    const { code, result, row, notes } = await gated.gate();
    expect([code, gated.starts()]).toEqual([1, 2]);
    expect(failing(result)).toEqual(expect.arrayContaining(['GET /p291 answers', 'GET /p292 bytes']));
    expect(row('api', 'errors', 'GET /p290').head).toBe(1);
    expect(row('api', 'answers', 'GET /p291').causes[0].finding).toContain('{items: []}');
    expect(result.rows.length).toBeLessThan(100);
    expect(notes('api')).toMatch(/`p95`.* were not measured\. Another budget failed first/);
  });

  test('one that never answers fails in the first round, one that is slow to warm up is counted, and one that kills the server is named', async () => {
    const gate = (odd) =>
      project(['json([1])', `if (request.url === '/p2') ${odd}; json([1])`], {
        api: { requests: paths(4), ...only({ ...ERRORS, bytes: { tolerance: '10%' } }) },
      }).gate();
    const once = `if (!global.warm) return void (global.warm = true); else return json(Array(99).fill(1))`;
    const [hung, cold, killed] = await Promise.all(['return', once, 'process.exit(3)'].map(gate));
    expect(failing(cold.result)).toEqual(expect.arrayContaining(['GET /p2 bytes']));
    expect([failing(hung.result), hung.result.checks[0].rounds]).toEqual([
      expect.arrayContaining(['GET /p2 errors']),
      1,
    ]);
    expect([killed.code, killed.markdown]).toEqual([
      2,
      expect.stringContaining('did not answer was `GET /p2`'),
    ]);
  });

  test('one of twelve that costs more fails alone, with its function', async () => {
    const work = (name, rounds) =>
      `(function ${name}() { require('crypto').pbkdf2Sync('a', 'b', ${rounds}, 32, 'sha256'); })();`;
    const handlers = ['', `if (request.url === '/p7') ${work('audit', 30_000)}`].map(
      (odd) => `${work('usual', 5000)} ${odd} json([1])`,
    );
    const check = { requests: paths(12), ...only({ cpu: { tolerance: '100%' } }) };
    const { result, row } = await project(handlers, { api: check }).gate();
    expect(failing(result)).toEqual(['GET /p7 cpu']);
    expect(row('api', 'cpu', 'GET /p7').causes[0].name).toBe('audit (server.cjs)');
  });

  test('one that only head has is not compared with the 404 that base gives', async () => {
    const handlers = [
      "if (request.url === '/p1') return response.writeHead(404).end(); json([1])",
      'json(Array(request.url === "/p1" ? 5000 : 1).fill(1))',
    ];
    const check = {
      requests: [{ path: '/p0', weight: 50 }, '/p1'],
      time: '2 s',
      ...only({ bytes: { tolerance: '10%' } }),
    };
    const { code, row } = await project(handlers, { api: check }).gate();
    expect([code, row('api', 'bytes', 'GET /p1').verdict]).toEqual([0, 'skipped']);
  });

  test('one that both sides send to a login is an error, although the load never reaches it', async () => {
    const handler =
      "request.url === '/rare' ? response.writeHead(302, { location: '/login' }).end() : json([1])";
    const check = { requests: [{ path: '/', weight: 1e6 }, '/rare'], ...only(ERRORS) };
    const { code, output } = await project([handler], { api: check }).gate();
    expect([code, output]).toEqual([2, expect.stringContaining('`GET /rare` got a 302 redirect')]);
  });

  test('one whose call got slower is timed with no reply held back', async () => {
    const prices = await listen((_, response) => response.end());
    const handler = 'json([await (await fetch(process.env.PRICES_URL)).text()])';
    const check = { requests: paths(2), time: '1 s', ...only({ ttfb: { tolerance: '1 s' }, calls: 1 }) };
    const gated = project([handler], { api: check }, { server: { env: { PRICES_URL: prices.url } } });
    const { row, result } = await gated.gate().finally(prices.close);
    expect([result.verdict, row('api', 'ttfb', 'GET /p1').observations.length, gated.starts()]).toEqual([
      'pass',
      1,
      2,
    ]);
    expect(row('api', 'ttfb', 'GET /p1').head).toBeLessThan(result.checks[0].waterfalls[0].head.duration);
  });

  test('a GraphQL operation is one, and errors on both sides are a warning', async () => {
    const handler =
      "json(/Feed/.test(Buffer.concat(await request.toArray())) ? { data: { feed: [1] } } : { errors: [{ message: 'no' }] })";
    const requests = ['query Feed { feed }', '{ viewer { id } }'].map((query) => ({
      method: 'POST',
      path: '/api',
      body: { query },
    }));
    const { result, row } = await project([handler], {
      api: { requests, time: '1 s', ...only({ answers: { tolerance: '1 pt' } }) },
    }).gate();
    expect(row('api', 'answers', 'POST /api (Feed)').verdict).toBe('pass');
    expect([result.verdict, result.warnings]).toEqual([
      'warn',
      [expect.stringContaining('`POST /api (viewer)` with GraphQL errors')],
    ]);
  });

  test('one at the end of a long list is timed for its own limit', async () => {
    const check = {
      requests: paths(100),
      connections: 2,
      time: '1 s',
      defaults: false,
      endpoints: { '/p95': { p95: '5 s' } },
    };
    // Only under load is it too slow to reach the end.
    const handler = 'request.socket.server._connections > 1 ? setTimeout(() => json([1]), 300) : json([1])';
    const { code, row } = await project([handler], { api: check }).gate();
    expect([code, row('api', 'p95', 'GET /p95').verdict]).toEqual([0, 'pass']);
  });

  test('shards split a long list, and each endpoint is judged in one of them', async () => {
    const handlers = [
      'json([1])',
      'if (/^.p20[01]$/.test(request.url)) response.statusCode = 500; json([1])',
    ];
    const gated = project(handlers, { api: { requests: paths(220), ...only(ERRORS) } });
    const shards = [
      await gated.gate('--shard', '1/2', '--out', 'one'),
      await gated.gate('--shard', '2/2', '--out', 'two'),
    ];
    expect(shards.map(({ result }) => failing(result))).toEqual([['GET /p200 errors'], ['GET /p201 errors']]);
    const { code, result } = await gated.cli(['report', 'one', 'two']);
    expect([code, failing(result).length, result.checks.length]).toEqual([1, 2, 1]);
  });
});

test("a server's checks share one start, also when one of them writes", async () => {
  const check = { time: '1 s', ...only(ERRORS) };
  const gated = project(['json([1])'], {
    read: { path: '/a', ...check },
    write: { path: '/b', method: 'POST', ...check },
    head: { requests: ['HEAD /c'], ...check },
  });
  const { result } = await gated.gate();
  expect([result.verdict, result.checks.length, gated.starts()]).toEqual(['pass', 3, 2]);
});

test("a check with a limit does not meet what another has written into the server's memory", async () => {
  const handler =
    "if (request.method === 'POST') all.push('a row'); json(request.method === 'POST' ? {} : all)";
  const load = {
    write: { path: '/', method: 'POST', time: '1 s', ...only(ERRORS) },
    list: { path: '/', time: '1 s', ...only({ bytes: '200 B' }) },
  };
  const gated = project([handler], load, { top: 'const all = [];' });
  expect([(await gated.gate()).code, gated.starts()]).toEqual([0, 4]);
});

describe('the load fits the server', () => {
  test('each write has a new word, and the slower side is sent as many', async () => {
    const log = join(temporary(), 'writes');
    const handler = (ms) => `const word = request.url.slice(1);
      if (request.method === 'GET') return json([require('fs').appendFileSync(${JSON.stringify(log)} + process.env.PERF_GATE_SIDE, seen.size + '\\n')]);
      if (seen.has(word) || Buffer.concat(await request.toArray()) != word) return response.writeHead(409).end();
      seen.add(word); setTimeout(json, ${ms}, [1]);`;
    const write = {
      requests: [{ name: 'Sign up', method: 'POST', path: '/${UNIQUE}', body: '${UNIQUE}' }],
      endpoints: { 'Sign up': { errors: 0 } },
    };
    const load = {
      write: { ...write, time: '2 s', ...only({}) },
      read: { path: '/', time: '400 ms', ...only(ERRORS) },
    };
    const { row } = await project([handler(30), handler(10)], load, {
      top: 'const seen = new Set();',
    }).gate();
    expect(row('write', 'errors', 'Sign up')).toMatchObject({ verdict: 'pass', head: 0 });
    const [base, head] = ['base', 'head'].map((side) =>
      Number(readFileSync(log + side, 'utf8').split('\n')[0]),
    );
    expect([base > 100, base]).toEqual([true, head]);
  });

  test('a server that serves three connections at a time gets no more', async () => {
    const [served, waiting] = [new Set(), []];
    const admit = (socket, answer) => {
      if (!served.has(socket) && served.size >= 3) return waiting.push([socket, answer]);
      if (!served.has(socket))
        socket.on('close', () => (served.delete(socket), waiting.length > 0 && admit(...waiting.shift())));
      served.add(socket);
      return setTimeout(answer, 5);
    };
    const { url, close } = await listen(({ socket }, response) => admit(socket, () => response.end()));
    const budgets = {
      servers: { api: { url } },
      load: { api: { path: '/', time: '2 s', ...only({ p99: '500 ms' }) } },
    };
    const { code, notes } = await folderWith({ 'perf-gate.json': budgets }).gate('--no-base').finally(close);
    expect([code, notes('api')]).toEqual([0, expect.stringContaining('so the load used 2')]);
  });

  test('a huge answer is counted to its end, but not kept', async () => {
    const top = "const big = Buffer.alloc(3e7, 'a');";
    const check = {
      path: '/',
      time: '1 s',
      expect: { contains: 'aaa' },
      ...only({ ...ERRORS, bytes: '31 MB' }),
    };
    const { code, row, notes } = await project(['response.end(big)'], { api: check }, { top }).gate();
    expect([code, Math.round(row('api', 'bytes').head / 1e6)]).toEqual([0, 30]);
    expect(notes('api')).toContain('Answers over 4 MB are not kept');
  });
});

describe('beyond latency', () => {
  test('a stream that is held back fails on `ttfb`', async () => {
    const handlers = [
      "response.write('a'); setTimeout(() => response.end(), 80)",
      "setTimeout(() => response.end('a'), 80)",
    ];
    const { row } = await project(handlers, {
      api: { path: '/', time: '4 s', ...only({ ttfb: { tolerance: '20 ms' } }) },
    }).gate();
    expect(row('api', 'ttfb')).toMatchObject({ verdict: 'fail', look: 'visits' });
  });

  test('a file that each request leaves open fails', async () => {
    const handlers = [
      'json([1])',
      "if (n % 4 === 0) require('fs').openSync(__filename); setTimeout(json, 5, [1])",
    ];
    const { row } = await project(handlers, {
      api: { path: '/', time: '2 s', ...only({ 'leak.files': { tolerance: 0.05 } }) },
    }).gate();
    expect(row('api', 'leak.files')).toMatchObject({
      verdict: 'fail',
      base: 0,
      head: expect.closeTo(0.25, 1),
    });
  });

  test('a limit on the start is met by head alone, although the sides hold each other up', async () => {
    const marks = temporary();
    const top = `const fs = require('fs'), rest = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
      const mark = ${JSON.stringify(marks)} + '/' + process.pid;
      fs.writeFileSync(mark, ''); rest(700);
      if (fs.readdirSync(${JSON.stringify(marks)}).length > 1) rest(4000);
      fs.rmSync(mark);`;
    const check = { path: '/', time: '1 s', ...only({ 'start-time': '4 s' }) };
    const { code, row } = await project(['json([1])'], { api: check }, { top }).gate();
    expect([code, row('api', 'start-time')]).toMatchObject([
      0,
      { verdict: 'pass', reason: expect.stringContaining('by itself') },
    ]);
  });

  test('a slower start only warns by default, and does not use up `time`', async () => {
    const off = Object.fromEntries(
      ['p50', 'p95', 'p99', 'cpu', 'ttfb', 'parallelism', 'leak', 'leak.files'].map((name) => [name, 'off']),
    );
    const top =
      "if (process.env.PERF_GATE_SIDE === 'head') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 4500);";
    const gated = project(['json([1])'], { api: { path: '/', time: '1 s', budgets: off } }, { top });
    const { result, row } = await gated.gate();
    expect([result.verdict, row('api', 'start-time').verdict, gated.starts()]).toEqual(['warn', 'warn', 4]);
  });
});
