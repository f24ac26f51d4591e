import { distinct } from './arithmetic.ts';
import { CATALOGUE, type Metric } from './catalogue.ts';
import {
  BUDGET_KEYS,
  type CheckId,
  type Device,
  type Kind,
  type Limits,
  type Origin,
  type Rules,
  type SideName,
} from './result.ts';

// What the budgets file asks for, validated and merged. Durations are in ms. Paths are relative to the
// working directory and use forward slashes, so that they mean the same on both sides.

export interface Budget extends Limits {
  metric: Metric;
  endpoint?: string | undefined;
  /** The endpoints for which it is `off`. */
  exempt?: string[] | undefined;
  /** From a preset, so left out when neither side can measure it. */
  optional: boolean;
  origin: Origin;
}

export type PerSide<T> = Record<SideName, T>;
export type Schedule = 'race' | 'turns';
export type Compression = 'gzip' | 'brotli' | 'none';

export type Source =
  | {
      type: 'static';
      folder: string;
      spa: boolean;
      /** Empty, or a path with no slash at its end. */ prefix: string;
    }
  | { type: 'start'; command: string }
  | { type: 'url'; url: { head: string; base?: string | undefined } };

export const PPROF_PATH = '/debug/pprof';

export interface Server {
  name: string;
  source: Source;
  ready?: string | undefined;
  port?: number | undefined;
  timeout: number;
  needs: string[];
  /** Values may still hold `${PORT}` and the other names that are only known when a server starts. */
  env: Record<string, PerSide<string>>;
  headers: Record<string, string>;
  postgres?: PerSide<string> | undefined;
  /** The variables whose database must be copied, beside those that are by default. False copies none. */
  isolate: string[] | false;
  /** The variables of its `env` whose value, apart from any login, stands in the budgets file itself. */
  written: string[];
  /** Whether its URLs may be pointed at taps, to count its calls. */
  taps: boolean;
  /** Where it serves pprof: a path under its own URL, or a URL. */
  pprof?: PerSide<string> | undefined;
}

interface CheckBasics {
  name: string;
  budgets: Budget[];
  /** The cap on sampling. */
  time: number;
  whenChanged?: string[] | undefined;
  /** Files measured elsewhere, in place of our own measuring. */
  results?: PerSide<string[]> | undefined;
  origin: Origin;
}

export interface BundleCheck extends CheckBasics {
  kind: 'bundle';
  files: string[];
  compression: Compression;
  /** Files or globs. */
  entry?: string[] | undefined;
  /** An entry of size-limit's own config, measured by the project's size-limit and its plugins. */
  sizeLimit?: Record<string, unknown> | undefined;
}

export type Step =
  { click: string } | { type: string; into: string } | { press: string } | { wait: string | number };

export interface PageCheck extends CheckBasics {
  kind: 'page';
  server: string;
  path: string;
  device: Device;
  /** Whether the user gave these, and so ready-made results must agree with them. */
  written: { path: boolean; device: boolean };
  headers: Record<string, string>;
  cookies: Record<string, string>;
  setup?: string | undefined;
  block: string[];
  firstParty?: string[] | undefined;
  lighthouse: Record<string, unknown>;
  interact: Step[];
  /** Where `path` is a glob or a sitemap: how to find its pages once head is built. */
  discover?: Discovery | undefined;
}

export interface Discovery {
  by: 'glob' | 'sitemap' | 'lhci';
  exclude: string[];
  most?: number | undefined;
  /** The budgets of a page that was found, which other tools' files make depend on its path. */
  budgetsFor: (path: string) => Budget[];
}

export interface Request {
  /** Its `name`, or its method and path, with a GraphQL operation in brackets. */
  endpoint: string;
  /** It asks a GraphQL server, whose errors have status 200. */
  graphql: boolean;
  path: string;
  method: string;
  headers: Record<string, string>;
  body?: string | undefined;
  /** How often it is sent, beside the check's other requests. */
  weight: number;
  /** What its answer must be, or else it has failed. */
  expect: { status?: number[] | undefined; contains?: string | undefined };
}

/** Stands in a request for a word that is new each time. */
export const UNIQUE = '${UNIQUE}';
/** The most connections that a check uses unasked. */
export const USUAL_CONNECTIONS = 10;

export function isWrite({ method }: Pick<Request, 'method'>): boolean {
  return !['GET', 'HEAD', 'OPTIONS'].includes(method);
}

/** A budget may name an endpoint as it is, without its GraphQL operation, or by its k6 `name` tag alone. */
export function isEndpoint(found: string, written: string): boolean {
  return (
    found === written ||
    (found.startsWith(`${written} (`) && /^[A-Z]+ \//.test(written)) ||
    (/^[A-Z]+ /.test(found) && found.slice(found.indexOf(' ') + 1) === written)
  );
}

export interface BuiltInTraffic {
  engine: 'built-in';
  requests: Request[];
  /** With a `rate`, the most that may be open. Absent for as many as the server can take. */
  connections?: number | undefined;
  /** Requests a second. Without it, each connection sends its next request when the last is answered. */
  rate?: number | undefined;
  setup?: string | undefined;
}

/**
 * The load tools that run a user's script: the setting that names the script, the settings that only this tool
 * takes, and whether it is one of the project's own dependencies, which must then be installed.
 */
export const SCRIPT_TOOLS = {
  k6: { setting: 'script', takes: ['vus'], inProject: false },
  artillery: { setting: 'artillery', takes: ['environment'], inProject: true },
} as const;

export interface ScriptTraffic {
  engine: keyof typeof SCRIPT_TOOLS;
  script: string;
  env: Record<string, PerSide<string>>;
  timeout: number;
  /** The origins written in the script, whose traffic goes to the side. */
  targets: string[];
  /** The other hosts that it may reach, each with a port or else on all. */
  allowedHosts: string[];
  /** What the script's own length, and its peak of users, are scaled to. */
  duration?: number | undefined;
  vus?: number | undefined;
  environment?: string | undefined;
}

export type Traffic = BuiltInTraffic | ScriptTraffic;

export interface LoadCheck extends CheckBasics {
  kind: 'load';
  server: string;
  /** Absent when the check reads `results`. */
  traffic?: Traffic | undefined;
  thresholds: boolean;
  schedule?: Schedule | undefined;
  /** Where shards split its endpoints: those that this one visits, and whether it loads the mix too. */
  part?: { endpoints: Set<string>; mix: boolean } | undefined;
}

export type Check = BundleCheck | PageCheck | LoadCheck;

export type Policy = Rules['policy'];

/** Budgets of another tool's file that only apply to some pages. */
export interface PageRule {
  origin: Origin;
  /** As it was written. */
  pattern: string;
  matches(path: string): boolean;
}

export interface Plan {
  /** The budgets file. */
  file: string;
  /** Undefined to detect it, false for none. */
  install?: string | false | undefined;
  build?: string | false | undefined;
  /** For each install and build command. */
  timeout: number;
  servers: Server[];
  checks: Check[];
  policy: Policy;
  /** How many commits back a `creep` budget looks. */
  creepCommits: number;
  /** What the files hold that is suspicious or was not carried over. */
  warnings: string[];
  /** Those of the warnings that concern what a run can see. The rest are remarks on a line of a file. */
  blindSpots: string[];
  pageRules: PageRule[];
}

type CheckOf<K extends Kind> = Extract<Check, { kind: K }>;

/** The one way to branch on a check's kind: the compiler asks for a case for each. */
export function byKind<T>(check: Check, cases: { [K in Kind]: (check: CheckOf<K>) => T }): T {
  return (cases[check.kind] as (check: Check) => T)(check);
}

export function ofKind<K extends Kind>(kind: K, checks: Check[]): CheckOf<K>[] {
  return checks.filter((check): check is CheckOf<K> => check.kind === kind);
}

export function idOf(check: Check): CheckId {
  const id = { kind: check.kind, check: check.name };
  return byKind(check, {
    bundle: () => id,
    page: ({ path, device }) => ({ ...id, path, device }),
    load: () => id,
  });
}

/** The name of the server that a check talks to, for a kind that has one. */
export function serverNameOf(check: Check): string | undefined {
  return byKind(check, {
    bundle: () => undefined,
    page: ({ server }) => server,
    load: ({ server }) => server,
  });
}

/** A load check's own `rate`, if it has one. */
export function rateOf({ traffic }: LoadCheck): number | undefined {
  return traffic?.engine === 'built-in' ? traffic.rate : undefined;
}

export function labelOf(check: Check): string {
  const { path, device } = idOf(check);
  return path ? `${check.name} (${path}, ${device})` : check.name;
}

/** A script without HTTP has no latency. A preset's budget on one then judges the same statistic of its own timings. */
export const OWN_TIMINGS = { med: 'p50', p95: 'p95' };

function presetForOwnTiming(budgets: Budget[], metric: string): Budget | undefined {
  const [, latency] =
    Object.entries(OWN_TIMINGS).find(([stat]) => metric.startsWith('k6.') && metric.endsWith(`.${stat}`)) ??
    [];
  return budgets.find((each) => each.optional && !each.endpoint && each.metric.name === latency);
}

/** The budget that judges a metric, for a whole check or for one of its endpoints. */
export function budgetFor(
  budgets: Budget[],
  metric: string,
  endpoint: string | undefined,
): Budget | undefined {
  const named = budgets.filter((each) => each.metric.name === metric);
  const whole = named.find((each) => (each.metric.perEndpoint ?? each.metric.perPage) && !each.endpoint);
  const handedOn = (budget: Budget): Budget | undefined => {
    const { tolerance, optional, origin, exempt } = budget;
    if (endpoint && exempt?.some((each) => isEndpoint(endpoint, each))) return undefined;
    if (budget.metric.perEndpoint !== 'tolerance') return { ...budget, endpoint };
    return tolerance && { metric: budget.metric, endpoint, tolerance, optional, origin };
  };
  return (
    named.find((each) => each.endpoint === endpoint) ??
    (whole && handedOn(whole)) ??
    presetForOwnTiming(budgets, metric)
  );
}

/** Whether a budget has a hard or a soft limit. */
export function hasAnyLimit({ max, min, warn }: Limits): boolean {
  return (max ?? min ?? warn) !== undefined;
}

/** Whether a budget only asks that head has not doubled or worse, which takes few samples to see. */
export function isCoarse(limits: Limits): boolean {
  return (limits.tolerance?.ratio ?? 0) >= 1 && !hasAnyLimit(limits);
}

/** What a budget asks, without where it was written. */
export function signatureOf(budget: Budget): unknown[] {
  return [budget.metric.name, budget.endpoint, ...BUDGET_KEYS.map((key) => budget[key])];
}

/** What a check's first round measures: all that has a budget, and the headlines. */
export function firstMetrics({ kind, budgets }: Check): string[] {
  const headlines = CATALOGUE[kind].filter(({ headline }) => headline);
  return distinct([...budgets.map(({ metric }) => metric), ...headlines].map(({ name }) => name));
}

/** The endpoints that these budgets name, as they are written. */
export function budgetedEndpoints(budgets: Budget[]): string[] {
  return budgets.flatMap(({ endpoint }) => endpoint ?? []);
}
