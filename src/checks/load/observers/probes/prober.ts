import { findMetric, metricsFrom } from '../../../../model/metrics.ts';
import type { Budget, PerSide, Server } from '../../../../model/plan.ts';
import type { BySide, SideName } from '../../../../model/result.ts';
import type { Running } from '../../../../sides/servers.ts';
import type { Context } from '../../../../system/context.ts';
import type { Environment } from '../../../../system/environment.ts';
import { knownValues, mapSides, type Reading, readingsOf } from '../../../measurer.ts';
import type { Clues } from '../../../ranking.ts';
import type { Stretch } from '../../workloads/stretch.ts';
import type { Collected, Focus, Insight, Probe, ProbeType, Watch } from './probe.ts';
import { PROBES } from './probes.ts';

/** What each probe found on one side. */
export type Found = Map<ProbeType, unknown>;

/** Whether a metric comes from looking inside a server, and not from timing it. */
export function isProbed(metric: string): boolean {
  return PROBES.some(({ source }) => source && source === findMetric('load', metric)?.source);
}

/** Has the probes watch a stretch of the check's traffic, one side at a time. */
export class Prober {
  readonly #probes: [ProbeType, Probe][];

  constructor(server: Server, context: Context) {
    this.#probes = PROBES.filter((type) => type.suits?.(server) ?? true).map((type) => [
      type,
      new type(server, context),
    ]);
  }

  #giving(metrics: string[]): [ProbeType, Probe][] {
    return this.#probes.filter(([{ source }]) => source && metricsFrom(source, 'load', metrics).length > 0);
  }

  measuresAny(metrics: string[]): boolean {
    return this.#giving(metrics).length > 0;
  }

  /** The environment that a side must start with: for the probes that have metrics, or for `all`. */
  async adapt(side: SideName, given: Environment, all: boolean): Promise<Environment> {
    let env = given;
    for (const [{ source }, probe] of this.#probes)
      if (all || source) env = (await probe.adapt?.(side, env)) ?? env;
    return env;
  }

  /** What each process holds after a collection. */
  async collect(target: Running): Promise<Collected[]> {
    return (await Promise.all(this.#probes.map(async ([, probe]) => probe.collect?.(target) ?? []))).flat();
  }

  /** What the probes can tell of requests that they did not watch. */
  foundIn(stretch: Stretch): Found {
    return new Map(
      this.#probes.flatMap(([type, probe]) => (probe.read ? [[type, probe.read(stretch)]] : [])),
    );
  }

  /** Watches what `send` sends. That is given a function to call if its first requests only prepared for the load. */
  async watch<S extends Stretch>(
    target: Running,
    focus: Focus,
    send: (onLoad: () => Promise<void>) => Promise<S>,
  ): Promise<{ found: Found; stretch: S }> {
    const watches: [ProbeType, Watch<unknown>][] = [];
    for (const [type, probe] of this.#probes) watches.push([type, await probe.watch(target, focus)]);
    const stretch = await send(async () => {
      for (const [, watch] of watches) await watch.mark?.();
    });
    const found: Found = new Map();
    for (const [type, watch] of watches.toReversed()) found.set(type, await watch.end(stretch));
    return { found, stretch };
  }

  readings(watched: BySide<{ found: Found }>, start: number): Reading[] {
    return this.#probes.flatMap(([type, probe]) => {
      const facts = mapSides(watched, ({ found }) => found.get(type));
      const values = mapSides(facts, (each) => knownValues(Object.entries(probe.values?.(each) ?? {})));
      const { base = 0, head = 0 } = mapSides(facts, (each) => probe.trials?.(each));
      const readings = readingsOf(values, watched.base ? 'turns' : 'alone', start);
      for (const { metric, observation } of readings) {
        if (findMetric('load', String(metric))?.nature === 'share') observation.trials = [base, head];
      }
      return readings;
    });
  }

  /** What the probes have against the budgets that the user wrote on their metrics. */
  doubts(budgets: Budget[]): string[] {
    const written = budgets.filter(({ optional }) => !optional).map(({ metric }) => metric.name);
    return this.#giving(written).flatMap(([, probe]) => probe.doubt?.() ?? []);
  }

  notes(): string[] {
    return this.#probes.flatMap(([, probe]) => probe.note?.() ?? []);
  }

  insightOf(found: Found): Insight {
    const all = this.#probes.map(
      ([type, probe]) => (found.has(type) && probe.insight?.(found.get(type))) || {},
    );
    return {
      profile: all.find(({ profile }) => profile)?.profile,
      database: all.find(({ database }) => database)?.database,
    };
  }

  cluesFor({ base, head }: PerSide<Found>, metric: string): Clues[] {
    return this.#probes.map(
      ([type, probe]) =>
        (head.has(type) && probe.clues?.({ base: base.get(type), head: head.get(type) }, metric)) || {},
    );
  }

  async close(): Promise<void> {
    await Promise.all(this.#probes.map(([, probe]) => probe.close?.()));
  }
}
