import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { GateError } from '../model/errors.ts';
import { removeQuietly, type Context } from './context.ts';
import { findProgram } from './environment.ts';
import { readManifest } from './files.ts';
import { ownFile } from './own-files.ts';

/** The tools that do not survive bundling. Each has a lock file in `dist/locks`. */
type NpmTool = 'lighthouse' | 'chromium';

interface Lock {
  packages: { '': { dependencies: Record<string, string> } };
}

const INSTALL_TIMEOUT = 10 * 60_000;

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

/** A folder whose `node_modules` holds the tool at its pinned version: our own, or else one in the cache. */
export async function provideNpmTool(context: Context, tool: NpmTool): Promise<string> {
  const lock = readFileSync(ownFile('dist', 'locks', `${tool}.json`), 'utf8');
  const manifest = (JSON.parse(lock) as Lock).packages[''];
  if (
    Object.entries(manifest.dependencies).every(
      ([name, version]) => readManifest(ownFile('node_modules', name))?.version === version,
    )
  ) {
    return ownFile();
  }
  const digest = createHash('sha256').update(lock).digest('hex').slice(0, 12);
  return cached(context, `${tool}-${digest}`, async (folder) => {
    if (!findProgram('npm', context.env)) {
      throw new GateError(
        `Page checks install ${tool} with npm, which is not on PATH. Install Node.js first (in a workflow: actions/setup-node).`,
      );
    }
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
    writeFileSync(join(folder, 'package-lock.json'), lock);
    const command =
      'npm ci --ignore-scripts --prefer-offline --no-audit --no-fund --engine-strict=false --loglevel=error';
    await context.log.during(`Installing ${tool} into the cache`, () =>
      context.processes.run({
        what: `Installing ${tool}`,
        command,
        cwd: folder,
        env: context.env,
        timeout: INSTALL_TIMEOUT,
      }),
    );
  });
}
