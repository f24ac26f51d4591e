import type { BySide, Method } from '../../../model/result.ts';
import { type Ask, mapSides, type Reading } from '../../measurer.ts';
import { LatencyRuns } from '../explain/pictures/latency-runs.ts';
import type { LoadRunner } from '../load-runner.ts';
import { usageReadings, wasUnfair, type WatchedRun } from '../observers/processes.ts';
import type { SameWork } from '../traces/answers/same-work.ts';
import { assertComparable, moreExceptions } from '../traces/recording/comparable.ts';
import { readingsOfRuns } from '../traces/recording/readings.ts';
import type { Recording } from '../traces/recording/recording.ts';
import { arrange, type Arrangement, turns } from './schedule.ts';
import { Sketches } from './sketches.ts';

/** Servers that are up within this many ms tell more by starting often than by running long. */
const QUICK_START = 2000;
/** Sides that take turns take about this many ms of them in a round, unless one pair of turns is longer. */
const TURNS_A_ROUND = 2400;
const UNFAIR = 'the one with more busy threads got more of the CPU when they ran at the same time';

/** The check's own load: a race where that is fair, and otherwise turns. */
export class OwnLoad {
  readonly latencies = new LatencyRuns();
  /** The servers' processes could not always be listed. */
  unlisted = false;
  /** The latest runs. */
  last: BySide<Recording> | undefined;
  readonly #runner: LoadRunner;
  readonly #sameWork: SameWork | undefined;
  readonly #sketches: Sketches;
  /** There is none without a base. */
  #arrangement: Arrangement | undefined;

  constructor(runner: LoadRunner, sameWork: SameWork | undefined) {
    const { check, pair, servers } = runner;
    const { sides, context, servers: all } = servers.scope;
    this.#runner = runner;
    this.#sameWork = sameWork;
    this.#sketches = new Sketches(check);
    this.#arrangement = sides.base && arrange(check, all, pair.shared.length > 0, context.env);
  }

  get raced(): boolean {
    return !!this.#arrangement?.race;
  }

  get notes(): string[] {
    return [(this.last && this.#arrangement?.note) ?? [], ...this.#sketches.notes].flat();
  }

  #readingsOf(runs: BySide<WatchedRun>, method: Method): Reading[] {
    const { check, pair, servers, notes, warnings } = this.#runner;
    const recordings = mapSides(runs, ({ recording }) => recording);
    assertComparable(recordings, !!this.#sameWork);
    this.#sameWork?.noteRun(recordings.head);
    if (recordings.base || !this.last) this.last = recordings;
    this.latencies.add(recordings, method);
    this.unlisted ||= !!(runs.head.unlisted || runs.base?.unlisted);
    for (const note of recordings.head.notes) notes.add(note);
    for (const warning of [...recordings.head.warnings, ...moreExceptions(recordings)]) warnings.add(warning);
    return [
      ...readingsOfRuns(check, recordings, method, pair.start),
      // One side's processes may hold the other's server, so neither's figures mean anything.
      ...(servers.detached ? [] : usageReadings(runs, method, pair.start)),
    ];
  }

  /** The readings, and the runs that were not a race. */
  async take(ask: Ask, isScreen: boolean): Promise<{ readings: Reading[]; unpinned: BySide<WatchedRun>[] }> {
    const { order, metrics, gross } = ask;
    const runner = this.#runner;
    const { check, pair, servers, outlook } = runner;
    if (this.raced && servers.detached)
      this.#arrangement = turns('the process that answers cannot be pinned to a CPU');
    const raced = order.length > 1 && this.raced;
    const sketch = outlook?.lengths.includes('sketch') && this.#sketches.suit(metrics);
    const isShort = isScreen || Math.max(...Object.values(pair.startTimes)) < QUICK_START;
    const length = sketch ? 'sketch' : !raced ? 'turn' : gross ? 'glance' : isShort ? 'short' : 'whole';
    const pairs = raced
      ? [await runner.race(order, length, this.#arrangement?.cpus)]
      : await runner.takeTurns(order, length, Math.min(TURNS_A_ROUND / (gross ? 2 : 1), check.time));
    if (raced && !check.schedule && pairs.some(wasUnfair)) {
      this.#arrangement = turns(UNFAIR);
      return this.take(ask, isScreen);
    }
    const readings = pairs.flatMap((runs) =>
      this.#readingsOf(runs, raced ? 'race' : runs.base ? 'turns' : 'alone'),
    );
    return {
      readings: sketch ? this.#sketches.kept(readings) : this.#sketches.noteWhole(readings),
      unpinned: raced ? [] : pairs,
    };
  }
}
