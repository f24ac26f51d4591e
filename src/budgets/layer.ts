import { posix, win32 } from 'node:path';
import { escapePath } from 'tinyglobby';
import type { Metric } from '../model/catalogue.ts';
import type { Discovery, PageRule } from '../model/plan.ts';
import type { Kind, Limits, Origin } from '../model/result.ts';
import { toPosix } from '../system/paths.ts';
import type { Locate } from './read/document.ts';
import type { CheckSettings, FileSettings, ServerSettings } from './read/schema.ts';

/** What one file says about one budget. It changes the parts that it names; undefined removes a part. */
export interface Patch {
  metric: Metric;
  endpoint?: string | undefined;
  limits: Limits | 'off';
  origin: Origin;
  /** Set by other tools' files for what their presets assume, and by ours. */
  optional?: boolean | undefined;
}

/** A check as one file states it, with its paths made relative to the working directory. */
export interface CheckDraft<K extends Kind = Kind> {
  name: string;
  settings: Omit<CheckSettings[K], 'budgets' | 'endpoints'>;
  patches: Patch[];
  /** For pages that Lighthouse CI would find in the build folder. */
  discover?: Omit<Discovery, 'budgetsFor'> | undefined;
  /** Finds the check's own settings. */
  at: Locate;
}

export interface ServerDraft {
  name: string;
  settings: ServerSettings;
  at: Locate;
}

export type Switches = Pick<
  FileSettings,
  | 'defaults'
  | 'install'
  | 'build'
  | 'timeout'
  | 'schedule'
  | 'inconclusive'
  | 'no-base'
  | 'inherited'
  | 'creep-commits'
>;

/** What one file adds to the plan, whichever tool it was written for. */
export interface Layer {
  switches: Switches;
  servers: ServerDraft[];
  checks: { [K in Kind]: CheckDraft<K>[] };
  /** Budgets for every check of a kind. */
  shared: Partial<Record<Kind, Patch[]>>;
  /** From another tool's file: the budgets of the page at a path. */
  forPage?: ((path: string) => Patch[]) | undefined;
  /** From a file that names no page of its own: settings for the pages of the file that extends it. */
  pageSettings?: CheckDraft<'page'>['settings'] | undefined;
  /** From such a file too: what it runs on when no other file has a page either. */
  alone?: { server: ServerDraft; page: CheckDraft<'page'> } | undefined;
  pageRules: PageRule[];
  warnings: string[];
}

export function emptyLayer(): Layer {
  return {
    switches: {},
    servers: [],
    checks: { bundle: [], page: [], load: [] },
    shared: {},
    pageRules: [],
    warnings: [],
  };
}

/** A path or glob written in a file in `folder`, made relative to the working directory. */
export function rebase(folder: string, written: string): string {
  const negation = written.startsWith('!') ? '!' : '';
  // In a path with forward slashes, a backslash escapes a bracket, as in Next.js's `\[id\]`.
  const bare = written.slice(negation.length);
  const path = bare.includes('/') ? bare.replace(/\\(?![[\]()])/g, '/') : toPosix(bare);
  const absolute = posix.isAbsolute(path) || win32.isAbsolute(path);
  return negation + (absolute ? path : posix.join(folder, path)).replace(/(.)\/$/, '$1');
}

/** The same for a glob, in which the folder's own brackets must mean nothing. */
export function rebaseGlob(folder: string, written: string): string {
  return rebase(escapePath(folder), written);
}
