import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sum } from '../../../../model/arithmetic.ts';
import { GateError, tried } from '../../../../model/errors.ts';
import { listNames, plural } from '../../../../model/format.ts';
import type { Secrets } from '../../../../model/secrets.ts';
import { assertMeasured, type Recording, type Threshold } from '../../traces/recording/recording.ts';
import type { ScriptRun } from '../script-engine.ts';
import { wentElsewhere } from './aim.ts';
import type { EndpointNames } from './endpoint-names.ts';
import { type Ended, MARKED_FAILED, STREAM_FILE, SUMMARY_FILE, THRESHOLD_CROSSED } from './program.ts';
import { recordingOfStream } from './recordings.ts';
import type { StreamReader } from './stream.ts';
import { parseSummary } from './summary.ts';

const MOST_THROWN = 0.2;
/** These replace the script's scenarios, which is easy to forget in a job's environment. */
const OVERRIDING = ['K6_DURATION', 'K6_ITERATIONS', 'K6_STAGES', 'K6_VUS'];
/** What looks like a token among the texts that setup returns. */
const TOKEN = /"((?=[^"]*\d)[\w+/=.~-]{16,})"/g;

/**
 * The script's verdicts on itself, where only the exit code tells of them. Those `seen` in an earlier run are
 * given as held, or one crossing could never be told from noise.
 */
export function fromExitCode({ child }: Ended, known: Threshold[], seen: Set<string>): Threshold[] {
  const code = child.ending?.code;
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
function thrownIn({ log }: Ended, { samples }: Recording): Recording['thrown'] {
  if (log.thrown === 0) return undefined;
  const iterations = Math.max(log.thrown, sum(samples?.others.get('iterations')?.values ?? []));
  const { text: exception = 'it has no message', log: rest } = log.firstInAnIteration ?? {};
  if (log.thrown <= MOST_THROWN * iterations) return { share: log.thrown / iterations, exception };
  throw new GateError(
    `The script threw an exception in ${log.thrown} of ${plural(iterations, 'iteration')}, so it did not make its load: ${exception}.`,
    rest,
  );
}

/** Reads a timed run with `reader`, and throws if it measured nothing. */
export async function readRun(
  run: ScriptRun,
  ended: Ended,
  reader: StreamReader,
  names: EndpointNames,
  secrets: Secrets,
): Promise<Recording> {
  const { log } = ended.child;
  if (!existsSync(join(run.folder, STREAM_FILE))) throw new GateError('k6 wrote no samples.', log);
  await reader.read(join(run.folder, STREAM_FILE), "k6's output");
  // A script's own handleSummary can cost us the export. The stream is what is measured.
  const exported = tried(
    () => JSON.parse(readFileSync(join(run.folder, SUMMARY_FILE), 'utf8')) as { setup_data?: unknown },
  );
  for (const [, token = ''] of JSON.stringify(exported?.setup_data ?? '').matchAll(TOKEN)) secrets.add(token);
  const summary = parseSummary(exported);
  const { collected } = reader;
  collected.rename(await names.of(collected.samples.endpoints));
  const recording = recordingOfStream(reader, summary);
  const counted = summary?.metrics.get('http_reqs')?.stats.count ?? 0;
  if (counted > recording.requests + collected.outside) {
    throw new GateError(
      `k6 counted ${counted} requests but wrote only ${recording.requests + collected.outside}. Is the disk full?`,
      log,
    );
  }
  const { others, mayBeOwn } = collected.tags;
  if (others.size > 0 && !mayBeOwn) throw wentElsewhere([...others], []);
  const thrown = thrownIn(ended, recording);
  assertMeasured(recording, 'The k6 run', log);
  const overriding = OVERRIDING.filter((name) => run.env[name]);
  const notes = [
    thrown &&
      `The script threw an exception in some iterations, which skipped the rest of their requests: ${thrown.exception}.`,
    !summary && "k6 wrote no summary, so only its exit code tells of the script's thresholds.",
    overriding.length > 0 && `${listNames(overriding)} in the environment replaced the script's own load.`,
    log.includes('abortOnFail') && 'A threshold with `abortOnFail` cut a run short.',
    others.size > 0 &&
      `The figures include requests to ${listNames([...others], 3)}, which is not the server under test.`,
  ];
  return {
    ...recording,
    thrown,
    notes: [...recording.notes, ...notes.filter((note) => typeof note === 'string')],
  };
}
