import { formatValue, listNames, quoted } from '../model/format.ts';
import { findMetric, THRESHOLD } from '../model/metrics.ts';
import { type Check, hasAnyLimit } from '../model/plan.ts';
import type { Row } from '../model/result.ts';

/** A bundle that keeps less of its bytes than this has more likely gone missing than shrunk. */
const NEARLY_NOTHING = 0.1;

/** Whether a check that was measured without base had nothing to be held to but tolerances. */
export function needsBase({ budgets }: Check, rows: Row[]): boolean {
  // The default warning on errors says nothing of speed.
  const isJudged = ({ budget, metric, verdict }: Row): boolean =>
    ['error', 'fail'].includes(verdict) ||
    metric.startsWith(THRESHOLD) ||
    (!!budget && hasAnyLimit(budget) && budget.origin.preset !== 'default');
  return budgets.some(({ tolerance }) => tolerance) && !rows.some(isJudged);
}

/** What a check's rows show that a pass would hide. */
export function doubtsOf({ budgets }: Check, rows: Row[]): string[] {
  const [emptied] = rows.filter(
    // One page of several may well shed most of its code, by loading it lazily.
    ({ kind, metric, endpoint, base, head }) =>
      findMetric(kind, metric)?.neverVanishes &&
      base &&
      head !== null &&
      (endpoint ? head === 0 : head < NEARLY_NOTHING * base),
  );
  const compared = rows.some(({ base }) => base !== null);
  const isWritten = (row: Row): boolean =>
    budgets.some(
      ({ metric, endpoint, tolerance, optional }) =>
        metric.name === row.metric && endpoint === row.endpoint && tolerance && !optional,
    );
  const uncompared = rows
    .filter((row) => compared && row.verdict === 'skipped' && isWritten(row))
    .map(({ endpoint, metric }) => (endpoint ? `${endpoint} ${metric}` : metric));
  const size = (bytes: number | null): string => formatValue(bytes ?? 0, 'bytes');
  return [
    emptied
      ? `\`${emptied.metric}\`${emptied.endpoint ? ` of ${quoted(emptied.endpoint)}` : ''} fell from ${size(emptied.base)} to ${size(emptied.head)}. Check that the build works, and that the code has not moved to files that the check does not match.`
      : [],
    uncompared.length > 0
      ? `Base has no value for ${listNames(uncompared, 4)}, so no tolerance was judged there.`
      : [],
  ].flat();
}
