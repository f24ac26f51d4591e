import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { GateError } from '../../../model/errors.ts';
import type { ScriptTraffic } from '../../../model/plan.ts';
import { sideValues, type Running } from '../../../sides/servers.ts';
import type { Child, Launch } from '../../../system/child.ts';
import { scratchFolder } from '../../../system/context.ts';
import type { Environment } from '../../../system/environment.ts';
import { removeQuietly } from '../../../system/files.ts';
import { within } from '../../../system/timing.ts';
import type { Scope } from '../../measurer.ts';
import { type Answers, AnswerSample } from '../answers/sample.ts';
import type { Recording } from '../recording/recording.ts';
import type { Engine, Probing, Sent } from './engine.ts';
import { openRelay, type Relay } from './relay.ts';

export interface ScriptRun {
  script: string;
  baseUrl: string;
  /** An empty folder for this run's output. */
  folder: string;
  env: Environment;
}

/** A load tool that runs the user's script. */
export interface ScriptTool {
  name: string;
  /** `onLoad` makes it a brief run. It is called once the load itself is under way, and told if a setup made requests. */
  launch(run: ScriptRun, onLoad?: (afterSetup: boolean) => void): Launch;
  /** Throws unless the process ended in a way that means it ran the script. */
  assertRan(child: Child): void;
  read(run: ScriptRun, child: Child): Promise<Recording>;
  /** What to say when no request of the script reaches the side. */
  misdirected: string;
}

const WARM_UP_SECONDS = 2;
const MOST_TURNS = 3;
/** k6 gives setup and teardown 60 s each. */
const SETUP_TIMEOUT = 75_000;

/** Runs a script unchanged, once for each side. Head's copy of it governs both. */
export class ScriptEngine implements Engine {
  readonly #scope: Scope;
  readonly #traffic: ScriptTraffic;
  readonly #tool: ScriptTool;

  constructor(scope: Scope, traffic: ScriptTraffic, tool: ScriptTool) {
    this.#scope = scope;
    this.#traffic = traffic;
    this.#tool = tool;
  }

  async #withRun<T>(target: Running, baseUrl: string, work: (run: ScriptRun) => Promise<T>): Promise<T> {
    const script = resolve(this.#scope.sides.head.folder, this.#traffic.script);
    if (!existsSync(script)) throw new GateError(`The script \`${this.#traffic.script}\` does not exist.`);
    const known = {
      ...this.#scope.sides.head.env,
      ...target.urls,
      PERF_GATE_SIDE: target.side.name,
      BASE_URL: baseUrl,
    };
    const folder = scratchFolder(this.#scope.context, 'load');
    try {
      return await work({
        script,
        baseUrl,
        folder,
        env: { ...known, ...sideValues(this.#traffic.env, target.side.name, known) },
      });
    } finally {
      await removeQuietly(folder);
    }
  }

  /**
   * Runs the script through a relay until shortly after its load has begun, then interrupts it. Its output
   * cannot always tell where requests went, since a `name` tag hides their URL; the relay can.
   */
  #runBriefly(
    target: Running,
    relay: Relay,
    seconds: number,
    cpus: number[] | undefined,
    phases?: Probing,
  ): Promise<void> {
    const { processes } = this.#scope.context;
    return this.#withRun(target, relay.url, async (run) => {
      let onLoad: (afterSetup: boolean) => void;
      const loading = new Promise<boolean>((done) => (onLoad = done));
      const child = processes.start({ ...this.#tool.launch(run, (afterSetup) => onLoad(afterSetup)), cpus });
      try {
        const first = await within(
          Math.min(SETUP_TIMEOUT, this.#traffic.timeout),
          Promise.race([relay.reached, child.ended]),
        );
        if (first !== true) {
          if (first) this.#tool.assertRan(child);
          throw new GateError(this.#tool.misdirected, child.log);
        }
        if ((await within(SETUP_TIMEOUT, Promise.race([loading, child.ended]))) === true)
          await phases?.loadBegins();
        const answered = relay.exchanges.length;
        // A script that thinks for long between requests gets a few more turns to show one.
        for (
          let turn = 0;
          turn === 0 || (phases && turn < MOST_TURNS && relay.exchanges.length === answered);
          turn++
        )
          if (await within(seconds * 1000, child.ended)) return;
        phases?.loadEnds();
        child.interrupt();
        await within(SETUP_TIMEOUT, child.ended);
      } finally {
        await processes.stop(child);
      }
    });
  }

  async warmUp(target: Running, cpus: number[] | undefined): Promise<Answers[]> {
    const sample = new AnswerSample();
    const relay = await openRelay(target.url, { sample });
    await this.#runBriefly(target, relay, WARM_UP_SECONDS, cpus).finally(() => relay.close());
    return sample.read();
  }

  async send(target: Running, seconds: number): Promise<Sent> {
    const [relay, began] = [await openRelay(target.url), Date.now()];
    await this.#runBriefly(target, relay, Math.max(WARM_UP_SECONDS, seconds), undefined).finally(() =>
      relay.close(),
    );
    const writes = [...relay.methods].some((method) => method !== 'GET' && method !== 'HEAD');
    return { requests: relay.exchanges.length, seconds: (Date.now() - began) / 1000, writes };
  }

  run(target: Running, cpus: number[] | undefined): Promise<Recording> {
    return this.#withRun(target, target.url.replace(/\/$/, ''), async (run) => {
      const task = {
        ...this.#tool.launch(run),
        cpus,
        what: `${this.#tool.name} (see the check's \`timeout\`)`,
        timeout: this.#traffic.timeout,
      };
      const child = await this.#scope.context.processes.attempt(task);
      this.#tool.assertRan(child);
      return this.#tool.read(run, child);
    });
  }

  probe(target: Running, relay: Relay, probing: Probing): Promise<void> {
    return this.#runBriefly(target, relay, Math.max(WARM_UP_SECONDS, probing.seconds), undefined, probing);
  }

  async close(): Promise<void> {}
}
