import { existsSync, mkdirSync, mkdtempSync, renameSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { GateError } from '../model/errors.ts';
import type { Context } from './context.ts';
import { removeQuietly } from './files.ts';

function cacheFolder({ env }: Context): string {
  if (env.PERF_GATE_CACHE) return env.PERF_GATE_CACHE;
  return join(
    env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME || env.LOCALAPPDATA || join(homedir(), '.cache'),
    'perf-gate',
  );
}

/** Fills a folder of the cache once. It appears whole or not at all, also when two runs race to fill it. */
export async function cached(
  context: Context,
  name: string,
  fill: (folder: string) => Promise<void>,
): Promise<string> {
  const folder = join(cacheFolder(context), name);
  if (existsSync(folder)) return folder;
  let draft: string;
  try {
    mkdirSync(cacheFolder(context), { recursive: true });
    draft = mkdtempSync(`${folder}.partial-`);
  } catch {
    throw new GateError(
      `Cannot write to \`${cacheFolder(context)}\`. Set PERF_GATE_CACHE to a writable folder.`,
    );
  }
  try {
    await fill(draft);
    renameSync(draft, folder);
  } catch (error) {
    await removeQuietly(draft);
    if (!existsSync(folder)) throw error;
  }
  return folder;
}
