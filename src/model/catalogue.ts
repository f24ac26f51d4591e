import type { Kind, Phase, Unit } from './result.ts';

/** The settings that a metric can depend on, each as the end of a sentence "It needs …". */
export const REQUIREMENTS = {
  entry: '`entry`, the HTML file that loads the bundle',
  'size-limit': "`size-limit`, since size-limit's time plugin measures it",
  interact: '`interact`: the steps whose response is measured',
  k6: 'a k6 `script`',
  postgres: '`postgres` on its server',
  'own-server': 'a server that perf-gate starts',
};

export type Requirement = keyof typeof REQUIREMENTS;

/** What the evidence can be asked after a failure. Each kind's folder, or a probe's, has the answers. */
// prettier-ignore
export type Clue =
  | 'files' | 'contents' | 'initial-contents' | 'package' | 'largest-packages' | 'duplicates'
  | 'transfers' | 'new-requests' | 'caching' | 'calls' | 'elements' | 'shifts' | 'server' | 'scripts'
  | 'first-paint' | 'loading' | 'lcp-element' | 'insights' | 'all-insights' | 'own-insight'
  | 'images' | 'service-worker'
  | 'failures' | 'answers' | 'endpoints' | 'cache' | 'server-timing' | 'more-calls' | 'slower-queries' | 'stalls'
  | 'more-cpu' | 'slower-answers' | 'larger-answers' | 'allocations' | 'first-byte'
  | 'loops' | 'more-rows' | 'scans' | 'connections';

export interface Metric {
  name: string;
  label: string;
  unit: Unit;
  better: 'lower' | 'higher';
  /** A count passes on two rounds that agree, a share on its events, a timing on its range. */
  nature: 'counted' | 'timed' | 'share';
  /** A sampled change smaller than this is noise, whatever percentage it makes. */
  floor: number;
  /** Shown as `info` when it has no budget. */
  headline: boolean;
  description: string;
  /** The pass of a measurer, or the probe, that gives it. */
  source: string;
  needs?: Requirement;
  /** The likely reason when it has no value. */
  missing?: string;
  /** Where to look for its causes, the likeliest first. */
  explainedBy: Clue[];
  /** Counted from files, so the same in every run and on every machine. */
  exact?: boolean;
  /** The phases that judge it beside the check's own load, where they can be taken. */
  phases?: Phase[];
  /** It says that head does not do base's work: every check gates it, and this is why a failure voids other rows. */
  voids?: string;
  /** What of a whole check's budget holds for each endpoint too, so that a rare one cannot hide in the mix. */
  perEndpoint?: 'budget' | 'tolerance';
  /** It has a row for each page that loads the bundle, with the page as its `endpoint`. */
  perPage?: boolean;
  /** It has no value without base. */
  needsBase?: boolean;
  /** Requests that fail at once would make it look good. */
  flatteredByErrors?: boolean;
  /** Losing nearly all of it more likely means that it was not seen. */
  neverVanishes?: boolean;
}

/** A catalogue entry. A name that holds `<…>` stands for a family, whose members match `pattern`. */
interface Entry extends Metric {
  pattern?: RegExp;
  /** What a member's name tells, given the groups of `pattern`. */
  refine?: (first: string, second: string) => Partial<Metric>;
}

type Traits = Partial<Entry> & Pick<Entry, 'source' | 'explainedBy'>;
type Define = (name: string, label: string, unit: Unit, description: string, traits: Traits) => Entry;

const DEFAULTS = { better: 'lower', floor: 0, headline: false } as const;

function define(nature: Metric['nature']): Define {
  return (name, label, unit, description, traits) => ({
    name,
    label,
    unit,
    description,
    nature,
    ...DEFAULTS,
    ...traits,
  });
}

const [counted, timed, share] = [define('counted'), define('timed'), define('share')];

/** A source, to be called with the clues that explain one of its metrics. */
function from(source: string, traits: Partial<Entry> = {}): (...explainedBy: Clue[]) => Traits {
  return (...explainedBy) => ({ source, explainedBy, ...traits });
}

const files = from('files', { exact: true });
const maps = from('source-maps', { exact: true });
const lighthouse = from('lighthouse');
const counting = from('counting');
const traffic = from('traffic');
const processes = from('processes', {
  needs: 'own-server',
  missing: 'This needs a server that perf-gate starts.',
});
const postgres = from('postgres', { needs: 'postgres', missing: 'This needs `postgres` on the server.' });

// A change of kind, such as a cache that is off, comes before a change of degree, such as a slower
// function. Symptoms, such as the endpoint that slowed, come last.
const LATENCY: Clue[] = ['cache', 'slower-answers', 'server-timing', 'endpoints'];
const SCRIPTS: Clue[] = ['scripts', 'insights', 'caching'];
const visits = from('taps', { phases: ['counts'], needs: 'own-server', floor: 0.1, perEndpoint: 'budget' });
const calls = visits('cache', 'more-calls');
const speed = { ...traffic(...LATENCY), flatteredByErrors: true };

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

export const SERVICES = ['sql', 'redis', 'mongodb', 'http'] as const;

const TYPE = `(${RESOURCE_TYPES.join('|')})`;
const headline = true;
const better = 'higher';

const K6_TIMES =
  /^(browser_)?http_req_(?!failed)|_duration$|^ws_(connecting|ping)$|^browser_web_vital_(?!cls)/;

/** What the name of a built-in k6 metric tells. A script's own metrics take their unit from their budget. */
function k6Traits(metric: string, stat: string): Partial<Metric> {
  const explainedBy: Clue[] = /failed|^checks$/.test(metric) ? ['failures'] : LATENCY;
  if (K6_TIMES.test(metric) && stat !== 'count') return { explainedBy, unit: 'ms', floor: 0.01 };
  if (/data_(sent|received)$/.test(metric)) return { unit: 'bytes' };
  if (metric.endsWith('http_req_failed')) return { explainedBy, unit: 'fraction' };
  if (metric === 'checks') return { explainedBy, unit: 'fraction', better };
  return metric === 'http_reqs' || metric === 'iterations' ? { better } : { explainedBy };
}

/** Two runs of these can agree by chance, so they are sampled even when they do. */
const TIMED_AUDITS =
  /paint$|-time$|^(speed-index|interactive|max-potential-fid|cumulative-layout-shift|layout-shifts|long-tasks|mainthread-work-breakdown|network-rtt|network-server-latency|(forced-reflow|lcp-breakdown|document-latency|cls-culprits)-insight)$/;

function auditTraits(id: string): Partial<Metric> {
  if (id === 'cache-insight') return { explainedBy: ['caching'] };
  return TIMED_AUDITS.test(id) ? { nature: 'timed' } : {};
}

const audit = { ...lighthouse('own-insight'), refine: auditTraits };

// prettier-ignore
export const CATALOGUE: Record<Kind, Entry[]> = {
  bundle: [
    counted('size', 'Size', 'bytes', 'The matched files, compressed one by one and summed', { ...files('contents'), headline, neverVanishes: true }),
    counted('initial-size', 'Initial size', 'bytes', 'The matched files that each `entry` page loads at once', { ...files('initial-contents'), headline, neverVanishes: true, perPage: true, needs: 'entry', missing: 'This needs `entry`, the HTML file that loads the bundle.' }),
    counted('largest-file', 'Largest file', 'bytes', 'The largest matched file, so a limit for each file', files('files')),
    counted('largest-package', 'Largest package', 'bytes', 'The largest npm package; needs source maps', maps('largest-packages')),
    counted('package.<name>', 'Package $1', 'bytes', 'One npm package, all copies; needs source maps', { ...maps('package'), pattern: /^package\.((?:@[\w.~-]+\/)?[\w.~-]+)$/ }),
    counted('duplicates', 'Duplicate packages', 'count', 'Packages bundled from more than one place; needs source maps', maps('duplicates')),
    timed('load-time', 'Load and run time', 'ms', "The total of size-limit's time plugin; needs `size-limit`", { ...from('size-limit')(), floor: 5, needs: 'size-limit', missing: 'This needs `size-limit` and its time plugin.' }),
  ],
  page: [
    timed('score', 'Performance score', 'points', "Lighthouse's performance score", { ...lighthouse('loading', 'lcp-element', 'shifts', 'all-insights', 'caching'), better, floor: 1, headline }),
    timed('lcp', 'LCP', 'ms', 'Largest Contentful Paint', { ...lighthouse('loading', 'lcp-element', 'insights', 'caching'), floor: 20, headline }),
    timed('fcp', 'FCP', 'ms', 'First Contentful Paint', { ...lighthouse('first-paint', 'insights', 'caching'), floor: 20, headline }),
    timed('cls', 'CLS', 'number', 'Cumulative Layout Shift', { ...lighthouse('shifts'), floor: 0.005, headline }),
    timed('tbt', 'TBT', 'ms', 'Total Blocking Time', { ...lighthouse(...SCRIPTS), floor: 20, headline }),
    timed('tti', 'TTI', 'ms', 'Time to Interactive', { ...lighthouse('loading', 'all-insights', 'caching'), floor: 20 }),
    timed('speed-index', 'Speed Index', 'ms', 'How soon the viewport fills', { ...lighthouse('loading', 'all-insights', 'caching'), floor: 20, headline }),
    timed('ttfb', 'TTFB', 'ms', "The server's response time for the document", { ...lighthouse('server'), floor: 5 }),
    timed('inp', 'INP', 'ms', 'Interaction to Next Paint; needs `interact`', { ...from('interaction')(...SCRIPTS), floor: 16, headline, needs: 'interact', missing: 'The `interact` steps made no click, tap or key press that Lighthouse could time.' }),
    timed('max-fid', 'Max potential FID', 'ms', 'The longest task after first paint', { ...lighthouse(...SCRIPTS), floor: 16 }),
    timed('timing.<name>', 'Timing $1', 'ms', 'A User Timing measure (its duration) or mark (its time)', { ...lighthouse('loading', 'caching'), floor: 2, pattern: /^timing\.(.+)$/, missing: 'The page made no User Timing mark or measure of this name while it loaded.' }),
    counted('bytes', 'Bytes', 'bytes', 'Bytes transferred, headers included', { ...lighthouse('transfers', 'caching'), floor: 50, headline }),
    counted('bytes.<type>', 'Bytes: $1', 'bytes', 'Bytes transferred for one resource type', { ...lighthouse('transfers', 'caching'), floor: 50, pattern: new RegExp(`^bytes\\.${TYPE}$`) }),
    counted('requests', 'Requests', 'count', 'Network requests', { ...lighthouse('new-requests'), floor: 0.5, headline }),
    counted('requests.<type>', 'Requests: $1', 'count', 'Network requests of one resource type', { ...lighthouse('new-requests'), floor: 0.5, pattern: new RegExp(`^requests\\.${TYPE}$`) }),
    counted('dom-nodes', 'DOM nodes', 'count', 'Live DOM nodes once the page has loaded', { ...counting('elements'), floor: 2, headline }),
    counted('js-calls', 'JS calls', 'count', 'JavaScript function calls while the page loads', { ...counting('calls'), floor: 20, headline }),
    counted('layouts', 'Layouts', 'count', 'Layout passes while the page loads', { ...counting('calls'), floor: 2 }),
    counted('shifting-images', 'Shifting images', 'count', 'Images that move other content when they arrive late', { ...from('held-images')('images'), floor: 0.5, missing: 'This needs a page that perf-gate loads itself.' }),
    counted('service-worker-bytes', 'Service worker bytes', 'bytes', "Bytes that the page's service worker fetches on a first visit", { ...counting('service-worker'), floor: 50, missing: 'This needs a page that perf-gate loads itself.' }),
    counted('score.<category>', 'Score: $1', 'points', "Another Lighthouse category's score", { ...lighthouse(), better, floor: 1, pattern: new RegExp(`^score\\.(${CATEGORIES.join('|')})$`) }),
    counted('audit.<id>', 'Audit $1', 'points', "A Lighthouse audit's score", { ...audit, better, floor: 1, pattern: /^audit\.([a-z\d-]+)$/ }),
    counted('audit.<id>.value', 'Audit $1: value', 'number', "An audit's numeric value, in the audit's own unit", { ...audit, pattern: /^audit\.([a-z\d-]+)\.value$/ }),
    counted('audit.<id>.items', 'Audit $1: items', 'count', 'How many items an audit lists', { ...audit, floor: 0.5, pattern: /^audit\.([a-z\d-]+)\.items$/ }),
  ],
  load: [
    share('errors', 'Errors', 'fraction', 'The share of requests that failed', { ...traffic('failures'), phases: ['turns', 'counts'], perEndpoint: 'budget', headline, voids: 'too many requests failed' }),
    share('answers', 'Other answers', 'fraction', "The share of head's answers that are of another kind than base's to the same request", { ...from('answers')('answers'), phases: ['counts'], perEndpoint: 'budget', voids: 'head gives other answers than base, so it is not doing the same work', needsBase: true, flatteredByErrors: true, missing: 'Base and head got no request in common, so their answers could not be compared.' }),
    share('checks', 'Checks', 'fraction', "The share of a k6 script's checks that passed", { ...traffic('failures'), better, headline, needs: 'k6', missing: 'The script made no checks.' }),
    timed('p50', 'p50', 'ms', 'Median latency', { ...speed, phases: ['turns', 'visits'], perEndpoint: 'tolerance', floor: 0.01, headline }),
    timed('p90', 'p90', 'ms', '90th percentile of latency', { ...speed, phases: ['turns', 'steady'], floor: 0.01 }),
    timed('p95', 'p95', 'ms', '95th percentile of latency', { ...speed, phases: ['turns', 'steady'], floor: 0.01, headline }),
    timed('p99', 'p99', 'ms', '99th percentile of latency', { ...speed, phases: ['steady'], floor: 0.01 }),
    timed('avg', 'Mean latency', 'ms', 'Mean latency', { ...speed, phases: ['turns', 'steady'], floor: 0.01 }),
    timed('ttfb', 'TTFB', 'ms', "Median time to the first byte of an answer's body, with one request at a time", { ...speed, explainedBy: ['first-byte', ...LATENCY], phases: ['visits'], perEndpoint: 'tolerance', floor: 0.01, missing: 'This needs a few HTTP requests to one endpoint, and with a script, a server that perf-gate starts.' }),
    timed('rps', 'Requests/s', 'number', 'Requests a second', { ...speed, phases: ['turns'], better, headline }),
    timed('cpu', 'CPU per request', 'ms', "CPU time of the server's process tree, a request", { ...processes('cache', 'more-cpu'), phases: ['visits'], perEndpoint: 'tolerance', floor: 0.002, headline, flatteredByErrors: true }),
    timed('memory', 'Memory', 'bytes', "Peak resident memory of the server's process tree", { ...processes('allocations'), phases: ['turns'], floor: 2e6, headline }),
    timed('parallelism', 'Parallelism', 'number', 'Threads that are ready to run under load', { ...processes(...LATENCY), phases: ['threads'], better, floor: 0.05, missing: 'This needs Linux, a server that perf-gate starts, and a load that can be sent on all CPUs.' }),
    timed('start-time', 'Start time', 'ms', 'From the `start` command to the first answer', { ...from('start')(), phases: ['start'], floor: 100, needs: 'own-server', missing: 'This needs a server with `start`.' }),
    timed('leak', 'Leak', 'bytes', 'Bytes that the server keeps for each request, after garbage collection', { ...from('kept')('allocations'), phases: ['kept'], floor: 10, needs: 'own-server', missing: 'This needs a server that `start` runs itself, and enough requests to tell growth from noise.' }),
    timed('leak.files', 'Files left open', 'number', 'Files and sockets that the server leaves open for each request', { ...from('kept')('allocations'), phases: ['kept'], floor: 0.005, needs: 'own-server', missing: 'This needs Linux, a server that `start` runs itself, and enough requests to tell growth from noise.' }),
    counted('bytes', 'Bytes per request', 'bytes', 'Bytes received a request, headers included', { ...traffic('larger-answers'), phases: ['counts'], perEndpoint: 'tolerance', floor: 2 }),
    counted('calls', 'Calls per request', 'number', 'Calls to databases, caches and HTTP services, a request', calls),
    counted('calls.<service>', 'Calls: $1', 'number', 'The same for one of `sql`, `redis`, `mongodb` and `http`', { ...calls, pattern: new RegExp(`^calls\\.(${SERVICES.join('|')})$`) }),
    counted('waits', 'Waits per request', 'number', 'How many of those calls follow one another; calls that are made at once count as one', calls),
    counted('repeats', 'Repeated calls', 'number', 'The most times that one request makes the same call from the same place', visits('loops')),
    counted('rows', 'Rows per request', 'number', "Rows and documents that a request's queries return", visits('more-rows')),
    counted('scans', 'Table scans', 'number', "Tables that a request's queries read whole, although they ask for a part", visits('scans')),
    counted('connections', 'New connections', 'number', 'Connections that a request opens, to a service or from its client', visits('connections')),
    counted('queries', 'Queries per request', 'number', 'SQL statements a request; needs `postgres`', { ...postgres('cache', 'more-calls'), phases: ['counts'], floor: 0.1, headline }),
    timed('query-time', 'Query time', 'ms', 'Time spent executing SQL, a request; needs `postgres`', { ...postgres('cache', 'slower-queries'), floor: 0.05, headline }),
    timed('db-connections', 'DB connections', 'count', 'Connections in use by the end of a pass; needs `postgres`', { ...postgres('cache', 'slower-queries'), floor: 1 }),
    timed('loop-delay', 'Event-loop delay', 'ms', "99th percentile of a Node server's event-loop delay", { ...from('node')('stalls', 'cache', 'more-cpu'), floor: 2, needs: 'own-server', missing: "This needs a Node.js server that keeps the NODE_OPTIONS which perf-gate sets. Check that `start` does not replace them." }),
    share('cache-hits', 'Cache hits', 'fraction', 'Hits among responses that state a cache status', { ...from('headers')('cache'), better, missing: 'No response stated a cache status, in `Cache-Status`, `X-Cache` or the like.' }),
    timed('timing.<name>', 'Timing $1', 'ms', 'Mean duration of a `Server-Timing` entry, a request', { ...from('headers')(...LATENCY), floor: 0.05, pattern: /^timing\.([\w!#$%&'*+.^`|~-]+)$/, missing: 'No response had a `Server-Timing` entry of this name with a `dur`.' }),
    timed('k6.<metric>.<stat>', 'k6 $1 $2', 'number', 'Any k6 metric: `avg`, `min`, `med`, `max`, `p95` or any other percentile, `count`, `rate` or `value`', { ...traffic(...LATENCY), pattern: /^k6\.(\w+)\.(avg|min|med|max|count|rate|value|p\d{1,2}(?:\.\d+)?)$/, refine: k6Traits, needs: 'k6', missing: 'k6 had no samples of this metric, or this statistic does not suit its type.' }),
  ],
};
