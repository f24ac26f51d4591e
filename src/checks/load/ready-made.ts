import { GateError, messageOf } from '../../model/errors.ts';
import { THRESHOLD } from '../../model/metrics.ts';
import { budgetedEndpoints, type LoadCheck, type PerSide } from '../../model/plan.ts';
import { openBytes } from '../../system/open-bytes.ts';
import { type Figure, readJson, type ResultFile, type ResultsReader } from '../ready-made.ts';
import { ENGINES } from './workloads/engines.ts';
import { withoutTokens } from './workloads/k6/endpoint-names.ts';
import { readerFor, recordingOfStream } from './workloads/k6/recordings.ts';
import { StreamThresholds } from './workloads/k6/stream-thresholds.ts';
import { figureOf } from './traces/recording/figures.ts';
import { boundOf, thresholdMetric, thresholdValue, wantedFrom } from './traces/recording/readings.ts';
import { assertMeasured, type Recording } from './traces/recording/recording.ts';

const MUCH_LESS = 0.8;
const USE_JSON = 'Run k6 with `--out json=FILE`, or `--summary-export=FILE`.';

async function openingOf({ path, name }: ResultFile): Promise<string> {
  try {
    const { bytes, encoding } = await openBytes(path);
    for await (const chunk of bytes as AsyncIterable<Buffer>)
      return new TextDecoder(encoding).decode(chunk.subarray(0, 4096));
  } catch (error) {
    throw new GateError(`\`${name}\` cannot be read: ${messageOf(error)}.`);
  }
  throw new GateError(`\`${name}\` is empty.`);
}

async function isStream(file: ResultFile): Promise<boolean> {
  const opening = (await openingOf(file)).trimStart();
  if (/^"?metric_name"?[,;]/.test(opening))
    throw new GateError(`\`${file.name}\` is k6's CSV output, which is not read. ${USE_JSON}`);
  if (!opening.startsWith('{') && /http_req_duration|execution: /.test(opening)) {
    throw new GateError(
      `\`${file.name}\` is k6's console summary, whose figures are cut to two decimals. ${USE_JSON}`,
    );
  }
  return /^[^\n]*"type": ?"(Metric|Point)"/.test(opening);
}

function readReport(file: ResultFile): Recording {
  const json = readJson(file);
  for (const tool of Object.values(ENGINES)) {
    const recording = tool.parseReport?.(json, file.name);
    if (recording) return recording;
  }
  throw new GateError(
    `\`${file.name}\` is not a k6 stream or summary, nor a report of Artillery or autocannon.`,
  );
}

/**
 * The runs in one side's files. Streams are the segments of one run, and their samples are merged. Each
 * summary is a run of its own, since percentiles cannot be merged.
 */
export async function readRuns(check: LoadCheck, files: ResultFile[]): Promise<Recording[]> {
  const streams: ResultFile[] = [];
  for (const file of files) if (await isStream(file)) streams.push(file);
  if (streams.length > 0 && streams.length < files.length) {
    throw new GateError('`results` mixes k6 streams with summaries for one side. Give only the streams.');
  }
  const checked = (recording: Recording, name: string): Recording => {
    assertMeasured(recording, `\`${name}\``);
    return recording;
  };
  if (streams.length === 0) return files.map((file) => checked(readReport(file), file.name));
  const reader = readerFor(check.budgets);
  if (check.thresholds) reader.collected.thresholds = new StreamThresholds();
  for (const { path, name } of streams) {
    const before = reader.collected.samples.failures.values.length;
    await reader.read(path, `\`${name}\``);
    if (streams.length > 1 && reader.collected.samples.failures.values.length === before) {
      throw new GateError(`The segment \`${name}\` has no requests, so part of the load is missing.`);
    }
  }
  const written = budgetedEndpoints(check.budgets);
  reader.collected.rename(reader.collected.samples.endpoints.map((name) => withoutTokens(name, written)));
  return [checked(recordingOfStream(reader), streams[0]?.name ?? '')];
}

function figuresOf(check: LoadCheck, run: Recording): Figure[] {
  const figures = wantedFrom(check, run).flatMap(({ metric, endpoint }): Figure[] => {
    const figure = figureOf(run, metric, endpoint);
    return figure ? [{ metric, endpoint, ...figure }] : [];
  });
  const thresholds = (check.thresholds ? run.thresholds : []).map((threshold): Figure => {
    const [metric, value] = [thresholdMetric(threshold), thresholdValue(threshold)];
    if (value !== null) return { metric, value, crossed: threshold.crossed, bound: boundOf(threshold) };
    throw new GateError(
      `The threshold \`${metric.name.slice(THRESHOLD.length)}\` has no samples, so k6 passed it without measuring anything.`,
    );
  });
  return [...figures, ...thresholds];
}

/** A result has no mark at its end, so one that stops early can only be told by the other side's. */
function endedEarly({ base = [], head = [] }: Partial<PerSide<Recording[]>>): string[] {
  const isShort = (run: Recording): boolean =>
    base.length > 0 &&
    base.every(
      ({ requests, seconds }) => run.requests < MUCH_LESS * requests && run.seconds < MUCH_LESS * seconds,
    );
  return head.some(isShort)
    ? ["Head's run is much shorter than base's and has far fewer requests, so it may have been cut short."]
    : [];
}

export function loadResults(check: LoadCheck): ResultsReader {
  const runs: Partial<PerSide<Recording[]>> = {};
  const [notes, warnings] = [new Set<string>(), new Set<string>()];
  return {
    notes,
    async read(files, side) {
      const own = await readRuns(check, files);
      for (const note of own.flatMap((run) => run.notes)) notes.add(note);
      for (const warning of own.flatMap((run) => run.warnings)) warnings.add(warning);
      runs[side] = own.map((run) => ({ ...run, samples: undefined }));
      return own.flatMap((run) => figuresOf(check, run));
    },
    concerns: () => ({ warnings: [...warnings, ...endedEarly(runs)] }),
  };
}
