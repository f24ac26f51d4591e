import { setTimeout as sleep } from 'node:timers/promises';
import { sum } from '../../../model/arithmetic.ts';
import { blame, GateError } from '../../../model/errors.ts';
import type { ServerFacts } from '../../../model/evidence.ts';
import type { Server } from '../../../model/plan.ts';
import type { BySide, SideName } from '../../../model/result.ts';
import type { Running } from '../../../sides/servers.ts';
import type { Stage } from '../../../sides/stage.ts';
import { mapSides, readingsOf, type Reading, type Values } from '../../measurer.ts';
import type { Engine } from '../engines/engine.ts';
import { NodeWatcher } from './node/watcher.ts';
import { Database, type Statements } from './postgres/database.ts';
import { cpuTimesOf, type CpuTimes } from './node/profile.ts';
import { openRelay } from '../engines/relay.ts';
import { readHeaders, type HeaderFacts } from './headers/response-headers.ts';

/** The metrics that come from looking inside a server, and not from timing it. */
export const PROBED = /^(queries|query-time|db-connections|loop-delay|cache-hits|timing\..*)$/;

/** What one side did for a bounded stretch of the check's traffic. */
interface Probe extends HeaderFacts {
  requests: number;
  /** For one request. */
  statements: Statements | undefined;
  connections: number | undefined;
  loopDelay: number | undefined;
  cpu: CpuTimes;
}

/** Where a probe's counts start from. */
interface Look {
  since: string | undefined;
  before: Statements | undefined;
  answered: number;
}

const EVIDENCE_SECONDS = 1;
const STATEMENTS_EXPLAINED = 20;
/** PostgreSQL before 15 passes table statistics on twice a second. */
const STATISTICS_DELAY = 600;

function perRequest(before: Statements, after: Statements, requests: number): Statements {
  const spent: Statements = new Map();
  for (const [statement, totals] of after) {
    const calls = totals.calls - (before.get(statement)?.calls ?? 0);
    if (calls > 0)
      spent.set(statement, {
        calls: calls / requests,
        ms: (totals.ms - (before.get(statement)?.ms ?? 0)) / requests,
      });
  }
  return spent;
}

function valuesOf({ statements, connections, loopDelay, cache, timings }: Probe): Values {
  const total = (key: 'calls' | 'ms'): number | undefined =>
    statements && sum([...statements.values()].map((each) => each[key]));
  const calls = total('calls');
  const values: [string, number | undefined][] = [
    // Rounded, so that the order of a sum cannot make two equal counts differ.
    ['queries', calls && Number(calls.toFixed(6))],
    ['query-time', total('ms')],
    ['db-connections', connections],
    ['loop-delay', loopDelay],
    ['cache-hits', cache.total > 0 ? cache.hits / cache.total : undefined],
    ...[...timings].map(([name, ms]): [string, number] => [`timing.${name}`, ms]),
  ];
  return new Map(values.filter((entry): entry is [string, number] => entry[1] !== undefined));
}

/** Looks inside a server, one side at a time: its responses' headers, its database and its Node processes. */
export class Prober {
  readonly #server: Server;
  readonly #engine: Engine;
  readonly #databases = new Map<SideName, Database>();
  #watchers: Record<SideName, NodeWatcher> | undefined;

  constructor(server: Server, engine: Engine) {
    this.#server = server;
    this.#engine = engine;
  }

  /** What a server must be started with for its Node processes to be watched. */
  async preload(): Promise<(side: SideName) => NodeWatcher['preload']> {
    const watchers = (this.#watchers ??= { base: await NodeWatcher.open(), head: await NodeWatcher.open() });
    return (side) => watchers[side].preload;
  }

  async #database(side: SideName): Promise<Database | undefined> {
    const url = this.#server.postgres?.[side];
    if (url && !this.#databases.has(side))
      this.#databases.set(side, await blame(side, () => Database.open(url)));
    return this.#databases.get(side);
  }

  async probe(target: Running, purpose: 'measure' | 'profile'): Promise<Probe> {
    const { name, folder } = target.side;
    const [database, watcher] = [await this.#database(name), this.#watchers?.[name]];
    const look = async (answered: number): Promise<Look> => ({
      since: await database?.now(),
      before: await database?.statements(),
      answered,
    });
    const first = await look(0);
    const relay = await openRelay(target.url);
    const load: { start?: Look; end?: number } = {};
    await watcher?.order(purpose === 'profile' ? 'profile' : 'watch');
    await this.#engine
      .probe(target, relay, purpose === 'profile' ? EVIDENCE_SECONDS : 0, {
        loadBegins: async () => void (load.start = await look(relay.responses.length)),
        loadEnds: () => void (load.end = relay.responses.length),
      })
      .finally(() => relay.close());
    const watched = (await watcher?.order('stop')) ?? [];
    // A script that is over by itself, or sends nothing after its first requests, is taken whole.
    const { before, since, answered } =
      load.start && load.start.answered < (load.end ?? 0) ? load.start : first;
    const requests = relay.responses.length - answered;
    if (requests === 0)
      throw new GateError(
        'The server answered no HTTP request while it was being probed.',
        target.child?.log,
      );
    return {
      ...readHeaders(relay.responses.slice(answered, load.end)),
      requests,
      statements: database && before && perRequest(before, await database.statements(), requests),
      connections: await database?.connectionsSince(since ?? ''),
      loopDelay: watched.length > 0 ? Math.max(...watched.map(({ loopDelay }) => loopDelay)) : undefined,
      cpu: cpuTimesOf(
        watched.flatMap(({ profile }) => profile ?? []),
        folder,
        requests,
      ),
    };
  }

  static readingsOf(probes: BySide<Probe>, start: number): Reading[] {
    const trials: [number, number] = [probes.base?.cache.total ?? 0, probes.head.cache.total];
    return readingsOf(mapSides(probes, valuesOf), probes.base ? 'turns' : 'alone', start).map((reading) =>
      reading.metric === 'cache-hits'
        ? { ...reading, observation: { ...reading.observation, trials } }
        : reading,
    );
  }

  /** Starts a side afresh, warms it, profiles it and stops it, which makes its connections report their scans. */
  async evidenceOf(
    stage: Stage,
    side: SideName,
    cpus: number[] | undefined,
  ): Promise<{ facts: ServerFacts; cpu: CpuTimes }> {
    await stage.reset({ cpus, preload: await this.preload() });
    const database = await this.#database(side);
    const scanning = database && database.version < 16 ? database : undefined;
    if (scanning) await sleep(STATISTICS_DELAY);
    const scansBefore = await scanning?.tableScans();
    const [warm, probe] = await stage.use(
      side,
      async (target) => [await this.probe(target, 'profile'), await this.probe(target, 'profile')] as const,
    );
    await stage.stop();
    if (scanning) await sleep(STATISTICS_DELAY);
    const scans = [...((await scanning?.tableScans()) ?? [])];

    const statements: ServerFacts['statements'] = new Map(probe.statements);
    for (const [statement, totals] of [...statements]
      .toSorted((a, b) => b[1].ms - a[1].ms)
      .slice(0, STATEMENTS_EXPLAINED)) {
      statements.set(statement, { ...totals, scans: await database?.scansOf(statement) });
    }
    const { connections, timings, cache, cpu } = probe;
    const tableScans = new Map(
      scans.map(([table, count]) => [
        table,
        (count - (scansBefore?.get(table) ?? 0)) / (warm.requests + probe.requests),
      ]),
    );
    const cacheHits = cache.total > 0 ? cache.hits / cache.total : undefined;
    return {
      facts: { statements, tableScans, connections, timings, cacheHits, functions: cpu.functions },
      cpu,
    };
  }

  async close(): Promise<void> {
    for (const watcher of Object.values(this.#watchers ?? {})) watcher.close();
    await Promise.all([...this.#databases.values()].map((database) => database.close()));
  }
}
