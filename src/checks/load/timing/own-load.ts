import { metricsFrom } from '../../../model/metrics.ts';
import type { BySide, Method, SideName } from '../../../model/result.ts';
import type { Log } from '../../../system/log.ts';
import { type Ask, mapSides, type Reading } from '../../measurer.ts';
import type { SameWork } from '../traces/answers/same-work.ts';
import type { Length } from '../workloads/engine.ts';
import { sendStretch } from '../workloads/stretch.ts';
import { forecast } from '../workloads/forecast.ts';
import { LatencyRuns } from '../explain/pictures/latency-runs.ts';
import { isProbed } from '../observers/probes/prober.ts';
import { readingsOfRuns } from '../traces/recording/readings.ts';
import type { Recording } from '../traces/recording/recording.ts';
import { assertComparable, moreExceptions } from '../traces/recording/comparable.ts';
import { type Arrangement, turns } from './schedule.ts';
import { Sketches } from './sketches.ts';
import { usageReadings, wasUnfair, type WatchedRun } from '../observers/processes.ts';
import type { MainRuns, Setting } from './look.ts';

/** Servers that are up within this many ms are quick to start. */
const QUICK_START = 2000;
/** Sides that take turns take about this many ms of them on one start, unless one pair of turns is longer. */
const TURNS_A_START = 3000;
const UNFAIR = 'the one with more busy threads got more of the CPU when they ran at the same time';

interface MainSetting extends Omit<Setting, 'budgets'> {
  log: Log;
  /** Absent when `answers` is off. */
  sameWork: SameWork | undefined;
  /** Starts the servers afresh, on these CPUs or else on all. */
  start: (order: SideName[], pinned: boolean, cpus?: number[]) => Promise<void>;
}

/** The check's own load: a race where that is fair, and otherwise turns. */
export class MainLook {
  readonly latencies = new LatencyRuns();
  /** The servers' processes could not always be listed. */
  unlisted = false;
  readonly #setting: MainSetting;
  readonly #sketches: Sketches;
  #arrangement: Arrangement | undefined;
  #recordings: BySide<Recording> | undefined;

  /** There is no `arrangement` without a base. */
  constructor(setting: MainSetting, arrangement: Arrangement | undefined) {
    this.#setting = setting;
    this.#sketches = new Sketches(setting.check);
    this.#arrangement = arrangement;
  }

  get last(): MainRuns | undefined {
    return this.#recordings && { raced: !!this.#arrangement?.race, runs: this.#recordings };
  }

  get notes(): string[] {
    return [this.#arrangement?.note ?? [], ...this.#sketches.notes].flat();
  }

  async #race(order: SideName[], length: Length): Promise<BySide<WatchedRun>> {
    const [{ runner }, cpus] = [this.#setting, this.#arrangement?.cpus?.generator];
    await runner.warmBoth(order, cpus, length);
    return runner.atOnce(order, (target) => runner.run(target, cpus, length));
  }

  #readingsOf(runs: BySide<WatchedRun>, method: Method): Reading[] {
    const { check, runner, sameWork, notes, warnings } = this.#setting;
    const recordings = mapSides(runs, ({ recording }) => recording);
    assertComparable(recordings, !!sameWork);
    sameWork?.noteRun(recordings.head);
    if (recordings.base || !this.#recordings) this.#recordings = recordings;
    this.latencies.add(recordings, method);
    this.unlisted ||= !!(runs.head.unlisted || runs.base?.unlisted);
    for (const note of recordings.head.notes) notes.add(note);
    for (const warning of [...recordings.head.warnings, ...moreExceptions(recordings)]) warnings.add(warning);
    return [
      ...readingsOfRuns(check, recordings, method, runner.pair.start),
      // One side's processes may hold the other's server, so neither's figures mean anything.
      ...(runner.detached ? [] : usageReadings(runs, method, runner.pair.start)),
    ];
  }

  /** Nothing, after a race that was unfair. */
  async #time({ order, metrics }: Ask, raced: boolean, isQuick: boolean): Promise<Reading[] | undefined> {
    const { check, runner } = this.#setting;
    const sketch = runner.outlook?.lengths.includes('sketch') && this.#sketches.suit(metrics);
    const length = sketch ? 'sketch' : !raced ? 'turn' : isQuick ? 'short' : 'whole';
    const pairs = raced
      ? [await this.#race(order, length)]
      : await runner.takeTurns(order, length, Math.min(TURNS_A_START, check.time));
    if (raced && !check.schedule && pairs.some(wasUnfair)) return undefined;
    const readings = pairs.flatMap((runs) =>
      this.#readingsOf(runs, raced ? 'race' : runs.base ? 'turns' : 'alone'),
    );
    return sketch ? this.#sketches.kept(readings) : this.#sketches.noteWhole(readings);
  }

  async #probe({ order, metrics }: Ask): Promise<Reading[]> {
    const { runner, prober } = this.#setting;
    // Probes count by HTTP request.
    if (!prober.measuresAny(metrics) || this.#recordings?.head.ownTimings) return [];
    const found = await runner.inTurn(order, (target) =>
      prober.watch(target, 'figures', (onLoad) => sendStretch(runner.engine, target, { seconds: 0, onLoad })),
    );
    return prober.readings(found, runner.pair.start, !!runner.pinned);
  }

  #takeTurnsInstead(why: string, ask: Ask): Promise<Reading[]> {
    this.#arrangement = turns(why);
    return this.take(ask);
  }

  async take(ask: Ask): Promise<Reading[]> {
    const { step, order, metrics } = ask;
    const { check, runner, log, start } = this.#setting;
    const raced = order.length > 1 && !!this.#arrangement?.race;
    const timed = metrics.some(
      (name) => !isProbed(name) && metricsFrom('answers', 'load', [name]).length === 0,
    );
    const began = Date.now();
    if (step !== 'paired' || runner.pinned === undefined || (timed && runner.pinned !== raced))
      await start(order, raced, raced ? this.#arrangement?.cpus?.servers : undefined);
    if (raced && runner.detached)
      return this.#takeTurnsInstead('the process that answers cannot be pinned to a CPU', ask);
    const isQuick = step === 'fresh' && Date.now() - began < QUICK_START;
    const outlook = await runner.prepare();
    if (outlook) log.say(`${check.name}: ${forecast(outlook, raced ? 1 : order.length)}`);
    const timings = timed
      ? await this.#time(ask, raced, isQuick)
      : await runner.warmBoth(order).then(() => []);
    return timings ? [...timings, ...(await this.#probe(ask))] : this.#takeTurnsInstead(UNFAIR, ask);
  }
}
