import type { Metric } from '../../model/catalogue.ts';
import { GateError } from '../../model/errors.ts';
import { ENDPOINT_METRICS } from '../../model/metrics.ts';
import { suggest } from '../../model/nearest.ts';
import { BUDGET_KEYS, type Kind, type Limits } from '../../model/result.ts';
import type { Patch } from '../layer.ts';
import type { Problems } from '../problems.ts';
import { parseLimit, parseTolerance, unitWritten } from './amounts.ts';
import type { Locate, Path } from './document.ts';
import { resolveMetric } from './metric-names.ts';
import type { WrittenBudgets } from './schema.ts';

/** A file that is being read, and where its mistakes go. */
export type OpenFile = { at: Locate; problems: Problems };

type Parts = Exclude<WrittenBudgets[string], string | number | false>;

function isOff(value: unknown): boolean {
  return value === false || (typeof value === 'string' && value.trim().toLowerCase() === 'off');
}

/** A k6 script's own metric takes its unit and direction from its budget, and so does an audit's value. */
function fitted(metric: Metric, parts: Parts): Metric {
  if (metric.unit !== 'number' || !/^k6\.|^audit\..*\.value$/.test(metric.name)) return metric;
  const unit = unitWritten([parts.max, parts.min, parts.warn], [parts.tolerance, parts.creep]);
  const onlyMin = parts.min !== undefined && parts.max === undefined;
  return { ...metric, unit, better: onlyMin ? 'higher' : metric.better };
}

function readPatch(
  { at, problems }: OpenFile,
  path: Path,
  named: Metric,
  written: WrittenBudgets[string],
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

/** Reads the budgets at a place in a file. */
export function readPatches(
  file: OpenFile,
  place: Path,
  kind: Kind,
  written: WrittenBudgets,
  endpoint?: string,
): Patch[] {
  const { at, problems } = file;
  const seen = new Map<string, string>();
  return Object.entries(written).flatMap(([name, budget]) => {
    const path = [...place, name];
    const metric = problems.attempt(at, path, () =>
      endpoint ? endpointMetric(resolveMetric(kind, name)) : resolveMetric(kind, name),
    );
    if (!metric) return [];
    if (seen.has(metric.name))
      problems.add(at, path, `is the same metric as \`${seen.get(metric.name)}\`. Remove one of them.`);
    seen.set(metric.name, name);
    return [{ ...readPatch(file, path, metric, budget), endpoint }];
  });
}
