import type { Stretch } from '../../../workloads/stretch.ts';
import type { Probe, Watch } from '../probe.ts';
import { headerClues } from './causes.ts';
import { readHeaders, type HeaderFacts } from './response-headers.ts';

/** Reads what a server says of itself in its answers: `Server-Timing`, and whether a cache was hit. */
export class HeadersProbe implements Probe<HeaderFacts> {
  static readonly source = 'headers';
  readonly clues = headerClues;

  read({ exchanges, ofLoad }: Stretch): HeaderFacts {
    return readHeaders(exchanges.slice(0, ofLoad).map(({ headers }) => headers));
  }

  async watch(): Promise<Watch<HeaderFacts>> {
    return { end: async (stretch) => this.read(stretch) };
  }

  values({ cache, timings }: HeaderFacts): Record<string, number> {
    const entries = [...timings].map(([name, ms]): [string, number] => [`timing.${name}`, ms]);
    return { 'cache-hits': cache.hits / cache.total, ...Object.fromEntries(entries) };
  }

  trials({ cache }: HeaderFacts): number {
    return cache.total;
  }
}
