import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { addTo } from '../../model/arithmetic.ts';
import { GateError, messageOf } from '../../model/errors.ts';
import { encodingOf } from '../../system/text.ts';
import { TagReader, type Tags, type Wanted } from './k6-tags.ts';
import { addPoint, emptyPoints, emptySamples, type Points, type PointType } from './recording.ts';

// k6 writes about 4 KB of JSON a request, of which we need a tenth. Lines in its usual layout are picked
// apart by position, and any other line goes through JSON.parse.

const CHUNK = 2 ** 18;
const LONGEST_LINE = 2 ** 24;
const MOST_REQUESTS = 3e6;

const LINE_START = '{"metric":"';
const TO_TIME = '","type":"Point","data":{"time":"';
const TO_VALUE = '","value":';
const TO_TAGS = ',"tags":';

interface Line {
  type?: string;
  metric?: string;
  data?: { type?: PointType; time?: string; value?: number; tags?: Tags | null };
}

/** The bytes of a file that may be gzipped, and their encoding. */
export async function openBytes(path: string): Promise<{ bytes: Readable; encoding: string }> {
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(2), 0, 2, 0).finally(() => file.close());
  const raw = createReadStream(path, { highWaterMark: CHUNK });
  if (buffer[0] !== 0x1f || buffer[1] !== 0x8b) return { bytes: raw, encoding: encodingOf(buffer) };
  // An error on the way reaches the reader through the last stream.
  return { bytes: pipeline(raw, createGunzip({ chunkSize: CHUNK }), () => {}), encoding: 'utf-8' };
}

/** Collects the samples of one k6 run, from its stream or from the streams of all its segments. */
export class StreamReader {
  readonly samples = emptySamples();
  readonly failures = new Map<string, number>();
  /** Every metric that has a sample. */
  readonly metrics = new Set<string>();
  readonly tags: TagReader;
  /** Requests in setup and teardown, which k6 counts and we leave out. */
  outside = 0;
  /** A stream whose last line is cut short was not closed by k6. */
  cutShort = false;
  readonly #others: Set<string>;
  readonly #types = new Map<string, PointType>();
  readonly #reported = emptyPoints('rate');
  #second = { text: '', zone: '', ms: 0 };

  constructor(wanted: Wanted & { metrics: string[] }) {
    this.tags = new TagReader(wanted, this.samples.endpoints);
    this.#others = new Set(['checks', 'data_received', 'dropped_iterations', ...wanted.metrics]);
  }

  #isWanted(metric: string): boolean {
    return metric === 'http_req_duration' || metric === 'http_req_failed' || this.#others.has(metric);
  }

  /** RFC 3339 with up to nine decimals. Only the decimals change from most lines to the next. */
  #timeOf(text: string): number {
    const zoneAt = text.endsWith('Z') ? text.length - 1 : text.length - 6;
    if (!this.#second.text || !text.startsWith(this.#second.text) || !text.endsWith(this.#second.zone)) {
      const [second, zone] = [text.slice(0, 19), text.slice(zoneAt)];
      this.#second = { text: second, zone, ms: Date.parse(second + zone) };
    }
    return this.#second.ms + Number(text.slice(19, zoneAt)) * 1000;
  }

  #point(metric: string, timeText: string, value: number, tagsText: string): boolean {
    const [time, tags] = [this.#timeOf(timeText), this.tags.read(tagsText)];
    if (!Number.isFinite(time) || !Number.isFinite(value) || !tags) return false;
    if (tags.outside) {
      if (metric === 'http_req_duration') this.outside++;
      return true;
    }
    if (metric === 'http_req_duration') {
      const endpoint = this.tags.endpointOf(tags);
      addPoint(this.samples.failures, time, tags.failed ? 1 : 0, endpoint);
      if (tags.status !== '0') addPoint(this.samples.latencies, time, value, endpoint);
      if (tags.failed)
        addTo(
          this.failures,
          `${this.samples.endpoints[endpoint]}: ${tags.status === '0' ? 'no response' : `status ${tags.status}`}`,
          1,
        );
    } else if (metric === 'http_req_failed') {
      this.#reported.values.push(value);
    }
    if (this.#others.has(metric)) {
      const points: Points =
        this.samples.others.get(metric) ??
        emptyPoints(this.#types.get(metric) ?? (metric === 'checks' ? 'rate' : 'trend'));
      if (points.times.length === 0) this.samples.others.set(metric, points);
      points.times.push(time);
      points.values.push(value);
    }
    return true;
  }

  /** Takes a line in the layout of k6 0.41 and later, or says that it could not. */
  #quickly(text: string, start: number, end: number): boolean {
    if (!text.startsWith(LINE_START, start) || text.charCodeAt(end - 1) !== 0x7d) return false;
    const nameEnd = text.indexOf('"', start + LINE_START.length);
    const metric = text.slice(start + LINE_START.length, nameEnd);
    if (!this.metrics.has(metric)) return false;
    if (!this.#isWanted(metric)) return true;
    if (!text.startsWith(TO_TIME, nameEnd)) return false;
    const timeEnd = text.indexOf('"', nameEnd + TO_TIME.length);
    const valueEnd = text.indexOf(',', timeEnd + TO_VALUE.length);
    if (!text.startsWith(TO_VALUE, timeEnd) || !text.startsWith(TO_TAGS, valueEnd) || valueEnd >= end)
      return false;
    const time = text.slice(nameEnd + TO_TIME.length, timeEnd);
    return this.#point(
      metric,
      time,
      Number(text.slice(timeEnd + TO_VALUE.length, valueEnd)),
      text.slice(valueEnd + TO_TAGS.length, end - 2),
    );
  }

  #slowly(bytes: string): boolean {
    const text = Buffer.from(bytes, 'latin1').toString().trim();
    if (!text) return true;
    let line: Line | null;
    try {
      line = JSON.parse(text) as Line | null;
    } catch {
      return false;
    }
    const { type, metric, data } = line ?? {};
    if (typeof metric !== 'string' || typeof data !== 'object' || data === null) return false;
    if (type === 'Metric' && data.type) this.#types.set(metric, data.type);
    if (type !== 'Point') return type === 'Metric';
    this.metrics.add(metric);
    if (!this.#isWanted(metric)) return true;
    const tags = Buffer.from(JSON.stringify(data.tags ?? null)).toString('latin1');
    return (
      typeof data.time === 'string' &&
      typeof data.value === 'number' &&
      this.#point(metric, data.time, data.value, tags)
    );
  }

  /** Takes text in which each character stands for one byte of UTF-8. `name` is the stream's, for errors. */
  async take(chunks: AsyncIterable<string> | Iterable<string>, name: string): Promise<void> {
    let [rest, line] = ['', 0];
    const takeLine = (text: string, start: number, end: number): void => {
      line++;
      if (
        this.#quickly(text, start, text.charCodeAt(end - 1) === 0x0d ? end - 1 : end) ||
        this.#slowly(text.slice(start, end))
      )
        return;
      throw new GateError(
        `Line ${line} of ${name} is not a k6 sample. A stream comes from \`k6 run --out json=FILE\`.`,
      );
    };
    for await (const text of chunks) {
      let [start, end] = [0, text.indexOf('\n')];
      if (end >= 0) {
        const first = rest + text.slice(0, end);
        takeLine(first, 0, first.length);
        for (start = end + 1, rest = ''; (end = text.indexOf('\n', start)) >= 0; start = end + 1)
          takeLine(text, start, end);
      }
      rest += text.slice(start);
      if (rest.length > LONGEST_LINE)
        throw new GateError(`Line ${line + 1} of ${name} is over 16 MB long, so it is not a k6 sample.`);
      if (this.samples.failures.times.length > MOST_REQUESTS) {
        throw new GateError(
          `${name} holds over ${MOST_REQUESTS} requests, which is the limit. Shorten the test.`,
        );
      }
    }
    if (!this.#slowly(rest)) this.cutShort = true;
  }

  async read(path: string, name: string): Promise<void> {
    async function* chunks(): AsyncIterable<string> {
      const { bytes, encoding } = await openBytes(path);
      const decoder = encoding === 'utf-8' ? undefined : new TextDecoder(encoding);
      for await (const chunk of bytes as AsyncIterable<Buffer>) {
        yield (decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk).toString('latin1');
      }
    }
    try {
      await this.take(chunks(), name);
    } catch (error) {
      throw error instanceof GateError
        ? error
        : new GateError(`${name} cannot be read to its end: ${messageOf(error)}.`);
    }
  }

  /** Where each request has its `http_req_failed`, that is the word on which failed, not our reading of its tags. */
  finish(): void {
    if (this.#reported.values.length === this.samples.failures.values.length)
      this.samples.failures.values = this.#reported.values;
  }
}
