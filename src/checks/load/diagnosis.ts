import { distinct, groupBy } from '../../model/arithmetic.ts';
import type { Clue } from '../../model/catalogue.ts';
import { growthOf } from '../../model/parts.ts';
import { isEndpoint, type PerSide } from '../../model/plan.ts';
import { type BySide, type Row, type SideName, SIDES } from '../../model/result.ts';
import type { Running } from '../../sides/servers.ts';
import { sourcesOf } from '../../source/sources.ts';
import type { Details, CauseFinder } from '../measurer.ts';
import { type Clues, ranked } from '../ranking.ts';
import { recordingOf } from './counting.ts';
import { type Activity, activityOf, withStatementsOf } from './explain/activity.ts';
import { keywordOf } from './explain/call-places.ts';
import {
  causesOf,
  flameGraphOf,
  isAboutTheTail,
  namesNoFunction,
  needsOf,
  type Needs,
} from './explain/clues.ts';
import type { Pictures } from './explain/pictures/pictures.ts';
import { waterfallsOf } from './explain/pictures/waterfalls.ts';
import type { SideEvidence, Evidence } from './explain/evidence.ts';
import { trafficClues } from './explain/traffic.ts';
import type { LoadRunner } from './load-runner.ts';
import type { Closeness } from './observers/calls.ts';
import { observe, type Observed } from './observers/observe.ts';
import type { Focus } from './observers/probes/probe.ts';
import type { Found } from './observers/probes/prober.ts';
import type { SameWork } from './traces/answers/same-work.ts';
import { callsDuring } from './traces/attribution.ts';
import { longestChain } from './traces/call.ts';
import type { Recording } from './traces/recording/recording.ts';
import { type Trace, type Traces, tracesOf } from './traces/traces.ts';

/** The seconds of each stretch. A server that may be in use gets only the first, twice. */
const SECONDS = { warm: 1, loaded: 1.5, forCounts: 1, forStalls: 5, memory: 2, singly: 1.5, held: 0.3 };
/** A row that grew by less than this share is examined for so many times as long. */
const SLIGHT = { share: 0.2, times: 4 };
/** Sides that take turns request by request share the machine's noise. */
const MARGINS = { interleaved: 0.03, inTurn: 0.15, loaded: 0.3 };
/** So many rows of endpoints are given causes, the worst first. */
const MOST_ENDPOINTS = 10;
const FEWEST_TO_WARM = 50;

interface Watched {
  found: Found;
  stretch: Observed;
}

/** What was collected of one side. */
interface Examined {
  time: Watched;
  memory: Watched | undefined;
  /** With one request at a time, and the same with the order of calls made exact. */
  alone: { timed: Observed; held: Observed } | undefined;
}

function waitsOf({ calls, exchanges }: Observed): SideEvidence['waits'] {
  const services = [...groupBy(calls, ({ service }) => service)];
  return new Map(services.map(([service, some]) => [service, longestChain(some) / exchanges.length]));
}

function observedIn(traces: Trace[]): Observed {
  const [exchanges, calls] = [traces.map(({ exchange }) => exchange), traces.flatMap((trace) => trace.calls)];
  return {
    exchanges,
    calls,
    ofLoad: exchanges.length,
    marked: false,
    openings: [],
    spent: undefined,
    log: undefined,
  };
}

/** Finds the causes of the rows that are past their budgets: from the counted visits, or else on a start that is profiled. */
export class Diagnosis {
  readonly #runner: LoadRunner;
  readonly #sameWork: SameWork | undefined;
  #profiled: Evidence | undefined;

  constructor(runner: LoadRunner, sameWork: SameWork | undefined) {
    this.#runner = runner;
    this.#sameWork = sameWork;
  }

  /** Starts these sides together, and examines them. */
  async #examine(
    order: SideName[],
    needs: Needs,
    plan: { seconds: number; times: number; warmUp: number },
  ): Promise<Partial<PerSide<Examined>>> {
    const runner = this.#runner;
    const { servers, engine, pair } = runner;
    const { prober, calls, own } = servers;
    await servers.stop();
    await servers.start(order, 'profiled');
    // Code gets quicker with every request, so the slower side must not have had fewer.
    await runner.cold(order, (target) => engine.send(target, (own ? 2 : 1) * SECONDS.warm, plan.warmUp));
    const visit = (seconds: number, closeness: Closeness): Promise<BySide<Observed>> =>
      runner.cold(order, runner.visits({ least: 3, most: Infinity, ms: 1000 * seconds, seconds, closeness }));
    const timed = own && needs.split ? await visit(plan.times * SECONDS.singly, 'time') : undefined;
    const hasChains = Object.values(timed ?? {}).some(
      (each?: Observed) => each && each.calls.length > each.exchanges.length,
    );
    const held = hasChains ? await visit(SECONDS.held, 'count') : timed;
    const examined = await pair.inTurn(order, async (target: Running): Promise<Examined> => {
      const { name } = target.side;
      const watch = (focus: Focus, seconds: number): Promise<Watched> =>
        prober.watch(target, focus, async (onLoad) =>
          observe(engine, target, await calls.watch(target, 'time'), { seconds, onLoad }),
        );
      return {
        time: await watch('time', plan.seconds),
        memory: needs.memory && own ? await watch('memory', SECONDS.memory) : undefined,
        alone: timed?.[name] && held?.[name] && { timed: timed[name], held: held[name] },
      };
    });
    await servers.stop();
    return examined;
  }

  async #sideOf({ time, memory, alone }: Examined): Promise<SideEvidence> {
    const { prober, vocabulary } = this.#runner.servers;
    const { profile, database } = prober.insightOf(time.found);
    const completed = (activity: Activity): Activity =>
      database && this.#runner.servers.calls.asksDatabase ? withStatementsOf(database, activity) : activity;
    const loaded = completed(await activityOf(time.stretch, false, vocabulary));
    return {
      loaded,
      alone: alone ? completed(await activityOf(alone.timed, true, vocabulary)) : loaded,
      waits: alone ? waitsOf(alone.held) : new Map(),
      profile,
      database,
      memory: memory && {
        profile: prober.insightOf(memory.found).profile,
        requests: memory.stretch.exchanges.length,
      },
    };
  }

  async #evidenceOf(
    { base, head }: PerSide<Examined>,
    margin: number,
    counted: Traces,
    traces?: Traces,
  ): Promise<Evidence> {
    const { prober, vocabulary, scope } = this.#runner.servers;
    const sides = { base: await this.#sideOf(base), head: await this.#sideOf(head) };
    const keywords = [...sides.head.alone.calls, ...sides.head.loaded.calls].flatMap(
      ([name, { service }]) => keywordOf(name, service) ?? [],
    );
    const visitsOf = ({ alone }: Examined): ReturnType<typeof callsDuring> =>
      alone ? callsDuring(alone.timed.exchanges.slice(0, alone.timed.ofLoad), alone.timed.calls) : [];
    return {
      ...sides,
      singly: !!head.alone,
      traces: traces ?? (await tracesOf({ base: visitsOf(base), head: visitsOf(head) }, vocabulary)),
      counted,
      margin,
      sources: await sourcesOf(scope, distinct(keywords)),
      cluesFor: (metric) => prober.cluesFor({ base: base.time.found, head: head.time.found }, metric),
    };
  }

  /** What the visits that were counted tell, with no more load. */
  #fromCounts(traces: Traces): Promise<Evidence> {
    const examined = (side: SideName): Examined => {
      const stretch = observedIn([...traces.values()].flatMap((each) => each[side] ?? []));
      const found = this.#runner.servers.prober.foundIn(stretch);
      return { time: { found, stretch }, memory: undefined, alone: { timed: stretch, held: stretch } };
    };
    return this.#evidenceOf(
      { base: examined('base'), head: examined('head') },
      MARGINS.loaded,
      traces,
      traces,
    );
  }

  async #fromProfiles(
    rows: Row[],
    needs: Needs,
    counted: Traces,
    last: BySide<Recording> | undefined,
    again = false,
  ): Promise<Evidence> {
    const { servers, pair, engine } = this.#runner;
    const isSlight = (row: Row): boolean => Math.abs(growthOf(row)) < SLIGHT.share * (row.base ?? 0);
    const times = again || (needs.split && rows.every(isSlight)) ? SLIGHT.times : 1;
    const usual = rows.every(({ look }) => look === 'counts') ? SECONDS.forCounts : times * SECONDS.loaded;
    const seconds = servers.own
      ? Math.max(usual, rows.every(isAboutTheTail) ? SECONDS.forStalls : 0)
      : SECONDS.warm;
    const warmUp = Math.max(FEWEST_TO_WARM, Math.min(last?.head.requests ?? 0, last?.base?.requests ?? 0));
    // All that a shared database did must be one side's, so there the other is down.
    const apart = pair.exclusive || pair.shared.some(({ variable }) => variable === 'postgres');
    const groups = apart ? SIDES.map((side) => [side]) : [[...SIDES]];
    const named = distinct(rows.flatMap(({ endpoint }) => endpoint ?? [])).slice(0, MOST_ENDPOINTS);
    const examined: Partial<PerSide<Examined>> = {};
    for (const order of groups) {
      const examine = (): Promise<object> => this.#examine(order, needs, { seconds, times, warmUp });
      Object.assign(
        examined,
        await engine.only(servers.own && named.length > 0 ? named : undefined, examine),
      );
    }
    const margin = MARGINS[!examined.head?.alone ? 'loaded' : apart ? 'inTurn' : 'interleaved'];
    const evidence = await this.#evidenceOf(examined as PerSide<Examined>, margin, counted);
    // On a busy machine a profiler may get too few samples to tell the functions apart.
    const isWorthMore =
      servers.own && times === 1 && needs.split && namesNoFunction(evidence, rows[0] as Row);
    return isWorthMore ? this.#fromProfiles(rows, needs, counted, last, true) : evidence;
  }

  /** `counted` are the visits that were counted, and `last` the check's own load, if it came to that. */
  async explain(
    rows: Row[],
    clues: Set<Clue>,
    counted: Traces,
    last: BySide<Recording> | undefined,
  ): Promise<CauseFinder> {
    const worstFirst = rows.toSorted((a, b) => Math.abs(b.change ?? 1) - Math.abs(a.change ?? 1));
    const ofCounts = worstFirst.filter(({ look, metric }) => look === 'counts' && metric !== 'queries');
    const byEndpoint = new Map<string | undefined, { evidence: Evidence; traffic: Clues }>();
    for (const endpoint of distinct(ofCounts.map((row) => row.endpoint)).slice(0, MOST_ENDPOINTS)) {
      const traces = new Map([...counted].filter(([name]) => !endpoint || isEndpoint(name, endpoint)));
      const [base, head] = SIDES.map((side) =>
        recordingOf([...traces.values()].flatMap((each) => each[side] ?? []).map(({ exchange }) => exchange)),
      ) as [Recording, Recording];
      byEndpoint.set(endpoint, {
        evidence: await this.#fromCounts(traces),
        traffic: trafficClues({ base, head }),
      });
    }
    // A mean over the mix would hide where the calls are, so its row is told by the endpoint that changed most.
    const countedFor = (row: Row): { evidence: Evidence; traffic: Clues } | undefined => {
      const worst =
        row.unit === 'number' && ofCounts.find(({ metric, endpoint }) => endpoint && metric === row.metric);
      return ofCounts.includes(row)
        ? byEndpoint.get(row.endpoint ?? (worst ? worst.endpoint : undefined))
        : undefined;
    };
    const left = worstFirst.filter((row) => !ofCounts.includes(row));
    const needs = left.length > 0 && !last?.head.ownTimings ? needsOf(clues) : undefined;
    // Without a budget on `scans`, no statement has been explained yet.
    const { check, servers } = this.#runner;
    for (const side of needs && !check.budgets.some(({ metric }) => metric.name === 'scans') ? SIDES : [])
      await servers.calls.planner.explain(
        [...counted.values()].flatMap((each) => each[side] ?? []).flatMap(({ calls }) => calls),
      );
    const profiled = (this.#profiled = needs && (await this.#fromProfiles(left, needs, counted, last)));
    const traffic = last?.base ? trafficClues({ base: last.base, head: last.head }) : {};
    const answers = this.#sameWork?.clues() ?? {};
    return (clue, row) => {
      const own = countedFor(row);
      const evidence = (left.includes(row) && profiled) || own?.evidence;
      const said = answers[clue] ?? (own?.traffic ?? traffic)[clue] ?? [];
      return [said, evidence ? causesOf(evidence, clue, row) : []]
        .flatMap(ranked)
        .filter(({ endpoint }) => !endpoint || !row.endpoint || isEndpoint(endpoint, row.endpoint));
    };
  }

  /** The profiled requests went to warm servers, and no reply was held back. */
  pictures(): Pick<Details & Pictures, 'profile' | 'waterfalls'> {
    const evidence = this.#profiled;
    return {
      profile: evidence && flameGraphOf(evidence),
      waterfalls: evidence && waterfallsOf(evidence.traces, false),
    };
  }
}
