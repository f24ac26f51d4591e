import { groupBy } from '../model/arithmetic.ts';
import type { Metric } from '../model/catalogue.ts';
import { THRESHOLD } from '../model/metrics.ts';
import { isCoarse } from '../model/plan.ts';
import type { CheckId, Phase, Row, Rules, Tolerance } from '../model/result.ts';
import { type Change, changeOf, boundaryAt } from './change.ts';
import type { Finding, Need } from './finding.ts';
import { judgeHardLimit } from './inherited.ts';
import { judgeSoftLimit, limitOf } from './limit.ts';
import { budgetIn, PHASE_RULES, type PhaseRules } from './phases.ts';
import { comparable, figureOver, isRaced, isReadyMade, ownRounds, type Series } from './series.ts';
import { FEWEST_VALUES } from './statistics.ts';
import { judgeThreshold } from './threshold.ts';
import { judgeFigure, judgeTolerance, usesAtMost } from './tolerance.ts';

/** The run's rules, and whether base was measured for this check, though it may lack one of the metrics. */
type RowRules = Rules & { baseMeasured?: boolean };

export interface RowJudgement {
  row: Row;
  needs: Need[];
}

/** Creep adds up many commits' estimates, and their errors too, so each is made sharper than a verdict needs. */
const STARTS_FOR_CREEP = 5;

/** A coarse tolerance passes at once when head uses no more than this part of it. */
const CLEAR_OF_COARSE = 0.5;

const SEVERITY: Row['verdict'][] = ['fail', 'inconclusive', 'warn', 'skipped', 'pass', 'info'];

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

function withoutBase({ metric, endpoint }: Series, { policy, baseWanted, baseMeasured }: RowRules): Finding {
  const lacked = endpoint && metric.perPage ? 'page' : 'metric';
  if (baseMeasured)
    return {
      verdict: 'skipped',
      reason: `The tolerance was not judged, because base does not have this ${lacked}.`,
    };
  if (baseWanted && policy.noBase === 'fail') {
    return {
      verdict: 'fail',
      reason: 'There is no base to compare with. That fails, because `no-base` is set to `fail`.',
    };
  }
  return {
    verdict: 'skipped',
    reason: 'The tolerance was not judged, because there is no base to compare with.',
  };
}

/** A second look, or a coarse tolerance, is there for large changes, so it need not prove that there is no small one. */
function judgeChange(change: Change, series: Series, tolerance: Tolerance, look?: PhaseRules): Finding {
  const finding = judgeTolerance(change, series, tolerance);
  if (finding.verdict !== 'inconclusive') return finding;
  const within = judgeFigure(change, series, tolerance);
  if (!look) return isCoarse({ tolerance }) && usesAtMost(CLEAR_OF_COARSE, change) ? within : finding;
  if (!usesAtMost(1, change)) return finding;
  const settled = usesAtMost(look.clear, change) || change.standing.starts >= FEWEST_VALUES;
  return settled ? within : { ...within, need: { step: 'fresh', priority: 'wanted' } };
}

function findingsOf(
  series: Series,
  change: Change | undefined,
  rules: RowRules,
  look?: PhaseRules,
): Finding[] {
  const { metric, observations } = series;
  const { policy, tests } = rules;
  if (metric.name.startsWith(THRESHOLD)) return [judgeThreshold(series, policy.inherited, tests)];
  const { max, min, warn, tolerance } = series.budget ?? {};
  const caveat = observations.find((each) => each.caveat)?.caveat;
  const hard = (value: number | undefined, past: 'above' | 'below'): Finding | [] => {
    if (value === undefined) return [];
    const limit = limitOf({ value, past }, metric, 'limit');
    return caveat
      ? judgeSoftLimit(limit, series)
      : judgeHardLimit(limit, series, look?.inherited ?? policy.inherited, tests);
  };
  const judge = caveat ? judgeFigure : judgeChange;
  const findings = [
    hard(max, 'above'),
    hard(min, 'below'),
    tolerance ? (change ? judge(change, series, tolerance, look) : withoutBase(series, rules)) : [],
    warn === undefined ? [] : judgeSoftLimit(limitOf(boundaryAt(warn, metric), metric, 'soft limit'), series),
  ].flat();
  const warns = findings.some(({ verdict }) => verdict === 'warn');
  return caveat && warns ? [...findings, { verdict: 'warn', reason: caveat }] : findings;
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

function reasonOf(findings: Finding[], { budget }: Series): string {
  if (findings.length === 0) return budget?.creep ? 'Its only budget is `creep`.' : 'It has no budget.';
  const advice = findings.findLast((each) => each.advice)?.advice;
  return [...findings.map(({ reason }) => reason), ...(advice ? [`${advice}.`] : [])].join(' ');
}

function judgeLook(id: CheckId, series: Series, rules: RowRules, look?: PhaseRules): RowJudgement {
  const { metric, budget, observations } = series;
  const change = changeOf(series, budget?.tolerance ?? {}, rules.tests);
  const findings = findingsOf(series, change, rules, look);
  const verdict = SEVERITY.find((each) => findings.some((finding) => finding.verdict === each));
  // A skipped tolerance does not hide that the limits beside it were met.
  const told = findings.filter((each) => each.verdict === verdict || verdict === 'skipped');
  const own = ownRounds(series);
  const [first] = change ? comparable(observations) : own;
  const head = figureOver(own, 'head', metric);
  const again = first && isRaced(first, metric) && !own.includes(first);
  const { nature, better, floor } = metric;
  const row: Row = {
    ...emptyRow(id, series, verdict ?? 'info', reasonOf(told, series)),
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
    needs.push({ step: 'fresh', priority: 'wanted' });
  // A row that has failed needs nothing more, whatever its other parts still doubt.
  return { row, needs: verdict === 'fail' || isReadyMade(observations) ? [] : needs };
}

function judgeSecondLook(id: CheckId, series: Series, rules: RowRules, look: Phase): RowJudgement {
  const budget = series.budget && budgetIn(look, series.budget);
  const { row, needs } = judgeLook(id, { ...series, budget }, rules, PHASE_RULES[look]);
  const { told, quick } = PHASE_RULES[look];
  const reason = told ? `${told}, ${row.reason.charAt(0).toLowerCase()}${row.reason.slice(1)}` : row.reason;
  return {
    row: { ...row, look, reason },
    // It has servers of its own, and is seldom worth finishing once the check has failed.
    needs: needs.map(({ step, priority }) => ({
      look,
      step: step === 'alone' ? step : 'fresh',
      priority: priority === 'owed' && !quick ? 'earned' : priority,
    })),
  };
}

/**
 * Judges one row on what has been observed so far, and says what more it needs. The same observations
 * always give the same row.
 */
export function judgeRow(id: CheckId, series: Series, rules: RowRules): RowJudgement {
  const looks = [...groupBy(series.observations, ({ look }) => look)].map(([look, observations]) => {
    const seen = { ...series, observations };
    return look ? judgeSecondLook(id, seen, rules, look) : judgeLook(id, seen, rules);
  });
  const rank = ({ row }: RowJudgement): number => SEVERITY.indexOf(row.verdict) + (row.look ? 0.5 : 0);
  const { row } = looks.reduce((worst, each) => (rank(each) < rank(worst) ? each : worst));
  const needs = row.verdict === 'fail' ? [] : looks.flatMap((each) => each.needs);
  // A main look that is about to fail the row needs no help.
  const urgent =
    row.verdict === 'inconclusive' && !row.look && needs.some(({ priority }) => priority === 'owed');
  return {
    row: { ...row, budget: emptyRow(id, series, row.verdict, '').budget, observations: series.observations },
    needs: urgent ? needs.filter(({ look }) => !look) : needs,
  };
}
