import { rateOf } from '../../../model/plan.ts';
import type { SideName } from '../../../model/result.ts';
import { mapSides, type Reading } from '../../measurer.ts';
import { readingsOfRuns } from '../recording/readings.ts';
import { usageReadings } from '../usage.ts';
import { isSound, type MainRuns, type SecondLook, type Setting } from './look.ts';

/** The ms of turns on one start. */
const DURATION = 2000;

/** A race on one CPU hides lost workers, locks and the database's work. Turns on all CPUs show them. */
export class TurnsLook implements SecondLook {
  readonly #setting: Setting;

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  suits(order: SideName[], { raced, runs }: MainRuns): boolean {
    const { check, rig, own, notes, budgets } = this.#setting;
    // Every check gates `errors` unasked, and that alone is not worth another start.
    if (budgets.every(({ metric, optional }) => metric.voids && optional)) return false;
    if (!raced || !own || order.length < 2 || rateOf(check)) return false;
    // The turn of a script that cannot be shortened is a whole run.
    if ((rig.outlook?.lengths.includes('slice') ?? true) || 2000 * runs.head.seconds <= check.time)
      return true;
    notes.add(
      "The script is too long to be run again on all CPUs, so lost workers or a slower database may not show. Set the check's `time` to twice the script's length, or set `schedule: turns`.",
    );
    return false;
  }

  async take(order: SideName[]): Promise<Reading[]> {
    const { check, rig } = this.#setting;
    const pairs = await rig.takeTurns(order, 'slice', Math.min(DURATION, check.time / 2));
    const { start } = rig.stage;
    return pairs.flatMap((runs) => {
      const recordings = mapSides(runs, ({ recording }) => recording);
      const readings = readingsOfRuns(check, recordings, 'turns', start);
      return recordings.base && isSound(recordings.base) && isSound(recordings.head)
        ? [...readings, ...usageReadings(runs, 'turns', start)]
        : readings.filter(({ metric }) => metric === 'errors');
    });
  }
}
