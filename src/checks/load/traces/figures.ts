import { groupBy, only, percentileAmong, sum } from '../../../model/arithmetic.ts';
import { SERVICES } from '../../../model/catalogue.ts';
import { type Budget, budgetFor, isEndpoint } from '../../../model/plan.ts';
import type { BySide, Observation, SideName } from '../../../model/result.ts';
import { longestChain, type Service } from './call.ts';
import { connectionsOf, connectionsRule } from './rules/connections.ts';
import { mostRepeats, repeatsRule } from './rules/repeats.ts';
import type { Rule } from './rules/rule.ts';
import { scansOf, scansRule } from './rules/scans.ts';
import type { Trace, Traces } from './traces.ts';

// The figures of an endpoint, and of a check's mix, from visits that had the server to themselves.

type Read = (trace: Trace) => number | undefined;

/** What a visit counts. */
const COUNTED: Record<string, Read> = {
  errors: ({ exchange }) => Number(!!exchange.failure),
  answers: ({ isOther }) => (isOther === undefined ? undefined : Number(isOther)),
  bytes: ({ exchange }) => exchange.bytes,
  calls: ({ calls }) => calls.length,
  waits: ({ calls }) => longestChain(calls),
  repeats: mostRepeats,
  rows: ({ calls }) => sum(calls.map(({ service, rows }) => (NEEDS.rows?.includes(service) ? rows : 0))),
  scans: scansOf,
  connections: connectionsOf,
  ...Object.fromEntries(
    SERVICES.map((name): [string, Read] => [
      `calls.${name}`,
      ({ calls }) => calls.filter(({ service }) => service === name).length,
    ]),
  ),
};

/** A count of calls is only known once those to one of these services are seen. */
export const NEEDS: Partial<Record<string, readonly Service[]>> = {
  calls: SERVICES,
  waits: SERVICES,
  repeats: SERVICES,
  rows: ['sql', 'mongodb'],
  scans: ['sql'],
  connections: SERVICES,
  ...Object.fromEntries(SERVICES.map((name) => [`calls.${name}`, [name]])),
};

/** These only hold under the default budget. One that the user wrote is about the plain count. */
const RULES: Partial<Record<string, Rule>> = {
  repeats: repeatsRule,
  scans: scansRule,
  connections: connectionsRule,
};
/** A mean over several endpoints would say nothing. */
const OF_ONE_ENDPOINT = ['rows', ...Object.keys(RULES)];

const TIMED: Record<string, Read> = {
  p50: ({ exchange }) => exchange.ended - exchange.began,
  ttfb: ({ exchange }) => exchange.firstByte - exchange.began,
  cpu: ({ exchange }) => exchange.cpu,
};

export const VISIT_METRICS = { counts: Object.keys(COUNTED), visits: Object.keys(TIMED) };

/** These tell whether a visit did its work at all. */
const SHARES = ['errors', 'answers'];
/** The first requests of a kind open connections and fill caches. */
const COLD = 2;
/** So much of each end is left out of a mean, so that a job which runs now and then does not count. */
const TRIMMED = 0.25;
const MOST_PARTS = 14;
const FEWEST_TIMED = 2;

export interface Figure extends Pick<Observation, 'base' | 'head' | 'trials' | 'excuse' | 'caveat'> {
  metric: string;
  endpoint: string | undefined;
}

/** One side's warm visits of one request. An endpoint may have several, such as a script's bodies of another length. */
interface Kind {
  weight: number;
  visits: Trace[];
}

interface Endpoint extends BySide<Kind[]> {
  name: string;
  weight: number;
  /** Only head does the work, so base's costs mean nothing. */
  isNew: boolean;
}

function kindsOf(traces: Trace[]): Kind[] {
  return [...groupBy(traces, ({ exchange }) => exchange.variant).values()].map((same) => ({
    weight: sum(same.map(({ exchange }) => exchange.weight)),
    visits: same.slice(Math.min(COLD, Math.floor(same.length / 2))),
  }));
}

function endpointOf([name, { base, head }]: [string, BySide<Trace[]>]): Endpoint {
  const isBroken = (traces: Trace[]): boolean =>
    2 * traces.filter(({ exchange }) => exchange.failure).length > traces.length;
  return {
    name,
    head: kindsOf(head),
    base: base && kindsOf(base),
    // Both sides' endpoints get the same weights, so that a mix that differs by chance changes nothing.
    weight: sum([...head, ...(base ?? [])].map(({ exchange }) => exchange.weight)),
    isNew: !!base && isBroken(base) && !isBroken(head),
  };
}

function middleMean(values: number[]): number {
  const cut = Math.round(TRIMMED * (values.length - 1));
  const middle = values.toSorted((a, b) => a - b).slice(cut, values.length - cut);
  return sum(middle) / middle.length;
}

function meanOf<T extends { weight: number }>(items: T[], figureOf: (item: T) => number): number {
  return sum(items.map((item) => item.weight * figureOf(item))) / sum(items.map(({ weight }) => weight));
}

/** A count gives a figure for each visit, or for each of a few parts where there are many. A timing gives one, its median. */
function pairsOf(metric: string, endpoints: Endpoint[], rule?: Rule): Omit<Figure, 'metric' | 'endpoint'>[] {
  const [isShare, timed] = [SHARES.includes(metric), TIMED[metric]];
  const plain = timed ?? (COUNTED[metric] as Read);
  const compared = endpoints.filter(({ base, isNew }) => base && (isShare || rule || !isNew));
  const visitsOf = (kinds: Kind[]): Trace[] => kinds.flatMap(({ visits }) => visits);
  const { head: ours = [], base: theirs, isNew } = only(compared) ?? {};
  const { read, ...said } = (theirs && rule?.(visitsOf(ours), isNew ? undefined : visitsOf(theirs))) ?? {};
  const members = compared.length > 0 ? compared : endpoints;
  const mostOf = (kinds: Kind[]): number => Math.max(...kinds.map(({ visits }) => visits.length));
  const visits = Math.max(0, ...members.map(({ head, base = head }) => Math.min(mostOf(head), mostOf(base))));
  const parts = timed ? Number(visits >= FEWEST_TIMED) : Math.min(MOST_PARTS, visits);
  return Array.from({ length: parts }, (_, part) => {
    const ofKind = ({ visits: all }: Kind, side: SideName): number => {
      const own = all.filter((__, index) => index % parts === part % all.length);
      const values = own.map((trace) => (read?.[side] ?? plain)(trace) ?? Number.NaN);
      return timed ? percentileAmong(values, 50) : middleMean(values);
    };
    // Rounded, so that the order of a sum cannot make two equal counts differ.
    const ofSide = (side: SideName): number =>
      Number(meanOf(members, (each) => meanOf(each[side] ?? [], (kind) => ofKind(kind, side))).toFixed(6));
    const trials: Figure['trials'] = isShare ? [Number(compared.length > 0), 1] : undefined;
    return { base: compared.length > 0 ? ofSide('base') : null, head: ofSide('head'), trials, ...said };
  }).filter(({ base, head }) => Number.isFinite(head + (base ?? 0)));
}

export interface Wanted {
  metrics: string[];
  /** Those of the metrics that the whole mix gets a figure for. */
  ofMix: string[];
  /** Whether each endpoint gets its own. One that has a budget always does. */
  byEndpoint: boolean;
  budgets: Budget[];
}

export function figuresOf(traces: Traces, { metrics, ofMix, byEndpoint, budgets }: Wanted): Figure[] {
  const all = [...traces].map(endpointOf);
  return metrics.flatMap((metric) => {
    const figures = (endpoint: string | undefined, members: Endpoint[]): Figure[] => {
      const isDefault = budgetFor(budgets, metric, endpoint)?.origin.preset === 'default';
      return pairsOf(metric, members, isDefault ? RULES[metric] : undefined).map((pair) => ({
        metric,
        endpoint,
        ...pair,
      }));
    };
    const written = budgets.flatMap((each) => (each.metric.name === metric && each.endpoint) || []);
    // An endpoint that has a budget under another spelling must not get the check's as well.
    const others = all.filter(({ name }) => byEndpoint && !written.some((each) => isEndpoint(name, each)));
    return [
      ...(ofMix.includes(metric) && !(byEndpoint && OF_ONE_ENDPOINT.includes(metric))
        ? figures(undefined, all)
        : []),
      ...written.flatMap((each) =>
        figures(
          each,
          all.filter(({ name }) => isEndpoint(name, each)),
        ),
      ),
      ...others.flatMap((each) => figures(each.name, [each])),
    ];
  });
}
