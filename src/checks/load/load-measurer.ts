import { isConfirming } from '../../judge/check.ts';
import { budgetIn } from '../../judge/phases.ts';
import { SCREENS } from '../../judge/row.ts';
import type { Clue, Metric } from '../../model/catalogue.ts';
import { listNames, plural } from '../../model/format.ts';
import { findMetric } from '../../model/metrics.ts';
import { budgetedEndpoints, type LoadCheck } from '../../model/plan.ts';
import type { Row } from '../../model/result.ts';
import { describeShared } from '../../sides/shared-state.ts';
import type { Ask, Concerns, Details, CauseFinder, Measurer, Reading } from '../measurer.ts';
import { AddedCalls } from './added-calls.ts';
import { Counting } from './counting.ts';
import { Diagnosis } from './diagnosis.ts';
import type { Pictures } from './explain/pictures/pictures.ts';
import { waterfallsOf } from './explain/pictures/waterfalls.ts';
import { ENDPOINTS_COMPARED } from './explain/traffic.ts';
import { LoadRunner } from './load-runner.ts';
import { Timing } from './timing/timing.ts';
import { SameWork } from './traces/answers/same-work.ts';
import { busiestEndpoints } from './traces/recording/readings.ts';
import type { WatchedServers } from './watched-servers.ts';
import type { Engine } from './workloads/engine.ts';
import { forecast } from './workloads/forecast.ts';

const DETACHED =
  'The process that answers is not one that `start` began, as with Compose or a process manager, so `cpu` and `memory` cannot be measured. Start the server itself, or set them to `off`.';
const UNLISTED =
  "perf-gate could not get the list of running processes from PowerShell or `ps`, so the server's `cpu` and `memory` were not always measured. Run the job again.";
const DEPLOYED_HELPER =
  'This check uses a server with `url`, which may be in use, so perf-gate sent it as little as it could. It did not test on all CPUs, at a steady rate or for leaks, and did not count calls.';
const NOT_TIMED = 'Another budget failed first. Fix that, and the next run will tell.';
const OWN_HEADERS =
  "A script runs unedited, so it does not send the server's `headers`. Pass them in through `env`.";
/** Of so many endpoints the rows are kept although they pass. */
const ENDPOINTS_SHOWN = 10;
/** A check's `time` does not cover so many starts. Any more use it up, or a slow start would have no bound. */
const FREE_STARTS = 8;

/** One load check: counts, screens on the same start, confirms on fresh ones, and explains. */
export class LoadMeasurer implements Measurer {
  readonly repeatable = true;
  readonly countsFirst = true;
  readonly #runner: LoadRunner;
  readonly #counting: Counting;
  readonly #timing: Timing;
  readonly #addedCalls: AddedCalls;
  readonly #diagnosis: Diagnosis;
  /** Absent when `answers` is off. */
  readonly #sameWork: SameWork | undefined;
  /** How many screens there have been after the first. */
  #rescreens = 0;
  #freshStarts = 0;
  #startingTime = 0;
  #stage: 'new' | 'counting' | 'timing' = 'new';

  constructor(check: LoadCheck, servers: WatchedServers, engine: Engine) {
    const { server, pair, vocabulary, own } = servers;
    const runner = (this.#runner = new LoadRunner(check, servers, engine));
    this.#sameWork = check.budgets.some(({ metric }) => metric.source === 'answers')
      ? new SameWork(vocabulary, !engine.endpoints)
      : undefined;
    this.#counting = new Counting(runner, this.#sameWork);
    this.#timing = new Timing(runner, this.#sameWork);
    this.#addedCalls = new AddedCalls(check);
    this.#diagnosis = new Diagnosis(runner, this.#sameWork);
    for (const note of describeShared(pair.shared)) runner.notes.add(note);
    if (!own && server.source.type === 'start') runner.notes.add(DEPLOYED_HELPER);
    if (!engine.endpoints && Object.keys(server.headers).length > 0) runner.notes.add(OWN_HEADERS);
  }

  get putOff(): boolean {
    return this.#timing.putOff;
  }

  get overtime(): number {
    return this.#startingTime + this.#timing.leaks.spent;
  }

  get #timesVisits(): boolean {
    return this.#runner.check.budgets.some((budget) => budgetIn('visits', budget));
  }

  async #start({ step, order }: Ask): Promise<void> {
    const runner = this.#runner;
    const { servers, check, pair } = runner;
    // Where only one side can be up, a script is tried on head, and counting then ends on base, which the load is fitted to.
    const first = pair.exclusive ? order.toSorted().toReversed() : order;
    if (step === 'fresh' || step === 'alone') {
      this.#freshStarts++;
      await servers.start(this.#stage === 'new' ? first : order, 'plain');
    } else if (this.#stage === 'new') {
      // A tolerance compares equal data, but a limit would also judge what another check has written.
      const hasLimit = check.budgets.some(({ max, min }) => (max ?? min) !== undefined);
      await servers.startForCounting(first, hasLimit);
    }
    const outlook = await runner.prepare();
    if (outlook)
      servers.scope.context.log.say(
        `${check.name}: ${forecast(outlook, this.#timing.raced ? 1 : order.length)}`,
      );
  }

  async #take(ask: Ask): Promise<Reading[]> {
    const { phases, metrics } = ask;
    const isFirst = this.#stage === 'new';
    if (phases.includes('counts')) {
      this.#stage = 'counting';
      const visits = this.#counting.suits && (isFirst || metrics.some((name) => name !== 'queries'));
      const counts = visits ? await this.#counting.count(ask) : [];
      // A script that sent no HTTP request has nothing to count by.
      const { traces, suits } = this.#counting;
      const queries = traces.size > 0 || !suits ? await this.#timing.countQueries(ask) : [];
      // Where there are no visits, the database's own count is the only one of calls.
      return [...counts, ...queries, ...(suits ? [] : queries.map((each) => ({ ...each, metric: 'calls' })))];
    }
    // The visits that were counted were the endpoints' first screen, unless they could not be timed.
    const visits =
      phases.includes('visits') &&
      (this.#stage === 'timing' || (this.#counting.unscreened && this.#timesVisits));
    this.#stage = 'timing';
    const timings =
      this.#runner.check.part?.mix === false ? [] : await this.#timing.take(ask, this.#freshStarts === 0);
    return [...timings, ...(visits ? await this.#counting.time(ask) : [])];
  }

  /** Marks the timings of the first start as a screen's. A script's own run is too long for that, unless it went through taps. */
  #screened(reading: Reading): Reading {
    const { metric, observation } = reading;
    const { engine, servers } = this.#runner;
    const { nature } = (typeof metric === 'string' ? findMetric('load', metric) : metric) ?? {};
    const isScripts = !engine.endpoints && !['visits', 'start'].includes(observation.look ?? '');
    if (
      this.#freshStarts > 0 ||
      nature !== 'timed' ||
      observation.look === 'kept' ||
      (isScripts && !(servers.isTapped && servers.calls.intrudes))
    )
      return reading;
    const screen = Math.max(observation.screen ?? 0, isScripts ? SCREENS.most : 1 + this.#rescreens);
    return { ...reading, observation: { ...observation, screen } };
  }

  async round(ask: Ask): Promise<Reading[]> {
    const { pair, servers } = this.#runner;
    const before = pair.startingTime;
    if (this.#stage === 'timing') this.#rescreens++;
    try {
      await this.#start(ask);
      const readings = await this.#take(ask);
      if (this.#freshStarts <= FREE_STARTS) this.#startingTime += pair.startingTime - before;
      return this.#addedCalls.over(readings).map((reading) => this.#screened(reading));
    } catch (error) {
      // The next check must not inherit servers in an unknown state.
      await servers.stop();
      throw error;
    }
  }

  /** Why `cpu` and `memory` were not measured, if they were not. */
  get #usageTrouble(): string | undefined {
    return this.#runner.servers.detached ? DETACHED : this.#timing.ownLoad.unlisted ? UNLISTED : undefined;
  }

  whyMissing({ name, missing, source }: Metric, endpoint: string | undefined): string {
    const { calls } = this.#runner.servers;
    if (source === 'taps' && (!endpoint || calls.counted().length === 0)) return calls.whyMissing();
    if (this.#stage !== 'timing' || this.putOff) return NOT_TIMED;
    if (source === 'processes' && this.#usageTrouble) return this.#usageTrouble;
    if (!endpoint)
      return this.#timing.whyMissing.get(name) ?? missing ?? 'The load tool did not report this figure.';
    const { last } = this.#timing.ownLoad;
    const seen = last ? busiestEndpoints(last.head, ENDPOINTS_COMPARED) : [];
    return `There are no samples for this endpoint.${seen.length > 0 ? ` Requests went to ${listNames(seen)}.` : ''}`;
  }

  explain(rows: Row[], clues: Set<Clue>): Promise<CauseFinder> {
    return this.#diagnosis.explain(rows, clues, this.#counting.traces, this.#timing.ownLoad.last);
  }

  concerns(rows: Row[]): Concerns {
    const { check, servers, warnings } = this.#runner;
    // A failing row has the answers as its causes, and one that passes a budget of the user's is meant to.
    const told = rows.some(
      ({ metric, verdict, budget }) =>
        metric === 'answers' && (verdict === 'fail' || (verdict === 'pass' && !budget?.origin.preset)),
    );
    // A budget that the user wrote is an error by itself.
    const unjudged =
      check.budgets.some(({ metric, optional }) => optional && metric.source === 'processes') &&
      this.#usageTrouble;
    return {
      warnings: [
        ...warnings,
        ...(this.#sameWork?.warnings(told) ?? []),
        ...(unjudged ? [unjudged] : []),
        ...servers.prober.doubts(check.budgets),
      ],
    };
  }

  abridge(rows: Row[]): Row[] {
    const { check, notes } = this.#runner;
    const endpoints = [...new Set(rows.flatMap(({ endpoint }) => endpoint ?? []))];
    const shown = new Set([...endpoints.slice(0, ENDPOINTS_SHOWN), ...budgetedEndpoints(check.budgets)]);
    // A screen that a failure cut short says nothing.
    const isIdle = ({ verdict, observations }: Row): boolean =>
      this.#stage !== 'timing' &&
      verdict !== 'fail' &&
      observations.length > 0 &&
      observations.every(({ screen }) => screen);
    const quiet = ['pass', ...(rows.some(({ base }) => base !== null) ? [] : ['skipped'])];
    const kept = rows.filter(
      (row) =>
        !isIdle(row) &&
        (!row.endpoint ||
          shown.has(row.endpoint) ||
          !quiet.includes(row.verdict) ||
          row.observations.some(isConfirming)),
    );
    if (endpoints.length > shown.size)
      notes.add(
        `Each of its ${plural(endpoints.length, 'endpoint')} was judged by itself. Rows that pass are only listed for the first ${ENDPOINTS_SHOWN}.`,
      );
    return kept;
  }

  async details(): Promise<Details & Pictures> {
    const { notes, servers, engine } = this.#runner;
    const { profile, waterfalls } = this.#diagnosis.pictures();
    return {
      notes: [
        ...this.#timing.ownLoad.notes,
        this.#usageTrouble ?? [],
        ...notes,
        ...(engine.notes?.() ?? []),
        ...servers.calls.notes(),
        ...servers.prober.notes(),
      ].flat(),
      profile,
      waterfalls: waterfalls ?? waterfallsOf(this.#counting.traces, true),
      ...this.#timing.pictures(),
    };
  }

  async close(): Promise<void> {
    const { engine, servers, writes } = this.#runner;
    await engine.close();
    // A script's writes are not levelled, so what they left in the sides' memory differs.
    if (writes && !engine.endpoints) await servers.stop();
    servers.wasWritten ||= writes;
    servers.scope.sides.head.guard?.assertNoRefusal();
  }
}
