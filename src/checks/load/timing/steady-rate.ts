import { hasAnyLimit, rateOf } from '../../../model/plan.ts';
import type { BySide, SideName } from '../../../model/result.ts';
import type { Running } from '../../../sides/servers.ts';
import { mapSides, type Reading } from '../../measurer.ts';
import { LatencyRuns } from '../explain/pictures/latency-runs.ts';
import type { Pictures } from '../explain/pictures/pictures.ts';
import { readingsOfRuns } from '../traces/recording/readings.ts';
import type { Recording } from '../traces/recording/recording.ts';
import { isSound, type SecondLook, type Setting } from './look.ts';

/** The seconds that it lasts on one start. */
const DURATION = 5;
/** The seconds of full load that tell what the sides can take. */
const TRIAL = 0.5;
/** More requests a second would tell no more of a stall, and would make the generator late. */
const FASTEST = 500;

/** Head fails so much more of its requests than base that it is no accident. */
const MORE_FAILURES = { share: 0.05, requests: 10 };

/** A request that failed has no latency, so it would go unseen. */
function moreFailures(runs: BySide<Recording>): string[] {
  const { head, base = 0 } = mapSides(runs, ({ failed, requests }) => failed / requests);
  if (!runs.base || head - base < MORE_FAILURES.share || runs.head.failed < MORE_FAILURES.requests) return [];
  return ['At a steady rate, many more requests fail or time out on head than on base.'];
}

/**
 * A generator that waits for each answer sends nothing during a stall, so few requests see it. Here they keep
 * coming, as users' do.
 */
export class SteadyLook implements SecondLook {
  readonly #setting: Setting;
  readonly #runs = new LatencyRuns('steady');
  #rate: number | undefined;

  constructor(setting: Setting) {
    this.#setting = setting;
    this.#rate = rateOf(setting.check);
  }

  suits(order: SideName[]): boolean {
    const { check, runner, own, budgets } = this.#setting;
    const judged = order.length > 1 || budgets.some(hasAnyLimit);
    return judged && !!runner.engine.pace && (own || rateOf(check) !== undefined);
  }

  /** Half of what the slower side serves while both are loaded. */
  async #findRate(order: SideName[]): Promise<number> {
    const { runner } = this.#setting;
    const { head, base = head } = await runner.atOnce(order, (target) => runner.engine.send(target, TRIAL));
    const served = Math.min(...[head, base].map(({ requests, seconds }) => requests / seconds));
    return Math.min(FASTEST, Math.max(1, served / 2));
  }

  async take(order: SideName[]): Promise<Reading[]> {
    const { check, runner, budgets, notes, warnings } = this.#setting;
    const rate = (this.#rate ??= await this.#findRate(order));
    const seconds = Math.min(DURATION, check.time / 2000);
    const pace = async (target: Running): Promise<Recording> =>
      (await runner.engine.pace?.(target, rate, seconds)) as Recording;
    // At once, the sides share the machine's noise. But it may not bear twice a rate that the user chose, and
    // through a shared database head would stall base too.
    const { exclusive, shared } = runner.pair;
    const together = order.length > 1 && !exclusive && shared.length === 0 && !rateOf(check);
    const runs = await (together ? runner.atOnce(order, pace) : runner.inTurn(order, pace));
    const all = [runs.head, runs.base ?? []].flat();
    const troubles = all.flatMap((run) => run.warnings);
    for (const trouble of troubles)
      (budgets.every(({ optional }) => optional) ? notes : warnings).add(trouble);
    for (const doubt of moreFailures(runs)) warnings.add(doubt);
    if (troubles.length > 0 || !all.every(isSound)) return [];
    const method = together ? 'together' : runs.base ? 'turns' : 'alone';
    this.#runs.add(runs, method);
    return readingsOfRuns(check, runs, method, runner.pair.start);
  }

  pictures(): Pictures {
    return { latencyOverTime: this.#runs.typical };
  }
}
