import type { Observation } from '../model/result.ts';
import type { Finding } from './finding.ts';

/**
 * Judges one of a k6 script's own thresholds. k6 decides whether a run crossed it; it fails when it was
 * crossed twice, at least once outside a race, and never held.
 */
export function judgeThreshold(observations: Observation[]): Finding {
  const outside = observations.filter(({ method }) => method !== 'race');
  const deciding = outside.length > 0 ? outside : observations;
  const crossings = deciding.filter(({ crossed }) => crossed).length;
  if (crossings === 0) return { verdict: 'pass', reason: "The script's threshold held." };
  if (outside.length > 0 && crossings < outside.length) {
    const reason = `The script's threshold was crossed in ${crossings} of ${outside.length} runs.`;
    return { verdict: 'inconclusive', reason };
  }
  const repeated = observations.filter(({ crossed }) => crossed).length > 1;
  if (outside.length > 0 && (repeated || outside[0]?.method === 'unpaired')) {
    return { verdict: 'fail', reason: "The script's threshold was crossed." };
  }
  return {
    verdict: 'inconclusive',
    reason: "The script's threshold was crossed once.",
    need: { step: 'alone', essential: true },
  };
}
