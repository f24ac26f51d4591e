import type { Call, CallShape } from '../../../traces/call.ts';
import { type Reader, take, Unreadable } from './decoder.ts';
import {
  ENCRYPTED,
  enqueue,
  type Listener,
  LONGEST_STATEMENT,
  type Protocol,
  remember,
  sqlCall,
} from './protocol.ts';

/** A call, or a point at which the server will say that it is ready. A simple query is both. */
interface Awaited {
  call?: Call | undefined;
  untilReady: boolean;
}

interface Session {
  awaited: Awaited[];
  /** The client has asked for encryption, and the next byte is the answer. */
  negotiating: boolean;
}

/** The codes that ask for TLS and for GSSAPI, in place of a protocol's version. */
const ASKS_FOR_ENCRYPTION = [80_877_103, 80_877_104];
const UNKNOWN: CallShape = { verb: 'a prepared statement' };

function* start(session: Session): Reader {
  for (;;) {
    const header = yield* take(8);
    session.negotiating = ASKS_FOR_ENCRYPTION.includes(header.readInt32BE(4));
    yield* take(header.readInt32BE(0) - 8, 0);
    if (!session.negotiating) return;
  }
}

/** The types in a Parse message, from the end of its text. */
function typesIn(rest: Buffer): number[] {
  return Array.from({ length: Math.max(0, rest.length - 2) >> 2 }, (_, index) =>
    rest.readUInt32BE(2 + 4 * index),
  );
}

/** The values in a Bind message, from the end of its names, as far as it was kept. */
function valuesIn(rest: Buffer): unknown[] {
  const formats = rest.readInt16BE(0);
  const values: unknown[] = [];
  for (
    let at = 4 + 2 * formats;
    values.length < rest.readUInt16BE(2 + 2 * formats) && at + 4 <= rest.length;
  ) {
    const length = rest.readInt32BE(at);
    const bytes = rest.subarray(at + 4, (at += 4 + Math.max(0, length)));
    const isBinary = formats > 0 && rest.readInt16BE(2 + 2 * Math.min(values.length, formats - 1)) === 1;
    values.push(length < 0 ? null : isBinary ? bytes : bytes.toString());
  }
  return values;
}

function* requests(listener: Listener, session: Session): Reader {
  yield* start(session);
  const [statements, portals] = [new Map<string, CallShape>(), new Map<string, CallShape>()];
  const begin = (shape: CallShape | undefined, untilReady: boolean): void =>
    enqueue(session.awaited, { call: shape?.verb ? listener.begin(shape) : undefined, untilReady });
  const callOf = (text: string, types?: number[]): CallShape =>
    sqlCall({ dialect: 'postgres', text, types, parameters: () => [] });
  for (;;) {
    const header = yield* take(5);
    const type = header.toString('latin1', 0, 1);
    const body = yield* take(header.readInt32BE(1) - 4, 'QPBE'.includes(type) ? LONGEST_STATEMENT : 0);
    const [first = '', second = ''] = body.toString().split('\0', 2);
    const rest = body.subarray(Buffer.byteLength(first + second) + 2);
    if (type === 'Q') begin(callOf(first), true);
    else if (type === 'P') remember(statements, first, callOf(second, typesIn(rest)));
    else if (type === 'B') {
      const { verb, statement } = statements.get(second) ?? UNKNOWN;
      remember(
        portals,
        first,
        statement ? sqlCall({ ...statement, parameters: () => valuesIn(rest) }, verb) : UNKNOWN,
      );
    } else if (type === 'E') begin(portals.get(first) ?? UNKNOWN, false);
    else if (type === 'S' || type === 'F') begin(undefined, true);
  }
}

function* replies(listener: Listener, session: Session): Reader {
  const { awaited } = session;
  for (;;) {
    const type = (yield* take(1)).toString('latin1');
    if (session.negotiating) {
      if (type !== 'N') throw new Unreadable(ENCRYPTED);
      continue;
    }
    yield* take((yield* take(4)).readInt32BE() - 4, 0);
    const [oldest] = awaited;
    if (type === 'D' && oldest?.call) oldest.call.rows++;
    // Complete, suspended or empty. After an error, the rest are passed over until the server is ready.
    else if ('CsI'.includes(type) && oldest?.untilReady === false) listener.end(awaited.shift()?.call);
    else if (type === 'Z')
      for (const { call } of awaited.splice(0, awaited.findIndex(({ untilReady }) => untilReady) + 1))
        listener.end(call);
  }
}

/** A call is a simple query, or one execution of a prepared statement. */
export const postgresProtocol: Protocol = (listener) => {
  const session: Session = { awaited: [], negotiating: false };
  return { requests: requests(listener, session), replies: replies(listener, session) };
};
