import { readFileSync } from 'node:fs';
import { formatDuration } from '../../../../model/format.ts';
import type { Outlook, Probing } from '../engine.ts';
import type { Relay } from '../relay.ts';
import { assertFits, SHORT_RUN_SECONDS, type Dose, lengthsFor, type ScriptRun } from '../script-engine.ts';
import { modulesNamedIn } from '../script-sources.ts';
import {
  assertMayReach,
  assertNoOtherHost,
  assertReached,
  assertRedirectable,
  wentElsewhere,
} from './aim.ts';
import { localTexts, remoteTexts } from './archive.ts';
import { type Brief, runBriefly } from './brief-run.ts';
import type { PatchedRun } from './patched-archive.ts';
import { type Inspected, inspectOptions } from './inspection.ts';
import { assertRan } from './program.ts';
import type { Progress } from './progress.ts';
import { byCount, flattened, LONGEST_ITERATION, once, withTimes } from './scaling.ts';
import { lengthOf, type Scenario, type Scenarios } from './scenarios.ts';
import type { K6Script } from './script.ts';
import { readsStages, withStages } from './stages.ts';
import { mostTimeFor, runSeconds } from './timetable.ts';

/** The ms between setup and the load. A trial needs only to tell them apart, and a probe to hear of setup first. */
const PAUSE = { trial: 20, probe: 600 };
/** A script may have turned off the tags that tell where a request went. */
const ALL_TAGS = { systemTags: null };
const CUT = `An iteration takes over ${formatDuration(LONGEST_ITERATION / 1000)}, so only its first requests were used to compare answers, count calls and find causes.`;
const UNPATCHED =
  'k6 could not archive the script, so only its first requests may have been used to compare answers, count calls and find causes.';

function isSameLoad(one: Scenario, other: Scenario | undefined): boolean {
  const settings = ['executor', 'vus', 'iterations', 'timeUnit'] as const;
  return (
    !!other &&
    settings.every((name) => one[name] === other[name]) &&
    lengthOf({ one }) === lengthOf({ other })
  );
}

/** A script's trial and its brief runs, all of which go through a relay. */
export class UntimedRuns {
  readonly #script: K6Script;
  /** What the trial showed. */
  #trial: Progress | undefined;
  #readsStages = false;

  constructor(script: K6Script) {
    this.#script = script;
  }

  async #run(run: ScriptRun, relay: Relay, brief: Brief): Promise<{ reached: boolean; progress: Progress }> {
    const { k6, traffic, sources } = this.#script;
    const { ended, progress, interrupted } = await runBriefly(k6, run, brief);
    assertNoOtherHost(traffic, run, ended, sources);
    assertRan(ended, interrupted);
    return { reached: assertReached(traffic, run, { ended, progress, relay }, sources), progress };
  }

  #keepingStages(made: Scenarios, own: Scenarios): Scenarios {
    return this.#readsStages ? withStages(made, own) : made;
  }

  /** Asks k6 what it would do with the trial's archive, before it does it. */
  async #isFollowed(patched: PatchedRun, scenarios: Scenarios): Promise<boolean> {
    const { options } = await inspectOptions(this.#script.k6, patched).catch(() => ({ options: undefined }));
    return (
      !!options &&
      Object.entries(options.scenarios).every(([name, each]) => isSameLoad(each, scenarios[name])) &&
      Object.entries(patched.mapped).every(([name, address]) => options.hosts?.[name] === address)
    );
  }

  /** One iteration of one user, which shows where the script's requests go. */
  async #tryOut(run: ScriptRun, relay: Relay, inspected: Inspected): Promise<Progress> {
    const script = this.#script;
    const patched = script.patchOf(inspected);
    const timeout = mostTimeFor(inspected.options, LONGEST_ITERATION);
    if (patched) {
      const longest = Math.min(LONGEST_ITERATION, script.traffic.timeout);
      const single = this.#keepingStages(once(patched.scenarios, longest), patched.scenarios);
      const scenarios = withTimes(single, { startTime: PAUSE.trial });
      const most = Object.keys(scenarios).length;
      const seen = await script.withPatchedArchive(
        run,
        { ...patched, scenarios, options: ALL_TAGS },
        async (each) =>
          (await this.#isFollowed(each, scenarios)) ? this.#run(each, relay, { timeout, most }) : undefined,
      );
      if (seen && seen.progress.iterations <= most) return seen.progress;
      script.giveUpPatching('k6 does not follow the options in an archive');
    }
    // Flags can only give one iteration to the default function.
    const all = Object.values(inspected.options?.scenarios ?? {});
    const plain = all.length === 1 && all.every(({ exec, env, options }) => !exec && !env && !options);
    const briefly = plain ? { flags: ['--vus', '1', '--iterations', '1'] } : { stopAfter: 0 };
    return (await this.#run(await script.unpatched(run, inspected), relay, { timeout, ...briefly })).progress;
  }

  async prepare(run: ScriptRun, relay: Relay): Promise<Outlook> {
    const script = this.#script;
    const inspected = await script.inspect(run);
    const { archive, options } = inspected;
    const scenarios = script.patchOf(inspected)?.scenarios ?? options?.scenarios;
    assertFits(lengthOf(scenarios ?? {}), script.traffic);
    assertRedirectable(script.traffic, scenarios ?? {});
    script.sources = archive ? localTexts(archive) : [readFileSync(run.script, 'utf8')];
    this.#readsStages = readsStages(script.sources);
    // Without an archive, what its imports read is not known.
    if (archive || script.sources.flatMap(modulesNamedIn).every((name) => /^k6(\/|$)/.test(name)))
      assertMayReach(script.traffic, run, script.sources, archive ? remoteTexts(archive) : []);
    this.#trial = await this.#tryOut(run, relay, inspected);
    const iteration = this.#trial.longestIteration;
    return {
      whole: scenarios && runSeconds(scenarios, iteration),
      brief: Math.max(SHORT_RUN_SECONDS.warmUp, iteration / 1000) + 1,
      lengths: script.isPatchable ? lengthsFor(script.traffic) : [],
    };
  }

  /** The trial ended before its iteration did, so no brief run waits for one. */
  get #isCut(): boolean {
    return this.#trial?.iterations === 0;
  }

  /** What the brief runs could not see. */
  get notes(): string[] {
    if (!this.#script.isPatchable) return [UNPATCHED];
    return this.#isCut ? [CUT] : [];
  }

  /** A brief load, whose users finish the iterations that they begin. */
  loadFor(scenarios: Scenarios, dose: Dose, startTime = 0): Scenarios {
    const load =
      dose.seconds > 0 || this.#isCut || this.#readsStages
        ? this.#keepingStages(flattened(scenarios, dose), scenarios)
        : byCount(scenarios, dose.users, this.#trial?.longestIteration ?? 0);
    return withTimes(load, { startTime, gracefulStop: this.#isCut ? 0 : LONGEST_ITERATION });
  }

  async brief(run: ScriptRun, relay: Relay, dose: Dose, phases?: Probing): Promise<void> {
    const script = this.#script;
    const inspected = await script.inspect(run);
    const patched = script.patchOf(inspected);
    const brief = { timeout: mostTimeFor(inspected.options, 2 * LONGEST_ITERATION), phases };
    const pause = phases && this.#trial?.setupEnd ? PAUSE.probe : 0;
    const { reached } = patched
      ? await script.withPatchedArchive(
          run,
          { ...patched, scenarios: this.loadFor(patched.scenarios, dose, pause), options: ALL_TAGS },
          (each) => this.#run(each, relay, brief),
        )
      : await this.#run(await script.unpatched(run, inspected), relay, {
          ...brief,
          stopAfter: 1000 * Math.max(SHORT_RUN_SECONDS.warmUp, dose.seconds),
        });
    if (!reached) throw wentElsewhere([], script.sources);
  }
}
