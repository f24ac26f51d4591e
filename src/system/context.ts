import {
  existsSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { GateError, tried } from '../model/errors.ts';
import { Secrets } from '../model/secrets.ts';
import { lockCheckout } from './checkout-lock.ts';
import { Copies, dropRecorded } from './copies/copies.ts';
import { childEnvironment, type Environment } from './environment.ts';
import { removeQuietly, textOf } from './files.ts';
import { Log } from './log.ts';
import { hasEnded, type Owner, thisRun } from './owner.ts';
import { endRecorded, Processes } from './processes.ts';

/** What every part of a run needs from the machine. */
export interface Context {
  /** The environment for children: no token, no inputs. */
  env: Environment;
  /** The user's environment has a token for GitHub, and `env` has not. */
  tokenWithheld: boolean;
  processes: Processes;
  copies: Copies;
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
const COPIES = 'copies';
const OWNER = 'owner';

export function openContext(env: Environment, write: (text: string) => void): Context {
  const temporary = env.RUNNER_TEMP || tmpdir();
  const scratch = tried(() => realpathSync(mkdtempSync(join(temporary, 'perf-gate-'))));
  if (!scratch) {
    const fix = `Create it, or set ${env.RUNNER_TEMP ? 'RUNNER_TEMP' : 'TMPDIR'} to another.`;
    throw new GateError(`The temporary folder \`${temporary}\` is missing or cannot be written to. ${fix}`);
  }
  writeFileSync(join(scratch, OWNER), JSON.stringify(thisRun()));
  const secrets = new Secrets();
  secrets.addEnvironment(env);
  return {
    env: childEnvironment(env),
    tokenWithheld: !!(env.GITHUB_TOKEN || env.GH_TOKEN) && !env.PERF_GATE_GITHUB_TOKEN,
    processes: new Processes(join(scratch, LEDGER)),
    copies: new Copies(join(scratch, COPIES)),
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
  for (const message of await context.copies.close()) context.log.say(message);
  await removeQuietly(context.scratch);
}

/** Cleans up after a run that was killed before it could. Gives a sentence for each thing that had to be left. */
export async function sweep(scratch: string): Promise<string[]> {
  const ledger = join(scratch, LEDGER);
  if (existsSync(ledger)) await endRecorded(ledger);
  const left = await dropRecorded(join(scratch, COPIES));
  await removeQuietly(scratch);
  return left;
}

/** Takes over the scratch folder of a run of this user's that has ended. Only one run can. */
function adopt(scratch: string): boolean {
  const [owner, taken] = [join(scratch, OWNER), join(scratch, `${OWNER}-${process.pid}`)];
  const stats = lstatSync(scratch);
  // Anyone can write to the temporary folder, and a ledger says which processes to end.
  if (!stats.isDirectory() || stats.uid !== (process.getuid?.() ?? stats.uid)) return false;
  if (!hasEnded(JSON.parse(textOf(owner)) as Owner)) return false;
  renameSync(owner, taken);
  writeFileSync(owner, JSON.stringify(thisRun()));
  return true;
}

/** Makes a checkout this run's alone, and clears what killed runs left, which may still be building or serving. */
export async function takeOver({ scratch, log }: Context, folder: string): Promise<void> {
  await lockCheckout(folder, log);
  for (const name of tried(() => readdirSync(dirname(scratch))) ?? []) {
    const other = join(dirname(scratch), name);
    if (!/^perf-gate-\w{6}$/.test(name) || !tried(() => adopt(other))) continue;
    log.say('Clearing what an earlier run left when it was killed');
    for (const message of await sweep(other)) log.say(message);
  }
}
