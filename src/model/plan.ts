import type { Metric } from './metrics.ts';
import { BUDGET_KEYS, type CheckId, type Device, type Limits, type Origin, type SideName } from './result.ts';

// What the budgets file asks for, validated and merged. Durations are in ms. Paths are relative to the
// working directory and use forward slashes, so that they mean the same on both sides.

export interface Budget extends Limits {
  metric: Metric;
  endpoint?: string | undefined;
  /** From a preset, so left out when neither side can measure it. */
  optional: boolean;
  origin: Origin;
}

export type PerSide<T> = Record<SideName, T>;
export type Schedule = 'race' | 'turns';
export type Compression = 'gzip' | 'brotli' | 'none';

export type Source =
  | { type: 'static'; folder: string; spa: boolean }
  | { type: 'start'; command: string }
  | { type: 'url'; url: { head: string; base?: string | undefined } };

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
  entry?: string | undefined;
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
  path: string;
  method: string;
  headers: Record<string, string>;
  body?: string | undefined;
  connections: number;
}

export type Traffic =
  | { engine: 'built-in'; request: Request }
  | { engine: 'k6' | 'artillery'; script: string; env: Record<string, PerSide<string>>; timeout: number };

export interface LoadCheck extends CheckBasics {
  kind: 'load';
  server: string;
  /** Absent when the check reads `results`. */
  traffic?: Traffic | undefined;
  thresholds: boolean;
  schedule?: Schedule | undefined;
}

export type Check = BundleCheck | PageCheck | LoadCheck;

export interface Policy {
  inconclusive: 'warn' | 'fail';
  noBase: 'warn' | 'fail';
  inherited: 'warn' | 'fail';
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
}

export function idOf(check: Check): CheckId {
  const id = { kind: check.kind, check: check.name };
  return check.kind === 'page' ? { ...id, path: check.path, device: check.device } : id;
}

/** What a budget asks, without where it was written. */
export function signatureOf(budget: Budget): unknown[] {
  return [budget.metric.name, budget.endpoint, ...BUDGET_KEYS.map((key) => budget[key])];
}
