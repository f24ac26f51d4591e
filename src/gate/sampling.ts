import { createHash } from 'node:crypto';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Ask, Measurer } from '../checks/measurer.ts';
import { type CheckJudgement, judgeCheck } from '../judge/check.ts';
import type { RetryPriority } from '../judge/finding.ts';
import type { Series } from '../judge/series.ts';
import { type Check, firstMetrics, idOf } from '../model/plan.ts';
import { checkKey, PHASES, type Row, type Rules, type SideName } from '../model/result.ts';
import { Observations } from './observations.ts';

/** A row that looks far past its budget is sampled for this many times `time`, or this many rounds if that is more. */
const EARNED = { times: 4, rounds: 8 };
/** A row is owed a few starts of both sides and a few of head alone. This only ends a check whose rounds give it none. */
const MOST_ROUNDS_PAST_CAP = 20;
/** Ends a check whose rounds take no time. */
const MOST_ROUNDS = 1000;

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

interface Sampling {
  check: Check;
  measurer: Pick<Measurer, 'round' | 'repeatable' | 'overtime' | 'whyMissing'>;
  hasBase: boolean;
  rules: Rules;
  seed: number;
  now: () => number;
  /** Told the rows as they stand after each round, and what the next one is for. */
  onRound: (rows: Row[], next: Omit<Ask, 'order'> | undefined) => void;
}

/** Rounds of both sides come before rounds of head alone, which need other servers. */
function nextAsk(needs: CheckJudgement['needs']): Omit<Ask, 'order'> | undefined {
  const step = (['fresh', 'paired', 'alone'] as const).find((each) =>
    needs.some((need) => need.step === each),
  );
  const served = needs.filter((need) => (need.step === 'alone') === (step === 'alone'));
  const metrics = [...new Set(served.map(({ metric }) => metric))];
  return step && { step, metrics, looks: [...new Set(served.map(({ look }) => look ?? 'main'))] };
}

/** Takes rounds while a row is undecided and time is left. Gives the rows, and how many rounds they took. */
export async function sample(sampling: Sampling): Promise<{ rows: Row[]; rounds: number; series: Series[] }> {
  const { check, measurer, hasBase, rules, seed, now, onRound } = sampling;
  const observations = new Observations(check);
  const orders = ordersFor(check, seed);
  const began = now();
  let ask: Omit<Ask, 'order'> = { step: 'paired', metrics: firstMetrics(check), looks: ['main', ...PHASES] };
  for (let rounds = 1, pastCap = 0; ; rounds++) {
    const order: SideName[] = hasBase && ask.step !== 'alone' ? orders.next().value : ['head'];
    observations.add(await measurer.round({ ...ask, order }));
    const { rows, needs } = judgeCheck(check, observations.series, rules, ({ metric, endpoint }) =>
      measurer.whyMissing(metric, endpoint),
    );
    const spent = now() - began - (measurer.overtime ?? 0);
    const lasts = (times: number): boolean => spent < times * check.time && rounds < MOST_ROUNDS;
    const granted: Record<RetryPriority, boolean> = {
      wanted: lasts(1),
      earned: lasts(EARNED.times) || rounds < EARNED.rounds,
      owed: lasts(EARNED.times) || ++pastCap <= MOST_ROUNDS_PAST_CAP,
    };
    const next = nextAsk(needs.filter(({ priority }) => measurer.repeatable && granted[priority]));
    onRound(rows, next);
    if (!next) return { rows, rounds, series: observations.series };
    ask = next;
  }
}
