import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sum, without } from '../../../../model/arithmetic.ts';
import { GateError, tried } from '../../../../model/errors.ts';
import { listNames, plural } from '../../../../model/format.ts';
import type { Budget, ScriptTraffic } from '../../../../model/plan.ts';
import type { Child, Launch } from '../../../../system/child.ts';
import { assertMeasured, type Recording, type Threshold } from '../../recording/recording.ts';
import type { LoadTool } from '../engine.ts';
import { ScriptEngine, type ScriptRun, type ScriptTool } from '../script-engine.ts';
import { provideK6 } from './binary.ts';
import { parseK6Report, readerFor, recordingOfStream } from './recordings.ts';
import { parseSummary } from './summary.ts';

/** The suffix makes k6 gzip it, so the stream is never on disk uncompressed. */
const STREAM = 'samples.ndjson.gz';
/** Not `summary.json`, which is what a script's own handleSummary tends to write into the same folder. */
const SUMMARY = 'perf-gate-export.json';
/** Ends the line that k6 logs for an iteration that throws, which changes neither its exit code nor its counts. */
const THROWN = 'source=stacktrace';
const MOST_THROWN = 0.2;

const QUIET = ['--quiet', '--no-color', '--no-usage-report', '--address='];

const THRESHOLD_CROSSED = 99;
const MARKED_FAILED = 110;
const EXITS: Record<number, string> = {
  100: 'setup timed out',
  101: 'teardown timed out',
  102: 'it timed out',
  104: 'its options or thresholds are invalid',
  105: 'it was interrupted',
  107: 'the script threw an exception',
  108: 'the script aborted the test',
  109: 'it panicked',
};

/** These would take away the summary, the thresholds in it, or the log of exceptions. */
const HARMFUL =
  /^K6_(SUMMARY_MODE|NO_SUMMARY|NEW_MACHINE_READABLE_SUMMARY|NO_THRESHOLDS|LOG_OUTPUT|LOG_FORMAT)$/;
/** These replace the script's scenarios, which is easy to forget in a job's environment. */
const OVERRIDING = ['K6_DURATION', 'K6_ITERATIONS', 'K6_STAGES', 'K6_VUS'];

const MISDIRECTED =
  "None of the script's requests reached BASE_URL, so it would measure the same thing for base and head. " +
  'Start its URLs with `__ENV.BASE_URL`, which perf-gate sets to the side under test.';

/** A brief run sends its samples to standard output, where they can be followed. */
export function k6Arguments({ script, baseUrl, folder }: Omit<ScriptRun, 'env'>, brief = false): string[] {
  const outputs = brief
    ? ['--out', 'json=-']
    : ['--out', `json=${join(folder, STREAM)}`, `--summary-export=${join(folder, SUMMARY)}`];
  return ['run', ...QUIET, ...outputs, '-e', `BASE_URL=${baseUrl}`, script];
}

/**
 * The script's verdicts on itself, where only the exit code tells of them. Those `seen` in an earlier run are
 * given as held, or one crossing could never be told from noise.
 */
function fromExitCode(code: number | null | undefined, known: Threshold[], seen: Set<string>): Threshold[] {
  const untold = code === THRESHOLD_CROSSED && !known.some(({ crossed }) => crossed);
  const now = untold ? 'a threshold' : code === MARKED_FAILED ? 'exec.test.fail()' : undefined;
  if (now) seen.add(now);
  return [...seen].map((expression) => ({
    metric: 'script',
    expression,
    value: undefined,
    crossed: expression === now,
    noSamples: false,
  }));
}

/** An iteration that throws skips the rest of its requests, which can make a broken head look fast. */
function notesOnExceptions({ tallied, log }: Child, { samples }: Recording): string[] {
  if (tallied === 0) return [];
  const iterations = Math.max(tallied, sum(samples?.others.get('iterations')?.values ?? []));
  const facts = `The script threw an exception in ${tallied} of ${plural(iterations, 'iteration')}`;
  if (tallied > MOST_THROWN * iterations) throw new GateError(`${facts}, so it did not make its load.`, log);
  return ['The script threw an exception in some iterations, which skipped the rest of their requests.'];
}

async function read(run: ScriptRun, child: Child, budgets: Budget[], seen: Set<string>): Promise<Recording> {
  if (!existsSync(join(run.folder, STREAM))) throw new GateError('k6 wrote no samples.', child.log);
  const reader = readerFor(budgets, run.baseUrl);
  await reader.read(join(run.folder, STREAM), "k6's output");
  // A script's own handleSummary can cost us the export. The stream is what is measured.
  const summary = tried(() => parseSummary(JSON.parse(readFileSync(join(run.folder, SUMMARY), 'utf8'))));
  const recording = recordingOfStream(reader, summary);
  const counted = summary?.metrics.get('http_reqs')?.stats.count ?? 0;
  if (counted > recording.requests + reader.outside) {
    throw new GateError(
      `k6 counted ${counted} requests but wrote only ${recording.requests + reader.outside}. Is the disk full?`,
      child.log,
    );
  }
  const { origins } = reader.tags;
  if (origins.size > 0 && !origins.has(undefined) && !origins.has(new URL(run.baseUrl).origin)) {
    throw new GateError(`${MISDIRECTED} They went to ${listNames([...origins].map(String), 3)}.`);
  }
  assertMeasured(recording, 'The k6 run', child.log);
  recording.thresholds.push(...fromExitCode(child.ending?.code, recording.thresholds, seen));
  recording.notes.push(...notesOnExceptions(child, recording));
  if (!summary)
    recording.notes.push("k6 wrote no summary, so only its exit code tells of the script's thresholds.");
  const overriding = OVERRIDING.filter((name) => run.env[name]);
  if (overriding.length > 0)
    recording.notes.push(`${listNames(overriding)} in the environment replaced the script's own load.`);
  if (child.log.includes('abortOnFail'))
    recording.notes.push('A threshold with `abortOnFail` cut a run short.');
  return recording;
}

/** Follows a brief run's samples. Only those of the load itself have a scenario. */
function followSetup(onLoad: (afterSetup: boolean) => void): (text: string) => void {
  let afterSetup = false;
  return (text) => {
    afterSetup ||= text.includes('"group":"::setup');
    if (/"type":"Point".*"scenario":|"metric":"iterations"/.test(text)) onLoad(afterSetup);
  };
}

export function k6Tool(program: string, budgets: Budget[]): ScriptTool {
  const seen = new Set<string>();
  return {
    name: 'k6',
    misdirected: MISDIRECTED,
    // Whatever the script's handleSummary writes lands in the run's folder, not in the user's checkout.
    launch: (run, onLoad): Launch => ({
      command: [program, ...k6Arguments(run, onLoad !== undefined)],
      cwd: run.folder,
      env: without(run.env, HARMFUL),
      tally: THROWN,
      onStdout: onLoad && followSetup(onLoad),
    }),
    assertRan({ ending, log }): void {
      if ([0, THRESHOLD_CROSSED, MARKED_FAILED].includes(ending?.code ?? -1)) return;
      const meaning = EXITS[ending?.code ?? -1];
      throw new GateError(`k6 ${ending?.how}${meaning ? `: ${meaning}` : ''}.`, log);
    },
    read: (run, child) => read(run, child, budgets, seen),
  };
}

export const K6: LoadTool<ScriptTraffic> = {
  install: provideK6,
  open: async ({ budgets }, traffic, scope) =>
    new ScriptEngine(scope, traffic, k6Tool(await provideK6(scope.context), budgets)),
  parseReport: parseK6Report,
};
