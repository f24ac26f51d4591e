import { GateError } from '../../../model/errors.ts';
import type { Running } from '../../../sides/servers.ts';
import type { Exchange } from '../traces/exchange.ts';
import type { Engine } from './engine.ts';
import { openRelay, type RelayOptions } from './relay.ts';

/** A bounded stretch of the check's traffic, sent to one side and seen request by request. */
export interface Stretch {
  /** All that was answered, for amounts to be divided by. */
  exchanges: Exchange[];
  /** How many of the first of them are the load itself. The rest clean up. */
  ofLoad: number;
  /** It counts from the call of `onLoad`, and not from its start. */
  marked: boolean;
}

export interface StretchOptions extends Omit<RelayOptions, 'sample'> {
  /** About how long, or 0 for as little as tells anything. */
  seconds: number;
  /** Called if what was sent so far only prepared for the load. */
  onLoad?: (() => Promise<void>) | undefined;
}

export async function sendStretch(
  engine: Engine,
  target: Running,
  options: StretchOptions,
): Promise<Stretch> {
  const { seconds, singly, onLoad } = options;
  if (singly && engine.visit)
    return { exchanges: await engine.visit(target, singly), ofLoad: Infinity, marked: false };
  const relay = await openRelay(target.url, { singly });
  const load: { start?: number; end?: number } = {};
  const loadBegins = async (): Promise<void> => {
    load.start = relay.exchanges.length;
    await onLoad?.();
  };
  const loadEnds = (already = 0): void => void (load.end = Math.max(0, relay.exchanges.length - already));
  await engine
    .probe(target, relay, { seconds, singly: !!singly, loadBegins, loadEnds })
    .then(() => singly?.turnstile.cleared)
    .finally(() => relay.close());
  // A script that sends nothing after its first requests is taken whole.
  const marked = (load.start ?? Infinity) < (load.end ?? 0);
  const skipped = (marked && load.start) || 0;
  const exchanges = relay.exchanges.slice(skipped);
  if (exchanges.length === 0 && !singly)
    throw new GateError(
      'The server answered no HTTP request during the extra load that perf-gate sends to look inside it.',
      target.child?.log,
    );
  return { exchanges, ofLoad: (load.end ?? Infinity) - skipped, marked };
}
