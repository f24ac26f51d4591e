import type { Kind, Unit } from './result.ts';

export interface Metric {
  name: string;
  label: string;
  unit: Unit;
  better: 'lower' | 'higher';
  /** A count is decided by two rounds that agree, a share by its events, a timing by its interval. */
  nature: 'counted' | 'timed' | 'share';
  /** A sampled change smaller than this is noise, whatever percentage it makes. */
  floor: number;
  /** Shown as `info` when it has no budget. */
  headline: boolean;
  description: string;
}

/** A catalogue entry. A name that holds `<…>` stands for a family, whose members match `pattern`. */
interface Entry extends Metric {
  pattern?: RegExp;
}

type Traits = Partial<Pick<Entry, 'better' | 'floor' | 'headline' | 'pattern'>>;
type Define = (name: string, label: string, unit: Unit, description: string, traits?: Traits) => Entry;

function define(nature: Metric['nature']): Define {
  return (name, label, unit, description, traits): Entry => ({
    name,
    label,
    unit,
    description,
    nature,
    better: 'lower',
    floor: 0,
    headline: false,
    ...traits,
  });
}

const counted = define('counted');
const timed = define('timed');
const share = define('share');

export const RESOURCE_TYPES = [
  'document',
  'script',
  'stylesheet',
  'image',
  'media',
  'font',
  'other',
  'third-party',
] as const;
export const CATEGORIES = ['accessibility', 'best-practices', 'seo', 'agentic-browsing'] as const;

const TYPE = `(${RESOURCE_TYPES.join('|')})`;
const headline = true;
const better = 'higher';

// prettier-ignore
export const CATALOGUE: Record<Kind, Entry[]> = {
  bundle: [
    counted('size', 'Size', 'bytes', 'The matched files, compressed one by one and summed', { headline }),
    counted('initial-size', 'Initial size', 'bytes', 'The matched files that the `entry` page loads at once', { headline }),
    counted('largest-file', 'Largest file', 'bytes', 'The largest matched file, so a limit for each file'),
    counted('largest-package', 'Largest package', 'bytes', 'The largest npm package; needs source maps'),
    counted('package.<name>', 'Package $1', 'bytes', 'One npm package, all copies; needs source maps', { pattern: /^package\.((?:@[\w.~-]+\/)?[\w.~-]+)$/ }),
    counted('duplicates', 'Duplicate packages', 'count', 'Packages bundled from more than one place; needs source maps'),
    timed('load-time', 'Load and run time', 'ms', "The total of size-limit's time plugin; needs `size-limit`", { floor: 5 }),
  ],
  page: [
    timed('score', 'Performance score', 'points', "Lighthouse's performance score", { better, floor: 1, headline }),
    timed('lcp', 'LCP', 'ms', 'Largest Contentful Paint', { floor: 20, headline }),
    timed('fcp', 'FCP', 'ms', 'First Contentful Paint', { floor: 20, headline }),
    timed('cls', 'CLS', 'number', 'Cumulative Layout Shift', { floor: 0.005, headline }),
    timed('tbt', 'TBT', 'ms', 'Total Blocking Time', { floor: 20, headline }),
    timed('tti', 'TTI', 'ms', 'Time to Interactive', { floor: 20 }),
    timed('speed-index', 'Speed Index', 'ms', 'How soon the viewport fills', { floor: 20, headline }),
    timed('ttfb', 'TTFB', 'ms', "The server's response time for the document", { floor: 5 }),
    timed('inp', 'INP', 'ms', 'Interaction to Next Paint; needs `interact`', { floor: 16, headline }),
    timed('max-fid', 'Max potential FID', 'ms', 'The longest task after first paint', { floor: 16 }),
    timed('timing.<name>', 'Timing $1', 'ms', 'A User Timing measure (its duration) or mark (its time)', { floor: 2, pattern: /^timing\.(.+)$/ }),
    counted('bytes', 'Bytes', 'bytes', 'Bytes transferred, headers included', { floor: 50, headline }),
    counted('bytes.<type>', 'Bytes: $1', 'bytes', 'Bytes transferred for one resource type', { floor: 50, pattern: new RegExp(`^bytes\\.${TYPE}$`) }),
    counted('requests', 'Requests', 'count', 'Network requests', { floor: 0.5, headline }),
    counted('requests.<type>', 'Requests: $1', 'count', 'Network requests of one resource type', { floor: 0.5, pattern: new RegExp(`^requests\\.${TYPE}$`) }),
    counted('dom-nodes', 'DOM nodes', 'count', 'Live DOM nodes once the page has loaded', { floor: 2, headline }),
    counted('js-calls', 'JS calls', 'count', 'JavaScript function calls while the page loads', { floor: 20, headline }),
    counted('layouts', 'Layouts', 'count', 'Layout passes while the page loads', { floor: 2 }),
    counted('score.<category>', 'Score: $1', 'points', "Another Lighthouse category's score", { better, floor: 1, pattern: new RegExp(`^score\\.(${CATEGORIES.join('|')})$`) }),
    counted('audit.<id>', 'Audit $1', 'points', "A Lighthouse audit's score", { better, floor: 1, pattern: /^audit\.([a-z\d-]+)$/ }),
    counted('audit.<id>.value', 'Audit $1: value', 'number', "An audit's numeric value, in the audit's own unit", { pattern: /^audit\.([a-z\d-]+)\.value$/ }),
    counted('audit.<id>.items', 'Audit $1: items', 'count', 'How many items an audit lists', { floor: 0.5, pattern: /^audit\.([a-z\d-]+)\.items$/ }),
  ],
  load: [
    share('errors', 'Errors', 'fraction', 'The share of requests that failed', { headline }),
    share('checks', 'Checks', 'fraction', "The share of a k6 script's checks that passed", { better, headline }),
    timed('p50', 'p50', 'ms', 'Median latency', { floor: 0.01, headline }),
    timed('p90', 'p90', 'ms', '90th percentile of latency', { floor: 0.01 }),
    timed('p95', 'p95', 'ms', '95th percentile of latency', { floor: 0.01, headline }),
    timed('p99', 'p99', 'ms', '99th percentile of latency', { floor: 0.01 }),
    timed('avg', 'Mean latency', 'ms', 'Mean latency', { floor: 0.01 }),
    timed('rps', 'Requests/s', 'number', 'Requests a second', { better, headline }),
    timed('cpu', 'CPU per request', 'ms', "CPU time of the server's process tree, a request", { floor: 0.002, headline }),
    timed('memory', 'Memory', 'bytes', "Peak resident memory of the server's process tree", { floor: 2e6, headline }),
    counted('bytes', 'Bytes per request', 'bytes', 'Bytes received a request, headers included', { floor: 2 }),
    counted('queries', 'Queries per request', 'number', 'SQL statements a request; needs `postgres`', { floor: 0.1, headline }),
    timed('query-time', 'Query time', 'ms', 'Time spent executing SQL, a request; needs `postgres`', { floor: 0.05, headline }),
    timed('db-connections', 'DB connections', 'count', 'Connections in use by the end of a pass; needs `postgres`', { floor: 1 }),
    timed('loop-delay', 'Event-loop delay', 'ms', "99th percentile of a Node server's event-loop delay", { floor: 2 }),
    share('cache-hits', 'Cache hits', 'fraction', 'Hits among responses that state a cache status', { better }),
    timed('timing.<name>', 'Timing $1', 'ms', 'Mean duration of a `Server-Timing` entry, a request', { floor: 0.05, pattern: /^timing\.([\w!#$%&'*+.^`|~-]+)$/ }),
    timed('k6.<metric>.<stat>', 'k6 $1 $2', 'number', 'Any k6 metric: `avg`, `min`, `med`, `max`, `p95` or any other percentile, `count`, `rate` or `value`', { pattern: /^k6\.(\w+)\.(avg|min|med|max|count|rate|value|p\d{1,2}(?:\.\d+)?)$/ }),
  ],
};

/** The metrics that a load check can also judge for one endpoint. */
export const ENDPOINT_METRICS = ['errors', 'p50', 'p90', 'p95', 'p99', 'avg', 'rps'];

/** The rows that carry a k6 script's own thresholds are named with this prefix. */
export const THRESHOLD = 'threshold.';
/** The unit of such a row when k6 did not give its statistic: 1 is crossed, and 0 held. */
export const CROSSINGS: Unit = 'count';

const K6_TIMES =
  /^(browser_)?http_req_(?!failed)|_duration$|^ws_(connecting|ping)$|^browser_web_vital_(?!cls)/;

/** What the name of a built-in k6 metric tells. A script's own metrics take their unit from their budget. */
function k6Traits(metric: string, stat: string): Partial<Metric> {
  if (K6_TIMES.test(metric) && stat !== 'count') return { unit: 'ms', floor: 0.01 };
  if (/data_(sent|received)$/.test(metric)) return { unit: 'bytes' };
  if (metric.endsWith('http_req_failed')) return { unit: 'fraction' };
  if (metric === 'checks') return { unit: 'fraction', better };
  return metric === 'http_reqs' || metric === 'iterations' ? { better } : {};
}

/** Two runs of these can agree by chance, so they are sampled even when they do. */
const TIMED_AUDITS =
  /paint$|-time$|^(speed-index|interactive|max-potential-fid|cumulative-layout-shift|layout-shifts|long-tasks|mainthread-work-breakdown|network-rtt|network-server-latency|(forced-reflow|lcp-breakdown|document-latency|cls-culprits)-insight)$/;

function auditTraits(name: string, id: string): Partial<Metric> {
  return name.startsWith('audit.') && TIMED_AUDITS.test(id) ? { nature: 'timed' } : {};
}

export function findMetric(kind: Kind, name: string): Metric | undefined {
  for (const { pattern, ...entry } of CATALOGUE[kind]) {
    if (!pattern) {
      if (entry.name === name) return entry;
      continue;
    }
    const match = pattern.exec(name);
    if (!match) continue;
    const [, first = '', second = ''] = match;
    const traits = name.startsWith('k6.') ? k6Traits(first, second) : auditTraits(name, first);
    return { ...entry, ...traits, name, label: name.replace(pattern, entry.label) };
  }
  return undefined;
}

/** Every metric name of a kind that can be listed. */
export function metricNames(kind: Kind): string[] {
  return CATALOGUE[kind].flatMap(({ name, pattern }) => {
    if (name.endsWith('<type>')) return RESOURCE_TYPES.map((type) => name.replace('<type>', type));
    if (name.endsWith('<category>')) return CATEGORIES.map((id) => name.replace('<category>', id));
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
