import { delimiter, join, relative } from 'node:path';
import type { SideName } from '../model/result.ts';
import { pathName, type Environment } from '../system/environment.ts';
import { foldersUpTo, isInside } from '../system/paths.ts';
import type { Guard } from './data/guards.ts';
import type { Isolation } from './data/isolation.ts';

/** Base or head, on disk. */
export interface Side {
  name: SideName;
  /** The top of the checkout. */
  root: string;
  /** The working directory within it. */
  folder: string;
  env: Environment;
  /** Its `.env` and `.npmrc` files, relative to `root`. */
  settings: string[];
  /** What gives it copies of its databases. */
  isolation?: Isolation | undefined;
  /** For head, in a check that may write: what keeps both sides from the originals. */
  guard?: Guard | undefined;
  /** When its build began, if one ran. */
  builtAt?: number | undefined;
  /** For base: a text with its paths into head's checkout moved to this one. */
  relocate?: ((text: string) => string) | undefined;
  /** For base: the same side with the variables as they were given, to try when this one does not work. */
  asGiven?: (Side & { doubt: string }) | undefined;
  /** For base: the reasons to think that it may be running head's code, or on head's schema. */
  doubts?: Set<string> | undefined;
}

/** A side whose commands find its own installed programs, as npm scripts would, and never head's. */
export function sideAt(
  name: SideName,
  root: string,
  head: { root: string; folder: string },
  env: Environment,
  settings: string[],
): Side {
  const folder = join(root, relative(head.root, head.folder));
  const path = pathName(env);
  const own = foldersUpTo(folder, root).map((each) => join(each, 'node_modules', '.bin'));
  const isHeads = (entry: string): boolean => isInside(head.root, entry) && entry.includes('node_modules');
  const inherited = (env[path] ?? '').split(delimiter).filter((entry) => entry && !isHeads(entry));
  return {
    name,
    root,
    folder,
    settings,
    env: { ...env, [path]: [...own, ...inherited].join(delimiter), PERF_GATE_SIDE: name },
  };
}

/** A command as a side runs it: in its own checkout, and on its own copies. */
export function commandFor({ name, relocate, isolation }: Side, command: string): string {
  const moved = relocate?.(command) ?? command;
  return isolation?.follow(name, moved) ?? moved;
}
