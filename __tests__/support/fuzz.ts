import * as fc from 'fast-check';
import { GateError } from '../../src/model/errors.ts';

/** Whether work ends in a value or in one of our own errors. Anything else is thrown on. */
export async function endsWell(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof GateError)) throw error;
  }
  return true;
}

export const holds = (arbitrary, work, numRuns = 400) =>
  fc.assert(
    fc.asyncProperty(arbitrary, (input) => endsWell(() => work(input))),
    { seed: 7, numRuns },
  );

export const madeOf = (...pieces) =>
  fc
    .array(
      fc.oneof(
        { weight: 6, arbitrary: fc.constantFrom(...pieces) },
        fc.string({ unit: 'binary', maxLength: 2 }),
      ),
      { maxLength: 14 },
    )
    .map((parts) => parts.join(''));

/** The value with one part of it, chosen by `picks`, replaced. */
function mutated(value, [pick, ...picks], replacement) {
  if (pick === undefined || typeof value !== 'object' || value === null || Object.keys(value).length === 0)
    return replacement;
  const key = Object.keys(value)[pick % Object.keys(value).length];
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [key]: mutated(value[key], picks, replacement),
  });
}

const odd = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(
    'off',
    '',
    'constructor',
    '(',
    '!',
    '${',
    'http://',
    1e308,
    -1,
    { toString: 1 },
    [[]],
    [null],
  ),
);

export const mutationOf = (value) =>
  fc
    .tuple(fc.array(fc.nat(), { maxLength: 7 }), odd)
    .map(([picks, replacement]) => mutated(value, picks, replacement));
