import type { Policy } from '../model/plan.ts';
import { type Change, changeOf } from './change.ts';
import { breaks, type Finding, RAISE_TIME } from './finding.ts';
import { judgeLimit, type Limit, ownFigure } from './limit.ts';
import { isRaced, isReadyMade, type Series, valuesOf } from './series.ts';
import { isSurelyPast, isSurelyWithin } from './estimate.ts';
import { FEWEST_VALUES } from './statistics.ts';
import { needOf } from './tolerance.ts';

/** A head that measures this much worse is not excused merely because that is not yet sure. */
const LOOKS_WORSE = { ratio: 0.1 };

/** With `inherited: warn`, a broken limit only fails when base always met it, or head is surely worse. */
function excuse(broken: Finding, limit: Limit, worse: Change, series: Series, tests: number): Finding {
  const once = series.metric.exact || isReadyMade(series.observations);
  if (valuesOf(series.observations, 'base').every((value) => !breaks(value, limit))) {
    if (once || worse.estimate.starts >= FEWEST_VALUES) return broken;
    const reason = `${broken.reason} Base met it, but was measured only once or twice.`;
    return { verdict: 'inconclusive', reason, advice: RAISE_TIME, need: { step: 'fresh', priority: 'owed' } };
  }
  const unexcused = {
    ...broken,
    reason: `${broken.reason} Head is worse than base, so \`inherited: warn\` does not excuse it.`,
  };
  if (isSurelyPast(worse.estimate, worse.line)) return unexcused;
  const much = changeOf(series, LOOKS_WORSE, tests) as Change;
  // Where head was measured again alone, base's figure from the race is scaled to match.
  const base = worse.head === 0 ? worse.base : worse.base * (ownFigure(series).head / worse.head);
  if (!breaks(base, limit) || breaks(much.head, much.line)) {
    // Ready-made results get no more rounds, so their figures decide.
    if (once) return unexcused;
    const reason = `${broken.reason} Head looks worse than base, but that may be noise.`;
    return { verdict: 'inconclusive', reason, advice: RAISE_TIME, need: needOf(worse, series) };
  }
  const settled = isSurelyWithin(much.estimate, much.line) && !worse.estimate.suspect;
  return {
    verdict: 'warn',
    reason: `${broken.reason} Base breaks it too, and head is not worse, so this only warns.`,
    need: settled ? undefined : needOf(worse.estimate.suspect ? worse : much, series),
  };
}

/** Judges a hard limit, and when head breaks it, asks whether base did already. */
export function judgeHardLimit(
  limit: Limit,
  series: Series,
  inherited: Policy['inherited'],
  tests: number,
): Finding {
  const finding = judgeLimit(limit, series, tests);
  const worse = finding.verdict === 'fail' && changeOf(series, {}, tests);
  if (!worse) return finding;
  if (inherited === 'warn') return excuse(finding, limit, worse, series, tests);
  const raced = series.observations.some((each) => isRaced(each, series.metric));
  return !raced && breaks(worse.base, limit)
    ? { ...finding, reason: `${finding.reason} Base breaks it too.` }
    : finding;
}
