import type { IncomingHttpHeaders } from 'node:http';
import { addTo } from '../../../../../model/arithmetic.ts';

export interface HeaderFacts {
  /** Mean duration by `Server-Timing` name, over all responses. */
  timings: Map<string, number>;
  /** Among the responses that state a cache status. */
  cache: { hits: number; total: number };
}

interface Entry {
  name: string;
  duration: number | undefined;
  description: string;
}

const MOST_TIMINGS = 100;
const CACHE_HEADERS = [
  'cache-status',
  'x-cache',
  'x-cache-status',
  'cf-cache-status',
  'x-vercel-cache',
  'x-nextjs-cache',
  'x-proxy-cache',
];

/** Splits at a separator that is not inside quotes. */
function split(text: string, separator: ',' | ';'): string[] {
  return text.match(new RegExp(`(?:"(?:[^"\\\\]|\\\\.)*"?|[^"${separator}])+`, 'g')) ?? [];
}

export function parseServerTiming(header: string): Entry[] {
  return split(header, ',').flatMap((entry) => {
    const [name = '', ...parameters] = split(entry, ';').map((part) => part.trim());
    const valueOf = (key: string): string | undefined =>
      parameters
        .map((each) => new RegExp(`^${key}\\s*=\\s*"?([^"]*)`, 'i').exec(each)?.[1])
        .find((value) => value !== undefined);
    const duration = Number(valueOf('dur') || Number.NaN);
    return name
      ? [
          {
            name,
            duration: Number.isFinite(duration) ? duration : undefined,
            description: valueOf('desc') ?? '',
          },
        ]
      : [];
  });
}

/** True for a hit, false for a miss, undefined when the response does not say. */
function wasHit(headers: IncomingHttpHeaders, entries: Entry[]): boolean | undefined {
  const timed = entries
    .filter(({ name }) => /cache|^(hit|miss)$/i.test(name))
    .map(({ name, description }) => `${name} ${description}`);
  const said = [...CACHE_HEADERS.map((name) => headers[name] ?? ''), ...timed].join(' ');
  if (/(?<![a-z])fwd=/i.test(said) && !/;\s*hit/i.test(said)) return false;
  if (/(?<![a-z])(hit|stale|revalidated|updating|prerender)(?![a-z])/i.test(said)) return true;
  return /(?<![a-z])(miss|bypass|expired|pass|dynamic)(?![a-z])/i.test(said) ? false : undefined;
}

export function readHeaders(responses: IncomingHttpHeaders[]): HeaderFacts {
  const totals = new Map<string, number>();
  const cache = { hits: 0, total: 0 };
  for (const headers of responses) {
    const entries = parseServerTiming([headers['server-timing'] ?? []].flat().join(','));
    for (const { name, duration } of entries) {
      if (duration !== undefined && (totals.has(name) || totals.size < MOST_TIMINGS))
        addTo(totals, name, duration);
    }
    const hit = wasHit(headers, entries);
    cache.total += Number(hit !== undefined);
    cache.hits += Number(hit === true);
  }
  return { timings: new Map([...totals].map(([name, total]) => [name, total / responses.length])), cache };
}
