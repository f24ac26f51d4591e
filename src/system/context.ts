import { existsSync, mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Secrets } from '../model/secrets.ts';
import { childEnvironment, type Environment } from './environment.ts';
import { removeQuietly } from './files.ts';
import { Log } from './log.ts';
import { endRecorded, Processes } from './processes.ts';

/** What every part of a run needs from the machine. */
export interface Context {
  /** The environment for children: no token, no inputs. */
  env: Environment;
  processes: Processes;
  log: Log;
  secrets: Secrets;
  /** A folder that lasts as long as the run. */
  scratch: string;
  /** The version of each tool that was used. */
  tools: Record<string, string>;
  /** Facts about the machine that were learnt on the way. */
  machine: Record<string, string | number>;
  /** By the tool's name. Only the action has any. */
  installers?: Record<string, Installer>;
}

/** Fetches a tool that is not installed, and gives its path. */
export type Installer = (context: Context) => Promise<string>;

const LEDGER = 'processes';

export function openContext(env: Environment, write: (text: string) => void): Context {
  const scratch = realpathSync(mkdtempSync(join(env.RUNNER_TEMP || tmpdir(), 'perf-gate-')));
  const secrets = new Secrets();
  secrets.addEnvironment(env);
  return {
    env: childEnvironment(env),
    processes: new Processes(join(scratch, LEDGER)),
    log: new Log(write, secrets),
    secrets,
    scratch,
    tools: {},
    machine: {},
  };
}

/** A new, empty folder in the run's scratch folder. */
export function scratchFolder(context: Context, name: string): string {
  return mkdtempSync(join(context.scratch, `${name}-`));
}

export async function closeContext(context: Context): Promise<void> {
  await context.processes.close();
  await removeQuietly(context.scratch);
}

/** Cleans up after a run that was killed before it could. */
export async function sweep(scratch: string): Promise<void> {
  const ledger = join(scratch, LEDGER);
  if (existsSync(ledger)) await endRecorded(ledger);
  await removeQuietly(scratch);
}
