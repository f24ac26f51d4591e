import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { homedir, hostname } from 'node:os';
import { join, resolve } from 'node:path';
import { GateError, tried } from '../model/errors.ts';
import type { Context } from './context.ts';
import { removeQuietly } from './files.ts';
import { isRunning } from './owner.ts';

/** Longer than any install may take. */
const ABANDONED_AFTER = 20 * 60_000;
const MACHINE = createHash('sha1').update(hostname()).digest('hex').slice(0, 8);

function cacheFolder({ env }: Context): string {
  const shared = env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME || env.LOCALAPPDATA || join(homedir(), '.cache');
  return resolve(env.PERF_GATE_CACHE || join(shared, 'perf-gate'));
}

/** Removes the drafts of runs that were killed. Another machine's, on a shared disk, is only told by its age. */
async function removeAbandoned(cache: string): Promise<void> {
  for (const name of tried(() => readdirSync(cache)) ?? []) {
    const [draft, machine, pid] = /\.partial-(?:(\w{8})-(\d+)-)?\w+$/.exec(name) ?? [];
    if (!draft) continue;
    const age = Date.now() - (statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? 0);
    if (age > ABANDONED_AFTER || (machine === MACHINE && !isRunning(Number(pid))))
      await removeQuietly(join(cache, name));
  }
}

/** Fills a folder of the cache once. It appears whole or not at all, also when two runs race to fill it. */
export async function cached(
  context: Context,
  name: string,
  fill: (folder: string) => Promise<void>,
): Promise<string> {
  const cache = cacheFolder(context);
  const folder = join(cache, name);
  await removeAbandoned(cache);
  if (existsSync(folder)) return folder;
  const draft = tried(() => {
    // Inside a checkout, its files would count as the change's.
    if (mkdirSync(cache, { recursive: true })) writeFileSync(join(cache, '.gitignore'), '*\n');
    return mkdtempSync(`${folder}.partial-${MACHINE}-${process.pid}-`);
  });
  if (!draft) throw new GateError(`Cannot write to \`${cache}\`. Set PERF_GATE_CACHE to a writable folder.`);
  // A run that is stopped does not wait for this function to end.
  const discard = (): void => tried(() => rmSync(draft, { recursive: true, force: true, maxRetries: 3 }));
  process.once('exit', discard);
  try {
    await fill(draft);
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    process.off('exit', discard);
    discard();
  }
  return folder;
}
