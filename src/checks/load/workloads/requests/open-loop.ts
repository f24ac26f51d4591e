import { setTimeout as sleep } from 'node:timers/promises';
import { addPoint, emptyPoints, type Points } from '../../traces/recording/recording.ts';
import { connectTo, sendAfterIdle } from './client.ts';
import { type Burst, type Outcome, Tally } from './tally.ts';

/** The generator wakes at least this often, in ms, to notice when it was kept from running. */
const HEARTBEAT = 10;
/** It ran late when it woke this many ms after it meant to. */
const LATE = 25;
/** The ms of a run that are kept or dropped together. */
const SLICE = 100;

const sliceAt = (time: number): number => Math.floor(time / SLICE);

/** The latencies of the requests that neither left nor came back while the generator was late. */
function onTime({ times, values, endpoints }: Points, late: Set<number>): Points {
  const kept = emptyPoints('trend');
  for (const [index, time] of times.entries()) {
    const latency = values[index] ?? 0;
    if (![time, time - latency].some((each) => late.has(sliceAt(each - performance.timeOrigin))))
      addPoint(kept, time, latency, endpoints[index] ?? 0);
  }
  return kept;
}

/** Requests leave on schedule, `rate` a second, whether or not the earlier ones are answered. */
export async function openLoop({ rate, ...burst }: Burst & { rate: number }): Promise<Outcome> {
  const { url, connections, duration, amount = Infinity, sampled = false } = burst;
  const [tally, pool] = [new Tally(burst), connectTo(url, connections)];
  const total = Math.min(amount, Math.ceil((rate * duration) / 1000));
  const late = new Set<number>();
  const began = performance.now();
  const dueAt = (count: number): number => began + (1000 * count) / rate;
  let [sent, ended] = [0, 0];
  const sendNext = async (): Promise<void> => {
    const { index, prepared } = tally.next();
    tally.add(index, await sendAfterIdle(pool, prepared, sampled));
    ended++;
  };
  // It lasts until the next would be due, so that one burst after another keeps to the rate.
  while (ended < total || performance.now() < dueAt(total)) {
    const woke = performance.now();
    for (; sent < total && dueAt(sent) <= woke; sent++) void sendNext();
    const pause = sent < total ? Math.min(HEARTBEAT, dueAt(sent) - woke) : HEARTBEAT;
    await sleep(pause);
    const now = performance.now();
    if (now - woke - pause > LATE)
      for (let slice = sliceAt(woke); slice <= sliceAt(now + LATE); slice++) late.add(slice);
  }
  await pool.destroy();

  const outcome = tally.finish();
  const { recording } = outcome;
  recording.seconds = Math.max(recording.seconds, total / rate);
  if (recording.samples) {
    const { latencies } = recording.samples;
    recording.samples.latencies = onTime(latencies, late);
    if (recording.samples.latencies.values.length < latencies.values.length / 2)
      recording.warnings.push(
        'The load generator could not keep to its schedule for most of a run, so a stall may have gone unseen. Use a lower `rate`, or a quieter machine.',
      );
  }
  return outcome;
}
