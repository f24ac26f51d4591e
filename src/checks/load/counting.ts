import { setTimeout as sleep } from 'node:timers/promises';
import { distinct, sum } from '../../model/arithmetic.ts';
import { budgetedEndpoints, hasAnyLimit, rateOf } from '../../model/plan.ts';
import type { BySide, SideName } from '../../model/result.ts';
import type { Running } from '../../sides/servers.ts';
import { mapSides, type Reading, readingsOf, type Values } from '../measurer.ts';
import { sendStretch } from './workloads/stretch.ts';
import { Turnstile } from './workloads/turnstile.ts';
import type { Pictures } from './explain/pictures/pictures.ts';
import { waterfallsOf } from './explain/pictures/waterfalls.ts';
import { isEndpoint, type Recording } from './traces/recording/recording.ts';
import { type Attributed, attribute, countsOf } from './traces/call-counts.ts';
import { assertWorks } from './observers/taps/health.ts';
import { tracesOf } from './traces/traces.ts';
import type { MainRuns, SecondLook, Setting } from './timing/look.ts';

/** The ms in which the server is left alone, to see which calls it makes by itself. */
const IDLE = 300;
const MOST_ENDPOINTS = 50;

type Endpoint = BySide<Attributed[]>;

/** Counts each request's calls to the server's services, one request at a time and through taps. */
export class CountsLook implements SecondLook {
  readonly needs = 'own-start';
  readonly #setting: Setting;
  #main: BySide<Recording> | undefined;
  #pictures: Pictures = {};

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  suits(order: SideName[], { runs }: MainRuns): boolean {
    const { taps, own, runner, budgets } = this.#setting;
    this.#main = runs;
    return (
      taps.usable &&
      own &&
      !runs.head.ownTimings &&
      !runner.detached &&
      (order.length > 1 || budgets.some((budget) => !budget.optional || hasAnyLimit(budget)))
    );
  }

  async #watch(target: Running): Promise<Attributed[]> {
    const { check, taps, runner } = this.#setting;
    const log = taps.logs[target.side.name];
    const { calls } = log.record();
    log.holding = true;
    const settle = (): Promise<void> => log.settle();
    const stretch = await sendStretch(runner.engine, target, {
      seconds: 0,
      turnstile: new Turnstile(rateOf(check)),
      settle,
    });
    assertWorks(stretch, this.#main?.[target.side.name]);
    const idle = log.record();
    await sleep(IDLE);
    log.stop();
    return attribute(stretch.exchanges.slice(0, stretch.ofLoad), calls, { ms: IDLE, calls: idle.calls });
  }

  /** Both sides' endpoints get the same weights, so that a mix that differs by chance changes nothing. */
  #readings(endpoints: Endpoint[], endpoint?: string): Reading[] {
    const { taps, runner } = this.#setting;
    const [first] = endpoints;
    if (!first) return [];
    const services = taps.counted();
    const weightOf = ({ head, base = [] }: Endpoint): number => head.length + base.length;
    const meanOf = (side: SideName, half: number): Values => {
      const counts = endpoints.map((each) => ({
        weight: weightOf(each),
        values: countsOf(each[side] ?? [], services)[half],
      }));
      const mean = (metric: string): number =>
        sum(counts.map(({ weight, values }) => weight * (values?.get(metric) ?? 0))) /
        sum(endpoints.map(weightOf));
      // Rounded, so that the order of a sum cannot make two equal counts differ.
      return new Map(
        [...(counts[0]?.values?.keys() ?? [])].map((metric) => [metric, Number(mean(metric).toFixed(6))]),
      );
    };
    return [0, 1]
      .flatMap((half) =>
        readingsOf(
          mapSides(first, (_, side) => meanOf(side, half)),
          first.base ? 'together' : 'alone',
          runner.pair.start,
        ),
      )
      .map((reading) => ({ ...reading, endpoint }));
  }

  async #count(order: SideName[]): Promise<Reading[]> {
    const { taps, runner, budgets, vocabulary } = this.#setting;
    await runner.start(order, false, { adapt: taps.adapt });
    const watched = await runner.cold(order, (target) => this.#watch(target));
    const services = taps.counted();
    if (services.length === 0) return [];
    const readable = ({ exchange, calls }: Attributed): Attributed => ({
      exchange,
      calls: calls.filter(({ service }) => services.includes(service)),
    });
    const endpoints = await tracesOf(
      mapSides(watched, (requests) => requests.map(readable)),
      !!runner.engine.pace,
      vocabulary,
    );
    if (watched.base || !this.#pictures.waterfalls)
      this.#pictures = { waterfalls: waterfallsOf(endpoints, true) };
    const written = budgetedEndpoints(budgets);
    // An endpoint that has a budget under another spelling must not get the check's as well.
    const others = [...endpoints.keys()].filter((name) => !written.some((each) => isEndpoint(name, each)));
    const shown = distinct([...written, ...(endpoints.size > 1 ? others.slice(0, MOST_ENDPOINTS) : [])]);
    const matching = (wanted: string): Endpoint[] =>
      [...endpoints].flatMap(([name, each]) => (name === wanted || isEndpoint(name, wanted) ? each : []));
    return [
      ...this.#readings([...endpoints.values()]),
      ...shown.flatMap((name) => this.#readings(matching(name), name)),
    ];
  }

  async take(order: SideName[]): Promise<Reading[]> {
    const { taps, runner } = this.#setting;
    const readings = await taps.attempt(() => this.#count(order));
    // Nothing may be timed through a tap.
    await runner.stop();
    return readings ?? [];
  }

  pictures(): Pictures {
    return this.#pictures;
  }
}
