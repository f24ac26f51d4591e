import { percentileAmong } from '../../../../model/arithmetic.ts';
import type { Outcome } from './tally.ts';

/** Answers that take this many ms, and so many times as long as the slowest does alone, come from a long queue. */
const QUEUED = { ms: 2000, times: 3 };
/** A connection is starved when it gets one answer while another gets this many. */
const STARVED = 3;

/**
 * Whether a closed loop had more connections than the server can take. One with fewer threads than connections may
 * serve some of them alone for as long as they keep asking. `alone` is the slowest request's ms when it is alone.
 */
export function isSwamped({ recording, served = [] }: Outcome, alone: number, duration: number): boolean {
  const latencies = recording.samples?.latencies.values ?? [];
  const isStarved = Math.min(...served) === 1 && Math.max(...served) >= STARVED && alone < duration / 2;
  const isQueued = percentileAmong(latencies, 90) > Math.max(QUEUED.ms, QUEUED.times * alone);
  return isStarved || isQueued || latencies.length < recording.requests;
}
