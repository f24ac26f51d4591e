import { setTimeout as sleep } from 'node:timers/promises';
import { GateError } from '../model/errors.ts';
import type { Child } from '../system/child.ts';
import type { Context } from '../system/context.ts';
import { assertRoom } from '../system/disk.ts';
import type { Environment } from '../system/environment.ts';
import { TimedOut } from '../system/processes.ts';

export type GitConfig = [key: string, value: string][];

const TIMEOUT = 10 * 60_000;
const OLDEST = [2, 31] as const;
const RETRY_PAUSES = [1000, 3000];
const PLAIN_NO = /couldn't find remote ref|not our ref|unadvertised object/;

/** A token for fetching from one server, where the checkout has kept none. */
export interface Credentials {
  serverUrl: string;
  token: string;
}

/** The entries in the output of a command that was run with `-z`. */
export function namesIn(listed: string): string[] {
  return listed.split('\0').filter(Boolean);
}

export function authorization({ secrets }: Context, credentials: Credentials | undefined): GitConfig {
  if (!credentials?.serverUrl.startsWith('http')) return [];
  const key = `http.${new URL(credentials.serverUrl).origin}/.extraheader`;
  const basic = Buffer.from(`x-access-token:${credentials.token}`).toString('base64');
  secrets.add(basic);
  // The empty value clears any header from elsewhere: GitHub refuses a request with two.
  return [
    [key, ''],
    [key, `AUTHORIZATION: basic ${basic}`],
  ];
}

/** As actions/checkout does, so that the token also serves a submodule that has an SSH address. */
export function overHttps(credentials: Credentials | undefined): GitConfig {
  const server = URL.parse(credentials?.serverUrl ?? '');
  return server?.protocol.startsWith('http')
    ? [[`url.${server.origin}/.insteadOf`, `git@${server.hostname}:`]]
    : [];
}

/** Git in one folder. Settings travel in the environment, so a token is in no file and no command line. */
export class Git {
  readonly context: Context;
  readonly folder: string;
  readonly #settings: GitConfig;

  constructor(context: Context, folder: string, settings: GitConfig = []) {
    this.context = context;
    this.folder = folder;
    this.#settings = settings;
  }

  async #attempt(args: string[], extra: Environment): Promise<Child> {
    const env = { ...this.context.env };
    // In a container job the checkout belongs to another user. The user has pointed us at it.
    const settings: GitConfig = [
      ['safe.directory', '*'],
      ['core.fsmonitor', 'false'],
      ['gc.auto', '0'],
      ['maintenance.auto', 'false'],
      ...this.#settings,
    ];
    const offset = Number(env.GIT_CONFIG_COUNT ?? 0);
    for (const [index, [key, value]] of settings.entries()) {
      env[`GIT_CONFIG_KEY_${offset + index}`] = key;
      env[`GIT_CONFIG_VALUE_${offset + index}`] = value;
    }
    const quiet = { GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C' };
    const child = await this.context.processes.attempt({
      what: `\`git ${args[0]}\``,
      command: ['git', ...args],
      cwd: this.folder,
      env: { ...env, ...quiet, ...extra, GIT_CONFIG_COUNT: String(offset + settings.length) },
      timeout: TIMEOUT,
      capture: true,
      tidy: true,
    });
    // A checkout that could not write every file still exits with 0.
    if (child.log) assertRoom(this.context.scratch, child.log);
    return child;
  }

  /** The output of a command that must succeed. */
  async run(args: string[], env: Environment = {}): Promise<string> {
    const child = await this.#attempt(args, env);
    if (child.ending?.code === 0) return child.stdout.replace(/\n$/, '');
    const cause = child.log.split('\n').find((line) => /^(fatal|error):/.test(line)) ?? child.ending?.how;
    throw new GateError(`\`git ${args[0]}\` failed: ${cause}`, child.log);
  }

  /** The output of a command, or undefined when git says no. */
  async ask(args: string[], env: Environment = {}): Promise<string | undefined> {
    const child = await this.#attempt(args, env);
    return child.ending?.code === 0 ? child.stdout.replace(/\n$/, '') : undefined;
  }

  /** The entries that a command run with `-z` prints. */
  async list(args: string[], env: Environment = {}): Promise<string[]> {
    return namesIn((await this.ask(args, env)) ?? '');
  }

  /** Makes the folder a repository with the same kind of hash as the commit `like`. */
  async init(like: string): Promise<void> {
    const format = like.length === 64 ? ['--object-format=sha256'] : [];
    await this.run(['init', '--quiet', '--template=', ...format], { GIT_DEFAULT_REF_FORMAT: 'files' });
  }

  /** Runs a command that needs the network, again if it fails for any reason but a plain no. */
  async persist(args: string[], env: Environment = {}): Promise<string> {
    for (const pause of RETRY_PAUSES) {
      try {
        return await this.run(args, env);
      } catch (error) {
        const final =
          !(error instanceof GateError) || error instanceof TimedOut || PLAIN_NO.test(error.log ?? '');
        if (final || this.context.processes.closed) throw error;
        this.context.log.say(`${error.message} Trying again.`);
        await sleep(pause);
      }
    }
    return this.run(args, env);
  }

  async fetch(flags: string[], ...refs: string[]): Promise<void> {
    await this.persist([
      'fetch',
      '--quiet',
      '--no-tags',
      '--no-recurse-submodules',
      ...flags,
      'origin',
      ...refs,
    ]);
  }

  /** Refuses a git that would ignore the settings that travel in the environment. */
  async assertRecent(): Promise<void> {
    const [version, major, minor] = /(\d+)\.(\d+)[\d.]*/.exec((await this.ask(['version'])) ?? '') ?? [];
    if (version && Number(major) * 1000 + Number(minor) < OLDEST[0] * 1000 + OLDEST[1]) {
      throw new GateError(
        `Comparing with base needs git ${OLDEST.join('.')} or later, and this is ${version}. Upgrade git.`,
      );
    }
  }

  commitOf(ref: string): Promise<string | undefined> {
    return this.ask(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
  }

  /** Read from the raw commit, since a shallow clone hides its parents from every other command. */
  async parentsOf(commit: string): Promise<string[]> {
    const [header = ''] = (await this.run(['cat-file', 'commit', commit])).split('\n\n');
    return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent);
  }
}
