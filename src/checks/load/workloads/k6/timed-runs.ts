import type { Budget } from '../../../../model/plan.ts';
import type { Recording } from '../../traces/recording/recording.ts';
import type { Length } from '../engine.ts';
import { SHORT_RUN_SECONDS, type ScriptRun } from '../script-engine.ts';
import { assertNoOtherHost, isMapped } from './aim.ts';
import type { PatchedArchive } from './patched-archive.ts';
import type { EndpointNames } from './endpoint-names.ts';
import type { K6Options } from './inspection.ts';
import { assertRan, K6_ARGUMENTS } from './program.ts';
import { fromExitCode, readRun } from './read-run.ts';
import { readerFor } from './recordings.ts';
import { describeScaling, scaled } from './scaling.ts';
import type { Scenarios } from './scenarios.ts';
import type { K6Script } from './script.ts';
import { assertLength, mostTimeFor } from './timetable.ts';
import { skippingTotals, withoutAborts } from './totals.ts';
import type { UntimedRuns } from './untimed-runs.ts';

interface Timed {
  recording: Recording;
  ms: number;
  /** The scenarios that have a sample. */
  ran: Set<string>;
}

const RELAYED =
  "Traffic for `target` went through a local proxy of perf-gate's, which adds the same time to base and head.";

/** The runs that are measured. */
export class TimedRuns {
  readonly #script: K6Script;
  readonly #untimed: UntimedRuns;
  readonly #budgets: Budget[];
  readonly #names: EndpointNames;
  readonly #verdicts = new Set<string>();

  constructor(script: K6Script, untimed: UntimedRuns, budgets: Budget[], names: EndpointNames) {
    this.#script = script;
    this.#untimed = untimed;
    this.#budgets = budgets;
    this.#names = names;
  }

  async #time(run: ScriptRun, timeout: number): Promise<Timed> {
    const { k6, traffic, sources, context } = this.#script;
    const what = "k6 (see the check's `timeout`)";
    const ended = await k6(run, { args: K6_ARGUMENTS.timed(run.folder), what, timeout });
    assertNoOtherHost(traffic, run, ended, sources);
    assertRan(ended);
    const reader = readerFor(this.#budgets, run.baseUrl, (origin) => isMapped(origin, traffic));
    const recording = await readRun(run, ended, reader, this.#names, context.secrets);
    recording.thresholds.push(...fromExitCode(ended, recording.thresholds, this.#verdicts));
    recording.notes.push(...this.#untimed.notes);
    return { recording, ms: ended.ms, ran: reader.collected.tags.scenarios };
  }

  #slice(
    run: ScriptRun,
    patched: PatchedArchive & { scenarios: Scenarios },
    own: K6Options | undefined,
  ): Promise<Recording> {
    const scenarios = this.#untimed.loadFor(patched.scenarios, {
      seconds: SHORT_RUN_SECONDS.slice,
      users: Infinity,
    });
    return this.#script.withPatchedArchive(
      run,
      { ...patched, scenarios, options: { thresholds: {} } },
      async (each) => (await this.#time(each, mostTimeFor(own, scenarios))).recording,
    );
  }

  async run(run: ScriptRun, length: Length): Promise<Recording> {
    const script = this.#script;
    const { traffic } = script;
    const inspected = await script.inspect(run);
    const patched = script.patchOf(inspected);
    if (!patched)
      return (await this.#time(await script.unpatched(run, inspected), traffic.timeout)).recording;
    if (length === 'slice') return this.#slice(run, patched, inspected.options);
    const scenarios = scaled(
      patched.scenarios,
      length === 'sketch' ? { duration: 1000 * SHORT_RUN_SECONDS.longest } : {},
    );
    const timeout = Math.min(
      traffic.timeout,
      traffic.duration ? mostTimeFor(inspected.options, scenarios) : Infinity,
    );
    const options = { thresholds: withoutAborts(patched.archive.metadata.options.thresholds, traffic) };
    const isScaled = !!(traffic.duration || traffic.vus);
    return script.withPatchedArchive(
      run,
      { ...patched, scenarios: isScaled ? scenarios : undefined, options },
      async (each) => {
        const { recording, ms, ran } = await this.#time(each, timeout);
        if (each.relayed) recording.notes.push(RELAYED);
        if (!isScaled) return recording;
        recording.warnings.push(...assertLength(scenarios, recording, ms, ran));
        recording.notes.push(describeScaling(inspected.options?.scenarios ?? {}, patched.scenarios));
        return { ...recording, thresholds: skippingTotals(recording.thresholds, traffic) };
      },
    );
  }
}
