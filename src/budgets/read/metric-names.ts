import type { Metric } from '../../model/catalogue.ts';
import { GateError } from '../../model/errors.ts';
import { AUDITS } from '../../model/lighthouse-audits.ts';
import { findMetric, metricNames, TIMING_AUDITS } from '../../model/metrics.ts';
import { suggest } from '../../model/nearest.ts';
import { KINDS, type Kind } from '../../model/result.ts';

/** What other tools call our metrics. */
const ALIASES = new Map<string, string>([
  ...Object.entries(TIMING_AUDITS).map(([metric, audit]): [string, string] => [audit, metric]),
  ['time-to-interactive', 'tti'],
  ['time-to-first-byte', 'ttfb'],
  ['si', 'speed-index'],
  ['performance', 'score'],
  ['score.performance', 'score'],
  ['bytes.total', 'bytes'],
  ['requests.total', 'requests'],
  ['med', 'p50'],
  ['median', 'p50'],
  ['mean', 'avg'],
  ['http-req-failed', 'errors'],
]);

/** In these families, what follows the first dot is the user's own name, and keeps its case. */
const OWN_NAMES = /^(package|timing|k6)\.(.+)$/i;

function normalize(written: string): string {
  const name = written.trim().replace(/p\(([\d.]+)\)$/i, 'p$1');
  const own = OWN_NAMES.exec(name);
  if (own) return `${own[1]?.toLowerCase()}.${own[2]}`;
  const kebab = name
    .replace(/([a-z])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .replace(/[\s_]+/g, '-');
  return ALIASES.get(kebab) ?? kebab;
}

/** The metric that a user means. An error's message continues a sentence about the name. */
export function resolveMetric(kind: Kind, written: string): Metric {
  const name = normalize(written);
  const metric = findMetric(kind, name);
  const audit = /^audit\.([^.]+)/.exec(metric?.name ?? '')?.[1];
  if (audit && !AUDITS.includes(audit))
    throw new GateError(`is not an audit of Lighthouse 13. ${suggest(audit, AUDITS)}`);
  if (metric) return metric;
  if (findMetric(kind, 'max-fid') && (name === 'fid' || name === 'first-input-delay')) {
    throw new GateError(
      'cannot be measured: First Input Delay needs real users, and has been retired. Use `inp` (with `interact`) or `max-fid`.',
    );
  }
  const other = KINDS.find((each) => findMetric(each, name));
  const elsewhere = other ? ` It is a ${other} metric.` : '';
  throw new GateError(`is not a ${kind} metric.${elsewhere} ${suggest(name, metricNames(kind))}`);
}
