import { judgeCheck, withFaults } from '../../src/judge/check.ts';
import { findMetric } from '../../src/model/metrics.ts';
import { checkKey } from '../../src/model/result.ts';

/** One check's rows, judged from nothing but what a stored result holds of them. */
export function judgeAgain({ kind, check: name, path, device, rules }, stored) {
  const isFault = ({ verdict, traits }) => verdict === 'fail' && !traits;
  const series = stored
    .filter((row) => !isFault(row))
    .map(({ metric: name, unit, traits, endpoint, budget, observations, reason }) => {
      const metric = { ...findMetric(kind, name), name, unit, ...traits, headline: true };
      return { metric, endpoint, budget: budget && { ...budget, metric, endpoint }, observations, reason };
    });
  const check = { kind, name, path, device, budgets: series.flatMap(({ budget }) => budget ?? []) };
  const { rows } = judgeCheck(check, series, rules, ({ reason }) => reason);
  const faults = stored.filter(isFault).map(({ metric, head, reason }) => ({ metric, count: head, reason }));
  // Causes are the measurer's, and come after the verdict.
  return JSON.parse(
    JSON.stringify(
      withFaults(check, rows, faults).map((row, at) => ({ ...row, causes: stored[at]?.causes })),
    ),
  );
}

/** For each check of a result that was judged in full: its stored rows, and the same judged again. */
export function storedAndAgain({ checks, rows }) {
  return checks.flatMap((check) => {
    const stored = rows.filter((row) => checkKey(row) === checkKey(check));
    const whole = check.rules && stored.every(({ verdict }) => verdict !== 'error');
    return whole ? [[stored, judgeAgain(check, stored)]] : [];
  });
}
