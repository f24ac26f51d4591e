import { readFileSync } from 'node:fs';
import { GateError } from '../../../../model/errors.ts';
import { formatDuration, listNames } from '../../../../model/format.ts';
import type { Budget, ScriptTraffic } from '../../../../model/plan.ts';
import type { SideName } from '../../../../model/result.ts';
import type { Scope } from '../../../measurer.ts';
import type { Recording } from '../../recording/recording.ts';
import type { Length, Outlook, Probing } from '../engine.ts';
import type { Relay } from '../relay.ts';
import { assertFits, COPY_SECONDS, type Dose, type ScriptRun, type ScriptTool } from '../script-engine.ts';
import { importsIn } from '../script-sources.ts';
import { assertMayReach, assertNoOtherHost, assertReached, isMapped, wentElsewhere } from './aim.ts';
import { type Archive, localTexts, remoteTexts } from './archive.ts';
import { type Brief, runBriefly } from './brief-run.ts';
import { type CopyRun, withCopy } from './copies.ts';
import { holdsAnAddress, type Inspection, inspectOptions, inspectScript } from './inspection.ts';
import { assertRan, K6_ARGUMENTS, type RunK6 } from './program.ts';
import type { Progress } from './progress.ts';
import { fromExitCode, readRun } from './read-run.ts';
import { readerFor } from './recordings.ts';
import { assertLength, mostTimeFor, runSeconds } from './timetable.ts';
import {
  byCount,
  describeScaling,
  flattened,
  LONGEST_ITERATION,
  once,
  scaled,
  withTimes,
} from './scaling.ts';
import { lengthOf, type Scenarios } from './scenarios.ts';
import { skippingTotals, withoutAborts } from './totals.ts';

/** The ms between setup and the load. A trial needs only to tell them apart, and a probe to hear of setup first. */
const PAUSE = { trial: 20, probe: 600 };
const RELAYED =
  "Traffic for `target` went through a relay of perf-gate's, which adds the same time to both sides.";
const CUT = `An iteration takes over ${formatDuration(LONGEST_ITERATION / 1000)}, so answers, calls and causes come from its first steps only.`;
const UNCOPIED =
  'k6 could not archive the script, so its brief runs were interrupted, and may have missed its later steps.';

/** A script that can be copied, with the load that the check asks of it. */
interface Copyable {
  archive: Archive;
  scenarios: Scenarios;
}

/** Runs a k6 script: as it is where it can be, and as a copy with other options where it must. */
export class K6Tool implements ScriptTool {
  readonly #k6: RunK6;
  readonly #scope: Scope;
  readonly #traffic: ScriptTraffic;
  readonly #budgets: Budget[];
  readonly #inspections = new Map<SideName, Inspection>();
  readonly #verdicts = new Set<string>();
  #copies = true;
  #sources: string[] = [];
  /** What the trial showed. */
  #trial: Progress | undefined;

  constructor(k6: RunK6, scope: Scope, traffic: ScriptTraffic, budgets: Budget[]) {
    this.#k6 = k6;
    this.#scope = scope;
    this.#traffic = traffic;
    this.#budgets = budgets;
  }

  /** The settings that only a copy can follow. */
  get #settings(): string[] {
    const { targets, duration, vus } = this.#traffic;
    return Object.entries({ target: targets[0], duration, vus }).flatMap(([name, value]) =>
      value ? name : [],
    );
  }

  async #inspect(run: ScriptRun): Promise<Inspection> {
    const inspection = this.#inspections.get(run.side) ?? (await inspectScript(this.#k6, run));
    if (!holdsAnAddress(inspection, run)) this.#inspections.set(run.side, inspection);
    return inspection;
  }

  /** Goes on without copies, if no setting needs one. */
  #doWithoutCopies(why: string, log?: string): undefined {
    if (this.#settings.length > 0)
      throw new GateError(
        `${why}, which ${listNames(this.#settings)} cannot do without. No load was sent.`,
        log,
      );
    this.#copies = false;
  }

  #copyable({ archive, options, trouble }: Inspection): Copyable | undefined {
    if (!archive || !options)
      return this.#doWithoutCopies('k6 could not inspect and archive the script', trouble);
    const scenarios = scaled(options.scenarios, this.#traffic, options.vus ?? undefined);
    return this.#copies ? { archive, scenarios } : undefined;
  }

  #withCopy<T>(
    run: ScriptRun,
    copy: Copyable & { options?: object },
    work: (copy: CopyRun) => Promise<T>,
  ): Promise<T> {
    return withCopy(this.#scope.context, this.#traffic, run, copy, work);
  }

  /** Gives whether the load reached the side, and how the run went. */
  async #runBriefly(run: ScriptRun, relay: Relay, brief: Brief): Promise<[boolean, Progress]> {
    const { ended, progress, interrupted } = await runBriefly(this.#k6, run, brief);
    assertNoOtherHost(this.#traffic, run, ended, this.#sources);
    assertRan(ended, interrupted);
    return [assertReached(this.#traffic, run, { ended, progress, relay }, this.#sources), progress];
  }

  /** Asks k6 what it would do with the trial's copy, before it does it. */
  async #isFollowed(copy: CopyRun): Promise<boolean> {
    const { options } = await inspectOptions(this.#k6, copy).catch(() => ({ options: undefined }));
    return (
      !!options &&
      Object.values(options.scenarios).every(
        ({ executor, vus, iterations }) => executor === 'per-vu-iterations' && vus === 1 && iterations === 1,
      ) &&
      Object.entries(copy.mapped).every(([name, address]) => options.hosts?.[name] === address)
    );
  }

  /** One iteration of one user, which shows where the script's requests go. */
  async #tryOut(run: ScriptRun, relay: Relay, inspection: Inspection): Promise<Progress> {
    const copyable = this.#copyable(inspection);
    const timeout = mostTimeFor(inspection.options, LONGEST_ITERATION);
    if (!copyable) {
      // Flags can only give one iteration to the default function.
      const all = Object.values(inspection.options?.scenarios ?? {});
      const plain = all.length === 1 && all.every(({ exec, env, options }) => !exec && !env && !options);
      const flags = plain ? ['--vus', '1', '--iterations', '1'] : [];
      return (await this.#runBriefly(run, relay, { timeout, flags, stopAfter: plain ? undefined : 0 }))[1];
    }
    const longest = Math.min(LONGEST_ITERATION, this.#traffic.timeout);
    const scenarios = withTimes(once(copyable.scenarios, longest), { startTime: PAUSE.trial });
    const progress = await this.#withCopy(
      run,
      { ...copyable, scenarios, options: { systemTags: null } },
      async (copy) => {
        const most = Object.keys(scenarios).length;
        const seen = (await this.#isFollowed(copy))
          ? (await this.#runBriefly(copy, relay, { timeout, most }))[1]
          : undefined;
        return seen && seen.iterations <= most
          ? seen
          : this.#doWithoutCopies('k6 does not follow the options in an archive');
      },
    );
    return progress ?? this.#tryOut(run, relay, inspection);
  }

  async prepare(run: ScriptRun, relay: Relay): Promise<Outlook> {
    const inspection = await this.#inspect(run);
    const { archive, options } = inspection;
    const scenarios = this.#copyable(inspection)?.scenarios ?? options?.scenarios;
    assertFits(lengthOf(scenarios ?? {}), this.#traffic);
    this.#sources = archive ? localTexts(archive) : [readFileSync(run.script, 'utf8')];
    // Without an archive, what its imports read is not known.
    if (archive || importsIn(this.#sources.join()).every((name) => /^k6(\/|$)/.test(name)))
      assertMayReach(this.#traffic, run, this.#sources, archive ? remoteTexts(archive) : []);
    this.#trial = await this.#tryOut(run, relay, inspection);
    const iteration = this.#trial.longestIteration;
    const isLong = (this.#traffic.duration ?? 0) > 1000 * COPY_SECONDS.longest;
    return {
      whole: scenarios && runSeconds(scenarios, iteration),
      brief: Math.max(COPY_SECONDS.warmUp, iteration / 1000) + 1,
      lengths: this.#copies ? ['slice', ...(isLong ? ['sketch' as const] : [])] : [],
    };
  }

  /** The trial ended before its iteration did, so no brief run waits for one. */
  get #isCut(): boolean {
    return this.#trial?.iterations === 0;
  }

  #finishing(scenarios: Scenarios, startTime = 0): Scenarios {
    return withTimes(scenarios, { startTime, gracefulStop: this.#isCut ? 0 : LONGEST_ITERATION });
  }

  async brief(run: ScriptRun, relay: Relay, dose: Dose, phases?: Probing): Promise<void> {
    const inspection = await this.#inspect(run);
    const copyable = this.#copyable(inspection);
    const timeout = mostTimeFor(inspection.options, 2 * LONGEST_ITERATION);
    let reached: boolean;
    if (copyable) {
      const load =
        dose.seconds > 0 || this.#isCut
          ? flattened(copyable.scenarios, dose)
          : byCount(copyable.scenarios, dose.users, this.#trial?.longestIteration ?? 0);
      const scenarios = this.#finishing(load, phases && this.#trial?.setupEnd ? PAUSE.probe : 0);
      [reached] = await this.#withCopy(
        run,
        { ...copyable, scenarios, options: { systemTags: null } },
        (copy) => this.#runBriefly(copy, relay, { timeout, phases }),
      );
    } else {
      const stopAfter = 1000 * Math.max(COPY_SECONDS.warmUp, dose.seconds);
      [reached] = await this.#runBriefly(run, relay, { timeout, phases, stopAfter });
    }
    if (!reached) throw wentElsewhere([], this.#sources);
  }

  async #time(
    run: ScriptRun,
    timeout: number,
  ): Promise<{ recording: Recording; ms: number; scenarios: Set<string> }> {
    const what = "k6 (see the check's `timeout`)";
    const ended = await this.#k6(run, { args: K6_ARGUMENTS.timed(run.folder), what, timeout });
    assertNoOtherHost(this.#traffic, run, ended, this.#sources);
    assertRan(ended);
    const reader = readerFor(this.#budgets, run.baseUrl, (origin) => isMapped(origin, this.#traffic));
    const recording = await readRun(run, ended, reader, this.#scope.context.secrets);
    recording.thresholds.push(...fromExitCode(ended, recording.thresholds, this.#verdicts));
    if (!this.#copies) recording.notes.push(UNCOPIED);
    else if (this.#isCut) recording.notes.push(CUT);
    return { recording, ms: ended.ms, scenarios: reader.tags.scenarios };
  }

  async timed(run: ScriptRun, length: Length): Promise<Recording> {
    const inspection = length === 'slice' || this.#settings.length > 0 ? await this.#inspect(run) : undefined;
    const copyable = inspection && this.#copyable(inspection);
    if (!copyable) return (await this.#time(run, this.#traffic.timeout)).recording;
    const { options: own } = copyable.archive.metadata;
    if (length === 'slice') {
      const scenarios = this.#finishing(
        flattened(copyable.scenarios, { seconds: COPY_SECONDS.slice, users: Infinity }),
      );
      const timeout = mostTimeFor(inspection.options, 2 * LONGEST_ITERATION);
      const copy = { ...copyable, scenarios, options: { thresholds: {} } };
      return (await this.#withCopy(run, copy, (each) => this.#time(each, timeout))).recording;
    }
    const scenarios =
      length === 'sketch'
        ? scaled(copyable.scenarios, { duration: 1000 * COPY_SECONDS.longest })
        : copyable.scenarios;
    const { duration, vus } = this.#traffic;
    const timeout = Math.min(
      this.#traffic.timeout,
      duration ? mostTimeFor(inspection.options, scenarios) : Infinity,
    );
    const options = { thresholds: withoutAborts(own.thresholds, this.#traffic) };
    return this.#withCopy(run, { ...copyable, scenarios, options }, async (copy) => {
      const { recording, ms, scenarios: ran } = await this.#time(copy, timeout);
      if (copy.relayed) recording.notes.push(RELAYED);
      if (!duration && !vus) return recording;
      recording.warnings.push(...assertLength(scenarios, recording, ms, ran));
      recording.notes.push(describeScaling(inspection.options?.scenarios ?? {}, copyable.scenarios));
      return { ...recording, thresholds: skippingTotals(recording.thresholds, this.#traffic) };
    });
  }
}
