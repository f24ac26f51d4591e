import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { KeptLook } from '../../../../src/checks/load/timing/memory-leak.ts';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** The look on a simulated clock, at a head that holds `heldAfter(requests)` bytes and a base that never grows. */
async function look(perSecond, heldAfter) {
  const sides = { base: { sent: 0, heldAfter: () => 0 }, head: { sent: 0, heldAfter } };
  const send = (side, seconds, most) => {
    const requests = Math.min(most, Math.round(seconds * perSecond));
    side.sent += requests;
    if (side === sides.head) jest.advanceTimersByTime((1000 * requests) / perSecond);
    return { requests, writes: false };
  };
  const began = Date.now();
  const kept = new KeptLook({
    budgets: [{ tolerance: { amount: 100 }, optional: true }],
    notes: new Set(),
    prober: { collect: (side) => [side.heldAfter(side.sent)] },
    runner: {
      stage: { start: 0 },
      engine: { send },
      atOnce: async (_, work) => ({ base: await work(sides.base), head: await work(sides.head) }),
    },
  });
  const [{ observation }] = await kept.take(['base', 'head']);
  return { ...observation, ...kept.pictures(), sent: sides.head.sent, seconds: (Date.now() - began) / 1000 };
}

test('a server that does not grow gets three steps', async () => {
  expect(await look(5000, () => 1e6)).toMatchObject({ head: 0, caveat: undefined, sent: 6000 });
});

test('growth that lasts for 30,000 requests needs no caveat', async () => {
  expect(await look(5000, (sent) => 300 * sent)).toMatchObject({
    head: 300,
    caveat: undefined,
    sent: 30_000,
  });
});

test('the curve of a cache climbs, and then levels off', async () => {
  const { keptMemory } = await look(5000, (sent) => 500 * Math.min(sent, 6000));
  expect(keptMemory.head).toEqual([0, 1, 2, 3, 3, 3, 3].map((mb, step) => [2000 * step, 1e6 * mb]));
  expect(keptMemory.base.at(-1)).toEqual([12_000, 0]);
});

test('a server too slow for 30,000 requests is given up after two minutes, with a caveat', async () => {
  const { head, caveat, seconds } = await look(40, (sent) => 300 * sent);
  expect([head, caveat]).toEqual([300, expect.stringContaining('two minutes did not reach')]);
  expect(seconds).toBeGreaterThan(120);
  expect(seconds).toBeLessThan(126);
});

test('growth that slows but goes on has a caveat', async () => {
  const { caveat } = await look(400, (sent) => 4000 * Math.min(sent, 20_000) + 500 * sent);
  expect(caveat).toContain('The growth has slowed');
});
