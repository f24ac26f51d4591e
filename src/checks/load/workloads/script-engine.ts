import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { GateError } from '../../../model/errors.ts';
import { formatDuration } from '../../../model/format.ts';
import { isWrite, type ScriptTraffic } from '../../../model/plan.ts';
import type { SideName } from '../../../model/result.ts';
import { sideValues, type Running } from '../../../sides/servers.ts';
import { scratchFolder } from '../../../system/context.ts';
import type { Environment } from '../../../system/environment.ts';
import { removeQuietly } from '../../../system/files.ts';
import type { Scope } from '../../measurer.ts';
import { type Answers, AnswerSample } from '../traces/answers/sample.ts';
import type { Recording } from '../traces/recording/recording.ts';
import type { Engine, Length, Outlook, Probing, Sent } from './engine.ts';
import { openRelay, type Relay, type RelayOptions } from './relay.ts';

export interface ScriptRun {
  script: string;
  side: SideName;
  /** The side's address, or that of a relay before it. */
  baseUrl: string;
  /** The side's own address, which its answers may hold. */
  sideUrl: string;
  /** An empty folder for this run's output. */
  folder: string;
  env: Environment;
  cpus?: number[] | undefined;
}

/** The addresses of the side's servers. */
export function ownAddresses({ env, sideUrl }: ScriptRun): URL[] {
  const given = Object.entries(env).flatMap(
    ([name, url = '']) => (/^(BASE_URL|PERF_GATE_URL_\w+)$/.test(name) && URL.parse(url)) || [],
  );
  return [...given, new URL(sideUrl)];
}

/** How much of a script's load a brief run makes. Its users finish what they have begun. */
export interface Dose {
  /** For how long users start anew, or 0 for as little as tells anything. */
  seconds: number;
  /** The most users. */
  users: number;
}

/** A load tool that runs the user's script. */
export interface ScriptTool {
  /** Reads the script, and throws if it is too long or would not reach the side. */
  prepare(run: ScriptRun, relay: Relay): Promise<Outlook>;
  /** A run that is not timed. It throws if none of its load reached the relay. */
  brief(run: ScriptRun, relay: Relay, dose: Dose, phases?: Probing): Promise<void>;
  timed(run: ScriptRun, length: Length): Promise<Recording>;
}

/** The seconds of each shortened run of a script. */
export const SHORT_RUN_SECONDS = { shortWarmUp: 1, warmUp: 2, slice: 3, longest: 5 };
/** A server that is deployed may be in use. */
const USERS = { few: 10, singly: 4, deployed: 1 };

/** Making many users takes longer than a run of a second or so. */
function usersFor(seconds: number): number {
  return seconds < SHORT_RUN_SECONDS.warmUp ? USERS.few : Infinity;
}

/** The lengths besides its own that a script can be scaled to. Only one that the user has scaled is sketched. */
export function lengthsFor({ duration = 0 }: ScriptTraffic): Length[] {
  return duration > 1000 * SHORT_RUN_SECONDS.longest ? ['slice', 'sketch'] : ['slice'];
}

/** Refuses a script whose own timetable, in ms, cannot end in time. */
export function assertFits(length: number, { script, timeout }: ScriptTraffic): void {
  if (length < timeout) return;
  const [takes, allowed] = [length, timeout].map((ms) => formatDuration(ms / 1000));
  throw new GateError(
    `The script \`${script}\` runs for ${takes}, which its \`timeout\` of ${allowed} does not allow. Add \`duration: 20 s\` to the check to scale its load down, or raise \`timeout\`.`,
  );
}

/** Runs a script once for each side. Head's copy of it governs both. */
export class ScriptEngine implements Engine {
  readonly #scope: Scope;
  readonly #traffic: ScriptTraffic;
  readonly #tool: ScriptTool;

  constructor(scope: Scope, traffic: ScriptTraffic, tool: ScriptTool) {
    this.#scope = scope;
    this.#traffic = traffic;
    this.#tool = tool;
  }

  #envFor({ side, url, urls, databasesFor, guarded }: Running, baseUrl: string): Environment {
    // Every name of the side leads the same way, so that a relay sees all that is sent to it.
    const addresses = Object.entries(urls).map(([name, each]) => [name, each === url ? baseUrl : each]);
    const known: Environment = {
      ...this.#scope.sides.head.env,
      ...Object.fromEntries(addresses),
      PERF_GATE_SIDE: side.name,
      BASE_URL: baseUrl,
    };
    // BASE_URL itself may only be set to something at the side.
    const own = Object.entries(sideValues(this.#traffic.env, side.name, known))
      .map(([name, value = '']) => [name, value.replaceAll('${BASE_URL}', () => baseUrl)] as const)
      .filter(([name, value]) => name !== 'BASE_URL' || value.startsWith(baseUrl));
    const env = { ...known, ...Object.fromEntries(own) };
    return guarded({ ...env, ...databasesFor(env) });
  }

  async #withRun<T>(
    target: Running,
    url: string,
    cpus: number[] | undefined,
    work: (run: ScriptRun) => Promise<T>,
  ): Promise<T> {
    const script = resolve(this.#scope.sides.head.folder, this.#traffic.script);
    if (!existsSync(script)) throw new GateError(`The script \`${this.#traffic.script}\` does not exist.`);
    const [baseUrl, folder] = [url.replace(/\/$/, ''), scratchFolder(this.#scope.context, 'load')];
    try {
      return await work({
        script,
        side: target.side.name,
        baseUrl,
        sideUrl: target.url,
        folder,
        cpus,
        env: this.#envFor(target, baseUrl),
      });
    } finally {
      await removeQuietly(folder);
    }
  }

  /** A tool's output cannot always tell where requests went, since a `name` tag hides their URL. A relay can. */
  async #withRelay<T>(
    target: Running,
    options: RelayOptions,
    work: (relay: Relay) => Promise<T>,
  ): Promise<T> {
    const relay = await openRelay(target.url, options);
    return work(relay).finally(() => relay.close());
  }

  #brief(target: Running, relay: Relay, wanted: Dose, phases?: Probing): Promise<void> {
    const dose = {
      seconds: Math.min(SHORT_RUN_SECONDS.longest, wanted.seconds),
      users: target.child ? wanted.users : USERS.deployed,
    };
    return this.#withRun(target, relay.url, undefined, (run) => this.#tool.brief(run, relay, dose, phases));
  }

  only<T>(_: string[] | undefined, work: () => Promise<T>): Promise<T> {
    return work();
  }

  prepare(head: Running): Promise<Outlook> {
    return this.#withRelay(head, {}, (relay) =>
      this.#withRun(head, relay.url, undefined, (run) => this.#tool.prepare(run, relay)),
    );
  }

  async warmUp(target: Running, length: Length): Promise<Answers[]> {
    const seconds = length === 'whole' ? SHORT_RUN_SECONDS.warmUp : SHORT_RUN_SECONDS.shortWarmUp;
    const [sample, dose] = [new AnswerSample(), { seconds, users: USERS.few }];
    await this.#withRelay(target, { sample }, (relay) => this.#brief(target, relay, dose));
    return sample.read();
  }

  send(target: Running, seconds: number): Promise<Sent> {
    return this.#withRelay(target, {}, async (relay) => {
      const began = Date.now();
      await this.#brief(target, relay, { seconds, users: usersFor(seconds) });
      const writes = [...relay.methods].some((method) => isWrite({ method }));
      return { requests: relay.exchanges.length, seconds: (Date.now() - began) / 1000, writes };
    });
  }

  run(target: Running, cpus: number[] | undefined, length: Length): Promise<Recording> {
    return this.#withRun(target, target.url, cpus, (run) => this.#tool.timed(run, length));
  }

  probe(target: Running, relay: Relay, probing: Probing): Promise<void> {
    const { seconds, singly } = probing;
    const users = singly ? USERS.singly : usersFor(seconds);
    return this.#brief(target, relay, { seconds, users }, probing);
  }

  async close(): Promise<void> {}
}
