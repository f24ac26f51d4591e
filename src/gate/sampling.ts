import { createHash } from 'node:crypto';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { judgeCheck, type CheckJudgement } from '../judge/check.ts';
import type { Rules, Series } from '../judge/row.ts';
import type { Ask, Measurer, Reading } from '../measure/measurer.ts';
import { CATALOGUE, findMetric } from '../model/metrics.ts';
import { idOf, type Check } from '../model/plan.ts';
import { checkKey, type Row, type SideName } from '../model/result.ts';

/** Bounds the rounds that the judge may insist on past the time cap, and those of a check that is very quick. */
const MOST_ROUNDS_PAST_CAP = 5;
const MOST_ROUNDS = 1000;

/** Random orders of the sides, in which every two rounds have one of each. A check's do not depend on the others. */
export function* ordersFor(check: Check, seed: number): Generator<SideName[], never> {
  const random = xoroshiro128plus(
    createHash('sha1')
      .update(`${seed} ${checkKey(idOf(check))}`)
      .digest()
      .readInt32BE(),
  );
  for (;;) {
    const order: SideName[] = uniformInt(random, 0, 1023) < 512 ? ['base', 'head'] : ['head', 'base'];
    yield order;
    yield order.toReversed();
  }
}

/** The observations of one check, by row. */
export class Observations {
  readonly #check: Check;
  readonly #series = new Map<string, Series>();

  constructor(check: Check) {
    this.#check = check;
    for (const budget of check.budgets) {
      const { metric, endpoint } = budget;
      this.#series.set(`${endpoint} ${metric.name}`, { metric, endpoint, budget, observations: [] });
    }
  }

  /** What the first round measures: all that has a budget, and the headlines. */
  get metrics(): string[] {
    const headlines = CATALOGUE[this.#check.kind].filter(({ headline }) => headline);
    return [
      ...new Set([...this.#check.budgets.map(({ metric }) => metric), ...headlines].map(({ name }) => name)),
    ];
  }

  add(readings: Reading[]): void {
    for (const { metric: named, endpoint, observation } of readings) {
      const metric = typeof named === 'string' ? findMetric(this.#check.kind, named) : named;
      if (!metric) continue;
      const key = `${endpoint} ${metric.name}`;
      const series = this.#series.get(key) ?? { metric, endpoint, observations: [] };
      this.#series.set(key, series);
      series.observations.push(observation);
    }
  }

  /** In the catalogue's order, the whole check before its endpoints. */
  get series(): Series[] {
    const entries = CATALOGUE[this.#check.kind];
    const rank = ({ metric, endpoint }: Series): number => {
      const index = entries.findIndex(
        ({ name, pattern }) => pattern?.test(metric.name) ?? name === metric.name,
      );
      return endpoint ? 2 * entries.length : index < 0 ? entries.length : index;
    };
    return [...this.#series.values()].toSorted((a, b) => rank(a) - rank(b));
  }
}

export interface Sampling {
  check: Check;
  measurer: Pick<Measurer, 'round' | 'repeatable' | 'whyMissing'>;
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
  return step && { step, metrics: [...new Set(served.map(({ metric }) => metric))] };
}

/** Takes rounds while a row is undecided and time is left. Gives the rows, and how many rounds they took. */
export async function sample({
  check,
  measurer,
  hasBase,
  rules,
  seed,
  now,
  onRound,
}: Sampling): Promise<{ rows: Row[]; rounds: number }> {
  const observations = new Observations(check);
  const orders = ordersFor(check, seed);
  const deadline = now() + check.time;
  let ask: Omit<Ask, 'order'> = { step: 'paired', metrics: observations.metrics };
  for (let rounds = 1, pastCap = 0; ; rounds++) {
    const order: SideName[] = hasBase && ask.step !== 'alone' ? orders.next().value : ['head'];
    observations.add(await measurer.round({ ...ask, order }));
    const { rows, needs } = judgeCheck(check, observations.series, rules, ({ metric, endpoint }) =>
      measurer.whyMissing(metric.name, endpoint),
    );
    const late = now() >= deadline || rounds >= MOST_ROUNDS;
    const allowed = measurer.repeatable && (!late || ++pastCap <= MOST_ROUNDS_PAST_CAP);
    const next = allowed ? nextAsk(needs.filter(({ essential }) => essential || !late)) : undefined;
    onRound(rows, next);
    if (!next) return { rows, rounds };
    ask = next;
  }
}
