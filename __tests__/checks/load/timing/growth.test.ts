import { expect, test } from '@jest/globals';
import { growthOver } from '../../../../src/checks/load/timing/growth.ts';

const DEFAULT = { tolerance: { amount: 100 } };
const steps = (heads, base = 0, requests = 2000) => heads.map((head) => ({ head, base, requests }));
const flat = (count, value) => Array.from({ length: count }, () => value);

test.each([
  ['a steady leak', steps(flat(16, 300)), DEFAULT, { past: true, slowed: false, material: true, head: 300 }],
  ['one lump', steps([0, 9000, 0]), DEFAULT, { past: false, head: 0 }],
  ['a leak with one lump given back', steps([300, -9000, 300]), DEFAULT, { past: true }],
  ['a leak with two lumps given back', steps([...flat(6, 300), -900, 0]), DEFAULT, { past: true }],
  ['a cache that has filled', steps([...flat(5, 800), 0, 0, 0]), DEFAULT, { past: false }],
  [
    'a cache that fills ever more slowly',
    steps(flat(16).map((_, at) => 5000 * 0.85 ** at)),
    DEFAULT,
    { past: true, slowed: true },
  ],
  ['a leak that base has too', steps(flat(3, 550), 500), DEFAULT, { past: false }],
  ['the same against a limit', steps(flat(3, 550), 500), { max: 200 }, { past: true, material: true }],
  ['a base that shrinks', steps(flat(3, 50), -400), DEFAULT, { past: false, base: 0 }],
  ['a few requests', steps(flat(8, 900), 0, 20), DEFAULT, { past: true, material: false }],
  ['one step of a few requests', steps([900], 0, 20), DEFAULT, { past: true, visible: false }],
  ['the same with a large leak', steps([9000], 0, 20), DEFAULT, { visible: true, material: false }],
])('%s', (_, taken, budget, growth) => {
  expect(growthOver(taken, budget)).toMatchObject(growth);
});
