import { describe } from '@jest/globals';
import { findProgram } from '../../src/system/environment.ts';
import { k6StandIn } from './k6.ts';

/** Describes the same tests for the stand-in, and for a real k6 wherever one is on PATH. */
export function describeEachK6(tests) {
  const real = findProgram('k6', process.env);
  describe('the stand-in', () => {
    tests(k6StandIn());
  });
  (real ? describe : describe.skip)(`a real k6${real ? '' : ' (skipped: none is on PATH)'}`, () => {
    tests(real);
  });
}
