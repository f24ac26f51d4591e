import type { Traces } from '../../traces/traces.ts';
import type { LatencyRuns } from './latency-runs.ts';
import type { Pictures } from './pictures.ts';
import { waterfallsOf } from './waterfalls.ts';

/** A check's pictures: those of its second looks, of its main look, and of the requests studied after a failure. */
export function gatherPictures(
  ofLooks: Pictures[],
  main: LatencyRuns,
  studied: Traces | undefined,
): Pictures {
  const { waterfalls, keptMemory, latencyOverTime: steady = [] }: Pictures = Object.assign({}, ...ofLooks);
  const runs = [...steady, ...main.typical];
  return {
    // A study's requests went to warm servers, and no reply was held back.
    waterfalls: (studied && waterfallsOf(studied, false)) ?? waterfalls,
    latencyOverTime: runs.length > 0 ? runs : undefined,
    keptMemory,
  };
}
