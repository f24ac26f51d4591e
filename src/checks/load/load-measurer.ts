import type { Clue, Metric } from '../../model/catalogue.ts';
import { listNames } from '../../model/format.ts';
import type { LoadCheck, Server } from '../../model/plan.ts';
import type { Row, SideName } from '../../model/result.ts';
import { describeShared } from '../../sides/shared-state.ts';
import { ServerPair } from '../../sides/server-pair.ts';
import { Vocabulary } from '../../source/vocabulary.ts';
import {
  type Ask,
  type Concerns,
  type Details,
  type Evidence,
  type Measurer,
  type Reading,
  type Scope,
} from '../measurer.ts';
import { ranked } from '../ranking.ts';
import { SameWork } from './traces/answers/same-work.ts';
import type { Engine } from './workloads/engine.ts';
import { causesOf, flameGraphOf } from './explain/clues.ts';
import { Diagnosis } from './diagnosis.ts';
import type { Study } from './explain/study.ts';
import { secondLooks } from './timing/looks.ts';
import { MainLook } from './timing/own-load.ts';
import { gatherPictures } from './explain/pictures/gather.ts';
import type { Pictures } from './explain/pictures/pictures.ts';
import { Prober } from './observers/probes/prober.ts';
import { ENDPOINTS_COMPARED, trafficClues } from './explain/traffic.ts';
import { busiestEndpoints } from './traces/recording/readings.ts';
import { LoadRunner } from './load-runner.ts';
import { arrange } from './timing/schedule.ts';
import { Taps } from './observers/taps/taps.ts';

const DETACHED =
  'The process that answers is not one that `start` began, as with Compose or a process manager, so `cpu` and `memory` cannot be measured. Start the server itself, or set them to `off`.';
const UNLISTED =
  "perf-gate could not get the list of running processes from PowerShell or `ps`, so the server's `cpu` and `memory` were not always measured. Run the job again.";
const DEPLOYED_HELPER =
  'This check uses a server with `url`, which may be in use, so perf-gate sent it as little as it could. It did not test on all CPUs, at a steady rate or for leaks, and did not count calls.';

/** Takes the looks that each round asks for, and after a failure has their causes studied. */
export class LoadMeasurer implements Measurer {
  readonly repeatable = true;
  overtime: number | undefined;
  readonly #check: LoadCheck;
  readonly #runner: LoadRunner;
  readonly #prober: Prober;
  readonly #taps: Taps;
  readonly #diagnosis: Diagnosis;
  readonly #main: MainLook;
  readonly #looks: ReturnType<typeof secondLooks>;
  /** Absent when `answers` is off. */
  readonly #sameWork: SameWork | undefined;
  readonly #notes: Set<string>;
  readonly #warnings = new Set<string>();
  #study: Study | undefined;

  constructor(check: LoadCheck, scope: Scope, engine: Engine) {
    const { context, sides, servers } = scope;
    const server = servers[0] as Server;
    const pair = new ServerPair(context, sides, servers);
    const deployed = servers.some(({ source }) => source.type === 'url');
    const isScript = !!check.traffic && 'script' in check.traffic;
    const vocabulary = new Vocabulary(context, sides);
    this.#check = check;
    this.#runner = new LoadRunner(pair, engine);
    this.#prober = new Prober(server, context);
    this.#taps = new Taps(server, sides);
    this.#notes = new Set(describeShared(pair.shared));
    this.#sameWork = check.budgets.some(({ metric }) => metric.source === 'answers')
      ? new SameWork(vocabulary, isScript)
      : undefined;
    const setting = {
      check,
      runner: this.#runner,
      prober: this.#prober,
      taps: this.#taps,
      vocabulary,
      own: server.source.type === 'start' && !deployed,
      notes: this.#notes,
      warnings: this.#warnings,
    };
    this.#main = new MainLook(
      { ...setting, log: context.log, sameWork: this.#sameWork, start: this.#start.bind(this) },
      sides.base && arrange(check, servers, pair.shared.length > 0, context.env),
    );
    this.#looks = secondLooks(setting);
    this.#diagnosis = new Diagnosis(setting, scope);
    if (deployed && server.source.type === 'start') this.#notes.add(DEPLOYED_HELPER);
    if (isScript && Object.keys(server.headers).length > 0) {
      this.#notes.add(
        "A script runs unedited, so it does not send the server's `headers`. Pass them in through `env`.",
      );
    }
  }

  #start(order: SideName[], pinned: boolean, cpus?: number[]): Promise<void> {
    const metrics = this.#check.budgets.map(({ metric }) => metric.name);
    const plain = { cpus, adapt: this.#prober.adapter(metrics) };
    const collecting = !pinned && this.#looks.some(({ needs }) => needs === 'collection');
    const options = collecting ? { adapt: this.#prober.adapter(metrics, true), fallback: plain } : plain;
    return this.#runner.start(order, pinned, options);
  }

  /** Every start warms the sides up, which shows how they answer at no further cost. */
  async #answers(): Promise<Reading[]> {
    const { base, head } = this.#runner.takeAnswers();
    const seen = base && head && (await this.#sameWork?.observe({ base, head }));
    const { start } = this.#runner.pair;
    return seen ? [{ metric: 'answers', observation: { method: 'together', start, ...seen } }] : [];
  }

  async round(ask: Ask): Promise<Reading[]> {
    const { order, looks } = ask;
    const readings = looks.includes('main')
      ? [...(await this.#main.take(ask)), ...(await this.#answers())]
      : [];
    const main = this.#main.last;
    const second = this.#looks.filter((look) => main && looks.includes(look.name) && look.suits(order, main));
    if (
      second.some(({ needs }) => needs !== 'own-start') &&
      (this.#runner.pinned || !looks.includes('main'))
    ) {
      await this.#start(order, false);
      await this.#runner.warmBoth(order, undefined, 'short');
    }
    readings.push(...(await this.#answers()));
    for (const look of second) {
      const began = Date.now();
      readings.push(...(await look.take(order)));
      if (look.lengthy) this.overtime ??= Date.now() - began;
      readings.push(...(await this.#answers()));
    }
    return readings;
  }

  /** Why `cpu` and `memory` were not measured, if they were not. */
  get #usageTrouble(): string | undefined {
    return this.#runner.detached ? DETACHED : this.#main.unlisted ? UNLISTED : undefined;
  }

  whyMissing({ missing, source }: Metric, endpoint: string | undefined): string {
    if (source === 'processes' && this.#usageTrouble) return this.#usageTrouble;
    if (source === 'taps' && (!endpoint || this.#taps.counted().length === 0)) return this.#taps.whyMissing();
    if (!endpoint) return missing ?? 'The load tool did not report this figure.';
    const { last } = this.#main;
    const seen = last ? busiestEndpoints(last.runs.head, ENDPOINTS_COMPARED) : [];
    return `There are no samples for this endpoint.${seen.length > 0 ? ` Requests went to ${listNames(seen)}.` : ''}`;
  }

  async explain(rows: Row[], clues: Set<Clue>): Promise<Evidence | undefined> {
    const { base, head } = this.#main.last?.runs ?? {};
    if (!base || !head) return undefined;
    const study = head.ownTimings ? undefined : await this.#diagnosis.study(rows, clues, { base, head });
    this.#study = study;
    const traffic = { ...trafficClues({ base, head }), ...this.#sameWork?.clues() };
    return (clue, row) => [traffic[clue] ?? [], study ? causesOf(study, clue, row) : []].flatMap(ranked);
  }

  concerns(rows: Row[]): Concerns {
    const { budgets } = this.#check;
    // A failing row has the answers as its causes, and one that passes a budget of the user's is meant to.
    const told = rows.some(
      ({ metric, verdict, budget }) =>
        metric === 'answers' && (verdict === 'fail' || (verdict === 'pass' && !budget?.origin.preset)),
    );
    // A budget that the user wrote is an error by itself.
    const unjudged =
      budgets.some(({ metric, optional }) => optional && metric.source === 'processes') && this.#usageTrouble;
    return {
      warnings: [
        ...this.#warnings,
        ...(this.#sameWork?.warnings(told) ?? []),
        ...(unjudged ? [unjudged] : []),
        ...this.#prober.doubts(budgets),
      ],
    };
  }

  async details(): Promise<Details & Pictures> {
    return {
      notes: [
        ...this.#main.notes,
        this.#usageTrouble ?? [],
        ...this.#notes,
        ...this.#taps.notes(),
        ...this.#prober.notes(),
      ].flat(),
      profile: this.#study && flameGraphOf(this.#study),
      ...gatherPictures(
        this.#looks.map((look) => look.pictures?.() ?? {}),
        this.#main.latencies,
        this.#study?.traces,
      ),
    };
  }

  async close(): Promise<void> {
    // A probe's connection to a copy is only known for ours while it is open, so the pair looks first.
    await this.#runner.pair
      .stop()
      .finally(() => Promise.all([this.#runner.engine.close(), this.#prober.close(), this.#taps.close()]));
  }
}
