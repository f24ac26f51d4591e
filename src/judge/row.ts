import { groupBy } from '../model/arithmetic.ts';
import type { Metric } from '../model/catalogue.ts';
import { MOST_ENDPOINTS, THRESHOLD } from '../model/metrics.ts';
import { isCoarse } from '../model/plan.ts';
import {
  type CheckId,
  type Observation,
  observationsInForce,
  type Phase,
  type Row,
  type Rules,
  type Tolerance,
} from '../model/result.ts';
import { allowance, type Change, changeOf, boundaryAt } from './change.ts';
import { type Finding, type Need, RAISE_TIME } from './finding.ts';
import { judgeHardLimit } from './inherited.ts';
import { judgeSoftLimit, limitOf } from './limit.ts';
import { budgetIn, PHASE_RULES, type PhaseRules } from './phases.ts';
import { comparable, figureOver, isRaced, isReadyMade, ownRounds, type Series } from './series.ts';
import { UNSEEN_SPREAD } from './estimate.ts';
import { FEWEST_VALUES } from './statistics.ts';
import { judgeThreshold } from './threshold.ts';
import { judgeFigure, judgeTolerance, usesAtMost } from './tolerance.ts';

interface RowRules extends Rules {
  /** Base was measured for this check, though it may lack one of the metrics. */
  baseMeasured?: boolean;
  /** How many of the check's endpoints have been timed on fresh starts. They share one budget's risk. */
  suspects?: number;
}

export interface RowJudgement {
  row: Row;
  needs: Need[];
}

/** Creep adds up many commits' estimates, and their errors too, so each is made sharper than a verdict needs. */
const STARTS_FOR_CREEP = 5;

/** A coarse tolerance passes at once when head uses no more than this part of it. */
const CLEAR_OF_COARSE = 0.5;
/** So does one of this ratio in a screen that raced, since half of it is twice what a race is taken to be off. */
const WIDE = 4 * UNSEEN_SPREAD;

/** How many screens a row gets before fresh starts: one that is far past its budget, and any other. */
export const SCREENS = { far: 2, most: 3 };
/** A count that so many visits have not decided varies too much to be decided. */
const MOST_VISITS = 240;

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

/** A further phase, or a coarse tolerance, is there for large changes, so it need not prove that there is no small one. */
function judgeChange(change: Change, series: Series, tolerance: Tolerance, phase?: PhaseRules): Finding {
  const finding = judgeTolerance(change, series, tolerance);
  const excuses = series.observations.flatMap(({ excuse }) => excuse ?? []);
  if (finding.verdict !== 'pass' && 2 * excuses.length > series.observations.length)
    return { verdict: 'pass', reason: excuses[0] ?? '' };
  if (finding.verdict !== 'inconclusive') return finding;
  const within = judgeFigure(change, series, tolerance);
  if (!phase) {
    const isRacedScreen = series.observations.every(({ screen, method }) => screen && method === 'race');
    const isWide = isRacedScreen && allowance(tolerance, change.base) >= WIDE * change.base;
    return (isWide || isCoarse({ tolerance })) && usesAtMost(CLEAR_OF_COARSE, change) ? within : finding;
  }
  if (!usesAtMost(1, change)) return finding;
  const tries = series.observations.at(-1)?.screen ?? change.estimate.starts;
  const settled = usesAtMost(phase.clear, change) || tries >= FEWEST_VALUES;
  return settled ? within : { ...within, need: { step: 'fresh', priority: 'wanted' } };
}

function findingsOf(
  series: Series,
  change: Change | undefined,
  rules: RowRules,
  phase?: PhaseRules,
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
      : judgeHardLimit(limit, series, phase?.inherited ?? policy.inherited, tests);
  };
  const judge = caveat ? judgeFigure : judgeChange;
  const findings = [
    hard(max, 'above'),
    hard(min, 'below'),
    tolerance ? (change ? judge(change, series, tolerance, phase) : withoutBase(series, rules)) : [],
    warn === undefined ? [] : judgeSoftLimit(limitOf(boundaryAt(warn, metric), metric, 'soft limit'), series),
  ].flat();
  const warns = findings.some(({ verdict }) => verdict === 'warn');
  return caveat && warns ? [...findings, { verdict: 'warn', reason: caveat }] : findings;
}

/** What a row shows of a change: its size, and for one that was sampled, the range in which it truly lies. */
function changeFields({ base, head, steady, estimate }: Change): Partial<Row> {
  const range = steady ? undefined : estimate.range;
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

function judgeSeries(id: CheckId, series: Series, rules: RowRules, phase?: PhaseRules): RowJudgement {
  const { metric, budget, observations } = series;
  const change = changeOf(series, budget?.tolerance ?? {}, rules.tests);
  const findings = findingsOf(series, change, rules, phase);
  const verdict = SEVERITY.find((each) => findings.some((finding) => finding.verdict === each));
  // A skipped tolerance does not hide that the limits beside it were met.
  const told = findings.filter((each) => each.verdict === verdict || verdict === 'skipped');
  const own = ownRounds(series);
  const [first] = change ? comparable(observations) : own;
  const head = figureOver(own, 'head', metric);
  const again = first && isRaced(first, metric) && !own.includes(first);
  const row: Row = {
    ...emptyRow(id, series, verdict ?? 'info', reasonOf(told, series)),
    ...(change ? changeFields(change) : { head }),
    method: first?.method,
    headAlone: (again ? head : null) ?? undefined,
  };
  const needs = findings.flatMap(({ need }) => need ?? []);
  if (
    rules.recorded &&
    budget?.creep &&
    change &&
    !change.steady &&
    change.estimate.starts < STARTS_FOR_CREEP
  )
    needs.push({ step: 'fresh', priority: 'wanted' });
  // A row that has failed needs nothing more, whatever its other parts still doubt.
  return { row, needs: verdict === 'fail' || isReadyMade(observations) ? [] : needs };
}

/** A row that has only been screened passes, or is measured again. */
function afterScreen({ row, needs }: RowJudgement, screen: number | undefined): RowJudgement {
  if (!screen) return { row, needs };
  const isUnproven = ['fail', 'warn'].includes(row.verdict) && needs.length === 0;
  const doubted: Row = {
    ...row,
    verdict: 'inconclusive',
    reason: `${row.reason} That may be noise. ${RAISE_TIME}.`,
  };
  return {
    row: row.verdict === 'fail' ? doubted : row,
    needs: isUnproven
      ? [{ step: 'fresh', priority: 'earned' }]
      : needs.map(({ step, priority }) => {
          if (step !== 'fresh') return { step, priority };
          const isFar = priority === 'owed';
          return {
            step: screen < (isFar ? SCREENS.far : SCREENS.most) ? 'screen' : step,
            priority: isFar ? 'earned' : priority,
          };
        }),
  };
}

/** A phase's series and rules, restated so that what has to repeat for a failure counts as a start. */
function restated(series: Series, rules: RowRules, phase: Phase): [Series, RowRules] {
  const { metric, endpoint, observations } = series;
  const own = { ...series, budget: series.budget && budgetIn(phase, series.budget) };
  const { repeats } = PHASE_RULES[phase];
  if (repeats === 'nothing') {
    const once = observations.map((each): Observation => ({ ...each, method: 'exact' }));
    return [{ ...own, metric: { ...metric, nature: 'counted', exact: true }, observations: once }, rules];
  }
  // Visits are cheap, so a count is held to the risk that the largest check could give one endpoint.
  const rivals = !endpoint ? 1 : repeats ? MOST_ENDPOINTS : rules.suspects || 1;
  return [
    repeats ? { ...own, observations: observations.map((each, start) => ({ ...each, start })) } : own,
    { ...rules, tests: rules.tests * rivals },
  ];
}

function judgePhase(id: CheckId, series: Series, rules: RowRules, phase: Phase | undefined): RowJudgement {
  const { observations } = series;
  const screen = observations.at(-1)?.screen;
  if (!phase) return afterScreen(judgeSeries(id, series, rules), screen);
  const { told, quick, repeats } = PHASE_RULES[phase];
  const { row, needs } = afterScreen(
    judgeSeries(id, ...restated(series, rules, phase), PHASE_RULES[phase]),
    screen,
  );
  const reason = told ? `${told}, ${row.reason.charAt(0).toLowerCase()}${row.reason.slice(1)}` : row.reason;
  const isExhausted = repeats === 'nothing' || (repeats && observations.length >= MOST_VISITS);
  const stepFor = (step: Need['step']): Need['step'] =>
    repeats ? 'paired' : step === 'paired' ? (screen && screen < SCREENS.most ? 'screen' : 'fresh') : step;
  return {
    row: { ...row, method: repeats ? observations[0]?.method : row.method, look: phase, reason },
    // It is seldom worth finishing once the check has failed.
    needs: (isExhausted ? [] : needs).map(({ step, priority }) => ({
      phase,
      step: stepFor(step),
      priority: priority === 'owed' && !quick ? 'earned' : priority,
    })),
  };
}

/**
 * Judges one row on what has been observed so far, and says what more it needs. The same observations
 * always give the same row.
 */
export function judgeRow(id: CheckId, series: Series, rules: RowRules): RowJudgement {
  const phases = [...groupBy(series.observations, ({ look }) => look)].map(([phase, all]) =>
    judgePhase(id, { ...series, observations: observationsInForce(all) }, rules, phase),
  );
  const rank = ({ row }: RowJudgement): number => SEVERITY.indexOf(row.verdict) + (row.look ? 0.5 : 0);
  const { row } = phases.reduce((worst, each) => (rank(each) < rank(worst) ? each : worst));
  const needs = row.verdict === 'fail' ? [] : phases.flatMap((each) => each.needs);
  // When the check's own load is about to fail the row, it needs no help.
  const urgent =
    row.verdict === 'inconclusive' && needs.some(({ phase, priority }) => !phase && priority === 'owed');
  const { nature, better, floor } = series.metric;
  const { budget } = emptyRow(id, series, row.verdict, '');
  return {
    row: { ...row, budget, traits: { nature, better, floor }, observations: series.observations },
    needs: urgent ? needs.filter(({ phase }) => !phase) : needs,
  };
}

/** Whether a row's figure is past its budget, whatever the doubt about it. */
export function leansPast({ base, head, headAlone, budget, traits }: Row): boolean {
  const { max = Infinity, min = -Infinity, tolerance } = budget ?? {};
  if (head === null) return false;
  const worse = base === null ? 0 : (traits?.better === 'higher' ? -1 : 1) * (head - base);
  const own = headAlone ?? head;
  return own > max || own < min || (!!tolerance && worse > allowance(tolerance, base ?? 0));
}
