import { sum } from '../../model/arithmetic.ts';
import { CATEGORIES, RESOURCE_TYPES } from '../../model/catalogue.ts';
import { auditOf, resourceMetric, TIMING_AUDITS } from '../../model/metrics.ts';
import { knownValues, type Values } from '../measurer.ts';
import type { Selection } from './browser/auditing.ts';

interface Audit {
  score?: number | null | undefined;
  scoreDisplayMode?: string | undefined;
  numericValue?: number | undefined;
  errorMessage?: string | undefined;
  metricSavings?: Record<string, number | undefined> | undefined;
  details?: unknown;
}

/** The parts of a Lighthouse result that are read, in any of its recent versions. */
export interface LighthouseResult {
  audits: Record<string, Audit | undefined>;
  categories: Record<string, { score: number | null } | undefined>;
  runWarnings?: string[] | undefined;
  i18n?: { icuMessagePaths?: Record<string, unknown> | undefined } | undefined;
}

export interface NetworkRequest {
  url: string;
  resourceType?: string;
  transferSize?: number;
  resourceSize?: number;
  statusCode?: number;
  finished?: boolean;
  mimeType?: string;
  sessionTargetType?: string;
}

const MOST_HEADER_BYTES = 8000;

/** The five that make the score. Every run has them, so that the report that is kept is a whole one. */
export const SCORED = ['fcp', 'lcp', 'tbt', 'cls', 'speed-index'];

export function itemsOf<T>({ audits }: LighthouseResult, id: string): T[] {
  const items = (audits[id]?.details as { items?: unknown } | undefined)?.items;
  return Array.isArray(items) ? (items as T[]) : [];
}

/** A worker's script, of which no more than the headers may have been counted. */
export function isUnsizedWorker({
  url,
  sessionTargetType,
  resourceType,
  transferSize = 0,
  resourceSize = 0,
}: NetworkRequest): boolean {
  const isScript = sessionTargetType === 'worker' && resourceType === 'Script' && /^https?:/.test(url);
  return isScript && transferSize > 0 && transferSize < Math.min(resourceSize, MOST_HEADER_BYTES);
}

/** Whether the page finished loading before Lighthouse gave up. The warning's key tells that in any `locale`. */
export function hasFinished({ runWarnings = [], i18n }: LighthouseResult): boolean {
  const keys = Object.keys(i18n?.icuMessagePaths ?? {});
  return (
    !keys.some((key) => key.endsWith('navigation.js | warningTimeout')) &&
    !runWarnings.some((text) => text.startsWith('The page loaded too slowly'))
  );
}

function auditsFor(metric: string): string[] {
  if (/^(bytes|requests)\b/.test(metric)) return ['resource-summary', 'network-requests'];
  if (metric.startsWith('timing.')) return ['user-timings'];
  const id = auditOf(metric);
  return id && id !== TIMING_AUDITS.inp ? [id] : [];
}

export function selectionFor(metrics: string[]): Selection {
  return {
    audits: [...new Set([...SCORED, ...metrics].flatMap(auditsFor))],
    categories: CATEGORIES.filter((id) => metrics.includes(`score.${id}`)),
  };
}

function auditValue(report: LighthouseResult, id: string, part: string | undefined): number | undefined {
  const audit = report.audits[id];
  if (!audit || audit.scoreDisplayMode === 'error') return undefined;
  // This is how it says that the browser, a headless shell, has no such cache to test.
  if (id === 'bf-cache' && audit.scoreDisplayMode === 'notApplicable') return undefined;
  if (part) return part === 'value' ? audit.numericValue : itemsOf(report, id).length;
  if (typeof audit.score === 'number') return points(audit.score);
  // As Lighthouse CI has it.
  return { notApplicable: 100, informative: 0 }[audit.scoreDisplayMode ?? ''];
}

function points(score: number | null | undefined): number | undefined {
  return typeof score === 'number' ? Math.round(score * 1e4) / 100 : undefined;
}

function userTiming(report: LighthouseResult, name: string): number | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  const timings = itemsOf<{ name: string; timingType: string; duration?: number; startTime: number }>(
    report,
    'user-timings',
  );
  const found =
    timings.find((each) => each.name === name) ??
    timings.find((each) => plain(String(each.name)) === plain(name));
  return found?.timingType === 'Measure' ? found.duration : found?.startTime;
}

export function isFirstParty(url: string, hosts: string[], own: string): boolean {
  const hostname = URL.parse(url)?.hostname ?? '';
  const matches = (host: string): boolean =>
    host.startsWith('*.') ? `.${hostname}`.endsWith(host.slice(1)) : hostname === host;
  return hostname === own || hosts.some(matches);
}

function resourceValues(
  report: LighthouseResult,
  firstParty: string[] | undefined,
): [string, number | undefined][] {
  const rows = itemsOf<{ resourceType: string; requestCount: number; transferSize: number }>(
    report,
    'resource-summary',
  );
  const values = ['total', ...RESOURCE_TYPES].flatMap((type): [string, number | undefined][] => {
    const row = rows.find(({ resourceType }) => resourceType === type);
    return [
      [resourceMetric('bytes', type), row?.transferSize],
      [resourceMetric('requests', type), row?.requestCount],
    ];
  });
  const requests = itemsOf<NetworkRequest>(report, 'network-requests').filter(({ url }) =>
    /^https?:/.test(url),
  );
  if (!firstParty || requests.length === 0) return values;
  const own = URL.parse(requests[0]?.url ?? '')?.hostname ?? '';
  const others = requests.filter(({ url }) => !isFirstParty(url, firstParty, own));
  return [
    ...values,
    ['requests.third-party', others.length],
    ['bytes.third-party', sum(others.map(({ transferSize = 0 }) => transferSize))],
  ];
}

/** Our metrics from a Lighthouse result: those that are asked for, where it has them. */
export function valuesOfReport(report: LighthouseResult, metrics: string[], firstParty?: string[]): Values {
  const resources = new Map(resourceValues(report, firstParty));
  const valueOf = (metric: string): number | undefined => {
    const [family = '', id = '', part] = metric.split('.');
    if (family === 'score') return points(report.categories[id || 'performance']?.score);
    if (family === 'audit') return auditValue(report, id, part);
    if (family === 'timing') return userTiming(report, metric.slice('timing.'.length));
    return resources.get(metric) ?? report.audits[auditOf(metric) ?? '']?.numericValue;
  };
  return knownValues(metrics.map((metric) => [metric, valueOf(metric)]));
}
