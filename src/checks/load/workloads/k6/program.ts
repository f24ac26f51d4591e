import { join } from 'node:path';
import { without } from '../../../../model/arithmetic.ts';
import { GateError } from '../../../../model/errors.ts';
import type { Child, Launch } from '../../../../system/child.ts';
import type { Scope } from '../../../measurer.ts';
import type { ScriptRun } from '../script-engine.ts';
import { K6Log } from './log.ts';

/** The suffix makes k6 gzip it, so the stream is never on disk uncompressed. */
export const STREAM_FILE = 'samples.ndjson.gz';
/** Not `summary.json`, which is what a script's own handleSummary tends to write into the same folder. */
export const SUMMARY_FILE = 'perf-gate-export.json';
/** k6 holds back what it writes to standard output or to a gzipped file, but not to a plain one. */
export const BRIEF_FILE = 'samples.ndjson';
export const ARCHIVE_FILE = 'archive.tar';

export const THRESHOLD_CROSSED = 99;
export const MARKED_FAILED = 110;
const INTERRUPTED = 105;
const THREW = 107;
const EXITS: Record<number, string> = {
  100: 'setup timed out',
  101: 'teardown timed out',
  102: 'it timed out',
  104: 'its options or thresholds are invalid',
  [INTERRUPTED]: 'it was interrupted',
  [THREW]: 'the script threw an exception',
  108: 'the script aborted the test',
  109: 'it panicked',
};

/** These would take away the summary, the thresholds in it, or the log of exceptions. */
const HARMFUL =
  /^K6_(SUMMARY_MODE|NO_SUMMARY|NEW_MACHINE_READABLE_SUMMARY|NO_THRESHOLDS|LOG_OUTPUT|LOG_FORMAT)$/;

const RUN = ['run', '--quiet', '--no-color', '--no-usage-report', '--address='];
/** Only `run` shows a script the environment unasked. */
const READING = ['--no-color', '--include-system-env-vars'];

/** The arguments for each use of k6, before the script. */
export const K6_ARGUMENTS = {
  inspect: (): string[] => ['inspect', ...READING, '--execution-requirements'],
  archive: (folder: string): string[] => [
    'archive',
    ...READING,
    '--exclude-env-vars',
    '-O',
    join(folder, ARCHIVE_FILE),
  ],
  brief: (folder: string): string[] => [
    ...RUN,
    '--no-thresholds',
    '--out',
    `json=${join(folder, BRIEF_FILE)}`,
  ],
  timed: (folder: string): string[] => [
    ...RUN,
    '--out',
    `json=${join(folder, STREAM_FILE)}`,
    `--summary-export=${join(folder, SUMMARY_FILE)}`,
  ],
};

/** A k6 process that has ended. */
export interface Ended {
  child: Child;
  log: K6Log;
  ms: number;
}

interface Use extends Pick<Launch, 'capture'> {
  args: string[];
  timeout: number;
  /** What to say of the timeout. */
  what: string;
  interrupt?: AbortSignal;
}

/** Runs k6 on `run.script` to its end, whatever its exit code. */
export type RunK6 = (run: ScriptRun, use: Use) => Promise<Ended>;

export function k6Runner(program: string, { context, sides }: Scope): RunK6 {
  return async ({ script, folder, env, cpus }, { args, capture, ...task }) => {
    const [log, began] = [new K6Log(sides.head.folder), Date.now()];
    const child = await context.processes.attempt({
      ...task,
      command: [program, ...args, '-e', `BASE_URL=${env.BASE_URL}`, script],
      // Whatever the script's handleSummary writes lands in the run's folder, not in the user's checkout.
      cwd: folder,
      env: without(env, HARMFUL),
      cpus,
      // The summary that k6 prints would push what went wrong out of the log.
      ...(capture ? { capture } : { onStdout: (): void => {} }),
      onStderr: (line) => log.take(line),
    });
    return { child, log, ms: Date.now() - began };
  };
}

/** Throws unless k6 ended in a way that means it ran the script. */
export function assertRan({ child: { ending, log: output }, log }: Ended, interrupted = false): void {
  const code = ending?.code ?? -1;
  if (
    [0, THRESHOLD_CROSSED, MARKED_FAILED].includes(code) ||
    (interrupted && (code === INTERRUPTED || code < 0))
  )
    return;
  const exception = code === THREW ? log.lastOutsideIterations : undefined;
  const meaning = [EXITS[code], exception?.text].filter(Boolean).join(': ');
  throw new GateError(`k6 ${ending?.how}${meaning && `: ${meaning}`}.`, exception?.log ?? output);
}
