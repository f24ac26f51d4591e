import { CATALOGUE, CATEGORIES, RESOURCE_TYPES, SERVICES, type Metric } from './catalogue.ts';
import type { Kind, Unit } from './result.ts';

/** The most requests that one load check may list. */
export const MOST_ENDPOINTS = 2000;

/** The metrics that a load check can also judge for one endpoint. */
export const ENDPOINT_METRICS = [
  'errors',
  'answers',
  'bytes',
  'cpu',
  'ttfb',
  'p50',
  'p90',
  'p95',
  'p99',
  'avg',
  'rps',
  'calls',
  ...SERVICES.map((name) => `calls.${name}`),
  'waits',
];

/** The rows that carry a k6 script's own thresholds are named with this prefix. */
export const THRESHOLD = 'threshold.';
/** The unit of such a row when k6 did not give its statistic: 1 is crossed, and 0 held. */
export const CROSSINGS: Unit = 'count';

export function findMetric(kind: Kind, name: string): Metric | undefined {
  for (const { pattern, refine, ...entry } of CATALOGUE[kind]) {
    if (!pattern && entry.name === name) return entry;
    const [found, first = '', second = ''] = pattern?.exec(name) ?? [];
    if (pattern && found)
      return { ...entry, ...refine?.(first, second), name, label: name.replace(pattern, entry.label) };
  }
  return undefined;
}

/** Those of a kind's metrics that come from one source. */
export function metricsFrom(source: string, kind: Kind, names: string[]): string[] {
  return names.filter((name) => findMetric(kind, name)?.source === source);
}

/** Every metric name of a kind that can be listed. */
export function metricNames(kind: Kind): string[] {
  return CATALOGUE[kind].flatMap(({ name, pattern }) => {
    if (name.endsWith('<type>')) return RESOURCE_TYPES.map((type) => name.replace('<type>', type));
    if (name.endsWith('<category>')) return CATEGORIES.map((id) => name.replace('<category>', id));
    if (name.endsWith('<service>')) return SERVICES.map((service) => name.replace('<service>', service));
    return pattern ? [] : [name];
  });
}

/** The Lighthouse audit whose numeric value is each page timing. */
export const TIMING_AUDITS = {
  fcp: 'first-contentful-paint',
  lcp: 'largest-contentful-paint',
  tbt: 'total-blocking-time',
  cls: 'cumulative-layout-shift',
  'speed-index': 'speed-index',
  tti: 'interactive',
  'max-fid': 'max-potential-fid',
  ttfb: 'server-response-time',
  inp: 'interaction-to-next-paint',
};

/** The audit that a page metric is read from, if there is just one. */
export function auditOf(metric: string): string | undefined {
  if (metric.startsWith('audit.')) return metric.split('.')[1];
  return Object.entries(TIMING_AUDITS).find(([name]) => name === metric)?.[1];
}

/** The metric for one of Lighthouse's resource types, which include `total`. */
export function resourceMetric(family: 'bytes' | 'requests', type: string): string {
  return type === 'total' ? family : `${family}.${type}`;
}
