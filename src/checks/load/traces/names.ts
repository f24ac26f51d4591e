import { withoutIds } from '../../../model/ids.ts';
import type { Vocabulary } from '../../../source/vocabulary.ts';
import type { Call } from './call.ts';
import type { Exchange } from './exchange.ts';

/** Gives these calls the names under which they may be printed. */
export async function namerOf(calls: Call[], vocabulary: Vocabulary): Promise<(call: Call) => string> {
  const mask = await vocabulary.masker(calls.flatMap(({ subject }) => subject ?? []));
  return ({ verb, subject }) => (subject ? `${verb} ${mask(subject)}` : verb);
}

/** Gives these requests their endpoints. A script's paths may hold ids and secrets. */
export async function endpointNamerOf(
  exchanges: Exchange[],
  vocabulary: Vocabulary,
): Promise<(exchange: Exchange) => string> {
  const mask = await vocabulary.masker(
    exchanges.flatMap(({ endpoint, path }) => (endpoint ? [] : withoutIds(path))),
  );
  return ({ endpoint, method, path }) => endpoint ?? `${method} ${mask(withoutIds(path))}`;
}
