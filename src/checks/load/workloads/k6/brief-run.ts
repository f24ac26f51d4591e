import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Probing } from '../engine.ts';
import type { ScriptRun } from '../script-engine.ts';
import { followLines } from './follow.ts';
import { BRIEF_FILE, type Ended, K6_ARGUMENTS, type RunK6 } from './program.ts';
import { Progress } from './progress.ts';
import { LONGEST_ITERATION } from './scaling.ts';

export interface Brief {
  timeout: number;
  flags?: string[];
  phases?: Probing | undefined;
  /** It is interrupted if it does more iterations than these, since k6 has then not followed its options. */
  most?: number;
  /** For a script that cannot be shortened: it is interrupted after these ms of load, once an iteration is complete. */
  stopAfter?: number | undefined;
}

/** Runs k6 while following its samples, and tells a probe which requests were the load. */
export async function runBriefly(
  k6: RunK6,
  run: ScriptRun,
  { timeout, flags = [], phases, most = Infinity, stopAfter }: Brief,
): Promise<{ ended: Ended; progress: Progress; interrupted: boolean }> {
  const stopping = new AbortController();
  const after = (ms: number): Promise<void> => sleep(ms, undefined, { ref: false });
  let marks: Promise<void> = Promise.resolve();
  let [isMarking, loading] = [false, undefined as Promise<void> | undefined];
  const progress: Progress = new Progress((step) => {
    // Any request of setup's may be its last. Those that k6 tells of together get one mark.
    if (step === 'setup' && phases && !isMarking) {
      isMarking = true;
      marks = marks.then(() => ((isMarking = false), phases.loadBegins()));
      marks.catch(() => stopping.abort());
    }
    if (progress.iterations > most) stopping.abort();
    if (step === 'setup' || stopAfter === undefined) return;
    if (!loading) void after(LONGEST_ITERATION).then(() => stopping.abort());
    loading ??= after(stopAfter);
    if (progress.iterations > 0) void loading.then(() => stopping.abort());
  });
  const ended = await followLines(
    join(run.folder, BRIEF_FILE),
    (line) => progress.take(line),
    () =>
      k6(run, {
        args: [...K6_ARGUMENTS.brief(run.folder), ...flags],
        what: 'A short trial run of k6',
        timeout,
        interrupt: stopping.signal,
      }),
  );
  await marks;
  phases?.loadEnds(progress.teardownRequests);
  return { ended, progress, interrupted: stopping.signal.aborted };
}
