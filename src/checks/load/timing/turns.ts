import { rateOf } from '../../../model/plan.ts';
import type { SideName } from '../../../model/result.ts';
import { watchFreeCpus } from '../../../system/cpus.ts';
import { mapSides, type Reading } from '../../measurer.ts';
import { readingsOfRuns } from '../traces/recording/readings.ts';
import { usageReadings } from '../observers/processes.ts';
import { isSound, type MainRuns, type SecondLook, type Setting } from './look.ts';

/** The ms of turns on one start. */
const DURATION = 2000;
/** With fewer CPUs than this, a server that can use several gains too little from them to show. */
const ENOUGH_CPUS = 1.3;
const CROWDED =
  "Only about one CPU was free, so this run can miss a change that makes the server use fewer CPUs, such as fewer workers or a new synchronous call. Another job, a database or a container's limit took the rest. To see such a change, run on an idle machine with two CPUs or more.";

/** A race on one CPU hides lost workers, locks and the database's work. Turns on all CPUs show them. */
export class TurnsLook implements SecondLook {
  readonly #setting: Setting;

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  suits(order: SideName[], { raced, runs }: MainRuns): boolean {
    const { check, runner, own, notes, budgets } = this.#setting;
    // Every check gates `errors` unasked, and that alone is not worth another start.
    if (budgets.every(({ metric, optional }) => metric.voids && optional)) return false;
    if (!raced || !own || order.length < 2 || rateOf(check)) return false;
    // The turn of a script that cannot be shortened is a whole run.
    if ((runner.outlook?.lengths.includes('slice') ?? true) || 2000 * runs.head.seconds <= check.time)
      return true;
    notes.add(
      "The script is too long to be run again on all CPUs, so lost workers or a slower database may not show. Set the check's `time` to twice the script's length, or set `schedule: turns`.",
    );
    return false;
  }

  async take(order: SideName[]): Promise<Reading[]> {
    const { check, runner, notes } = this.#setting;
    const freeCpus = watchFreeCpus();
    const pairs = await runner.takeTurns(order, 'slice', Math.min(DURATION, check.time / 2));
    if (freeCpus && freeCpus() < ENOUGH_CPUS) notes.add(CROWDED);
    const { start } = runner.pair;
    return pairs.flatMap((runs) => {
      const recordings = mapSides(runs, ({ recording }) => recording);
      const readings = readingsOfRuns(check, recordings, 'turns', start);
      return recordings.base && isSound(recordings.base) && isSound(recordings.head)
        ? [...readings, ...usageReadings(runs, 'turns', start)]
        : readings.filter(({ metric }) => metric === 'errors');
    });
  }
}
