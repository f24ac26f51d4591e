import { asHttp } from '../../../../model/addresses.ts';
import { tried } from '../../../../model/errors.ts';
import { phaseOf, type Tags } from './tags.ts';

interface Sample {
  type?: string;
  metric?: string;
  data?: { time?: string; value?: number; tags?: Tags | null };
}

/** One sample for each request, connection or iteration. */
const TELLING = /"metric":"(http_reqs|ws_sessions|grpc_req_duration|iteration_duration)"/;
const MOST_ORIGINS = 50;

/** Follows the samples of a brief run, which tell setup and teardown from the load. Times are by the wall clock. */
export class Progress {
  /** When setup's last request ended. */
  setupEnd: number | undefined;
  /** When the last request or iteration of the load ended. */
  loadEnd: number | undefined;
  teardownRequests = 0;
  iterations = 0;
  /** In ms. */
  longestIteration = 0;
  /** The load made a request or a connection, to wherever. */
  sent = false;
  /** Where the load's requests went, unless a `name` tag hides it. */
  readonly origins = new Set<string>();
  readonly #onStep: (step: 'setup' | 'load') => void;

  constructor(onStep: (step: 'setup' | 'load') => void = (): void => {}) {
    this.#onStep = onStep;
  }

  take(line: string): void {
    const { type, metric, data } = (TELLING.test(line) && tried(() => JSON.parse(line) as Sample)) || {};
    if (type !== 'Point') return;
    const [time, { group, url }] = [Date.parse(data?.time ?? ''), data?.tags ?? {}];
    const phase = phaseOf(String(group));
    const isIteration = metric === 'iteration_duration';
    if (phase && isIteration) return;
    if (phase === 'teardown') return void this.teardownRequests++;
    if (phase === 'setup') {
      this.setupEnd = Math.max(this.setupEnd ?? 0, time);
      return this.#onStep(phase);
    }
    this.loadEnd = Math.max(this.loadEnd ?? 0, time);
    if (isIteration) {
      this.iterations++;
      this.longestIteration = Math.max(this.longestIteration, data?.value ?? 0);
    } else {
      this.sent = true;
      const origin = URL.parse(asHttp(String(url)))?.origin;
      if (origin?.startsWith('http') && this.origins.size < MOST_ORIGINS) this.origins.add(origin);
    }
    this.#onStep('load');
  }

  /** Whether something that came at this time was of the load. Times are cut to whole ms, so a tie is not. */
  isOfLoad(time: number): boolean {
    return time > (this.setupEnd ?? 0) && (this.teardownRequests === 0 || time < (this.loadEnd ?? 0));
  }
}
