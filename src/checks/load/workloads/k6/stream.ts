import { setFlagsFromString } from 'node:v8';
import { GateError, messageOf, tried } from '../../../../model/errors.ts';
import { openBytes } from '../../../../system/open-bytes.ts';
import { ByteCache, hasAt } from './byte-cache.ts';
import type { StreamSamples } from './stream-samples.ts';
import type { Declaration } from './stream-thresholds.ts';
import type { Tags } from './tags.ts';

// k6 writes about 4 KB of JSON a request, of which we need a tenth. Lines in its usual layout are picked
// apart as bytes, and any other line goes through JSON.parse.

const LONGEST_LINE = 2 ** 24;
const MOST_REQUESTS = 3e6;

const LINE_START = Buffer.from('{"metric":"');
const TO_TIME = Buffer.from('","type":"Point","data":{"time":"');
const TO_VALUE = Buffer.from('","value":');
const TO_TAGS = Buffer.from(',"tags":');
const NEWLINE = 0x0a;
const RETURN = 0x0d;
const QUOTE = 0x22;
const COMMA = 0x2c;
const DOT = 0x2e;
const ZERO = 0x30;
const BRACE = 0x7d;
/** The length of `2025-07-01T22:13:37`. */
const TO_SECONDS = 19;

interface Line {
  type?: string;
  metric?: string;
  data?: Declaration & { time?: string; value?: number; tags?: Tags | null };
}

function findBefore(bytes: Buffer, byte: number, from: number, end: number): number {
  let at = from;
  while (at < end && bytes[at] !== byte) at++;
  return at;
}

/** Reads the lines of one k6 run, from its stream or from the streams of all its segments. */
export class StreamReader {
  readonly collected: StreamSamples;
  /** A stream that ends within a line, or within a request's lines, was not closed by k6. */
  cutShort = false;
  readonly #roles = new ByteCache((name) => this.collected.roleOf(name));
  readonly #seconds = new ByteCache((text) => Date.parse(`${text}Z`));
  readonly #zones = new ByteCache((zone) => Date.parse(`1970-01-01T00:00:00${zone}`));

  constructor(collected: StreamSamples) {
    this.collected = collected;
  }

  /** RFC 3339 with up to nine decimals. Only the decimals change from most lines to the next. */
  #timeAt(bytes: Buffer, start: number, end: number): number {
    if (end <= start + TO_SECONDS) return Number.NaN;
    let at = start + TO_SECONDS;
    let ms = 0;
    if (bytes[at] === DOT) {
      for (let place = 100, digit; (digit = (bytes[++at] ?? 0) - ZERO) >= 0 && digit <= 9; place /= 10)
        ms += digit * place;
    }
    return this.#seconds.get(bytes, start, start + TO_SECONDS) + this.#zones.get(bytes, at, end) + ms;
  }

  /** Takes a line in the layout of k6 0.41 and later, or says that it could not. */
  #quickly(bytes: Buffer, start: number, end: number): boolean {
    if (!hasAt(bytes, start, LINE_START) || bytes[end - 1] !== BRACE) return false;
    const nameEnd = findBefore(bytes, QUOTE, start + LINE_START.length, end);
    const role = this.#roles.get(bytes, start + LINE_START.length, nameEnd);
    // The first line of each metric is read in full, so that we know it to be a sample.
    if (role.samples === 0) return false;
    if (!role.isDuration && !role.isFailed && !role.isKept && !role.isJudged)
      return this.collected.count(role);
    const timeEnd = findBefore(bytes, QUOTE, nameEnd + TO_TIME.length, end);
    const valueEnd = findBefore(bytes, COMMA, timeEnd + TO_VALUE.length, end);
    const tagsStart = valueEnd + TO_TAGS.length;
    if (
      tagsStart >= end - 2 ||
      !hasAt(bytes, nameEnd, TO_TIME) ||
      !hasAt(bytes, timeEnd, TO_VALUE) ||
      !hasAt(bytes, valueEnd, TO_TAGS)
    ) {
      return false;
    }
    const value = Number(bytes.toString('latin1', timeEnd + TO_VALUE.length, valueEnd) || Number.NaN);
    return this.collected.add(
      role,
      this.#timeAt(bytes, nameEnd + TO_TIME.length, timeEnd),
      value,
      this.collected.tags.read(bytes, tagsStart, end - 2),
    );
  }

  #slowly(text: string): boolean {
    if (!text.trim()) return true;
    const { type, metric, data } = tried(() => JSON.parse(text.trim()) as Line | null) ?? {};
    if (typeof metric !== 'string' || typeof data !== 'object' || data === null) return false;
    if (type === 'Metric') this.collected.declare(metric, data);
    if (type !== 'Point') return type === 'Metric';
    if (typeof data.time !== 'string' || typeof data.value !== 'number') return false;
    const time = Buffer.from(data.time);
    return this.collected.add(
      this.collected.roleOf(metric),
      this.#timeAt(time, 0, time.length),
      data.value,
      this.collected.tags.interpret(data.tags ?? {}),
    );
  }

  /** Takes the whole lines from `start` on, and gives where the rest begins. */
  #takeLines(bytes: Buffer, from: number, place: { name: string; line: number }): number {
    let start = from;
    for (let end; (end = bytes.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
      place.line++;
      if (
        this.#quickly(bytes, start, bytes[end - 1] === RETURN ? end - 1 : end) ||
        this.#slowly(bytes.toString('utf8', start, end))
      )
        continue;
      throw new GateError(
        `Line ${place.line} of ${place.name} is not a k6 sample. A stream comes from \`k6 run --out json=FILE\`.`,
      );
    }
    return start;
  }

  /** Takes a stream's bytes, in UTF-8. `name` is the stream's, for errors. */
  async take(chunks: AsyncIterable<Buffer> | Iterable<Buffer>, name: string): Promise<void> {
    const place = { name, line: 0 };
    let rest: Buffer = Buffer.alloc(0);
    for await (const chunk of chunks) {
      // Only the line that lies across two chunks is copied.
      const firstEnd = chunk.indexOf(NEWLINE) + 1;
      rest = Buffer.concat([rest, chunk.subarray(0, firstEnd || chunk.length)]);
      if (firstEnd > 0) {
        this.#takeLines(rest, 0, place);
        rest = chunk.subarray(this.#takeLines(chunk, firstEnd, place));
      }
      if (rest.length > LONGEST_LINE)
        throw new GateError(
          `Line ${place.line + 1} of ${name} is over 16 MB long, so it is not a k6 sample.`,
        );
      if (this.collected.samples.failures.times.length > MOST_REQUESTS) {
        throw new GateError(
          `${name} holds over ${MOST_REQUESTS} requests, which is the limit. Shorten the test.`,
        );
      }
    }
    if (!this.#slowly(rest.toString()) || this.collected.endsWithinRequest()) this.cutShort = true;
  }

  async read(path: string, name: string): Promise<void> {
    async function* chunks(): AsyncIterable<Buffer> {
      const { bytes, encoding } = await openBytes(path);
      const decoder = encoding === 'utf-8' ? undefined : new TextDecoder(encoding);
      for await (const chunk of bytes as AsyncIterable<Buffer>)
        yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
    }
    // Left to grow its young generation, V8 holds on to spent chunks, which costs a long stream over 100 MB.
    setFlagsFromString('--semi-space-growth-factor=1');
    try {
      await this.take(chunks(), name);
    } catch (error) {
      throw error instanceof GateError
        ? error
        : new GateError(`${name} cannot be read to its end: ${messageOf(error)}.`);
    }
  }
}
