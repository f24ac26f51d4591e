import { describe, expect, test } from '@jest/globals';
import { parseDuration, parseLimit, parseTolerance } from '../../../src/budgets/read/amounts.ts';
import { endsWell, holds, madeOf } from '../../support/fuzz.ts';

describe('any input gives a result or one of our own errors', () => {
  test('amounts', async () => {
    const parse = (text) =>
      Promise.all(
        ['bytes', 'ms', 'points', 'fraction', 'count'].flatMap((unit) =>
          [parseLimit, parseTolerance, parseDuration].map((read) =>
            endsWell(() => expect(JSON.stringify(read(text, unit))).not.toContain('null')),
          ),
        ),
      );
    await holds(madeOf('1', '500', ',', '.', ' ', 'ms', 'kB', '%', 'pt', 'e9', '-', '+'), parse);
    expect.hasAssertions();
  });
});
