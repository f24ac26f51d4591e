import { sqlShape } from '../../../../../model/sql-shape.ts';
import type { Call } from '../../../traces/call.ts';
import { type Reader, take, Unreadable } from './decoder.ts';
import { ENCRYPTED, enqueue, type Listener, LONGEST_STATEMENT, type Protocol, remember } from './protocol.ts';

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
const UNKNOWN = 'a prepared statement';

function* start(session: Session): Reader {
  for (;;) {
    const header = yield* take(8);
    session.negotiating = ASKS_FOR_ENCRYPTION.includes(header.readInt32BE(4));
    yield* take(header.readInt32BE(0) - 8, 0);
    if (!session.negotiating) return;
  }
}

function* requests(listener: Listener, session: Session): Reader {
  yield* start(session);
  const [statements, portals] = [new Map<string, string>(), new Map<string, string>()];
  const begin = (verb: string, untilReady: boolean): void =>
    enqueue(session.awaited, { call: verb ? listener.begin({ verb }) : undefined, untilReady });
  for (;;) {
    const header = yield* take(5);
    const type = header.toString('latin1', 0, 1);
    const body = yield* take(header.readInt32BE(1) - 4, 'QPBE'.includes(type) ? LONGEST_STATEMENT : 0);
    const [first = '', second = ''] = body.toString().split('\0', 2);
    if (type === 'Q') begin(sqlShape(first, 'postgres'), true);
    else if (type === 'P') remember(statements, first, sqlShape(second, 'postgres'));
    else if (type === 'B') remember(portals, first, statements.get(second) ?? UNKNOWN);
    else if (type === 'E') begin(portals.get(first) ?? UNKNOWN, false);
    else if (type === 'S' || type === 'F') begin('', true);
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
