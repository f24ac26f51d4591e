import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { GateError } from '../../../../model/errors.ts';
import { formatDuration } from '../../../../model/format.ts';
import type { ScriptTraffic } from '../../../../model/plan.ts';
import type { Side } from '../../../../sides/side.ts';
import type { Child } from '../../../../system/child.ts';
import type { Context } from '../../../../system/context.ts';
import { findProgram } from '../../../../system/environment.ts';
import { readManifest } from '../../../../system/files.ts';
import { foldersUpTo } from '../../../../system/paths.ts';
import type { Scope } from '../../../measurer.ts';
import { readJson } from '../../../ready-made.ts';
import { assertMeasured, type Recording } from '../../traces/recording/recording.ts';
import type { Length, LoadTool, Outlook } from '../engine.ts';
import type { Relay } from '../relay.ts';
import {
  assertFits,
  SHORT_RUN_SECONDS,
  type Dose,
  lengthsFor,
  ScriptEngine,
  type ScriptRun,
  type ScriptTool,
} from '../script-engine.ts';
import { withFence } from './fence.ts';
import { briefPhase, type Phase, phasesOf, scaledTo, secondsIn } from './phases.ts';
import { parseArtillery } from './report.ts';
import { assertNoBrowser } from './scenario.ts';
import { readTrace, withTrace } from './trace.ts';

const REPORT = 'report.json';
/** The exit code of a run that went to its end, in which an expectation failed. */
const EXPECTATION_FAILED = 21;
/** About how many seconds it takes to start and to stop. */
const OVERHEAD = 3;
/** The ms after which a brief run's users are no longer waited for. */
const LONGEST_BRIEF_RUN = 45_000;
const MISDIRECTED =
  "None of the scenario's requests reached the server under test. Write its URLs as paths: perf-gate sets its `target`.";

/** The project's own Artillery, by its script rather than its shim, which on Windows would need a shell. */
function findArtillery(context: Context, head: Side): string[] {
  for (const folder of foldersUpTo(head.folder, head.root)) {
    const home = join(folder, 'node_modules', 'artillery');
    const manifest = readManifest(home);
    const script = (manifest?.bin as Record<string, string> | undefined)?.artillery;
    if (!script) continue;
    context.tools.artillery = manifest?.version ?? 'unknown';
    return [findProgram('node', head.env) ?? process.execPath, join(home, script)];
  }
  const program = findProgram('artillery', head.env);
  if (program) return [program];
  throw new GateError(
    'A load check with `artillery` needs Artillery in the project. Add it with `npm install --save-dev artillery`.',
  );
}

function assertEnded({ ending, log }: Child): void {
  if (ending?.code === 0 || ending?.code === EXPECTATION_FAILED) return;
  throw new GateError(
    `Artillery ${ending?.how}. If one of its \`ensure\` checks failed, write that as a budget instead.`,
    log,
  );
}

class ArtilleryTool implements ScriptTool {
  readonly #scope: Scope;
  readonly #traffic: ScriptTraffic;
  readonly #program: string[];

  constructor(scope: Scope, traffic: ScriptTraffic) {
    this.#scope = scope;
    this.#traffic = traffic;
    this.#program = findArtillery(scope.context, scope.sides.head);
  }

  /** Runs the scenario with these phases, or else with its own. */
  #run(run: ScriptRun, phases?: Phase[], interrupt?: AbortSignal): Promise<Child> {
    const { script, baseUrl, folder, cpus } = run;
    const [{ context, sides }, { environment, timeout }] = [this.#scope, this.#traffic];
    const flags = [
      ['--quiet', '--target', baseUrl, '--output', join(folder, REPORT)],
      environment ? [`--environment=${environment}`] : [],
      phases ? ['--overrides', JSON.stringify({ config: { phases } })] : [],
    ].flat();
    return withFence(context, this.#traffic, run, (env) =>
      context.processes.attempt({
        command: [...this.#program, 'run', ...flags, script],
        cwd: sides.head.folder,
        env: { ARTILLERY_DISABLE_TELEMETRY: 'true', ...env },
        cpus,
        what: "Artillery (see the check's `timeout`)",
        timeout: interrupt ? 2 * LONGEST_BRIEF_RUN : timeout,
        ...(interrupt && { interrupt }),
      }),
    );
  }

  async prepare(run: ScriptRun): Promise<Outlook> {
    const { duration, script } = this.#traffic;
    assertNoBrowser(run, this.#traffic);
    const own = phasesOf(run, this.#traffic);
    if (!own && duration)
      throw new GateError(
        `\`duration\` cannot scale \`${script}\`, whose phases could not be read. It must be YAML or JSON, with figures or \`{{ $env.NAME }}\` in its phases.`,
      );
    const seconds = own && secondsIn(duration ? scaledTo(own, duration / 1000) : own);
    assertFits(1000 * (seconds ?? 0), this.#traffic);
    return {
      whole: seconds,
      brief: SHORT_RUN_SECONDS.warmUp + OVERHEAD,
      lengths: own ? lengthsFor(this.#traffic) : [],
    };
  }

  async brief(run: ScriptRun, relay: Relay, dose: Dose): Promise<void> {
    const phase = briefPhase(phasesOf(run, this.#traffic), dose);
    const child = await this.#run(run, [phase], AbortSignal.timeout(LONGEST_BRIEF_RUN));
    // Its `ensure` checks were written for the whole load, so a brief run's exit code tells nothing.
    if (relay.arrivals.length > 0) return;
    assertEnded(child);
    throw new GateError(MISDIRECTED, child.log);
  }

  #phasesFor(own: Phase[] | undefined, length: Length): Phase[] | undefined {
    const { duration } = this.#traffic;
    if (!own) return undefined;
    const whole = duration ? scaledTo(own, duration / 1000) : own;
    if (length === 'slice' && secondsIn(whole) > SHORT_RUN_SECONDS.slice)
      return [briefPhase(own, { seconds: SHORT_RUN_SECONDS.slice, users: Infinity })];
    if (length === 'sketch') return scaledTo(own, SHORT_RUN_SECONDS.longest);
    return duration ? whole : undefined;
  }

  async timed(run: ScriptRun, length: Length): Promise<Recording> {
    const own = phasesOf(run, this.#traffic);
    const phases = this.#phasesFor(own, length);
    const child = await this.#run({ ...run, env: withTrace(run.env, run.folder) }, phases);
    const path = join(run.folder, REPORT);
    const isWhole = length !== 'slice' && length !== 'sketch';
    if (isWhole || !existsSync(path)) assertEnded(child);
    const recording = existsSync(path) ? parseArtillery(readJson({ path, name: REPORT })) : undefined;
    if (!recording) throw new GateError('Artillery wrote no report that could be read.', child.log);
    assertMeasured(recording, 'The Artillery run', child.log);
    if (own && phases && isWhole) {
      const [from, to] = [own, phases].map((each) => formatDuration(secondsIn(each)));
      recording.notes.push(`The scenario's phases were scaled from ${from} to ${to}, at their own rates.`);
    }
    return { ...recording, trace: readTrace(run.folder) };
  }
}

export const ARTILLERY: LoadTool<ScriptTraffic> = {
  open: async (_, traffic, scope) => new ScriptEngine(scope, traffic, new ArtilleryTool(scope, traffic)),
  parseReport: parseArtillery,
};
