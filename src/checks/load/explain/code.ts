import { addTo, sum } from '../../../model/arithmetic.ts';
import { formatValue, plural, quoted } from '../../../model/format.ts';
import { growthOf } from '../../../model/parts.ts';
import type { PerSide } from '../../../model/plan.ts';
import type { SideName } from '../../../model/result.ts';
import { upFrom, type Weighed, weighed } from '../../ranking.ts';
import { byFunction, longestRuns, type Total } from '../traces/profiles/functions.ts';
import { answerableIn, GARBAGE, type Sample } from '../traces/profiles/profile.ts';
import { bySide, type Evidence } from './evidence.ts';

/** One function on both sides. `total` is head's. */
interface Grown extends PerSide<number> {
  name: string;
  total: Total;
  /** Base's, and what makes each side's amounts comparable. */
  before: Total | undefined;
  scale: PerSide<number>;
}

/** A function that waits longer. It is `direct` when it waits on a lock, say, and not for a driver. */
interface Waiter extends Weighed {
  direct: boolean;
}

/** By how many standard errors a function's share of a profile must have grown. */
const BEYOND_CHANCE = 2.5;
/** A stall is so many times longer than what its cause takes of an average request, and than on base. */
export const STALL = { rare: 5, longer: 3 };
/** A caller answers for a helper when it brings this much of its growth, and had less than this much of it on base. */
const NEW_CALLER = { ofGrowth: 0.7, ofBase: 0.5 };
/** Fewer bytes a request than this are the runtime's own, such as compiled code. */
const LEAST_KEPT = 20;

/** Whether a function mostly does so itself, and not within a library. */
const isDirect = ({ total }: Grown): boolean => !!total.stack.at(-1)?.file;

function grownOf(totals: PerSide<Map<string, Total>>, scale: PerSide<number>): Grown[] {
  return [...totals.head]
    .map(([name, total]) => ({
      name,
      total,
      before: totals.base.get(name),
      scale,
      head: total.amount * scale.head,
      base: (totals.base.get(name)?.amount ?? 0) * scale.base,
    }))
    .filter(({ base, head }) => head > base);
}

/** The line that grew most, which need not be the busiest. Lines shift, so base's are matched by their text. */
function grownLine(
  { total: { frame, lines }, before, scale }: Grown,
  { sources }: Evidence,
): number | undefined {
  const { file } = frame;
  if (!file || !lines || lines.size < 2) return frame.line;
  const textOf = (side: SideName, line = 0): string | undefined =>
    sources.linesOf(side, file)[line - 1]?.trim();
  const growth = new Map<string | undefined, number>();
  for (const [line, amount] of lines) addTo(growth, textOf('head', line), amount * scale.head);
  for (const [line, amount] of before?.lines ?? []) addTo(growth, textOf('base', line), -amount * scale.base);
  const growthAt = (line: number | undefined): number => growth.get(textOf('head', line)) ?? 0;
  return [...lines].toSorted((a, b) => growthAt(b[0]) - growthAt(a[0]) || b[1] - a[1])[0]?.[0];
}

/** A cause with its place. If the pull request only changed a caller, that is named too. */
function placed(
  grown: Grown,
  evidence: Evidence,
  cause: Pick<Weighed, 'type' | 'unit' | 'advice'> & { finding: string },
): Weighed {
  const { name, base, head, total } = grown;
  const { file } = total.frame;
  const caller =
    file && !evidence.sources.isChanged(file)
      ? total.stack.findLast((each) => each.file && evidence.sources.isChanged(each.file))
      : undefined;
  const finding = cause.finding + (caller ? `, when called from ${quoted(caller.name)}` : '');
  return {
    ...weighed({ name, base, head }, cause.type, cause.unit ?? 'ms', finding, cause.advice),
    file,
    line: grownLine(grown, evidence),
  };
}

/** A helper that is as quick as before for its old callers is not at fault. The caller that brings the growth is. */
function orItsCaller(helper: Grown, samples: PerSide<Sample[]>): Grown {
  const callersIn = (side: SideName): Map<string, Total> =>
    byFunction(
      samples[side].flatMap((sample) => {
        const frame = answerableIn(sample.frames);
        return frame?.name === helper.name
          ? { ...sample, frames: sample.frames.slice(0, sample.frames.indexOf(frame)) }
          : [];
      }),
    );
  const caller = grownOf({ base: callersIn('base'), head: callersIn('head') }, helper.scale).find(
    (each) =>
      growthOf(each) >= NEW_CALLER.ofGrowth * growthOf(helper) && each.base < NEW_CALLER.ofBase * helper.base,
  );
  // A caller that was only renamed has all of the helper's time.
  return caller?.total.frame.file && helper.head - caller.head >= NEW_CALLER.ofBase * helper.base
    ? caller
    : helper;
}

/** How many equal samples would tell as much as these. A few long ones tell little. */
function worthOf(samples: Sample[]): number {
  const squares = sum(samples.map(({ amount, count }) => amount ** 2 / (count || 1)));
  return sum(samples.map(({ amount }) => amount)) ** 2 / squares;
}

/**
 * The functions that use more of `cpu`, which is each side's ms a request. A profile only tells their shares: it was
 * taken at another time than the other side's, and slows what it watches.
 */
export function slowerFunctions(
  evidence: Evidence,
  threads: 'running' | 'aside',
  cpu: PerSide<number>,
): Weighed[] {
  const samples = bySide(evidence, ({ profile }) => profile?.[threads] ?? []);
  const total = (side: keyof typeof cpu): number => sum(samples[side].map(({ amount }) => amount));
  if (!evidence.base.profile || samples.head.length === 0) return [];
  const scale = { base: cpu.base / (total('base') || 1), head: cpu.head / total('head') };
  const worth = { base: worthOf(samples.base), head: worthOf(samples.head) };
  const variance = (side: keyof typeof cpu, ms: number): number =>
    (ms * Math.max(0, cpu[side] - ms)) / (worth[side] || 1);
  const grown = grownOf({ base: byFunction(samples.base), head: byFunction(samples.head) }, scale).filter(
    ({ base, head }) =>
      head - base > BEYOND_CHANCE * Math.sqrt(variance('base', base) + variance('head', head)),
  );
  // Garbage is collected for the functions that made it.
  const makers = grown.filter(({ name }) => name !== GARBAGE.name);
  const withGarbage = makers.length > 0 ? sum(grown.map(growthOf)) / sum(makers.map(growthOf)) : 1;
  const blocks = 'It blocks the event loop meanwhile: cache its result, or move it to a worker.';
  const isBlocking = (each: Grown): boolean =>
    threads === 'running' && !!evidence.head.profile?.eventLoop && isDirect(each) && growthOf(each) >= 1;
  return (makers.length > 0 ? makers : grown)
    .map((each) => orItsCaller(each, samples))
    .map((each) => ({
      ...placed(each, evidence, {
        type: 'function',
        finding: `runs for ${upFrom(each)}`,
        advice: isBlocking(each) ? blocks : undefined,
      }),
      weight: growthOf(each) * withGarbage,
    }));
}

const perRequest = (evidence: Evidence): PerSide<number> =>
  bySide(evidence, ({ loaded }) => 1 / loaded.requests);

function longerIn(evidence: Evidence, samples: 'waiting' | 'blocking'): Grown[] {
  if (!evidence.base.profile) return [];
  return grownOf(
    bySide(evidence, ({ profile }) => byFunction(profile?.[samples] ?? [])),
    perRequest(evidence),
  ).filter(({ base, head, total }) => total.frame.file && head > 1.3 * base);
}

/** The project's functions in which a request waits longer under load. */
export function waitingFunctions(evidence: Evidence): Waiter[] {
  return longerIn(evidence, 'waiting').map((each) => ({
    ...placed(each, evidence, { type: 'function', finding: `waits under load for ${upFrom(each)}` }),
    direct: isDirect(each),
  }));
}

/** The project's functions that hold the event loop for longer, with a synchronous call. */
export function holdingFunctions(evidence: Evidence): Weighed[] {
  const advice = 'No other request is served meanwhile: make the call asynchronous.';
  return longerIn(evidence, 'blocking').map((each) =>
    placed(each, evidence, {
      type: 'function',
      finding: `blocks the event loop for ${upFrom(each)}`,
      advice,
    }),
  );
}

/** The functions that seldom run, and then hold their thread for long. */
export function blockingFunctions(evidence: Evidence): Weighed[] {
  if (!evidence.base.profile) return [];
  const { profile, loaded } = evidence.head;
  const usual = byFunction(profile?.timelines.flat() ?? []);
  const advice = 'Split its work up, or move it to a worker.';
  return grownOf(
    bySide(evidence, (side) => longestRuns(side.profile?.timelines ?? [])),
    { base: 1, head: 1 },
  )
    .filter(
      ({ name, base, head }) =>
        head > STALL.longer * base && head > (STALL.rare * (usual.get(name)?.amount ?? 0)) / loaded.requests,
    )
    .map((each) => {
      const finding = `blocks for up to ${formatValue(each.head, 'ms')} at a time, up from ${formatValue(each.base, 'ms')}`;
      return placed(each, evidence, { type: 'stall', finding, advice });
    });
}

/** The functions that allocate what is kept. The project's own come before a package that only warms up. */
export function keepers(evidence: Evidence): Weighed[] {
  const grown = (key: 'kept' | 'left', least: number): Grown[] =>
    grownOf(
      bySide(evidence, ({ memory }) => byFunction(memory?.profile?.[key] ?? [])),
      bySide(evidence, ({ memory }) => 1 / (memory?.requests ?? 1)),
    )
      .map((each) => ({ ...each, base: Math.max(0, each.base) }))
      .filter(({ base, head }) => head > Math.max(2 * base, base + least));
  const left = grown('left', 0.05).map((each) => {
    const finding = `leaves ${plural(Number(each.head.toPrecision(2)), 'goroutine')} behind for each request`;
    return placed(each, evidence, {
      type: 'leak',
      unit: 'number',
      finding,
      advice: 'See that each one can end.',
    });
  });
  if (left.length > 0) return left;
  const kept = grown('kept', LEAST_KEPT);
  const own = kept.filter(({ total }) => total.frame.file);
  return (own.length > 0 ? own : kept).map((each) => {
    const finding = `allocates what is kept: ${upFrom(each, 'bytes')}`;
    return placed(each, evidence, {
      type: 'leak',
      unit: 'bytes',
      finding,
      advice: 'Find what holds on to it, and limit how much that keeps.',
    });
  });
}
