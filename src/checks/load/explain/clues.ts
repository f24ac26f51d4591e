import { sum } from '../../../model/arithmetic.ts';
import type { Clue } from '../../../model/catalogue.ts';
import { formatValue } from '../../../model/format.ts';
import { growthOf } from '../../../model/parts.ts';
import type { Flame, Row } from '../../../model/result.ts';
import { heaviest, type Weighed, weighed } from '../../ranking.ts';
import { flameOf } from '../traces/profiles/flame.ts';
import { GARBAGE, type Sample } from '../traces/profiles/profile.ts';
import { type Breakdown, breakdownOf, UNNAMED_CPU } from './breakdown.ts';
import {
  callChanges,
  lostCache,
  moreCalls,
  moreRows,
  serialCalls,
  shapesOf,
  withTransactions,
} from './calls.ts';
import { blockingFunctions, keepers, STALL } from './code.ts';
import { connectionCauses, loopCauses, scanCauses } from './counts.ts';
import { dilutionOf } from './endpoints.ts';
import { queueingCauses } from './queueing.ts';
import { bySide, servicesOf, type SideEvidence, type Evidence } from './evidence.ts';
import { whereaboutsOf } from './whereabouts.ts';

/** What the evidence must hold besides a stretch under load. */
export interface Needs {
  split: boolean;
  memory: boolean;
}

/** A breakdown is enough when queueing could make this much of the row's change of it. */
const ENOUGH = 0.5;
/** So is one of a request that takes this many times the time or the CPU time when it is alone. */
const SLOWER_ALONE = 2;
/** The requests of one endpoint may be as few as one in so many of those that are examined. */
const MOST_DILUTED = 10;
/** Among causes that differ by less than this, one in a changed file comes first. */
const EQUALS = 1.25;

export function isAboutTheTail({ metric, look }: Row): boolean {
  return look === 'steady' || /^(p9\d|avg|loop-delay|k6\..*\.(p9[\d.]+|max))$/.test(metric);
}

function withShares(causes: Weighed[], whole = sum(causes.map(({ weight }) => weight))): Weighed[] {
  return causes.map((cause) => ({ ...cause, share: Math.min(1, cause.weight / whole) }));
}

const sharesOf = ({ causes, growth }: Breakdown): Weighed[] => withShares(causes, growth);

/** How many requests were under way at once. */
function crowdOf({ head: { loaded } }: Evidence): number {
  return Math.max(1, (loaded.latency * loaded.requests) / loaded.duration);
}

/** By how many ms the row says that a request got slower. */
function slowdownOf(row: Row, evidence: Evidence): number {
  if (row.unit === 'ms') return growthOf(row);
  // On a busy machine lost threads cost no time. Work that has left them for the event loop is a whole request's.
  if (row.metric === 'parallelism') return crowdOf(evidence) * evidence.base.alone.latency;
  return growthOf(bySide(evidence, ({ loaded }) => loaded.latency));
}

/** Whether the row's growth is that of a few requests, and not of all. */
function isOfAFew(evidence: Evidence, row: Row): boolean {
  const typical = growthOf(bySide(evidence, ({ loaded }) => loaded.latency));
  return isAboutTheTail(row) && slowdownOf(row, evidence) > STALL.longer * typical;
}

function stalls(evidence: Evidence, row: Row): Weighed[] {
  const slowCalls = shapesOf(evidence, 'loaded').flatMap(({ name, base, head }) => {
    if (head.slowest <= STALL.longer * base.slowest || head.slowest <= STALL.rare * head.ms) return [];
    const before =
      base.calls > 0 ? `, up from ${formatValue(base.slowest, 'ms')}` : ', and base does not make it';
    return weighed(
      { name, base: base.slowest, head: head.slowest },
      'stall',
      'ms',
      `sometimes takes ${formatValue(head.slowest, 'ms')}${before}`,
    );
  });
  return [...blockingFunctions(evidence), ...slowCalls].filter(
    ({ weight }) => weight >= ENOUGH * slowdownOf(row, evidence),
  );
}

/** What there is to say when no cause was found. */
function whatIsKnown(evidence: Evidence, row: Row): Weighed[] {
  if (!evidence.singly || row.look === 'visits' || slowerAnswers(evidence, row).length > 0) return [];
  const latency = bySide(evidence, ({ alone }) => alone.latency);
  const figures = `${formatValue(latency.head, 'ms')} against ${formatValue(latency.base, 'ms')}`;
  const [finding, advice] = isOfAFew(evidence, row)
    ? [
        `usually takes ${figures}, which does not explain the slowest ones. No function blocked and no call was slow while it was watched`,
        'Look for a timer, a retry or a lock that few requests meet.',
      ]
    : [
        `takes ${figures} when it is alone, which does not explain the change`,
        'Requests wait for each other: look for a lock, a queue or a limit.',
      ];
  return [{ ...weighed({ name: 'a request', ...latency }, 'unexplained', 'ms', finding, advice), weight: 1 }];
}

function costsFarMore(evidence: Evidence): boolean {
  return [
    bySide(evidence, ({ alone }) => alone.latency),
    bySide(evidence, ({ alone }) => (alone.spent?.cpu ?? 0) / alone.requests),
  ].some(({ base, head }) => head > SLOWER_ALONE * base);
}

/** A stall, or else the parts of a request that grew, or else what makes requests queue. */
function slowerAnswers(evidence: Evidence, row: Row): Weighed[] {
  const stalled = isOfAFew(evidence, row) ? stalls(evidence, row) : [];
  if (stalled.length > 0) return stalled;
  const breakdown = breakdownOf(evidence);
  // The slowest requests are those to the endpoint that slowed most, of which a mean shows only a part.
  const diluted =
    row.endpoint && row.look !== 'visits'
      ? MOST_DILUTED
      : isAboutTheTail(row)
        ? Math.min(MOST_DILUTED, dilutionOf(evidence))
        : 1;
  // In a race each side has half a CPU.
  const spread =
    (row.look === 'visits' ? evidence.traces.size || 1 : crowdOf(evidence)) *
    (row.method === 'race' ? 2 : 1) *
    diluted;
  const covered = (spread * breakdown.growth) / slowdownOf(row, evidence);
  const queueing = queueingCauses(evidence);
  // A smaller pool is counted, and a longer wait that has no name may be a busy machine's.
  const [first] = heaviest(breakdown.causes);
  const isBettered = first?.type === 'wait' && !first.file && queueing[0]?.type === 'pool';
  // Costlier work can slow a crowd by more than its sum, as through garbage collection or on a busy machine.
  const isSlowerAlone = evidence.singly && !isOfAFew(evidence, row) && costsFarMore(evidence);
  if ((covered >= ENOUGH || isSlowerAlone) && first && !isBettered) return sharesOf(breakdown);
  if (queueing.length > 0) return queueing;
  // They are still what is known, but they have no claim to the whole change.
  return covered >= ENOUGH / 2 ? withShares(breakdown.causes, breakdown.growth / covered) : [];
}

function moreOften(evidence: Evidence, { metric }: Row): Weighed[] {
  const only = metric === 'queries' ? 'sql' : metric.split('.')[1];
  const shapes = shapesOf(evidence).filter(({ head }) => head.service === (only ?? head.service));
  const serial =
    metric === 'waits' ? servicesOf(evidence).flatMap((service) => serialCalls(service, evidence) ?? []) : [];
  return withShares([
    ...withTransactions(shapes.flatMap((shape) => moreCalls(shape, evidence) ?? [])),
    ...serial,
  ]);
}

/** An answer that begins later and ends no later is held back on its way out. */
function heldBack(evidence: Evidence): Weighed[] {
  const part = { name: 'the answer', ...bySide(evidence, ({ alone }) => alone.firstByte) };
  if (growthOf(bySide(evidence, ({ alone }) => alone.latency)) >= ENOUGH * growthOf(part)) return [];
  const finding = `is held back: its first byte comes after ${formatValue(part.head, 'ms')}, up from ${formatValue(part.base, 'ms')}, and its last as soon as before`;
  return [
    weighed(
      part,
      'buffering',
      'ms',
      finding,
      'Look for what buffers it, such as compression that does not flush.',
    ),
  ];
}

function moreRowsIn(evidence: Evidence): Weighed[] {
  return shapesOf(evidence).flatMap((shape) => moreRows(shape) ?? []);
}

function largerAnswers(evidence: Evidence): Weighed[] {
  const compressed = bySide(evidence, ({ loaded }) => loaded.compressed);
  if (growthOf(compressed) > -0.2) return moreRowsIn(evidence);
  const finding = `is used for ${formatValue(compressed.head, 'fraction')} of answers, down from ${formatValue(compressed.base, 'fraction')}`;
  return [
    { ...weighed({ name: 'compression', ...compressed }, 'compression', 'fraction', finding), weight: 1 },
  ];
}

/** The clues that the evidence answers, and what each needs. The probes answer `cache` and `server-timing` too. */
const ANSWERS: Partial<
  Record<Clue, { needs?: keyof Needs; causes?(evidence: Evidence, row: Row): Weighed[] }>
> = {
  cache: { causes: lostCache },
  'server-timing': {},
  stalls: { causes: stalls },
  'slower-answers': { needs: 'split', causes: slowerAnswers },
  // It says less than the name of an endpoint that slowed, so it comes after those.
  endpoints: { causes: whatIsKnown },
  'more-cpu': { needs: 'split', causes: (evidence) => sharesOf(breakdownOf(evidence, true)) },
  'more-calls': { needs: 'split', causes: moreOften },
  'slower-queries': {
    needs: 'split',
    causes: (evidence) => withShares(callChanges(evidence).filter(({ service }) => service === 'sql')),
  },
  'first-byte': { needs: 'split', causes: heldBack },
  'larger-answers': { causes: largerAnswers },
  loops: { causes: loopCauses },
  scans: { causes: scanCauses },
  connections: { causes: connectionCauses },
  'more-rows': { causes: moreRowsIn },
  allocations: { needs: 'memory', causes: keepers },
};

/** Nothing, when the evidence answers none of the clues. */
export function needsOf(clues: Set<Clue>): Needs | undefined {
  const answers = [...clues].flatMap((clue) => ANSWERS[clue] ?? []);
  const has = (need: keyof Needs): boolean => answers.some(({ needs }) => needs === need);
  return answers.length > 0 ? { split: has('split'), memory: has('memory') } : undefined;
}

export function causesOf(evidence: Evidence, clue: Clue, row: Row): Weighed[] {
  const own = (ANSWERS[clue]?.causes?.(evidence, row) ?? []).map((cause) => {
    const { type, name, base, head, unit, finding, advice, share, file, weight } = cause;
    return {
      type,
      name,
      base,
      head,
      unit,
      finding,
      advice,
      share,
      ...whereaboutsOf(cause, evidence),
      weight: file && evidence.sources.isChanged(file) ? EQUALS * weight : weight,
    };
  });
  return [...own, ...evidence.cluesFor(row.metric).flatMap((clues) => clues[clue] ?? [])];
}

/** Whether most of a row's change is CPU time that the profiles do not put down to any code. */
export function namesNoFunction(evidence: Evidence, row: Row): boolean {
  const [first] = heaviest(causesOf(evidence, row.metric === 'cpu' ? 'more-cpu' : 'slower-answers', row));
  return (
    !!(evidence.head.profile ?? evidence.base.profile) &&
    [UNNAMED_CPU, GARBAGE.name].includes(first?.name ?? '')
  );
}

/** The flame graph, in the ms that the causes speak of. */
export function flameGraphOf(evidence: Evidence): Flame[] | undefined {
  const scaled = ({ profile, alone }: SideEvidence): Sample[] => {
    const samples = [...(profile?.running ?? []), ...(profile?.aside ?? [])];
    const total = sum(samples.map(({ amount }) => amount));
    const cpu = alone.spent?.[profile?.eventLoop && profile.aside.length === 0 ? 'mainCpu' : 'cpu'] ?? total;
    return samples.map((sample) => ({ ...sample, amount: (sample.amount * cpu) / total / alone.requests }));
  };
  const { profile } = evidence.head;
  return profile?.running.length ? flameOf(bySide(evidence, scaled), profile.runtime) : undefined;
}
