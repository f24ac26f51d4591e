import { GateError } from '../../model/errors.ts';
import { ENDPOINT_METRICS, type Metric } from '../../model/metrics.ts';
import type { Budget } from '../../model/plan.ts';
import { BUDGET_KEYS, type Kind, type Limits, type Origin } from '../../model/result.ts';
import { parseLimit, parseTolerance, unitWritten } from './amounts.ts';
import type { Locate, Path } from './document.ts';
import { resolveMetric } from './metric-names.ts';
import { suggest } from '../../model/nearest.ts';
import type { Problems } from '../problems.ts';
import type { WrittenBudgets } from './schema.ts';

/** What one file says about one budget. It changes the parts that it names; undefined removes a part. */
export interface Patch {
  metric: Metric;
  endpoint?: string | undefined;
  limits: Limits | 'off';
  origin: Origin;
  /** Set by other tools' files for what their presets assume, and by ours. */
  optional?: boolean | undefined;
}

type Parts = Exclude<WrittenBudgets[string], string | number | false>;

function isOff(value: unknown): boolean {
  return value === false || (typeof value === 'string' && value.trim().toLowerCase() === 'off');
}

/** A k6 script's own metric takes its unit and direction from its budget, and so does an audit's value. */
function fitted(metric: Metric, parts: Parts): Metric {
  if (metric.unit !== 'number' || !/^k6\.|^audit\..*\.value$/.test(metric.name)) return metric;
  const unit = unitWritten([parts.max, parts.min, parts.warn], [parts.tolerance, parts.creep]);
  return {
    ...metric,
    unit,
    better: parts.min !== undefined && parts.max === undefined ? 'higher' : metric.better,
  };
}

function readPatch(
  named: Metric,
  written: WrittenBudgets[string],
  at: Locate,
  path: Path,
  problems: Problems,
): Patch {
  const origin = at(...path);
  if (isOff(written)) return { metric: named, limits: 'off', origin };
  const bare = typeof written !== 'object';
  const parts: Parts = bare ? { [named.better === 'lower' ? 'max' : 'min']: written } : written;
  const metric = fitted(named, parts);
  const limits: Limits = {};
  for (const key of BUDGET_KEYS) {
    const raw = parts[key];
    if (raw === undefined) continue;
    const parse = key === 'tolerance' || key === 'creep' ? parseTolerance : parseLimit;
    const value = isOff(raw)
      ? undefined
      : problems.attempt(at, bare ? path : [...path, key], () => parse(raw, metric.unit));
    Object.assign(limits, { [key]: value });
  }
  if (Object.keys(parts).length === 0)
    problems.add(at, path, 'is empty. Give it `max`, `min`, `warn` or `tolerance`.');
  if ((limits.min ?? 0) > (limits.max ?? Infinity))
    problems.add(at, path, 'has a `min` above its `max`, so nothing could pass.');
  return { metric, limits, origin };
}

function endpointMetric(metric: Metric): Metric {
  if (ENDPOINT_METRICS.includes(metric.name)) return metric;
  throw new GateError(`is only measured for a whole check. ${suggest(metric.name, ENDPOINT_METRICS)}`);
}

/** Reads the budgets at `path` of a file. */
export function readPatches(
  kind: Kind,
  written: WrittenBudgets,
  place: { at: Locate; path: Path; endpoint?: string },
  problems: Problems,
): Patch[] {
  const { at, endpoint } = place;
  const seen = new Map<string, string>();
  return Object.entries(written).flatMap(([name, budget]) => {
    const path = [...place.path, name];
    const metric = problems.attempt(at, path, () =>
      endpoint ? endpointMetric(resolveMetric(kind, name)) : resolveMetric(kind, name),
    );
    if (!metric) return [];
    if (seen.has(metric.name))
      problems.add(at, path, `is the same metric as \`${seen.get(metric.name)}\`. Remove one of them.`);
    seen.set(metric.name, name);
    return [{ ...readPatch(metric, budget, at, path, problems), endpoint }];
  });
}

/** A patch that has no hard limit says nothing of a script's own metric's direction, and perhaps not of its unit. */
function layered(earlier: Metric, metric: Metric, { max, min }: Limits): Metric {
  if (max !== undefined || min !== undefined) return metric;
  return { ...metric, better: earlier.better, unit: metric.unit === 'number' ? earlier.unit : metric.unit };
}

/** Lays patches over each other, later ones winning part by part. */
export function applyPatches(patches: Patch[]): Budget[] {
  const budgets = new Map<string, Budget>();
  for (const { metric, endpoint, limits, origin, optional = false } of patches) {
    const key = `${endpoint ?? ''} ${metric.name}`;
    const earlier = budgets.get(key);
    if (limits === 'off') budgets.delete(key);
    else
      budgets.set(key, {
        ...earlier,
        ...limits,
        metric: earlier ? layered(earlier.metric, metric, limits) : metric,
        endpoint,
        origin,
        optional: optional && (earlier?.optional ?? true),
      });
  }
  return [...budgets.values()].filter((budget) => BUDGET_KEYS.some((key) => budget[key] !== undefined));
}

/** Whether these are all `off`, which takes from the default budgets and does not replace them. */
export function onlyRemove(patches: Patch[]): boolean {
  return (
    patches.length > 0 &&
    patches.every(({ limits }) => limits === 'off' || BUDGET_KEYS.every((key) => limits[key] === undefined))
  );
}
