import { expect, test } from '@jest/globals';
import { nodeProfileOf } from '../../../../../../src/checks/load/observers/probes/node/profile.ts';
import { longestRuns } from '../../../../../../src/checks/load/traces/profiles/functions.ts';

/** Each letter is a sample of 1 ms: `r` and `s` in two functions that the timers (`t`) call, and `.` at rest. */
function longestRebuild(letters, lengths = {}) {
  const node = (letter, functionName, url, children = '') => ({
    id: letter.charCodeAt(0),
    callFrame: { functionName, url, lineNumber: 0, columnNumber: 0 },
    children: children.split('').map((child) => child.charCodeAt(0)),
  });
  const profile = {
    nodes: [
      node('/', '(root)', '', 't.'),
      node('.', '(idle)', ''),
      node('t', 'listOnTimeout', 'node:internal/timers', 'rs'),
      node('r', 'rebuild', '/app/server.js', 'n'),
      node('n', 'now', ''),
      node('s', 'sweep', '/app/server.js'),
    ],
    samples: letters.split('').map((letter) => letter.charCodeAt(0)),
    timeDeltas: letters.split('').map((letter) => 1000 * (lengths[letter] ?? 1)),
  };
  return longestRuns(nodeProfileOf([{ profile }], '/app').timelines).get('rebuild (server.js)').amount;
}

test.each([
  ['a sample or two that show only its caller are part of a call', '.rrtrnttrrr.', 10],
  ['a longer stay in the caller ends it', '.rrrtttrr.', 3],
  ['so does a rest', '.rrr.rr.', 3],
  ['so does another function', '.rrrtsrr.', 3],
])('the length of a stall: %s', (_, letters, ms) => {
  expect(longestRebuild(letters)).toBe(ms);
});

test('a stall is timed by the clock, but a pause of the whole machine makes none', () => {
  expect(longestRebuild('..rrrr..', { '.': 3 })).toBe(4);
  expect(longestRebuild(`${'.'.repeat(99)}r`, { r: 101 })).toBe(4);
});
