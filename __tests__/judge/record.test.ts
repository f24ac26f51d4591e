import { expect, test } from '@jest/globals';
import { recordOf } from '../../src/judge/record.ts';
import { emptyResult } from '../../src/model/result.ts';
import { alone, CALLS, exact, judge, oneStart, P50, readyMade, SIZE, starts } from '../support/judging.ts';

const entryOf = (row) => recordOf({ ...emptyResult(), rows: [row] }).rows[0];
const stepsOf = (metric, observations) => {
  const { delta, logRatio } = entryOf(judge(metric, undefined, observations));
  return [delta, logRatio];
};

test.each([
  [
    'three starts',
    P50,
    starts('turns', [100, 101], [200, 204], [100, 107]),
    [
      [4, 1.732],
      [0.03247, 0.01782],
    ],
  ],
  [
    'one start',
    P50,
    oneStart('turns', [100, 101], [100, 104], [100, 107]),
    [
      [4, null],
      [0.03922, null],
    ],
  ],
  [
    'a start at 0',
    P50,
    starts('turns', [0, 1], [100, 104], [100, 101]),
    [
      [2, 1],
      [0.00995, null],
    ],
  ],
  ['a base of 0', P50, starts('turns', [0, 1]), [[1, null], undefined]],
  ['a head of 0', P50, starts('turns', [1, 0]), [[-1, null], undefined]],
  [
    'an identical page',
    ['page', 'lcp'],
    starts('identical', [900, 900]),
    [
      [0, 0],
      [0, 0],
    ],
  ],
  ['a size', SIZE, exact(1, 2), [undefined, undefined]],
  [
    'a count that varies',
    CALLS,
    starts('turns', [100, 101], [200, 204], [100, 107]),
    [
      [4, 1.732],
      [0.03247, 0.01782],
    ],
  ],
  [
    'ready-made results',
    P50,
    readyMade([99, 100, 101], [109, 110, 111]),
    [
      [10, 0.8165],
      [0.09532, 0.007803],
    ],
  ],
  [
    'too few ready-made results of one side',
    P50,
    readyMade([100], [109, 110, 111]),
    [
      [10, null],
      [0.09531, null],
    ],
  ],
  ['no base', P50, alone(5), [undefined, undefined]],
])(
  'the record of %s has its change, and an error only from the spread between starts',
  (_, metric, observations, steps) => {
    expect(stepsOf(metric, observations)).toEqual(steps);
  },
);

test('a record marks a change that failed or was accepted, and leaves out a row with no value', () => {
  const row = judge(SIZE, undefined, exact(1, 2));
  const entries = [{}, { verdict: 'fail' }, { accepted: true }].map(
    (own) => entryOf({ ...row, ...own }).broke,
  );
  expect([...entries, entryOf({ ...row, head: null })]).toEqual([undefined, true, true, undefined]);
});

test("a record's time is its commit's, in seconds", () => {
  const commits = { base: null, head: 'a', committedAt: '1970-01-01T00:01:30.900Z' };
  expect(recordOf({ ...emptyResult(), commits }).time).toBe(90);
});
