import { withoutIds } from '../../../../../model/ids.ts';
import type { Call } from '../../../traces/call.ts';
import { GARBLED, line, type Reader, take, Unreadable } from './decoder.ts';
import { enqueue, type Hosts, type Listener, type Protocol } from './protocol.ts';

/** What the headers say of what follows them. */
interface Framing {
  length?: number;
  chunked?: boolean;
  upgrade?: boolean;
}

const REQUEST_LINE = /^([A-Z-]{3,16}) (?:http:\/\/[^/ ]+)?([^?#; ]*)\S* HTTP\/1\.[01]$/;
const STATUS_LINE = /^HTTP\/1\.[01] (\d{3})/;
const LONGEST_PATH = 256;
const LONGEST_BODY = 16_384;

function* headers(edit?: (bytes: Buffer) => Buffer): Reader<Framing> {
  const framing: Framing = {};
  for (let text = yield* line(edit); text; text = yield* line(edit)) {
    if (/^content-length:/i.test(text)) framing.length = Number(text.slice(15));
    if (/^transfer-encoding:.*chunked/i.test(text)) framing.chunked = true;
    if (/^upgrade:\s*websocket/i.test(text)) framing.upgrade = true;
  }
  return framing;
}

/** Gives up to `most` bytes of its start. */
function* body({ length = 0, chunked }: Framing, most = 0): Reader<Buffer | undefined> {
  if (!chunked) return yield* take(length, most);
  let start: Buffer | undefined;
  for (let size; (size = Number.parseInt(yield* line(), 16)) !== 0;) {
    const chunk = yield* take(size + 2, start ? 0 : most);
    start ??= chunk;
  }
  yield* headers();
  return start;
}

function* requests(
  listener: Listener,
  awaited: Call[],
  { tap, service }: Hosts = { tap: '', service: '' },
): Reader {
  const restoreHost = (bytes: Buffer): Buffer => {
    const text = bytes.toString('latin1');
    return /^host:/i.test(text) && text.slice(5).trim() === tap
      ? Buffer.from(
          text.replace(tap, () => service),
          'latin1',
        )
      : bytes;
  };
  for (;;) {
    const first = (yield* line()) || (yield* line());
    const [, verb, path = ''] = REQUEST_LINE.exec(first) ?? [];
    if (!verb) throw new Unreadable(first.includes('HTTP/2') ? 'uses HTTP/2' : GARBLED);
    const framing = yield* headers(restoreHost);
    if (framing.upgrade) return;
    const values = (): string => `${first} ${sent?.toString()}`;
    let sent: Buffer | undefined = undefined;
    enqueue(awaited, listener.begin({ verb, subject: withoutIds(path.slice(0, LONGEST_PATH)), values }));
    sent = yield* body(framing, LONGEST_BODY);
  }
}

function* replies(listener: Listener, awaited: Call[]): Reader {
  for (;;) {
    const status = Number(STATUS_LINE.exec(yield* line())?.[1]);
    if (!status) throw new Unreadable(GARBLED);
    if (status === 101) return;
    const framing = yield* headers();
    if (status < 200) continue;
    const call = awaited.shift();
    if (call?.verb !== 'HEAD' && status !== 204 && status !== 304) {
      // A body of no stated length ends with its connection, which ends the call too.
      if (!framing.chunked && framing.length === undefined) return;
      yield* body(framing);
    }
    listener.end(call);
  }
}

/** HTTP/1. The service is told its own name in `Host`, not the tap's. */
export const httpProtocol: Protocol = (listener, hosts) => {
  const awaited: Call[] = [];
  return { requests: requests(listener, awaited, hosts), replies: replies(listener, awaited) };
};
