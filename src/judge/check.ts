import { CATALOGUE } from '../model/catalogue.ts';
import { listNames } from '../model/format.ts';
import { findMetric, THRESHOLD } from '../model/metrics.ts';
import { type Check, idOf } from '../model/plan.ts';
import type { Row } from '../model/result.ts';
import type { Fault, Need } from './finding.ts';
import { emptyRow, judgeRow, type Rules } from './row.ts';
import type { Series } from './series.ts';

export interface CheckJudgement {
  rows: Row[];
  /** What is still wanted, with the metric that wants it. */
  needs: (Need & { metric: string })[];
}

/** The rows of a check that was not measured: one for each budget. */
export function unmeasuredRows(check: Check, verdict: 'error' | 'skipped', reason: string): Row[] {
  const written = check.budgets.filter(({ optional }) => !optional);
  const budgets = written.length > 0 ? written : check.budgets.slice(0, 1);
  const series = budgets.map((budget) => ({ metric: budget.metric, endpoint: budget.endpoint, budget }));
  const unbudgeted = CATALOGUE[check.kind].slice(0, 1).map((metric) => ({ metric }));
  return (series.length > 0 ? series : unbudgeted).map((each) =>
    emptyRow(idOf(check), each, verdict, reason),
  );
}

function setAside(row: Row, reason: string): Row {
  return row.verdict === 'pass' || row.verdict === 'inconclusive' ? { ...row, verdict: 'info', reason } : row;
}

/** Errors come before latency: once too many requests fail, the speed of the answers means nothing. */
function setAsideLatency(row: Row): Row {
  return findMetric(row.kind, row.metric)?.flatteredByErrors
    ? setAside(row, 'Not judged, since too many requests failed.')
    : row;
}

/** Judges all that has been observed of one check. `whyMissing` explains a metric that head lacks. */
export function judgeCheck(
  check: Check,
  all: Series[],
  rules: Rules,
  whyMissing: (series: Series) => string,
): CheckJudgement {
  const id = idOf(check);
  const judgement: CheckJudgement = { rows: [], needs: [] };
  const baseMeasured = all.some(({ observations }) => observations.some(({ base }) => base !== null));
  for (const series of all) {
    const { metric, budget, observations } = series;
    const has = (side: 'base' | 'head'): boolean =>
      observations.some((observation) => observation[side] !== null);
    if (has('head')) {
      if (!budget && !metric.headline) continue;
      const { row, needs } = judgeRow(id, series, { ...rules, baseMeasured });
      judgement.rows.push(row);
      judgement.needs.push(...needs.map((need) => ({ ...need, metric: metric.name })));
    } else if (
      (budget && (!budget.optional || has('base'))) ||
      (metric.name.startsWith(THRESHOLD) && observations[0]?.method !== 'unpaired')
    ) {
      const lost = has('base') ? 'Base has this metric and head has lost it. ' : '';
      judgement.rows.push(emptyRow(id, series, 'error', lost + whyMissing(series)));
    }
  }
  const isJudged = ({ budget, metric }: Row): boolean => !!budget || metric.startsWith(THRESHOLD);
  if (check.budgets.length > 0 && !judgement.rows.some(isJudged)) {
    // Each of a preset's budgets may be left out, but not all of them.
    const [first] = all.filter(({ budget }) => budget);
    const names = listNames(
      check.budgets.map(({ metric }) => metric.name),
      4,
    );
    const reason = `Head has a value for none of its budgets (${names}). ${first ? whyMissing(first) : ''}`;
    judgement.rows.unshift(...unmeasuredRows(check, 'error', reason));
  }
  const errors = judgement.rows.find(({ metric, endpoint }) => metric === 'errors' && !endpoint);
  const failing = errors?.verdict === 'fail' && !judgement.needs.some(({ metric }) => metric === 'errors');
  return failing ? { rows: judgement.rows.map(setAsideLatency), needs: [] } : judgement;
}

/** The rows of a check whose head is broken: one that fails for each fault, and no pass for being light. */
export function withFaults(check: Check, rows: Row[], faults: Fault[]): Row[] {
  if (faults.length === 0) return rows;
  const failed = faults.map(({ metric, count, reason }): Row => ({
    ...emptyRow(idOf(check), { metric: { name: metric, unit: 'count' } }, 'fail', reason),
    base: 0,
    head: count,
    method: 'exact',
    observations: [{ method: 'exact', start: 0, base: 0, head: count }],
  }));
  return [...failed, ...rows.map((row) => setAside(row, 'Not judged, since head is broken.'))];
}
