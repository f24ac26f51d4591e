import { distinct } from '../model/arithmetic.ts';
import { CATALOGUE } from '../model/catalogue.ts';
import { listNames, quoted } from '../model/format.ts';
import { findMetric, THRESHOLD } from '../model/metrics.ts';
import { type Check, idOf } from '../model/plan.ts';
import type { Observation, Row, Rules, SideName } from '../model/result.ts';
import type { Fault, Need } from './finding.ts';
import { emptyRow, judgeRow, leansPast, type RowJudgement } from './row.ts';
import { isReadyMade, type Series, valuesOf } from './series.ts';

export interface CheckJudgement {
  rows: Row[];
  /** A row has failed on its figures, and not only because it is undecided so far. */
  hasFailed: boolean;
  /** What is still wanted, with the row that wants it, and whether that row is grossly past its budget there. */
  needs: (Need & Pick<Row, 'metric' | 'endpoint'> & { gross: boolean })[];
}

/** A regression is gross from this ratio of the sides' figures. */
export const GROSS = 1.5;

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

/** Whether it times an endpoint that a screen did not clear. */
export function isConfirming({ look, screen }: Observation): boolean {
  return look === 'visits' && !screen;
}

function isGross(row: Row): boolean {
  const { base, head } = row;
  return !!base && !!head && Math.max(head / base, base / head) >= GROSS && leansPast(row);
}

function setAside(row: Row, reason: string): Row {
  return row.verdict === 'pass' || row.verdict === 'inconclusive' ? { ...row, verdict: 'info', reason } : row;
}

/** Once too many requests fail, or get answers of another kind, their speed means nothing. */
function setAsideLatency(row: Row, why: string | undefined): Row {
  return why && findMetric(row.kind, row.metric)?.flatteredByErrors
    ? setAside(row, `Speed was not judged, because ${why}. Fix that first.`)
    : row;
}

/** Once a check has failed, more rounds cannot change that. Only a row that is about to fail too is finished. */
function stopped(judged: RowJudgement[]): RowJudgement[] {
  const cut = judged.filter(({ row, needs }) => row.verdict === 'inconclusive' && needs.length > 0);
  const isLeaning = ({ needs }: RowJudgement): boolean => needs.some(({ priority }) => priority === 'earned');
  // Rows with the same reason are told once, so it names them all.
  const reasonFor = (leaning: boolean): string => {
    const metrics = distinct(cut.filter((each) => isLeaning(each) === leaning).map(({ row }) => row.metric));
    const [names, are] = [listNames(metrics, 4), metrics.length > 1 ? 'are' : 'is'];
    const state = leaning ? `${names} may be over budget too` : `${names} ${are} undecided`;
    return `Measuring stopped when another budget failed, and ${state}. Fix that failure, and the next run will tell.`;
  };
  const [isCut, reasons] = [new Set(cut), [reasonFor(false), reasonFor(true)]];
  return judged.map((each) => ({
    row: isCut.has(each) ? { ...each.row, reason: reasons[Number(isLeaning(each))] ?? '' } : each.row,
    needs: each.needs.filter(({ priority }) => priority === 'owed'),
  }));
}

function withPolicy({ row, needs }: RowJudgement, { policy }: Rules): RowJudgement {
  if (row.verdict !== 'inconclusive' || policy.inconclusive !== 'fail') return { row, needs };
  return {
    row: {
      ...row,
      verdict: 'fail',
      reason: `${row.reason} This fails because \`inconclusive\` is set to \`fail\`.`,
    },
    needs,
  };
}

/** Judges all that has been observed of one check. `whyMissing` explains a metric that head lacks. */
export function judgeCheck(
  check: Check,
  all: Series[],
  rules: Rules,
  whyMissing: (series: Series) => string,
): CheckJudgement {
  const id = idOf(check);
  const has = ({ observations }: Series, side: SideName): boolean => valuesOf(observations, side).length > 0;
  const shown = all.filter(({ budget, metric }) => budget ?? metric.headline);
  const baseMeasured = shown.some((series) => has(series, 'base'));
  // A script's thresholds are only known once it has run.
  const tests = rules.tests + all.filter(({ metric }) => metric.name.startsWith(THRESHOLD)).length;
  const suspects = new Set(
    all.flatMap(({ endpoint, observations }) =>
      endpoint && observations.some(isConfirming) ? endpoint : [],
    ),
  ).size;
  const judged = shown.flatMap((series): RowJudgement[] => {
    if (has(series, 'head')) return [judgeRow(id, series, { ...rules, tests, baseMeasured, suspects })];
    const { metric, budget, observations } = series;
    if (metric.needsBase && !baseMeasured && budget && !budget.optional)
      return [{ row: emptyRow(id, series, 'skipped', 'There is no base to compare with.'), needs: [] }];
    const missed = budget
      ? !budget.optional || has(series, 'base')
      : metric.name.startsWith(THRESHOLD) && !isReadyMade(observations);
    const lost = has(series, 'base')
      ? `Base has a value for ${quoted(metric.name)}, but head has lost it. `
      : '';
    return missed ? [{ row: emptyRow(id, series, 'error', lost + whyMissing(series)), needs: [] }] : [];
  });

  const failed = judged.filter(({ row }) => row.verdict === 'fail');
  const final = failed.length > 0 ? stopped(judged) : judged.map((each) => withPolicy(each, rules));
  const rows = final.map(({ row }) => row);
  const isJudged = ({ budget, metric }: Row): boolean => !!budget || metric.startsWith(THRESHOLD);
  if (check.budgets.length > 0 && !rows.some(isJudged)) {
    // Each of a preset's budgets may be left out, but not all of them.
    const [first] = all.filter(({ budget }) => budget);
    const names = listNames(
      check.budgets.map(({ metric }) => metric.name),
      4,
    );
    const reason = `Nothing was judged, because head has a value for none of its budgets (${names}). ${first ? whyMissing(first) : ''}`;
    rows.unshift(...unmeasuredRows(check, 'error', reason));
  }
  const voided = new Map(
    failed.toReversed().flatMap(({ row }) => {
      const why = findMetric(row.kind, row.metric)?.voids;
      return why ? [[row.endpoint, why]] : [];
    }),
  );
  const told = rows.map((row) => setAsideLatency(row, voided.get(undefined) ?? voided.get(row.endpoint)));
  if (voided.has(undefined)) return { rows: told, needs: [], hasFailed: true };
  return {
    rows: told,
    hasFailed: failed.length > 0,
    // The rows that changed most come first, since a round may not serve all.
    needs: final
      .filter(({ needs }) => needs.length > 0)
      .toSorted((a, b) => Math.abs(b.row.change ?? 1) - Math.abs(a.row.change ?? 1))
      .flatMap(({ row, needs }) =>
        needs.map((need) => ({
          ...need,
          metric: row.metric,
          endpoint: row.endpoint,
          gross: need.phase === row.look && isGross(row),
        })),
      ),
  };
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
  return [
    ...failed,
    ...rows.map((row) =>
      setAside(
        row,
        'The budgets were not judged, because a broken page looks faster than it is. Fix the page first.',
      ),
    ),
  ];
}
