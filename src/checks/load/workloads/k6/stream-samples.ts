import { addTo, distinct } from '../../../../model/arithmetic.ts';
import {
  addPoint,
  emptyPoints,
  emptySamples,
  failureName,
  type PointType,
} from '../../traces/recording/recording.ts';
import { isTiming, OtherProtocols } from './other-protocols.ts';
import type { Declaration, StreamThresholds } from './stream-thresholds.ts';
import { type Meaning, type Naming, TagReader } from './tags.ts';

const OF_A_REQUEST =
  /^http_(reqs|req_(duration|blocked|connecting|tls_handshaking|sending|waiting|receiving|failed))$/;
const ALWAYS_KEPT = ['checks', 'data_received', 'iterations', 'dropped_iterations'];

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

/** Collects the samples of one k6 run. */
export class StreamSamples {
  readonly samples = emptySamples();
  /** Filled in when it is finished. */
  readonly failures = new Map<string, number>();
  readonly failedStatuses = new Map<string, number>();
  readonly tags: TagReader;
  /** Requests in setup and teardown, which k6 counts and we leave out. */
  outside = 0;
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
  /** For each endpoint, its failed requests by status. */
  readonly #failed: (Map<string, number> | undefined)[] = [];

  constructor(naming: Naming & { metrics: string[] }) {
    this.tags = new TagReader(naming, this.samples.endpoints);
    this.#others = new Set([...ALWAYS_KEPT, ...naming.metrics]);
  }

  /** Every metric that has a sample. */
  get metrics(): Set<string> {
    return new Set([...this.#byName.values()].filter(({ samples }) => samples > 0).map(({ name }) => name));
  }

  roleOf(name: string): Role {
    const role = this.#byName.get(name) ?? {
      name,
      isDuration: name === 'http_req_duration',
      isFailed: name === 'http_req_failed',
      isKept: this.#others.has(name),
      isJudged: false,
      samples: 0,
    };
    this.#byName.set(name, role);
    return role;
  }

  declare(metric: string, declaration: Declaration): void {
    if (declaration.type) this.#types.set(metric, declaration.type);
    if (isTiming(metric, declaration)) {
      this.roleOf(metric).isKept = true;
      this.#timings.push(metric);
    }
    if (this.thresholds?.declare(metric, declaration)) this.roleOf(metric).isJudged = true;
  }

  /** Takes a sample whose value is not needed. */
  count(role: Role): true {
    role.samples++;
    this.#last = role;
    return true;
  }

  /** Gives whether it was a whole sample. */
  add(role: Role, time: number, value: number, tags: Meaning | undefined): boolean {
    if (!Number.isFinite(time) || !Number.isFinite(value) || !tags) return false;
    this.count(role);
    this.thresholds?.add(role.name, time, value);
    const { failures, others } = this.samples;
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
        addTo((this.#failed[endpoint] ??= new Map()), tags.status, 1);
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

  /** k6 writes a line of each of these for a request. */
  endsWithinRequest(): boolean {
    const last = this.#last;
    const ofRequests = [...this.#byName.values()].filter(
      ({ name, samples }) => OF_A_REQUEST.test(name) && samples > 0,
    );
    return (
      !!last && ofRequests.includes(last) && ofRequests.some(({ samples }) => samples === last.samples - 1)
    );
  }

  /** Gives each endpoint a new name, once all is read. Those that share one become one endpoint. */
  rename(names: string[]): void {
    const merged = distinct(names);
    const indexes = names.map((name) => merged.indexOf(name));
    const { endpoints } = this.samples.failures;
    for (const [at, index] of endpoints.entries()) endpoints[at] = indexes[index] ?? 0;
    for (const [index, failed] of this.#failed.splice(0).entries())
      for (const [status, count] of failed ?? [])
        addTo((this.#failed[indexes[index] ?? 0] ??= new Map()), status, count);
    this.samples.endpoints = merged;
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
    for (const [index, name] of this.samples.endpoints.entries())
      for (const [status, count] of this.#failed[index] ?? [])
        addTo(this.failures, failureName(name, status), count);
    if (times.length > 0) return;
    this.ownTimings = distinct(this.#timings).filter((name) => this.samples.others.has(name));
    this.#otherProtocols.standIn(this.samples, this.failures);
  }
}
