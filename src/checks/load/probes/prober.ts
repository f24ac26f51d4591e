import { GateError } from '../../../model/errors.ts';
import { findMetric, metricsFrom } from '../../../model/metrics.ts';
import type { Budget, PerSide, Server } from '../../../model/plan.ts';
import type { BySide, SideName } from '../../../model/result.ts';
import type { Running, StartOptions } from '../../../sides/servers.ts';
import { Stage } from '../../../sides/stage.ts';
import { type Details, knownValues, mapSides, type Reading, readingsOf } from '../../measurer.ts';
import type { Clues } from '../../ranking.ts';
import type { Engine } from '../engines/engine.ts';
import { openRelay } from '../engines/relay.ts';
import type { FoundBy, Probe, ProbeType, Watch } from './probe.ts';
import { PROBES } from './probes.ts';

/** What each probe found on one side. */
type Found = Map<ProbeType, unknown>;

const EVIDENCE_SECONDS = 1;

/** Whether a metric comes from looking inside a server, and not from timing it. */
export function isProbed(metric: string): boolean {
  return PROBES.some(({ source }) => source === findMetric('load', metric)?.source);
}

/** Has the probes watch a stretch of the check's traffic, one side at a time. */
export class Prober {
  readonly #engine: Engine;
  readonly #probes: [ProbeType, Probe][];

  constructor(server: Server, engine: Engine) {
    this.#engine = engine;
    this.#probes = PROBES.filter((type) => type.suits?.(server) ?? true).map((type) => [
      type,
      new type(server),
    ]);
  }

  #giving(metrics: string[]): [ProbeType, Probe][] {
    return this.#probes.filter(([{ source }]) => metricsFrom(source, 'load', metrics).length > 0);
  }

  measuresAny(metrics: string[]): boolean {
    return this.#giving(metrics).length > 0;
  }

  /** How the server must be started for these metrics, or without any for every probe. */
  adapter(metrics?: string[], collecting = false): StartOptions['adapt'] {
    const giving = metrics ? this.#giving(metrics) : this.#probes;
    const probes = this.#probes.filter((entry) => giving.includes(entry) || (collecting && entry[1].collect));
    return async (side, given) => {
      let env = given;
      for (const [, probe] of probes) env = (await probe.adapt?.(side, env)) ?? env;
      return env;
    };
  }

  /** What each process holds after a collection, on a server that was started for `collecting`. */
  async collect(target: Running): Promise<number[]> {
    return (await Promise.all(this.#probes.map(async ([, probe]) => probe.collect?.(target) ?? []))).flat();
  }

  async look(target: Running, closely = false): Promise<{ found: Found; requests: number }> {
    const watches: [ProbeType, Watch<unknown>][] = [];
    for (const [type, probe] of this.#probes) watches.push([type, await probe.watch(target, closely)]);
    const relay = await openRelay(target.url);
    const load: { start?: number; end?: number } = {};
    const loadBegins = async (): Promise<void> => {
      load.start = relay.responses.length;
      for (const [, watch] of watches) await watch.mark?.();
    };
    const loadEnds = (): void => void (load.end = relay.responses.length);
    await this.#engine
      .probe(target, relay, closely ? EVIDENCE_SECONDS : 0, { loadBegins, loadEnds })
      .finally(() => relay.close());
    // A script that is over by itself, or sends nothing after its first requests, is taken whole.
    const marked = (load.start ?? Infinity) < (load.end ?? 0);
    const skipped = (marked && load.start) || 0;
    const requests = relay.responses.length - skipped;
    if (requests === 0)
      throw new GateError(
        'The server answered no HTTP request while it was being probed.',
        target.child?.log,
      );
    const stretch = { requests, responses: relay.responses.slice(skipped, load.end), marked };
    const found: Found = new Map();
    for (const [type, watch] of watches.toReversed()) found.set(type, await watch.end(stretch));
    return { found, requests };
  }

  readings(looks: BySide<{ found: Found }>, start: number, pinned: boolean): Reading[] {
    return this.#probes.flatMap(([type, probe]) => {
      const facts = mapSides(looks, ({ found }) => found.get(type));
      const values = mapSides(facts, (each) => knownValues(Object.entries(probe.values(each))));
      const { base = 0, head = 0 } = mapSides(facts, (each) => probe.trials?.(each));
      const readings = readingsOf(values, looks.base ? 'turns' : 'alone', start);
      for (const { metric, observation } of readings) {
        const { nature, flatteredByPinning } = findMetric('load', String(metric)) ?? {};
        if (nature === 'share') observation.trials = [base, head];
        if (pinned && flatteredByPinning) observation.method = 'race';
      }
      return readings;
    });
  }

  /** What the probes have against the budgets that the user wrote on their metrics. */
  doubts(budgets: Budget[]): string[] {
    const written = budgets.filter(({ optional }) => !optional).map(({ metric }) => metric.name);
    return this.#giving(written).flatMap(([, probe]) => probe.doubt?.() ?? []);
  }

  /** Starts a side afresh, warms it with one look, takes another, and stops it. */
  async #investigate(stage: Stage, side: SideName, cpus: number[] | undefined): Promise<Found> {
    await stage.reset({ cpus, adapt: this.adapter() });
    for (const [, probe] of this.#probes) await probe.beforeStart?.(side);
    const warm = await stage.use(side, (target) => this.look(target, true));
    const { found, requests } = await stage.use(side, (target) => this.look(target, true));
    await stage.stop();
    for (const [type, probe] of this.#probes)
      if (probe.afterStop)
        found.set(type, await probe.afterStop(side, found.get(type), warm.requests + requests));
    return found;
  }

  async evidence(
    stage: Stage,
    cpus: number[] | undefined,
  ): Promise<{ cluesFor(metric: string): Clues[]; details: Details }> {
    const base = await this.#investigate(stage, 'base', cpus);
    const head = await this.#investigate(stage, 'head', cpus);
    const factsOf = (type: ProbeType): PerSide<unknown> => ({ base: base.get(type), head: head.get(type) });
    const foundBy = ((type) => (head.has(type) ? factsOf(type) : undefined)) as FoundBy;
    return {
      cluesFor: (metric) => this.#probes.map(([type, probe]) => probe.clues(factsOf(type), metric, foundBy)),
      details: Object.assign(
        {},
        ...this.#probes.map(([type, probe]) => probe.details?.(factsOf(type))),
      ) as Details,
    };
  }

  async close(): Promise<void> {
    await Promise.all(this.#probes.map(([, probe]) => probe.close?.()));
  }
}
