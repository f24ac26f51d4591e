import { addTo } from '../../../model/arithmetic.ts';
import type { Vocabulary } from '../../../sides/vocabulary.ts';
import { type Call, SEGMENT } from './call.ts';

/** Each word is looked up in the repository. The rarer ones are values. */
const MOST_WORDS = 100;

/** Gives these calls the names under which they may be printed. */
export async function namerOf(calls: Call[], vocabulary: Vocabulary): Promise<(call: Call) => string> {
  const counts = new Map<string, number>();
  for (const { subject } of calls) for (const word of subject?.match(SEGMENT) ?? []) addTo(counts, word, 1);
  const printed = new Map<string, string>();
  for (const [word] of [...counts].toSorted((a, b) => b[1] - a[1]).slice(0, MOST_WORDS))
    printed.set(word, await vocabulary.word(word));
  return ({ verb, subject }) =>
    subject ? `${verb} ${subject.replace(SEGMENT, (word) => printed.get(word) ?? '*')}` : verb;
}
