import { createHash } from 'node:crypto';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Ask, Measurer } from '../checks/measurer.ts';
import { type CheckJudgement, judgeCheck } from '../judge/check.ts';
import type { RetryPriority } from '../judge/finding.ts';
import { SCREENS } from '../judge/row.ts';
import type { Series } from '../judge/series.ts';
import { distinct } from '../model/arithmetic.ts';
import { type Check, firstMetrics, idOf } from '../model/plan.ts';
import { checkKey, PHASES, type Row, type Rules, type SideName } from '../model/result.ts';
import { Observations } from './observations.ts';

/** A row that looks far past its budget is sampled for this many times `time`, or this many rounds if that is more. */
const EARNED = { times: 4, rounds: 8 };
/** A row is owed a few starts of both sides and a few of head alone. This only ends a check whose rounds give it none. */
const MOST_ROUNDS_PAST_CAP = 20;
/** Ends a check whose rounds take no time. */
const MOST_ROUNDS = 1000;

const FEW_ENDPOINTS = 3;
/** What so many short rounds have not proven is not gross, and gets whole rounds like any other row. */
const GROSS_ROUNDS = 12;
/** The loads that can prove a regression. The check's own has no phase. */
const QUICKEST_FIRST = [undefined, 'turns', 'threads', 'steady'] as const;

/** Random orders of the sides, in which every two rounds have one of each. A check's do not depend on the others. */
export function* ordersFor(check: Check, seed: number): Generator<SideName[], never> {
  const digest = createHash('sha1').update(`${seed} ${checkKey(idOf(check))}`);
  const random = xoroshiro128plus(digest.digest().readInt32BE());
  for (;;) {
    const order: SideName[] = uniformInt(random, 0, 1023) < 512 ? ['base', 'head'] : ['head', 'base'];
    yield order;
    yield order.toReversed();
  }
}

type Needs = CheckJudgement['needs'];
type Next = Omit<Ask, 'order'>;

interface Sampling {
  check: Check;
  measurer: Pick<Measurer, 'round' | 'repeatable' | 'countsFirst' | 'putOff' | 'overtime' | 'whyMissing'>;
  hasBase: boolean;
  rules: Rules;
  seed: number;
  now: () => number;
  /** Whether the run will pass even if a budget fails. */
  isAccepted?: (() => Promise<boolean>) | undefined;
  /** Told the rows as they stand after each round, and what the next one is for. */
  onRound: (rows: Row[], next: Next | undefined) => void;
}

/**
 * The needs that a load check serves next. One load is enough to prove a gross regression, so the others wait, and a
 * failure leaves only the gross ones a last round. Visits to a few endpoints go on beside it, since they say where it is.
 */
function pressing(needs: Needs, sinceFailure: number): Needs {
  const suspects = needs.filter(({ phase, endpoint }) => phase === 'visits' && endpoint);
  const visits = new Set(suspects.map(({ endpoint }) => endpoint)).size <= FEW_ENDPOINTS ? suspects : [];
  if (sinceFailure > 0)
    return [...needs.filter(({ phase, gross }) => !phase && gross && sinceFailure === 1), ...visits];
  const [gross] = QUICKEST_FIRST.flatMap(
    (phase) => needs.find((need) => need.gross && need.phase === phase) ?? [],
  );
  // Threads are counted during turns.
  const loadOf = ({ phase }: Needs[number]): unknown => (phase === 'threads' ? 'turns' : phase);
  return gross ? [...needs.filter((need) => loadOf(need) === loadOf(gross)), ...visits] : needs;
}

/** Screens come first, while their servers are up, and rounds of head alone last, since they need other servers. */
function nextAsk(needs: Needs): Next | undefined {
  const step = (['screen', 'fresh', 'paired', 'alone'] as const).find((each) =>
    needs.some((need) => need.step === each),
  );
  const served = needs.filter((need) => need.step === step || (need.step === 'paired' && step !== 'alone'));
  const visited = served.filter(({ phase }) => phase === 'counts' || phase === 'visits');
  return (
    step && {
      step,
      gross: served.some(({ gross, phase }) => gross && phase !== 'visits'),
      metrics: distinct(served.map(({ metric }) => metric)),
      phases: distinct(served.map(({ phase }) => phase ?? 'main')),
      endpoints: distinct(visited.flatMap(({ endpoint }) => endpoint ?? [])),
    }
  );
}

/**
 * Counts, judges the counts, screens, and then confirms: takes rounds while a row is undecided and time is left.
 * Gives the rows, and how many rounds they took.
 */
export async function sample(sampling: Sampling): Promise<{ rows: Row[]; rounds: number; series: Series[] }> {
  const { check, measurer, hasBase, rules, seed, now, isAccepted, onRound } = sampling;
  const observations = new Observations(check);
  const orders = ordersFor(check, seed);
  let [rounds, rows, hasFailed]: [number, Row[], boolean] = [0, [], false];

  /** Takes rounds of counts, or of the rest, until no row is granted another. */
  const settle = async (first: Next, counting: boolean): Promise<void> => {
    const [began, overtime] = [now(), measurer.overtime ?? 0];
    let ask: Next | undefined = first;
    for (let taken = 1, pastCap = 0, sinceFailure = 0; ask; taken++) {
      const order: SideName[] = hasBase && ask.step !== 'alone' ? orders.next().value : ['head'];
      observations.add(await measurer.round({ ...ask, order }));
      const series = observations.series.filter(
        (each) => !(counting || measurer.putOff) || each.observations.length > 0,
      );
      const judged = judgeCheck(check, series, rules, ({ metric, endpoint }) =>
        measurer.whyMissing(metric, endpoint),
      );
      const spent = now() - began - ((measurer.overtime ?? 0) - overtime);
      const lasts = (times: number): boolean => spent < times * check.time && taken < MOST_ROUNDS;
      const granted: Record<RetryPriority, boolean> = {
        wanted: lasts(1),
        earned: lasts(EARNED.times) || taken < EARNED.rounds + (measurer.countsFirst ? SCREENS.far : 0),
        owed: lasts(EARNED.times) || ++pastCap <= MOST_ROUNDS_PAST_CAP,
      };
      const needs = judged.needs
        .filter(({ phase, priority }) => granted[priority] && (phase === 'counts') === counting)
        .map((need) => ({ ...need, gross: need.gross && taken <= GROSS_ROUNDS }));
      [rounds, rows, hasFailed] = [rounds + 1, judged.rows, judged.hasFailed];
      ask = measurer.repeatable
        ? nextAsk(measurer.countsFirst && !counting ? pressing(needs, hasFailed ? ++sinceFailure : 0) : needs)
        : undefined;
      onRound(rows, ask);
    }
  };

  const all = { step: 'paired', metrics: firstMetrics(check), endpoints: [] } satisfies Partial<Next>;
  if (measurer.countsFirst) await settle({ ...all, phases: ['counts'] }, true);
  // A run for the history needs all its figures, and one that will pass must have measured all that it passes.
  const goesOn = async (): Promise<boolean> => !hasFailed || rules.recorded || !!(await isAccepted?.());
  const screen: Next = { ...all, phases: ['main', ...PHASES.filter((phase) => phase !== 'counts')] };
  if (await goesOn()) await settle(screen, false);
  if (measurer.putOff && (await goesOn()))
    await settle({ ...screen, phases: screen.phases.filter((phase) => phase !== 'visits') }, false);
  return { rows, rounds, series: observations.series };
}
