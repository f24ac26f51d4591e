import type { Metric } from '../model/catalogue.ts';
import { THRESHOLD } from '../model/metrics.ts';
import type { CheckId, Row, Rules } from '../model/result.ts';
import { type Change, changeOf, lineAt } from './change.ts';
import type { Finding, Need } from './finding.ts';
import { judgeHardLimit } from './inherited.ts';
import { judgeSoftLimit, limitOf } from './limit.ts';
import { comparable, figureOver, isRaced, isReadyMade, ownRounds, type Series } from './series.ts';
import { judgeThreshold } from './threshold.ts';
import { judgeTolerance } from './tolerance.ts';

/** The run's rules, and whether base was measured for this check, though it may lack one of the metrics. */
type RowRules = Rules & { baseMeasured?: boolean };

export interface RowJudgement {
  row: Row;
  needs: Need[];
}

/** Creep adds up many commits' estimates, and their errors too, so each is made sharper than a verdict needs. */
const STARTS_FOR_CREEP = 5;

const SEVERITY: Finding['verdict'][] = ['fail', 'inconclusive', 'warn', 'skipped', 'pass'];

/** A row that was not measured. */
export function emptyRow(
  id: CheckId,
  series: Omit<Series, 'observations' | 'metric'> & { metric: Pick<Metric, 'name' | 'unit'> },
  verdict: Row['verdict'],
  reason: string,
): Row {
  const { metric, endpoint, budget } = series;
  const { max, min, warn, tolerance, creep } = budget ?? {};
  return {
    ...id,
    endpoint,
    metric: metric.name,
    unit: metric.unit,
    base: null,
    head: null,
    change: null,
    interval: null,
    budget: budget && { max, min, warn, tolerance, creep, origin: budget.origin },
    verdict,
    reason,
    causes: [],
    observations: [],
  };
}

function withoutBase({ policy, baseWanted, baseMeasured }: RowRules): Finding {
  if (baseMeasured)
    return { verdict: 'skipped', reason: 'The tolerance was not judged: base lacks this metric.' };
  if (baseWanted && policy.noBase === 'fail') {
    return { verdict: 'fail', reason: 'There is no base to compare with, and `no-base` is `fail`.' };
  }
  return { verdict: 'skipped', reason: 'The tolerance was not judged: there is no base to compare with.' };
}

function findingsOf(series: Series, change: Change | undefined, rules: RowRules): Finding[] {
  const { metric } = series;
  const { policy, tests } = rules;
  if (metric.name.startsWith(THRESHOLD)) return [judgeThreshold(series, policy.inherited, tests)];
  const { max, min, warn, tolerance } = series.budget ?? {};
  const hard = (value: number | undefined, past: 'above' | 'below'): Finding | [] =>
    value === undefined
      ? []
      : judgeHardLimit(limitOf({ value, past }, metric, 'limit'), series, policy.inherited, tests);
  return [
    hard(max, 'above'),
    hard(min, 'below'),
    tolerance ? (change ? judgeTolerance(change, series, tolerance) : withoutBase(rules)) : [],
    warn === undefined ? [] : judgeSoftLimit(limitOf(lineAt(warn, metric), metric, 'soft limit'), series),
  ].flat();
}

/** What a row shows of a change: its size, and for one that was sampled, the range in which it truly lies. */
function changeFields({ base, head, steady, standing }: Change): Partial<Row> {
  const range = steady ? undefined : standing.range;
  const relative = (figure: number): number => (figure - base) / Math.abs(base);
  return {
    base,
    head,
    change: base === 0 ? null : relative(head),
    interval: range && base !== 0 ? [relative(range[0]), relative(range[1])] : null,
    deltaInterval: range && [range[0] - base, range[1] - base],
  };
}

/**
 * Judges one row on what has been observed so far, and says what more it needs. The same observations
 * always give the same row.
 */
export function judgeRow(id: CheckId, series: Series, rules: RowRules): RowJudgement {
  const { metric, budget, observations } = series;
  const change = changeOf(series, budget?.tolerance ?? {}, rules.tests);
  const findings = findingsOf(series, change, rules);
  const verdict = SEVERITY.find((each) => findings.some((finding) => finding.verdict === each));
  // A skipped tolerance does not hide that the limits beside it were met.
  const told = findings.filter((each) => each.verdict === verdict || verdict === 'skipped');
  const own = ownRounds(series);
  const [first] = change ? comparable(observations) : own;
  const head = figureOver(own, 'head', metric);
  const again = first && isRaced(first, metric) && !own.includes(first);
  const { nature, better, floor } = metric;
  const row: Row = {
    ...emptyRow(id, series, verdict ?? 'info', told.map(({ reason }) => reason).join(' ') || 'No budget.'),
    ...(change ? changeFields(change) : { head }),
    method: first?.method,
    headAlone: (again ? head : null) ?? undefined,
    traits: { nature, better, floor },
    observations,
  };
  const needs = findings.flatMap(({ need }) => need ?? []);
  if (
    rules.recorded &&
    budget?.creep &&
    change &&
    !change.steady &&
    change.standing.starts < STARTS_FOR_CREEP
  )
    needs.push({ step: 'fresh', claim: 'wanted' });
  // A row that has failed needs nothing more, whatever its other parts still doubt.
  return { row, needs: verdict === 'fail' || isReadyMade(observations) ? [] : needs };
}
