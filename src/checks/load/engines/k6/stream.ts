import { setFlagsFromString } from 'node:v8';
import { addTo, distinct } from '../../../../model/arithmetic.ts';
import { GateError, messageOf, tried } from '../../../../model/errors.ts';
import { openBytes } from '../../../../system/open-bytes.ts';
import {
  addPoint,
  emptyPoints,
  emptySamples,
  failureName,
  type PointType,
} from '../../recording/recording.ts';
import { ByteCache, hasAt } from './byte-cache.ts';
import { isTiming, OtherProtocols } from './other-protocols.ts';
import { type Declaration, StreamThresholds } from './stream-thresholds.ts';
import { type Meaning, type Naming, TagReader, type Tags } from './tags.ts';

// k6 writes about 4 KB of JSON a request, of which we need a tenth. Lines in its usual layout are picked
// apart as bytes, and any other line goes through JSON.parse.

const LONGEST_LINE = 2 ** 24;
const MOST_REQUESTS = 3e6;
const OF_A_REQUEST =
  /^http_(reqs|req_(duration|blocked|connecting|tls_handshaking|sending|waiting|receiving|failed))$/;
const ALWAYS_KEPT = ['checks', 'data_received', 'iterations', 'dropped_iterations'];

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

/** What is done with the samples of one metric. */
interface Role {
  name: string;
  isDuration: boolean;
  isFailed: boolean;
  isKept: boolean;
  /** It has a threshold. */
  isJudged: boolean;
  samples: number;
}

function findBefore(bytes: Buffer, byte: number, from: number, end: number): number {
  let at = from;
  while (at < end && bytes[at] !== byte) at++;
  return at;
}

/** Collects the samples of one k6 run, from its stream or from the streams of all its segments. */
export class StreamReader {
  readonly samples = emptySamples();
  readonly failures = new Map<string, number>();
  readonly failedStatuses = new Map<string, number>();
  readonly tags: TagReader;
  /** Requests in setup and teardown, which k6 counts and we leave out. */
  outside = 0;
  /** A stream that ends within a line, or within a request's lines, was not closed by k6. */
  cutShort = false;
  /** Set where no summary has the verdicts on the script's thresholds. */
  thresholds: StreamThresholds | undefined;
  /** Set when it is finished, for a run that made no HTTP request. */
  ownTimings: string[] | undefined;
  readonly #otherProtocols = new OtherProtocols();
  readonly #timings: string[] = [];
  readonly #others: Set<string>;
  readonly #byName = new Map<string, Role>();
  #last: Role | undefined;
  readonly #types = new Map<string, PointType>();
  /** One for each request: NaN for one that got no response. */
  readonly #durations: number[] = [];
  readonly #roles = new ByteCache((name) => this.#roleOf(name));
  readonly #seconds = new ByteCache((text) => Date.parse(`${text}Z`));
  readonly #zones = new ByteCache((zone) => Date.parse(`1970-01-01T00:00:00${zone}`));

  constructor(naming: Naming & { metrics: string[] }) {
    this.tags = new TagReader(naming, this.samples.endpoints);
    this.#others = new Set([...ALWAYS_KEPT, ...naming.metrics]);
  }

  /** Every metric that has a sample. */
  get metrics(): Set<string> {
    return new Set([...this.#byName.values()].filter(({ samples }) => samples > 0).map(({ name }) => name));
  }

  #roleOf(name: string): Role {
    const [isDuration, isFailed, isKept] = [
      name === 'http_req_duration',
      name === 'http_req_failed',
      this.#others.has(name),
    ];
    const role = this.#byName.get(name) ?? {
      name,
      isDuration,
      isFailed,
      isKept,
      isJudged: false,
      samples: 0,
    };
    this.#byName.set(name, role);
    return role;
  }

  #count(role: Role): true {
    role.samples++;
    this.#last = role;
    return true;
  }

  /** k6 writes a line of each of these for a request. */
  #endsWithinRequest(): boolean {
    const last = this.#last;
    const ofRequests = [...this.#byName.values()].filter(
      ({ name, samples }) => OF_A_REQUEST.test(name) && samples > 0,
    );
    return (
      !!last && ofRequests.includes(last) && ofRequests.some(({ samples }) => samples === last.samples - 1)
    );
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

  #add(role: Role, time: number, value: number, tags: Meaning | undefined): boolean {
    if (!Number.isFinite(time) || !Number.isFinite(value) || !tags) return false;
    this.#count(role);
    this.thresholds?.add(role.name, time, value);
    const { failures, endpoints, others } = this.samples;
    if (tags.outside) {
      if (role.isDuration) this.outside++;
      return true;
    }
    // It follows its request's duration, and overrules our reading of the tags.
    if (role.isFailed && failures.times.at(-1) === time) failures.values[failures.values.length - 1] = value;
    if (role.isDuration) {
      const endpoint = this.tags.endpointOf(tags);
      addPoint(failures, time, tags.failed ? 1 : 0, endpoint);
      this.#durations.push(tags.status === '0' ? Number.NaN : value);
      if (tags.failed) {
        addTo(this.failures, failureName(endpoints[endpoint] ?? '', tags.status), 1);
        addTo(this.failedStatuses, tags.status, 1);
      }
    }
    if (role.isKept) {
      this.#otherProtocols.add(role.name, time, tags);
      const points =
        others.get(role.name) ??
        emptyPoints(this.#types.get(role.name) ?? (role.name === 'checks' ? 'rate' : 'trend'));
      if (points.times.length === 0) others.set(role.name, points);
      points.times.push(time);
      points.values.push(value);
    }
    return true;
  }

  /** Takes a line in the layout of k6 0.41 and later, or says that it could not. */
  #quickly(bytes: Buffer, start: number, end: number): boolean {
    if (!hasAt(bytes, start, LINE_START) || bytes[end - 1] !== BRACE) return false;
    const nameEnd = findBefore(bytes, QUOTE, start + LINE_START.length, end);
    const role = this.#roles.get(bytes, start + LINE_START.length, nameEnd);
    // The first line of each metric is read in full, so that we know it to be a sample.
    if (role.samples === 0) return false;
    if (!role.isDuration && !role.isFailed && !role.isKept && !role.isJudged) return this.#count(role);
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
    return this.#add(
      role,
      this.#timeAt(bytes, nameEnd + TO_TIME.length, timeEnd),
      value,
      this.tags.read(bytes, tagsStart, end - 2),
    );
  }

  #slowly(text: string): boolean {
    if (!text.trim()) return true;
    const { type, metric, data } = tried(() => JSON.parse(text.trim()) as Line | null) ?? {};
    if (typeof metric !== 'string' || typeof data !== 'object' || data === null) return false;
    if (type === 'Metric' && data.type) this.#types.set(metric, data.type);
    if (type === 'Metric' && isTiming(metric, data)) {
      this.#roleOf(metric).isKept = true;
      this.#timings.push(metric);
    }
    if (type === 'Metric' && this.thresholds?.declare(metric, data)) this.#roleOf(metric).isJudged = true;
    if (type !== 'Point') return type === 'Metric';
    if (typeof data.time !== 'string' || typeof data.value !== 'number') return false;
    const time = Buffer.from(data.time);
    return this.#add(
      this.#roleOf(metric),
      this.#timeAt(time, 0, time.length),
      data.value,
      this.tags.interpret(data.tags ?? {}),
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
      if (this.samples.failures.times.length > MOST_REQUESTS) {
        throw new GateError(
          `${name} holds over ${MOST_REQUESTS} requests, which is the limit. Shorten the test.`,
        );
      }
    }
    if (!this.#slowly(rest.toString()) || this.#endsWithinRequest()) this.cutShort = true;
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

  /** Fills in the latencies. Unless a request went unanswered they share the requests' columns, which halves the memory. */
  finish(): void {
    const durations = this.#durations;
    const whole = !durations.includes(Number.NaN);
    const answered = (column: number[]): number[] =>
      whole ? column : column.filter((_, index) => !Number.isNaN(durations[index]));
    const { times, endpoints } = this.samples.failures;
    this.samples.latencies = {
      type: 'trend',
      times: answered(times),
      values: answered(durations),
      endpoints: answered(endpoints),
    };
    if (times.length > 0) return;
    this.ownTimings = distinct(this.#timings).filter((name) => this.samples.others.has(name));
    this.#otherProtocols.standIn(this.samples, this.failures);
  }
}
