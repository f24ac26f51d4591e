import { createRequire } from 'node:module';

const { default: Sequencer } = createRequire(import.meta.resolve('jest'))('@jest/test-sequencer');

/** The files that take minutes. */
const LONGEST = /(causes|phases|health|endpoints|shapes|engine|page-measurer|end-to-end)\.slow\./;

/** On a clean checkout Jest starts with the largest files, and would end with one worker on a long test. */
export default class extends Sequencer {
  async sort(tests) {
    const rank = ({ path }) => (LONGEST.test(path) ? 0 : path.includes('.slow.') ? 1 : 2);
    return (await super.sort(tests)).toSorted((a, b) => rank(a) - rank(b));
  }
}
