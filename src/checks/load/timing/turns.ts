import type { BySide, SideName } from '../../../model/result.ts';
import { mapSides, type Reading } from '../../measurer.ts';
import type { LoadRunner } from '../load-runner.ts';
import { usageReadings, type WatchedRun } from '../observers/processes.ts';
import { readingsOfRuns } from '../traces/recording/readings.ts';
import { isSound, type Recording } from '../traces/recording/recording.ts';

// A race on one CPU hides lost workers, locks and the database's work. Turns on all CPUs show them.

/** The ms of turns in one round. */
const DURATION = { brief: 900, whole: 1500 };
const TOO_LONG =
  "The script is too long to be run again on all CPUs, so lost workers or a slower database may not show. Set the check's `time` to twice the script's length, or set `schedule: turns`.";

/** `last` is the race before them. */
export async function takeTurns(
  runner: LoadRunner,
  order: SideName[],
  last: BySide<Recording>,
  isBrief: boolean,
): Promise<BySide<WatchedRun>[]> {
  const { check, outlook, notes } = runner;
  // The turn of a script that cannot be shortened is a whole run.
  if ((outlook?.lengths.includes('slice') ?? true) || 2000 * last.head.seconds <= check.time)
    return runner.takeTurns(order, 'slice', Math.min(DURATION[isBrief ? 'brief' : 'whole'], check.time / 2));
  notes.add(TOO_LONG);
  return [];
}

export function turnsReadings(
  { check, pair: { start } }: LoadRunner,
  pairs: BySide<WatchedRun>[],
): Reading[] {
  return pairs.flatMap((runs) => {
    const recordings = mapSides(runs, ({ recording }) => recording);
    const readings = readingsOfRuns(check, recordings, 'turns', start);
    return recordings.base && isSound(recordings.base) && isSound(recordings.head)
      ? [...readings, ...usageReadings(runs, 'turns', start)]
      : readings.filter(({ metric }) => metric === 'errors');
  });
}
