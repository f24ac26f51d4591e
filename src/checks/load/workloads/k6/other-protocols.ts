import { addTo } from '../../../../model/arithmetic.ts';
import { addPoint, emptyPoints, failureName, type Samples } from '../../traces/recording/recording.ts';
import type { Declaration } from './stream-thresholds.ts';
import type { Meaning } from './tags.ts';

/** These time HTTP, a browser, or a stretch of the script with its pauses. */
const OF_SOMETHING_ELSE = /^(http_req_|browser_|(iteration|group)_duration$)/;
/** Scripts often leave out the argument that marks a trend as a time. */
const NAMES_A_TIME = /latency|duration|time|delay|rtt|_ms$/i;
/** The metric that has a sample for each call or session, with the status of one that went well. */
const PROTOCOLS: Record<string, { label: string; ok: string } | undefined> = {
  grpc_req_duration: { label: 'gRPC', ok: '0' },
  ws_connecting: { label: 'WebSocket', ok: '101' },
};

/** Whether a metric tells how fast the server is, for a script that makes no HTTP request. */
export function isTiming(metric: string, { type, contains }: Declaration): boolean {
  return (
    type === 'trend' && !OF_SOMETHING_ELSE.test(metric) && (contains === 'time' || NAMES_A_TIME.test(metric))
  );
}

/** A run's gRPC calls and WebSocket sessions, which are its requests if it has no others. */
export class OtherProtocols {
  readonly #points = emptyPoints('rate');
  readonly #labels = Object.values(PROTOCOLS).map((protocol) => protocol?.label ?? '');
  readonly #failures = new Map<string, number>();

  add(metric: string, time: number, { status }: Meaning): void {
    if (!Object.hasOwn(PROTOCOLS, metric)) return;
    const { label = '', ok } = PROTOCOLS[metric] ?? {};
    const failed = status !== '' && status !== ok;
    addPoint(this.#points, time, Number(failed), this.#labels.indexOf(label));
    if (failed) addTo(this.#failures, failureName(label, status), 1);
  }

  standIn(samples: Samples, failures: Map<string, number>): void {
    if (this.#points.times.length === 0) return;
    samples.failures = this.#points;
    samples.endpoints.push(...this.#labels);
    for (const [name, count] of this.#failures) failures.set(name, count);
  }
}
