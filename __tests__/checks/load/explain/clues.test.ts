import { describe, expect, test } from '@jest/globals';
import { causesOf } from '../../../../src/checks/load/explain/clues.ts';
import { emptyProfile, ownFrame } from '../../../../src/checks/load/traces/profiles/profile.ts';
import { ranked } from '../../../../src/checks/ranking.ts';

const REQUESTS = 1000;

/**
 * A side whose requests spend these ms in functions (`name file`), on other threads, in statements and otherwise
 * waiting. Ten are under way at once, and `queued` ms more when they are.
 */
function side({
  functions = {},
  aside = 0,
  statements = {},
  waiting = 0,
  queued = 0,
  processes = 1,
  connections = 10,
  database,
  samples = 8000,
} = {}) {
  const total = (amounts) => amounts.reduce((a, b) => a + b, 0);
  const calls = new Map(
    Object.entries(statements).map(([name, each]) => [
      name,
      { service: 'sql', calls: 1, reach: 1, rows: 1, slowest: 0, hits: 0, misses: 0, ...each },
    ]),
  );
  const [main, ms] = [total(Object.values(functions)), total([...calls.values()].map((each) => each.ms))];
  const activity = (latency, atOnce) => ({
    requests: REQUESTS,
    duration: (latency * REQUESTS) / atOnce,
    latency,
    calls,
    services: new Map(calls.size > 0 ? [['sql', { ms, connections, opened: 0, opening: 0 }]] : []),
    spent: { cpu: (main + aside) * REQUESTS, mainCpu: main * REQUESTS, waited: 0, processes, threads: 10 },
  });
  const running = Object.entries(functions).map(([name, amount]) => ({
    frames: [ownFrame(name.split(' ')[0], name.split(' ')[1] ?? 'app.js', 7)],
    amount,
    count: (samples * amount) / main,
  }));
  const latency = main + aside + ms + waiting;
  const profile = { ...emptyProfile('Node'), eventLoop: true, running };
  return {
    alone: activity(latency, 1),
    loaded: activity(latency + queued, 10),
    waits: new Map(),
    profile,
    database,
  };
}

/** The causes of a median that grew by `slower` ms. */
function whyOf(base, head, slower, { metric = 'p50', ...more } = {}) {
  const evidence = {
    base,
    head,
    singly: true,
    margin: 0.03,
    traces: new Map(),
    counted: new Map(),
    sources: {
      changed: [],
      candidates: [],
      has: () => true,
      isChanged: (file) => file === 'changed.js',
      linesOf: () => Array(9).fill(''),
    },
    cluesFor: () => [],
    ...more,
  };
  const row = { metric, unit: 'ms', base: 20, head: 20 + slower };
  return ['slower-answers', 'endpoints'].flatMap((clue) => ranked(causesOf(evidence, clue, row)));
}

const why = (base, head, slower) => whyOf(side(base), side(head), slower);
const names = (causes) => causes.map(({ name }) => name);

describe('the causes of a slower answer', () => {
  test("count a busy machine's slow round trips as part of a loop, and not a timer on a quiet one", () => {
    const orders = { 'SELECT * FROM orders': { ms: 2 } };
    const loop = { ...orders, 'SELECT name FROM products WHERE id = ?': { calls: 20, ms: 12 } };
    const typesWith = (waiting) =>
      why(
        { functions: { render: 1 }, statements: orders, waiting },
        { functions: { render: 1 }, statements: loop, waiting: waiting + 40 },
        52,
      ).map(({ type }) => type);
    expect([typesWith(4.5), typesWith(0.1)]).toEqual([['n+1'], ['wait', 'n+1']]);
  });

  test('name a function that takes 10% longer, and not the one beside it', () => {
    const causes = why(
      { functions: { parse: 1.5, render: 0.5 } },
      { functions: { parse: 1.65, render: 0.5 } },
      1.5,
    );
    expect(causes).toMatchObject([
      { name: 'parse (app.js)', file: 'app.js', line: 7, share: expect.closeTo(1) },
    ]);
  });

  test('name no function on the word of a few long samples among many short ones', () => {
    const [base, head] = [1.5, 1.65].map((parse) => side({ functions: { parse, render: 0.5 }, samples: 20 }));
    for (const { profile } of [base, head]) profile.running.push({ frames: [], amount: 1e-6, count: 8000 });
    expect(whyOf(base, head, 1.5)).toMatchObject([{ name: 'CPU time' }]);
  });

  test('come largest first, each with its share', () => {
    const causes = why(
      { functions: { parse: 1 }, statements: { select: { ms: 1 } } },
      { functions: { parse: 2 }, statements: { select: { ms: 4 } } },
      40,
    );
    expect(causes).toMatchObject([
      { name: 'select', share: 0.75 },
      { name: 'parse (app.js)', share: 0.25 },
    ]);
  });

  test('put a changed file first among equals, and only among them', () => {
    const grown = (ms) =>
      names(
        why({ functions: { a: 1, 'b changed.js': 1 } }, { functions: { a: ms, 'b changed.js': 2 } }, 20),
      )[0];
    expect([grown(2.1), grown(3)]).toEqual(['b (changed.js)', 'a (app.js)']);
  });

  test('name work that moved onto the serving thread, although the CPU is the same', () => {
    expect(
      names(why({ functions: { route: 0.2 }, aside: 5 }, { functions: { route: 0.2, signIn: 5 } }, 25)),
    ).toEqual(['signIn (app.js)']);
  });

  test('say what is known of a wait, and blame no function', () => {
    const statements = { select: { ms: 1 } };
    const causes = why(
      { functions: { route: 0.3 }, statements, waiting: 10 },
      { functions: { route: 0.6 }, statements, waiting: 100 },
      90,
    );
    expect(causes).toMatchObject([{ finding: 'waits 90 ms longer, with no more CPU and no more calls' }]);
  });

  const taking = (ms) => [{ exchange: { began: 0, ended: ms }, calls: [] }];
  const endpoints = (latencies) =>
    new Map(latencies.map((ms, at) => [`GET /${at}`, { base: taking(1), head: taking(ms) }]));

  test("put the slowest requests down to one endpoint's work, which the mean dilutes", () => {
    const [base, head] = [1, 3].map((route) => side({ functions: { route } }));
    const causesWith = (latencies) =>
      names(whyOf(base, head, 150, { metric: 'p95', traces: endpoints(latencies) }));
    expect([causesWith([1, 9, 1, 1]), causesWith([3, 3, 3, 3])]).toEqual([['route (app.js)'], ['a request']]);
  });

  test('name work that a lone request shows too, although a crowd slows by far more', () => {
    const causes = why({ functions: { join: 0.4 } }, { functions: { join: 2 }, queued: 100 }, 100);
    expect(causes).toMatchObject([
      { name: 'join (app.js)', finding: expect.stringMatching(/^runs for 2 ms/) },
    ]);
  });

  test('name work that has doubled, although a busy machine makes a request mostly wait', () => {
    const causes = why(
      { functions: { sum: 0.4 }, waiting: 3 },
      { functions: { sum: 0.9 }, waiting: 3, queued: 90 },
      90,
    );
    expect(names(causes)).toEqual(['sum (app.js)']);
  });

  test('name the one endpoint that waits, with its own wait and not the mean of all', () => {
    const causesWith = (latencies) =>
      whyOf(side({ functions: { route: 1 } }), side({ functions: { route: 1 }, waiting: 30 }), 30, {
        traces: endpoints(latencies),
      }).map(({ name, finding }) => `${name} ${finding}`);
    expect([causesWith([1, 91, 1]), causesWith([31, 31, 31])]).toEqual([
      ['GET /1 waits 90 ms longer, with no more CPU'],
      ['a request waits 30 ms longer, with no more CPU'],
    ]);
  });

  test('place a function at the line that grew, although another is busier and both have moved', () => {
    const lines = {
      base: ['get("/a", () => {', 'get("/b", () => {'],
      head: ['', 'get("/a", () => {', 'get("/b", () => {'],
    };
    const [base, head] = [
      { 1: 5, 2: 1 },
      { 2: 5, 3: 3 },
    ].map((byLine, at) => {
      const each = side({ functions: { all: 6 + 2 * at } });
      each.profile.running = Object.entries(byLine).map(([line, amount]) => ({
        frames: [ownFrame(undefined, 'app.js', Number(line))],
        amount,
        count: 1000 * amount,
      }));
      return each;
    });
    const causeWith = (isOwn) =>
      whyOf(base, head, 20, {
        sources: { has: () => isOwn, isChanged: () => true, linesOf: (name) => lines[name] },
      })[0];
    expect(causeWith(true)).toMatchObject({ name: 'anonymous (app.js)', file: 'app.js', line: 3 });
    // A built file cannot be opened in the pull request.
    expect(causeWith(false)).not.toHaveProperty('file');
  });

  test('blame a loop for its transactions and the CPU of its driver', () => {
    const causes = why(
      { functions: { orm: 1 }, statements: { all: { ms: 1 } } },
      {
        functions: { orm: 7 },
        statements: { all: { ms: 1 }, one: { calls: 20, ms: 2 }, ROLLBACK: { calls: 20, ms: 1 } },
      },
      60,
    );
    expect(causes).toMatchObject([{ name: 'one', type: 'n+1', share: 1 }]);
  });

  test.each([
    [{ processes: 2 }, 'workers'],
    [{ connections: 2 }, 'connection pool'],
    [{}, 'a request'],
  ])('look for queueing when a request is no slower alone: %j', (change, name) => {
    const usual = { functions: { route: 1 }, statements: { select: { ms: 30 } }, processes: 3 };
    expect(names(why(usual, { ...usual, functions: { route: 1.1 }, queued: 100, ...change }, 100))).toEqual([
      name,
    ]);
  });

  test.each([
    [5, 'connection pool'],
    [0.2, 'CPUs in use'],
  ])('tell a small pool from fewer CPUs by how busy it is: %d ms a request', (ms, name) => {
    const usual = { functions: { route: 4 }, statements: { select: { ms } } };
    const [base, head] = [21, 50].map((latency) => ({ ...usual, queued: latency - 4 - ms }));
    expect(names(why(base, { ...head, connections: 1 }, 150))).toEqual([name]);
  });

  test.each([
    ['whole', 'seq-scan'],
    ['lookup', 'query'],
  ])("name a slower query's lost index, if its plan is %s", (how, type) => {
    const name = 'select * from orders where email = ?';
    const timed = (ms) => side({ statements: { [name]: { ms } } });
    const visit = (way) => [
      {
        calls: [
          { name, key: name, service: 'sql', reads: [{ table: 'orders', how: way, indexes: new Map() }] },
        ],
      },
    ];
    const counted = new Map([['GET /', { base: visit('lookup'), head: visit(how) }]]);
    expect(whyOf(timed(1), timed(5), 40, { counted })).toMatchObject([{ name, type }]);
  });
});
