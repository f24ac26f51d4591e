import { expect, test } from '@jest/globals';
import { memoryCurveOf } from '../../../../../src/checks/load/explain/pictures/memory-curve.ts';
import { LatencyRuns } from '../../../../../src/checks/load/explain/pictures/latency-runs.ts';
import { waterfallsOf } from '../../../../../src/checks/load/explain/pictures/waterfalls.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A request at 1000 ms whose calls follow one another. */
function trace(count, { length = 0, nameOf = () => 'SELECT ?' } = {}) {
  const calls = times(count, (at) => ({
    service: 'sql',
    name: nameOf(at),
    began: 1001 + 2 * at,
    ended: 1002 + 2 * at,
  }));
  return { exchange: { began: 1000, ended: 1001 + 2 * count, variant: length }, calls };
}

test('a waterfall is of the middle request, and the endpoint whose calls grew comes first', () => {
  const waterfalls = waterfallsOf(
    new Map([
      ['GET /same', { base: [trace(9)], head: [trace(9)] }],
      ['GET /none', { base: [trace(0)], head: [trace(0)] }],
      ['GET /loop', { base: [trace(1)], head: [trace(30), trace(1), trace(2)] }],
    ]),
    false,
  );
  expect(waterfalls.map(({ endpoint }) => endpoint)).toEqual(['GET /loop', 'GET /same']);
  expect(waterfalls[0].head).toEqual({
    duration: 5,
    count: 2,
    waits: 2,
    calls: [
      {
        service: 'sql',
        name: 'SELECT ?',
        count: 2,
        spans: [
          [1, 2],
          [3, 4],
        ],
      },
    ],
  });
});

test('of the operations behind one endpoint, the waterfall shows the rare one that changed', () => {
  const side = (count) => [...times(9, () => trace(1)), trace(count, { length: 7 })];
  const [{ base, head }] = waterfallsOf(
    new Map([['POST /graphql', { base: side(2), head: side(20) }]]),
    false,
  );
  expect([base.count, head.count]).toEqual([2, 20]);
});

test('however much a server does, little is kept of it, and the totals stay true', () => {
  const busy = trace(1000, { nameOf: (at) => (at < 500 ? `SELECT ${'x'.repeat(at)}` : 'the loop') });
  const waterfalls = waterfallsOf(new Map(times(9, (at) => [`GET /${at}`, { head: [busy] }])), true);
  const { count, calls } = waterfalls[0].head;
  expect([waterfalls.length, count, calls.length]).toEqual([5, 1000, 15]);
  expect([calls.at(-1).name, calls.at(-1).count, calls.at(-1).spans.length]).toEqual(['the loop', 500, 100]);
  const curve = memoryCurveOf(times(1000, () => ({ requests: 10, amount: 3 })));
  expect([curve.length <= 100, curve[0], curve.at(-1)]).toEqual([true, [0, 0], [10_000, 3000]]);
});

/** 5 s of requests that take 2 ms, of which the one that is sent after 3 s takes `stall`. */
function run(stall) {
  const values = times(1001, (at) => (at === 600 ? stall : 2));
  return { samples: { latencies: { values, times: values.map((ms, at) => 5 * at + ms) } } };
}

test('a stall stands where its request was sent, in the middle run and not the worst', () => {
  const runs = new LatencyRuns('steady');
  for (const stall of [900, 250, 200]) runs.add({ base: run(2), head: run(stall) }, 'together');
  const [{ intervalLength, base, head }] = runs.typical;
  expect([intervalLength, head.slowest.indexOf(250), head.median[60], Math.max(...base.slowest)]).toEqual([
    50, 60, 2, 2,
  ]);
});

test('a run of which only a summary is known has no picture', () => {
  const runs = new LatencyRuns();
  runs.add({ base: {}, head: {} }, 'race');
  expect(runs.typical).toEqual([]);
});
