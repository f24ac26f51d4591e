import { GROSS } from '../../../judge/check.ts';
import { budgetIn } from '../../../judge/phases.ts';
import { findMetric } from '../../../model/metrics.ts';
import { type Budget, budgetFor, hasAnyLimit, rateOf } from '../../../model/plan.ts';
import type { BySide, Phase, SideName } from '../../../model/result.ts';
import { type Ask, mapSides, type Reading } from '../../measurer.ts';
import type { Pictures } from '../explain/pictures/pictures.ts';
import type { LoadRunner } from '../load-runner.ts';
import { isProbed } from '../observers/probes/prober.ts';
import { parallelismOf, type WatchedRun } from '../observers/processes.ts';
import type { SameWork } from '../traces/answers/same-work.ts';
import { sendStretch } from '../workloads/stretch.ts';
import { MemoryLeak } from './memory-leak.ts';
import { OwnLoad } from './own-load.ts';
import { isFar } from './sketches.ts';
import { hasOutlier, SteadyRate } from './steady-rate.ts';
import { takeTurns, turnsReadings } from './turns.ts';

const ONLY_WARNS = 'By default a slower start only warns. Write a budget for `start-time` to have it fail.';

/** One round under load, on servers that are up: the check's own load, turns, a steady rate, and leaks. */
export class Timing {
  readonly ownLoad: OwnLoad;
  readonly leaks: MemoryLeak;
  /** By metric, why it could not be measured here. */
  readonly whyMissing = new Map<string, string>();
  /** The first load was so much slower on head that the rest of the screen waits until that is decided. */
  putOff = false;
  readonly #runner: LoadRunner;
  readonly #sameWork: SameWork | undefined;
  readonly #steady: SteadyRate;

  /** `sameWork` is absent when `answers` is off. */
  constructor(runner: LoadRunner, sameWork: SameWork | undefined) {
    this.#runner = runner;
    this.#sameWork = sameWork;
    this.ownLoad = new OwnLoad(runner, sameWork);
    this.#steady = new SteadyRate(runner);
    this.leaks = new MemoryLeak(runner, this.whyMissing);
  }

  get raced(): boolean {
    return this.ownLoad.raced;
  }

  /** The budgets that a phase would judge in this round. Without base, those are the ones with a limit. */
  #budgetsOf(phase: Phase, { phases, order }: Ask): Budget[] {
    const all = phases.includes(phase) ? this.#runner.check.budgets : [];
    return all
      .flatMap((budget) => budgetIn(phase, budget) ?? [])
      .filter((budget) => order.length > 1 || hasAnyLimit(budget) || !budget.optional);
  }

  /** Those of a phase's readings that it judges, marked as its own. */
  #of(phase: Phase, budgets: Budget[], readings: Reading[]): Reading[] {
    // Under load, an endpoint is only held to the budgets that name it.
    const isJudged = ({ metric, endpoint }: Reading): boolean =>
      endpoint
        ? budgets.some((each) => each.metric.name === metric && each.endpoint === endpoint)
        : !!budgetFor(budgets, String(metric), undefined);
    return readings
      .filter(isJudged)
      .map((each) => ({ ...each, observation: { ...each.observation, look: phase } }));
  }

  #startTime(ask: Ask): Reading[] {
    const { pair, servers } = this.#runner;
    const budgets = this.#budgetsOf('start', ask);
    const { head, base } = pair.startTimes;
    if (head === undefined || servers.server.source.type !== 'start') return [];
    const [paired, caveat] = [
      ask.order.length > 1,
      budgets[0]?.origin.preset === 'default' ? ONLY_WARNS : undefined,
    ];
    const values = { base: (paired && base) || null, head, caveat };
    return this.#of('start', budgets, [
      {
        metric: 'start-time',
        observation: { method: paired ? 'together' : 'alone', start: pair.start, ...values },
      },
    ]);
  }

  /** Every start warms the sides up, which shows how they answer under load at no further cost. */
  async #answers(): Promise<Reading[]> {
    const { pair, engine } = this.#runner;
    const { base, head } = this.#runner.takeAnswers();
    const seen = (base && head && (await this.#sameWork?.observe({ base, head }))) || [];
    // Listed requests have had visits of their own.
    return seen
      .filter(({ endpoint }) => !endpoint || (!engine.endpoints && seen.length > 2))
      .map(({ endpoint, ...values }) => ({
        metric: 'answers',
        endpoint,
        observation: { method: 'together', start: pair.start, ...values },
      }));
  }

  /** The probes' own metrics, from a short stretch of load that is not timed. */
  async #probe(order: SideName[], metrics: string[]): Promise<Reading[]> {
    const { servers, engine, pair } = this.#runner;
    const { prober } = servers;
    // Probes count by HTTP request.
    if (!prober.measuresAny(metrics) || this.ownLoad.last?.head.ownTimings) return [];
    const found = await this.#runner.inTurn(order, (target) =>
      prober.watch(target, 'figures', (onLoad) => sendStretch(engine, target, { seconds: 0, onLoad })),
    );
    return prober.readings(found, pair.start);
  }

  /** What the database itself counts. */
  async countQueries({ order, metrics }: Ask): Promise<Reading[]> {
    const readings = await this.#probe(
      order,
      metrics.includes('queries') || !this.#runner.servers.own ? ['queries'] : [],
    );
    return readings.flatMap((each) =>
      each.metric === 'queries' ? { ...each, observation: { ...each.observation, look: 'counts' } } : [],
    );
  }

  #parallelism(ask: Ask, runs: BySide<WatchedRun>[]): Reading[] {
    const { servers, pair } = this.#runner;
    const seen = !servers.detached && parallelismOf(runs);
    const method = ask.order.length > 1 ? 'turns' : 'alone';
    return seen
      ? this.#of('threads', this.#budgetsOf('threads', ask), [
          { metric: 'parallelism', observation: { method, start: pair.start, ...seen } },
        ])
      : [];
  }

  #isGross(readings: Reading[]): boolean {
    const medians = readings.filter(({ metric, endpoint }) => metric === 'p50' && !endpoint);
    const isPast = (reading: Reading): boolean =>
      (reading.observation.head ?? 0) >= GROSS * (reading.observation.base ?? Infinity) &&
      isFar(this.#runner.check, reading);
    return medians.length > 0 && medians.every(isPast);
  }

  /** A screen is shorter than a round that confirms. */
  async take(ask: Ask, isScreen: boolean): Promise<Reading[]> {
    const { order, phases, metrics } = ask;
    const runner = this.#runner;
    const budgets = {
      turns: this.#budgetsOf('turns', ask),
      threads: this.#budgetsOf('threads', ask),
      steady: this.#budgetsOf('steady', ask),
    };
    const leaks = this.leaks.watching(this.#budgetsOf('kept', ask), order);
    const readings: Reading[] = [];
    const unpinned: BySide<WatchedRun>[] = [];
    const isTimed = (name: string): boolean =>
      !isProbed(name) && findMetric('load', name)?.source !== 'answers';
    const races = (): boolean => this.raced && order.length > 1;
    const isOwnWanted = phases.includes('main') && metrics.some(isTimed);

    if (phases.includes('kept')) this.putOff = false;
    await leaks?.mark();
    if (isOwnWanted || (!races() && budgets.threads.length > 0) || !this.ownLoad.last) {
      const isFirst = !this.ownLoad.last;
      const own = await this.ownLoad.take(ask, isScreen);
      if (isFirst && this.#isGross(own.readings)) {
        this.putOff = true;
        return [...own.readings, ...(await this.#answers())];
      }
      readings.push(...own.readings);
      unpinned.push(...own.unpinned);
      await leaks?.mark();
    } else if (phases.includes('main')) await runner.atOnce(order, async () => {});
    const last = this.ownLoad.last;
    // Every check gates `errors` unasked, and that alone is not worth more load.
    const isWorthTurns = [...budgets.turns, ...budgets.threads].some(
      ({ metric, optional }) => !(metric.voids && optional),
    );
    if (last && races() && isWorthTurns && runner.servers.own && !rateOf(runner.check)) {
      unpinned.push(...(await takeTurns(runner, order, last, isScreen || !!ask.gross)));
      readings.push(...this.#of('turns', budgets.turns, turnsReadings(runner, unpinned)));
      await leaks?.mark();
    }
    readings.push(...this.#parallelism(ask, unpinned));
    if (last && budgets.steady.length > 0) {
      const seen = [last, ...unpinned.map((runs) => mapSides(runs, ({ recording }) => recording))];
      const isBrief = isScreen && ask.step !== 'screen' && !seen.some(hasOutlier);
      readings.push(
        ...this.#of(
          'steady',
          budgets.steady,
          await this.#steady.take(order, {
            last,
            raced: this.raced,
            budgets: budgets.steady,
            isBrief,
            isScreen,
          }),
        ),
      );
      await leaks?.mark();
    }
    if (leaks && last) readings.push(...this.#of('kept', leaks.budgets, await leaks.finish(last.head)));
    if (phases.includes('main'))
      readings.push(
        ...(
          await this.#probe(
            order,
            metrics.filter((name) => name !== 'queries'),
          )
        ).filter(({ metric }) => metric !== 'queries'),
      );
    if (runner.pair.exclusive && phases.includes('start') && readings.length === 0)
      await runner.cold(order, async () => {});
    // What comes next, be it a fresh start or another check, finds the sides' data alike.
    if (!runner.pair.exclusive && readings.length > 0) await runner.ready(order, async () => {});
    return [...readings, ...(await this.#answers()), ...this.#startTime(ask)];
  }

  pictures(): Pictures {
    const runs = [...this.#steady.latencies.typical, ...this.ownLoad.latencies.typical];
    return { latencyOverTime: runs.length > 0 ? runs : undefined, keptMemory: this.leaks.curves };
  }
}
