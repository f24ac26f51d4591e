import { distinct, groupBy } from '../../model/arithmetic.ts';
import type { Clue } from '../../model/catalogue.ts';
import { growthOf } from '../../model/parts.ts';
import { type PerSide, rateOf } from '../../model/plan.ts';
import { type Row, type SideName, SIDES } from '../../model/result.ts';
import type { Running, StartOptions } from '../../sides/servers.ts';
import type { Scope } from '../measurer.ts';
import { sendStretch, type StretchOptions } from './workloads/stretch.ts';
import { Turnstile } from './workloads/turnstile.ts';
import type { Setting } from './timing/look.ts';
import type { Focus } from './observers/probes/probe.ts';
import type { Found } from './observers/probes/prober.ts';
import type { Recording } from './traces/recording/recording.ts';
import { longestChain } from './traces/call.ts';
import { type Attributed, callsDuring } from './traces/call-counts.ts';
import { assertWorks } from './observers/taps/health.ts';
import { tracesOf } from './traces/traces.ts';
import { type Activity, activityOf, withStatementsOf } from './explain/activity.ts';
import { keywordOf } from './explain/call-places.ts';
import { isAboutTheTail, needsOf, type Needs } from './explain/clues.ts';
import { observe, type Observed } from './observers/observe.ts';
import { sourcesOf } from '../../source/sources.ts';
import type { SideStudy, Study } from './explain/study.ts';

/** The seconds of each stretch. A server that may be in use gets only the first, twice. */
const SECONDS = { warm: 1, loaded: 2, forStalls: 5, memory: 3, singly: 2.5, held: 0.5 };
/** A row that grew by less than this share is studied for so many times as long. */
const SLIGHT = { share: 0.2, times: 4 };
/** Sides that take turns request by request share the machine's noise. */
const MARGINS = { interleaved: 0.03, inTurn: 0.15, loaded: 0.3 };

interface Watched {
  found: Found;
  stretch: Observed;
}

interface UnderLoad {
  time: Watched;
  memory: Watched | undefined;
}

type Alone = Pick<SideStudy, 'alone' | 'waits'> & { requests: Attributed[] };

/** Collects the evidence on a check that failed, on servers of its own. */
export class Diagnosis {
  readonly #setting: Omit<Setting, 'budgets'>;
  readonly #scope: Scope;

  constructor(setting: Omit<Setting, 'budgets'>, scope: Scope) {
    this.#setting = setting;
    this.#scope = scope;
  }

  #observe(target: Running, options: StretchOptions): Promise<Observed> {
    const { runner, taps } = this.#setting;
    return observe(runner.engine, target, taps.logs[target.side.name], options);
  }

  /** Profiles a side under load. The other is down, so that all that a shared database did is this one's. */
  async #underLoad(side: SideName, seconds: number, needs: Needs, usual: Recording): Promise<UnderLoad> {
    const { runner, prober, taps, own } = this.#setting;
    const adapt: StartOptions['adapt'] = async (name, env) =>
      taps.adapt(name, await prober.adapter()(name, env));
    await runner.start([side], false, { adapt, fallback: { adapt: taps.adapt } });
    await prober.beforeStart(side);
    const watch = (focus: Focus, length: number): Promise<Watched> =>
      runner.pair.use(side, (target) =>
        prober.watch(target, focus, (onLoad) => this.#observe(target, { seconds: length, onLoad })),
      );
    const warm = await runner.pair.use(side, (target) =>
      sendStretch(runner.engine, target, { seconds: SECONDS.warm }),
    );
    if (taps.usable) assertWorks(warm, usual);
    const time = await watch('time', seconds);
    const memory = needs.memory && own ? await watch('memory', SECONDS.memory) : undefined;
    await runner.stop();
    const answered = [warm, time.stretch, memory?.stretch ?? []].flat().flatMap(({ exchanges }) => exchanges);
    await prober.afterStop(side, time.found, answered.length);
    return { time, memory };
  }

  /** Sends one request at a time, to the two sides in turn, with no profiler running. Each is first sent `warmUp` requests. */
  async #singly(warmUp: number, seconds: number): Promise<PerSide<Alone>> {
    const { check, runner, taps, vocabulary } = this.#setting;
    const turnstile = new Turnstile(rateOf(check));
    const warm = (target: Running): Promise<unknown> => runner.engine.send(target, SECONDS.singly, warmUp);
    const time = (target: Running): Promise<Observed> => this.#observe(target, { seconds, turnstile });
    const read = async (target: Running, timed: Observed): Promise<Alone> => {
      const inOrder = timed.calls.length > timed.exchanges.length;
      taps.logs[target.side.name].holding = inOrder;
      const { calls, exchanges } = inOrder
        ? await this.#observe(target, { seconds: SECONDS.held, turnstile })
        : timed;
      const chains = [...groupBy(calls, ({ service }) => service)];
      return {
        alone: await activityOf(timed, true, vocabulary),
        requests: callsDuring(timed.exchanges.slice(0, timed.ofLoad), timed.calls),
        waits: new Map(chains.map(([service, some]) => [service, longestChain(some) / exchanges.length])),
      };
    };
    const order = [...SIDES];
    await runner.start(order, false, { adapt: taps.adapt });
    if (runner.pair.exclusive)
      return runner.cold(order, async (target) =>
        read(target, await warm(target).then(() => time(target))),
      ) as Promise<PerSide<Alone>>;
    await runner.cold(order, warm);
    const timed = (await runner.cold(order, time)) as PerSide<Observed>;
    return runner.cold(order, (target) => read(target, timed[target.side.name])) as Promise<PerSide<Alone>>;
  }

  async #sideOf({ time, memory }: UnderLoad, singly: Alone | undefined): Promise<SideStudy> {
    const { prober, taps, vocabulary } = this.#setting;
    const { profile, database } = prober.insightOf(time.found);
    const completed = (activity: Activity): Activity =>
      database && !(taps.usable && taps.counted().includes('sql'))
        ? withStatementsOf(database, activity)
        : activity;
    const loaded = completed(await activityOf(time.stretch, false, vocabulary));
    return {
      loaded,
      alone: singly ? completed(singly.alone) : loaded,
      waits: singly?.waits ?? new Map(),
      profile,
      database,
      memory: memory && {
        profile: prober.insightOf(memory.found).profile,
        requests: memory.stretch.exchanges.length,
      },
    };
  }

  async #collect(rows: Row[], needs: Needs, usual: PerSide<Recording>): Promise<Study> {
    const { runner, prober, own, vocabulary } = this.#setting;
    const isSlight = (row: Row): boolean => Math.abs(growthOf(row)) < SLIGHT.share * (row.base ?? 0);
    const times = needs.split && rows.every(isSlight) ? SLIGHT.times : 1;
    const usually = Math.max(times * SECONDS.loaded, rows.every(isAboutTheTail) ? SECONDS.forStalls : 0);
    const seconds = own ? usually : SECONDS.warm;
    const base = await this.#underLoad('base', seconds, needs, usual.base);
    const head = await this.#underLoad('head', seconds, needs, usual.head);
    // Code gets quicker with every request, so the slower side must not have had fewer.
    const served = Math.min(...[base, head].map(({ time }) => time.stretch.exchanges.length));
    const singly =
      own && needs.split
        ? await this.#singly(Math.ceil((served * SECONDS.loaded) / seconds), times * SECONDS.singly)
        : undefined;
    const sides = {
      base: await this.#sideOf(base, singly?.base),
      head: await this.#sideOf(head, singly?.head),
    };
    const keywords = [...sides.head.alone.calls, ...sides.head.loaded.calls].flatMap(
      ([name, { service }]) => keywordOf(name, service) ?? [],
    );
    return {
      ...sides,
      singly: !!singly,
      traces: await tracesOf(
        { base: singly?.base.requests ?? [], head: singly?.head.requests ?? [] },
        !!runner.engine.pace,
        vocabulary,
      ),
      margin: MARGINS[!singly ? 'loaded' : runner.pair.exclusive ? 'inTurn' : 'interleaved'],
      sources: await sourcesOf(this.#scope, distinct(keywords)),
      cluesFor: (metric) => prober.cluesFor({ base: base.time.found, head: head.time.found }, metric),
    };
  }

  /** Gives nothing when the clues need no look inside the server. `usual` are runs without taps. */
  async study(rows: Row[], clues: Set<Clue>, usual: PerSide<Recording>): Promise<Study | undefined> {
    const { taps } = this.#setting;
    const needs = needsOf(clues);
    if (!needs) return undefined;
    const collect = (): Promise<Study> => this.#collect(rows, needs, usual);
    return (taps.usable ? await taps.attempt(collect) : undefined) ?? collect();
  }
}
