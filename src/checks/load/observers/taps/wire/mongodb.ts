import { deserialize, type Document, EJSON } from 'bson';
import { without } from '../../../../../model/arithmetic.ts';
import { withoutIds } from '../../../../../model/ids.ts';
import type { Call, CallShape } from '../../../traces/call.ts';
import { type Reader, take, Unreadable } from './decoder.ts';
import { COMPRESSED, type Listener, type Protocol, remember } from './protocol.ts';

interface Message {
  id: number;
  replyTo: number;
  /** For a request, that it wants no reply. */
  moreToCome: boolean;
  /** Absent when it is too large to read. */
  body: Document | undefined;
}

const OPERATION = { compressed: 2012, message: 2013 };
const LARGEST_BODY = 4e6;
const CHATTER =
  /^(hello|ismaster|ping|buildinfo|sasl(start|continue)|authenticate|getnonce|logout|(end|refresh)sessions|killcursors)$/i;
const OF_THE_SESSION = /^(lsid|txnNumber|\$.*)$/;
const MOST_FIELDS = 5;

/** The next message. Older operations only serve the handshake, and are passed over. */
function* message(): Reader<Message> {
  for (;;) {
    const header = yield* take(16);
    const [length, operation] = [header.readInt32LE(0), header.readInt32LE(12)];
    if (operation === OPERATION.compressed) throw new Unreadable(COMPRESSED);
    if (operation !== OPERATION.message) {
      yield* take(length - 16, 0);
      continue;
    }
    const flags = (yield* take(4)).readInt32LE();
    const checksum = flags & 1 ? 4 : 0;
    let body: Document | undefined;
    for (let left = length - 20 - checksum; left > 0;) {
      const section = yield* take(5);
      const size = section.readInt32LE(1);
      const wanted = section[0] === 0 && size <= LARGEST_BODY;
      const rest = yield* take(size - 4, wanted ? size : 0);
      if (wanted)
        body = deserialize(Buffer.concat([section.subarray(1), rest]), {
          bsonRegExp: true,
          validation: { utf8: false },
        });
      left -= 1 + size;
    }
    yield* take(checksum, 0);
    return { id: header.readInt32LE(4), replyTo: header.readInt32LE(8), moreToCome: !!(flags & 2), body };
  }
}

function shapeOf(body: Document | undefined): CallShape | undefined {
  if (!body) return { verb: 'a large command' };
  const [command = ''] = Object.keys(body);
  // A change stream waits for news.
  if (CHATTER.test(command) || (command === 'getMore' && 'maxTimeMS' in body)) return undefined;
  const collection: unknown = command === 'getMore' ? body.collection : body[command];
  const filter: unknown = body.filter ?? body.query ?? body.pipeline?.[0]?.$match;
  const fields = filter && typeof filter === 'object' ? Object.keys(filter).slice(0, MOST_FIELDS) : [];
  const subject =
    typeof collection === 'string' ? collection + (fields.length > 0 ? `{${fields.join()}}` : '') : '';
  return {
    verb: /^[a-z]{1,32}$/i.test(command) ? command : 'an unknown command',
    subject: withoutIds(subject.slice(0, 256)),
    values: () => EJSON.stringify(without(body, OF_THE_SESSION)),
  };
}

function* requests(listener: Listener, awaited: Map<number, Call>): Reader {
  for (;;) {
    const { id, moreToCome, body } = yield* message();
    const shape = shapeOf(body);
    const call = shape && listener.begin(shape);
    if (call && !moreToCome) remember(awaited, id, call);
    else listener.end(call);
  }
}

function* replies(listener: Listener, awaited: Map<number, Call>): Reader {
  for (;;) {
    const { replyTo, body } = yield* message();
    const call = awaited.get(replyTo);
    const batch: unknown = body?.cursor?.firstBatch ?? body?.cursor?.nextBatch;
    if (call && Array.isArray(batch)) call.rows = batch.length;
    awaited.delete(replyTo);
    listener.end(call);
  }
}

/** A call is a command. Each further batch of a cursor is one too. */
export const mongodbProtocol: Protocol = (listener) => {
  const awaited = new Map<number, Call>();
  return { requests: requests(listener, awaited), replies: replies(listener, awaited) };
};
