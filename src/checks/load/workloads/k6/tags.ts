import { asHttp } from '../../../../model/addresses.ts';
import { tried } from '../../../../model/errors.ts';
import { MOST_ENDPOINTS } from '../../../../model/metrics.ts';
import { isEndpoint } from '../../../../model/plan.ts';
import { ByteCache } from './byte-cache.ts';

export type Tags = Record<string, unknown>;

export interface Naming {
  /** Endpoints with budgets, which are kept however many others there are. */
  endpoints: string[];
  /** The side's BASE_URL. Without one, every origin is taken off endpoints' names. */
  baseUrl?: string | undefined;
  /** Whether the traffic for another origin goes to the side too. */
  isMapped?: ((origin: string) => boolean) | undefined;
}

/** What a sample's tags say. */
export interface Meaning {
  /** From setup or teardown. */
  outside: boolean;
  status: string;
  failed: boolean;
  endpoint: string;
  /** The origin of a request that did not go to the side, unless a `name` tag hides it. */
  other: string | undefined;
}

/** Those past the most that a check may have. A script that puts ids in its URLs has no end of them. */
const OTHER_ENDPOINTS = '(other endpoints)';

/** The part of a script that a sample's `group` tag names, unless that is the load itself. */
export function phaseOf(group: string): 'setup' | 'teardown' | undefined {
  return /^::(setup|teardown)(::|$)/.exec(group)?.[1] as 'setup' | 'teardown' | undefined;
}

/** Reads the tags of k6's samples. Most samples repeat another's tags to the letter, so meanings are remembered. */
export class TagReader {
  /** The origins besides the side that requests went to. */
  readonly others = new Set<string>();
  /** Some request went to the side, or a `name` tag hides where. */
  mayBeOwn = false;
  /** The scenarios that have a sample. */
  readonly scenarios = new Set<string>();
  readonly #naming: Naming;
  readonly #base: URL | undefined;
  readonly #endpoints: string[];
  readonly #indexes = new Map<string, number>();
  readonly #meanings = new ByteCache((text) => this.#parse(text));

  /** Adds each endpoint's name to `endpoints` when it first turns up. */
  constructor(naming: Naming, endpoints: string[]) {
    this.#naming = naming;
    this.#base = naming.baseUrl ? new URL(naming.baseUrl) : undefined;
    this.#endpoints = endpoints;
  }

  interpret(tags: Tags): Meaning {
    const text = (tag: string): string => (typeof tags[tag] === 'string' ? tags[tag] : '');
    const name = text('name') || text('url');
    // The origin differs between the sides, and the query may hold secrets.
    const [, scheme, host, path] = /^([a-z]+:\/\/)(?:[^/?#]*@)?([^/?#]*)([^?#]*)/i.exec(name) ?? [];
    const origin = scheme && !host?.includes('${}') ? `${scheme}${host}` : undefined;
    const opened = URL.parse(asHttp(origin ?? ''))?.origin ?? '';
    const isBase = !this.#base || opened === this.#base.origin;
    const own = isBase || (opened.startsWith('http') && !!this.#naming.isMapped?.(opened));
    const prefix = (isBase && this.#base?.pathname.replace(/\/$/, '')) || '';
    const local = path?.startsWith(prefix) ? path.slice(prefix.length) : path;
    // In a template such as http.url`${BASE_URL}/users/${id}`, the origin is a placeholder too.
    const label = origin
      ? own
        ? local || '/'
        : origin + path
      : name.replace(/^\$\{\}(?=\/)/, '').replace(/^(\/[^?]*)\?.*/s, '$1');
    const [status, scenario] = [text('status'), text('scenario')];
    if (scenario) this.scenarios.add(scenario);
    const expected = text('expected_response');
    return {
      outside: phaseOf(text('group')) !== undefined,
      status,
      failed: expected ? expected !== 'true' : status === '0' || Number(status) >= 400,
      endpoint: [text('method'), label].filter(Boolean).join(' ').slice(0, 300) || '(untagged)',
      other: own ? undefined : origin,
    };
  }

  #parse(text: string): Meaning | undefined {
    return tried(() => this.interpret((JSON.parse(`{"tags":${text}}`) as { tags: Tags | null }).tags ?? {}));
  }

  /** Reads what follows `"tags":` in a sample's `data`. Undefined if that is not JSON. */
  read(bytes: Buffer, start: number, end: number): Meaning | undefined {
    return this.#meanings.get(bytes, start, end);
  }

  /** The index of a request's endpoint. */
  endpointOf({ endpoint, other }: Meaning): number {
    if (!other) this.mayBeOwn = true;
    else if (this.others.size < MOST_ENDPOINTS) this.others.add(other);
    const known = this.#indexes.get(endpoint);
    if (known !== undefined) return known;
    const kept =
      this.#endpoints.length < MOST_ENDPOINTS ||
      this.#naming.endpoints.some((each) => isEndpoint(endpoint, each));
    const name = kept ? endpoint : OTHER_ENDPOINTS;
    const index = this.#indexes.get(name) ?? this.#endpoints.push(name) - 1;
    this.#indexes.set(name, index);
    return index;
  }
}
