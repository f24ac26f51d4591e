import { expect, test } from '@jest/globals';
import { resultSchema } from '../../src/model/result.ts';
import { upgraded } from '../../src/model/upgrade.ts';

const typesOf = (warnings, warningDetails) =>
  upgraded(
    resultSchema.parse({ version: 1, verdict: 'pass', rows: [], warnings, warningDetails }),
  ).warningDetails.map(({ type }) => type);

test('a stored warning with no type gets one from its words', () => {
  expect(
    typesOf(['ci/perf-gate.yml:12: `cls`: a limit of 25 can never fail.', 'Base has no folder `a:1: `.']),
  ).toEqual(['file', 'run']);
});

test('a stored type is kept, whatever the words', () => {
  expect(typesOf(['a.yml:1: so it goes'], [{ type: 'later', message: 'a.yml:1: so it goes' }])).toEqual([
    'later',
  ]);
});
