import { addTo } from '../../../model/arithmetic.ts';
import type { Vocabulary } from '../../../source/vocabulary.ts';
import { patternOf } from './answers/sample.ts';
import type { Exchange } from '../workloads/relay.ts';
import { type Call, SEGMENT } from './call.ts';

/** Each word is looked up in the repository. The rarer ones are values. */
const MOST_WORDS = 100;
const PATH_SEGMENT = /[^/]+/g;

/** Gives these texts with `*` for each segment that may not be printed. */
async function maskOf(
  texts: string[],
  segment: RegExp,
  vocabulary: Vocabulary,
): Promise<(text: string) => string> {
  const counts = new Map<string, number>();
  for (const text of texts) for (const word of text.match(segment) ?? []) addTo(counts, word, 1);
  const printed = new Map<string, string>();
  for (const [word] of [...counts].toSorted((a, b) => b[1] - a[1]).slice(0, MOST_WORDS))
    printed.set(word, await vocabulary.word(word));
  return (text) => text.replace(segment, (word) => printed.get(word) ?? '*');
}

/** Gives these calls the names under which they may be printed. */
export async function namerOf(calls: Call[], vocabulary: Vocabulary): Promise<(call: Call) => string> {
  const mask = await maskOf(
    calls.flatMap(({ subject }) => subject ?? []),
    SEGMENT,
    vocabulary,
  );
  return ({ verb, subject }) => (subject ? `${verb} ${mask(subject)}` : verb);
}

/** Gives these requests their endpoints. Paths that are not `written` in the budgets file may hold ids and secrets. */
export async function endpointNamerOf(
  exchanges: Exchange[],
  written: boolean,
  vocabulary: Vocabulary,
): Promise<(exchange: Exchange) => string> {
  if (written) return ({ method, path }) => `${method} ${path}`;
  const mask = await maskOf(
    exchanges.map(({ path }) => patternOf(path)),
    PATH_SEGMENT,
    vocabulary,
  );
  return ({ method, path }) => `${method} ${mask(patternOf(path))}`;
}
