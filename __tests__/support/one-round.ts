import { Measurers } from '../../src/checks/measurers.ts';

// Loaded before the command line's source. A row that is past its budget after one round is inconclusive, and gets
// its causes all the same, so a test of a cause need not wait for a verdict.

const { open } = Measurers.prototype;
Measurers.prototype.open = async function (...given) {
  const measurer = await open.apply(this, given);
  if (import.meta.url.endsWith('?false')) measurer.explain = undefined;
  return Object.defineProperty(measurer, 'repeatable', { value: false });
};
