import { describe, expect, test } from '@jest/globals';
import { endingOf } from '../../../../src/checks/load/timing/growth.ts';

const LEAK = { metric: { unit: 'bytes' }, tolerance: { amount: 100 }, optional: true };
const FILES = { metric: { unit: 'number' }, tolerance: { amount: 0.05 }, optional: true };
const FLAT = () => ({});

/** Takes steps until the watch ends. Each side is what it holds after so many requests. Two minutes are 40 steps. */
function watch(head, { base = FLAT, budget = LEAK, each = 2000, ...state } = {}) {
  const held = (side, requests) => ({
    requests,
    processes: 1,
    heap: 0,
    outside: 0,
    resident: 1,
    files: 20,
    ...side(requests),
  });
  const step = (side, index) => ({ before: held(side, each * index), after: held(side, each * (index + 1)) });
  for (const steps = []; ;) {
    steps.push({ base: step(base, steps.length), head: step(head, steps.length) });
    const ending = endingOf(steps, budget, { ...state, late: steps.length >= 40 });
    if (ending) return { caveat: undefined, ...ending, sent: each * steps.length };
  }
}
const heap = (bytes) => (sent) => ({ heap: bytes(sent) });
const caveat = (text) => ({ caveat: expect.stringContaining(text) });

describe('memory', () => {
  test.each([
    ['that does not grow takes three steps', FLAT, {}, { head: 0, sent: 6000 }],
    [
      'that grows for 30,000 requests is a leak',
      heap((n) => 300 * n),
      {},
      { head: 300, caveat: undefined, sent: 30_000 },
    ],
    ['that grows in one lump is none', heap((n) => (n > 3000 ? 9e6 : 0)), {}, { head: 0, sent: 6000 }],
    [
      'leaks although a lump is given back',
      heap((n) => 300 * n - (n > 3000 ? 9e6 : 0)),
      {},
      { head: 300, sent: 30_000 },
    ],
    [
      'that fills a cache is watched until it stops',
      heap((n) => 500 * Math.min(n, 6000)),
      {},
      { head: 0, sent: 12_000 },
    ],
    [
      'that base leaks too is within a tolerance',
      heap((n) => 550 * n),
      { base: heap((n) => 500 * n) },
      { past: false },
    ],
    [
      'that base leaks too is past a limit',
      heap((n) => 550 * n),
      { base: heap((n) => 500 * n), budget: { ...LEAK, tolerance: undefined, max: 200 } },
      { past: true },
    ],
    [
      'that base gives back is no allowance',
      heap((n) => 50 * n),
      { base: heap((n) => -400 * n) },
      { past: false, base: 0 },
    ],
    [
      'of a slow server has a caveat',
      heap((n) => 300 * n),
      { each: 100 },
      caveat('two minutes did not reach'),
    ],
    [
      'that slows has a caveat',
      heap((n) => 4000 * Math.min(n, 20_000) + 500 * n),
      { each: 1000 },
      caveat('The growth has slowed'),
    ],
    [
      'behind a write gets eight steps',
      heap((n) => 300 * n),
      { writes: true },
      { ...caveat('Write a budget'), sent: 16_000 },
    ],
    [
      'behind a few writes is too little to tell',
      heap((n) => 900 * n),
      { writes: true, each: 20 },
      { why: expect.stringContaining('too few') },
    ],
    [
      'of a slow script is given up after one step',
      heap((n) => 900 * n),
      { isSlow: true, each: 20 },
      { why: expect.any(String), sent: 20 },
    ],
    [
      'outside the heap warns',
      (n) => ({ outside: 3000 * n }),
      {},
      { head: 3000, ...caveat("outside Node's heap") },
    ],
    [
      'outside the heap fails a written budget',
      (n) => ({ outside: 3000 * n }),
      { budget: { ...LEAK, optional: false } },
      { past: true, caveat: undefined },
    ],
    ['outside the heap may drift a little', (n) => ({ outside: 600 * n }), {}, { head: 0, sent: 6000 }],
    [
      'that cannot be collected warns',
      (n) => ({ processes: 0, resident: 1 + 300 * n }),
      {},
      caveat('resident memory'),
    ],
  ])('%s', (_, head, options, ending) => {
    expect(watch(head, options)).toMatchObject(ending);
  });
});

test.each([
  ['one for each request', (n) => n, { past: true, head: 1 }],
  ['a pool that fills', (n) => Math.min(n, 250), { past: false }],
])('open files: %s', (_, files, ending) => {
  expect(watch((n) => ({ files: 20 + files(n) }), { budget: FILES, each: 100 })).toMatchObject(ending);
});

test.each([
  [12_000, 15_000, { why: expect.stringContaining("Base's memory is still growing"), sent: 6000 }],
  [2000, 15_000, { caveat: expect.stringContaining('could not collect') }],
])('resident memory that grows by %i B a request on base, and %i B on head', (base, head, ending) => {
  const resident = (bytes) => (sent) => ({ processes: 0, resident: 1 + bytes * sent });
  expect(watch(resident(head), { base: resident(base) })).toMatchObject(ending);
});
