import type { Metric } from '../model/catalogue.ts';
import { THRESHOLD } from '../model/metrics.ts';
import type { Policy } from '../model/plan.ts';
import type { CheckId, Observation, Row } from '../model/result.ts';
import { type Change, changeOf, isSurelyWorse, worsening } from './change.ts';
import type { Finding, Need } from './finding.ts';
import { breaks, describeLimit, judgeLimit, type Limit, roundsForLimits } from './limit.ts';
import { comparable, type Series, shownValue } from './series.ts';
import { judgeThreshold } from './threshold.ts';
import { judgeTolerance } from './tolerance.ts';

export interface Rules {
  policy: Policy;
  /** How many tests share the run's risk of a false alarm. */
  tests: number;
  /** Whether a base was asked for. One that was is missed when it is not there. */
  baseWanted: boolean;
  /** Base was measured for this check, though it may lack one of the metrics. */
  baseMeasured?: boolean;
  /** The run goes into the history. */
  recorded: boolean;
}

interface Judgement {
  row: Row;
  needs: Need[];
}

/** Creep adds up many commits' estimates, and their errors too, so each is made sharper than a verdict needs. */
const ROUNDS_FOR_CREEP = 5;

/** A head that measures this much worse is not excused merely because that is not yet sure. */
const LOOKS_WORSE = 0.1;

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

/** With `inherited: warn`, a limit that base breaks too only fails a head that makes it worse. */
function excuse(finding: Finding, limit: Limit, change: Change, { metric, observations }: Series): Finding {
  const head = shownValue(roundsForLimits(observations), 'head', metric) ?? change.head;
  // Where head was measured again alone, base's figure from the race is scaled to match.
  const base = change.head === 0 ? change.base : change.base * (head / change.head);
  if (!breaks(base, limit) || isSurelyWorse(change, metric)) return finding;
  const worseBy = worsening([change.head - change.base, change.head - change.base], metric)[0];
  if (worseBy > Math.max(metric.floor, LOOKS_WORSE * Math.abs(change.base))) {
    // Ready-made results get no more rounds, so their figures decide.
    if (observations[0]?.method === 'unpaired') return finding;
    return {
      verdict: 'inconclusive',
      reason: `${finding.reason} Base breaks it too, and head looks worse. More \`time\` would settle it.`,
      need: { step: 'paired', essential: !change.delta },
    };
  }
  return {
    verdict: 'warn',
    reason: `${finding.reason} Base breaks it too, and head is not worse.`,
    need: change.delta ? undefined : { step: 'paired', essential: true },
  };
}

function judgeHardLimit(limit: Limit, series: Series, change: Change | undefined, rules: Rules): Finding {
  const finding = judgeLimit(series.observations, limit, series.metric, rules.tests);
  if (finding.verdict !== 'fail' || !change) return finding;
  if (rules.policy.inherited === 'warn') return excuse(finding, limit, change, series);
  const raced = series.observations.some(({ method }) => method === 'race');
  return !raced && breaks(change.base, limit)
    ? { ...finding, reason: `${finding.reason} Base breaks it too.` }
    : finding;
}

function judgeSoftLimit(value: number, { metric, observations }: Series): Finding[] {
  const limit: Limit = { value, past: metric.better === 'lower' ? 'above' : 'below' };
  const rounds = roundsForLimits(observations);
  const shown = shownValue(rounds, 'head', metric) ?? 0;
  const reason = `${describeLimit(shown, limit, metric, 'soft limit')}.`;
  const missed = breaks(shown, limit);
  const raced = rounds.every(({ method }) => method === 'race');
  const distorted = raced && (missed ? metric.nature === 'timed' : metric.flatteredByPinning);
  return [
    {
      verdict: missed ? 'warn' : 'pass',
      reason,
      need: distorted ? { step: 'alone', essential: true } : undefined,
    },
  ];
}

function withoutBase({ policy, baseWanted, baseMeasured }: Rules): Finding {
  if (baseMeasured)
    return { verdict: 'skipped', reason: 'The tolerance was not judged: base lacks this metric.' };
  if (baseWanted && policy.noBase === 'fail') {
    return { verdict: 'fail', reason: 'There is no base to compare with, and `no-base` is `fail`.' };
  }
  return { verdict: 'skipped', reason: 'The tolerance was not judged: there is no base to compare with.' };
}

function findingsOf(
  series: Series,
  compared: Observation[],
  change: Change | undefined,
  rules: Rules,
): Finding[] {
  const { metric, budget } = series;
  if (metric.name.startsWith(THRESHOLD)) return [judgeThreshold(series.observations)];
  const findings: Finding[] = [];
  if (budget?.max !== undefined)
    findings.push(judgeHardLimit({ value: budget.max, past: 'above' }, series, change, rules));
  if (budget?.min !== undefined)
    findings.push(judgeHardLimit({ value: budget.min, past: 'below' }, series, change, rules));
  if (budget?.tolerance) {
    findings.push(change ? judgeTolerance(change, compared, budget.tolerance, metric) : withoutBase(rules));
  }
  return budget?.warn === undefined ? findings : [...findings, ...judgeSoftLimit(budget.warn, series)];
}

/**
 * Judges one row on what has been observed so far, and says what more it needs. The same observations
 * always give the same row.
 */
export function judgeRow(id: CheckId, series: Series, rules: Rules): Judgement {
  const { metric, observations } = series;
  const paired = comparable(observations);
  const change = changeOf(paired, metric, rules.tests);
  const findings = findingsOf(series, paired, change, rules);
  const verdict = SEVERITY.find((each) => findings.some((finding) => finding.verdict === each));
  // A skipped tolerance does not hide that the limits beside it were met.
  const told = findings.filter((each) => each.verdict === verdict || verdict === 'skipped');
  const shown = change ? paired : observations;
  const alone = observations.filter(({ method }) => method === 'alone');
  const sampled = change && !change.exact;
  const row: Row = {
    ...emptyRow(id, series, verdict ?? 'info', told.map(({ reason }) => reason).join(' ') || 'No budget.'),
    base: shownValue(shown, 'base', metric),
    head: shownValue(shown, 'head', metric),
    change: change && change.base !== 0 ? (change.head - change.base) / Math.abs(change.base) : null,
    interval: (sampled && change.ratio) || null,
    deltaInterval: sampled ? change.delta : undefined,
    method: shown[0]?.method,
    headAlone: (shown[0]?.method === 'race' ? shownValue(alone, 'head', metric) : null) ?? undefined,
    observations,
  };
  if (verdict === 'inconclusive' && rules.policy.inconclusive === 'fail') {
    row.verdict = 'fail';
    row.reason += ' `inconclusive` is `fail`.';
  }
  const needs = findings.flatMap(({ need }) => need ?? []);
  if (rules.recorded && sampled && series.budget?.creep && paired.length < ROUNDS_FOR_CREEP)
    needs.push({ step: 'fresh', essential: false });
  // A row that has failed for good needs nothing more, whatever its other parts still doubt.
  return { row, needs: verdict === 'fail' ? [] : needs };
}
