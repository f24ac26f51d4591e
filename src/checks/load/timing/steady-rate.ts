import { SCREENS } from '../../../judge/row.ts';
import { percentileAmong } from '../../../model/arithmetic.ts';
import { type Budget, rateOf } from '../../../model/plan.ts';
import type { BySide, SideName } from '../../../model/result.ts';
import type { Running } from '../../../sides/servers.ts';
import { mapSides, type Reading } from '../../measurer.ts';
import { LatencyRuns } from '../explain/pictures/latency-runs.ts';
import type { LoadRunner } from '../load-runner.ts';
import { readingsOfRuns } from '../traces/recording/readings.ts';
import { isSound, type Recording } from '../traces/recording/recording.ts';

/** Its seconds. A brief one will do after a load in which no answer was late, since that was a watch for stalls too. */
const DURATION = { brief: 2, whole: 5 };
/** More requests a second would tell no more of a stall, and would make the generator late. */
const FASTEST = 500;
/** Head's slowest answer is an outlier when it takes this many times as long as base's, and these ms more. */
const OUTLIER = { times: 2, ms: 50 };
/** Head fails so much more of its requests than base that it is no accident. */
const MORE_FAILURES = { share: 0.05, requests: 10 };

interface Setting {
  /** The check's own load, and whether that was a race. */
  last: BySide<Recording>;
  raced: boolean;
  budgets: Budget[];
  isBrief: boolean;
  isScreen: boolean;
}

/** Without base, any run may hold a stall. */
export function hasOutlier(runs: BySide<Recording>): boolean {
  const { head, base } = mapSides(runs, ({ samples }) =>
    [50, 100].map((p) => percentileAmong(samples?.latencies.values ?? [], p)),
  );
  const [[usual = 0, slowest = 0], [usualOnBase = 0, slowestOnBase = 0] = []] = [head, base];
  // A head that is slower throughout has slower outliers too.
  return !base || slowest > OUTLIER.times * slowestOnBase * Math.max(1, usual / usualOnBase) + OUTLIER.ms;
}

/** A request that failed has no latency, so it would go unseen. */
function moreFailures(runs: BySide<Recording>): string[] {
  const { head, base = 0 } = mapSides(runs, ({ failed, requests }) => failed / requests);
  if (!runs.base || head - base < MORE_FAILURES.share || runs.head.failed < MORE_FAILURES.requests) return [];
  return ['At a steady rate, many more requests fail or time out on head than on base.'];
}

/**
 * A generator that waits for each answer sends nothing during a stall, so few requests see it (coordinated
 * omission). Here they keep coming, as users' do.
 */
export class SteadyRate {
  readonly latencies = new LatencyRuns('steady');
  readonly #runner: LoadRunner;
  #rate: number | undefined;

  constructor(runner: LoadRunner) {
    this.#runner = runner;
    this.#rate = rateOf(runner.check);
  }

  async take(order: SideName[], { last, raced, budgets, isBrief, isScreen }: Setting): Promise<Reading[]> {
    const runner = this.#runner;
    const { check, engine, pair, servers, notes, warnings } = runner;
    if (!engine.pace || !(servers.own || rateOf(check))) return [];
    // Half of what the slower side served in a race, or a third of what it served with the machine to itself.
    const served = Math.min(
      ...[last.head, last.base ?? last.head].map(({ requests, seconds }) => requests / seconds),
    );
    const rate = (this.#rate ??= Math.min(FASTEST, Math.max(1, served / (raced ? 2 : 3))));
    // A hard limit is held to the whole of it.
    const brief = isBrief && budgets.every(({ max }) => max === undefined);
    const seconds = Math.min(DURATION[brief ? 'brief' : 'whole'], check.time / 2000);
    const pace = async (target: Running): Promise<Recording> => {
      const run = (await engine.pace?.(target, rate, seconds)) as Recording;
      runner.answered[target.side.name] += run.requests;
      return run;
    };
    // At once, the sides share the machine's noise. But it may not bear twice a rate that the user chose, and
    // through a shared database head would stall base too.
    const together = order.length > 1 && !pair.exclusive && pair.shared.length === 0 && !rateOf(check);
    const runs = await (together ? runner.atOnce(order, pace) : runner.inTurn(order, pace));
    const all = [runs.head, runs.base ?? []].flat();
    const troubles = all.flatMap((run) => run.warnings);
    for (const trouble of troubles)
      (budgets.every(({ optional }) => optional) ? notes : warnings).add(trouble);
    for (const doubt of moreFailures(runs)) warnings.add(doubt);
    if (troubles.length > 0 || !all.every(isSound)) return [];
    const method = together ? 'together' : runs.base ? 'turns' : 'alone';
    this.latencies.add(runs, method);
    // A whole one that shows a stall is not worth another screen.
    const screen = isScreen && !brief ? SCREENS.far : undefined;
    return readingsOfRuns(check, runs, method, pair.start).map((each) => ({
      ...each,
      observation: { ...each.observation, screen },
    }));
  }
}
