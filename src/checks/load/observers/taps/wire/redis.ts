import { exists, getKeyIndexes } from '@ioredis/commands';
import { withoutIds } from '../../../../../model/ids.ts';
import type { Call, CallShape } from '../../../traces/call.ts';
import { GARBLED, line, type Reader, take, Unreadable } from './decoder.ts';
import { enqueue, type Listener, type Protocol } from './protocol.ts';

interface Awaited {
  command: string;
  call: Call | undefined;
}

/** What a driver sends by itself, and what a worker waits on for its next job. */
const CHATTER =
  /^(ping|hello|auth|select|client|info|quit|reset|command|readonly|b[lr]pop|brpoplpush|blmove|b[lz]mpop|bzpop(min|max))$/;
/** These are answered with messages, which are no replies. */
const LISTENS = /^[ps]?(un)?subscribe$/;
/** After these the driver connects to the addresses that it was told. */
const DISCOVERS = /^(cluster|sentinel)$/;
const READS_ONE = /^(get|getex|getdel|hget|hgetall|json\.get)$/;
const READS_MANY = /^(mget|hmget|json\.mget)$/;
const KEPT = { words: 8, bytes: 256 };

/** The first words of the next command. */
function* words(): Reader<string[]> {
  const first = yield* line();
  if (!first.startsWith('*')) return first.split(' ', KEPT.words);
  const kept: string[] = [];
  for (let index = 0; index < Number(first.slice(1)); index++) {
    const length = Number((yield* line()).slice(1));
    const bytes = yield* take(length + 2, index < KEPT.words ? Math.min(length, KEPT.bytes) : 0);
    if (index < KEPT.words) kept.push(bytes.toString());
  }
  return kept;
}

function shapeOf(command: string, given: string[]): CallShape {
  const ofModule = /^[a-z]{2,8}\.[a-z]{2,16}$/.test(command);
  if (!ofModule && !exists(command)) return { verb: 'an unknown command' };
  // Some commands say how many keys follow, and that figure sets the length of the list.
  const bounded = given.map((word) => (Number(word) > KEPT.words ? String(KEPT.words) : word));
  const key = given[(ofModule ? 0 : getKeyIndexes(command, bounded)[0]) ?? -1];
  return { verb: command.toUpperCase(), subject: key && withoutIds(key), values: () => given.join() };
}

function* requests(listener: Listener, awaited: Awaited[], isTapped: boolean): Reader {
  for (;;) {
    const [name = '', ...given] = yield* words();
    const command = name.toLowerCase();
    if (isTapped && DISCOVERS.test(command)) throw new Unreadable('is a cluster');
    if (!command || LISTENS.test(command)) continue;
    const blocks = command.startsWith('xread') && given.some((word) => /^block$/i.test(word));
    const call = CHATTER.test(command) || blocks ? undefined : listener.begin(shapeOf(command, given));
    enqueue(awaited, { command, call });
  }
}

/** Passes over the next reply. Gives its first line, and how many of the values in it were nil. */
function* value(): Reader<{ first: string; nils: number }> {
  let [first, nils] = ['', 0];
  for (let left = 1; left > 0; left--) {
    const text = yield* line();
    const [type = '?', count] = [text[0], Number(text.slice(1))];
    first ||= text;
    if (type === '_' || ('$*'.includes(type) && count === -1)) nils++;
    else if ('$=!'.includes(type)) yield* take(count + 2, 0);
    else if ('*~>%|'.includes(type) && count >= 0)
      left += { '%': 2 * count, '|': 2 * count + 1 }[type] ?? count;
    else if (!'+-:,#('.includes(type)) throw new Unreadable(GARBLED);
  }
  return { first, nils };
}

function* replies(listener: Listener, awaited: Awaited[]): Reader {
  for (;;) {
    const { first, nils } = yield* value();
    if (first.startsWith('>')) continue;
    const { command = '', call } = awaited.shift() ?? {};
    if (!call) continue;
    call.rows = /^[*~%]\d/.test(first) ? Number(first.slice(1)) : 0;
    // An error, or "queued" within a transaction, says nothing of the key.
    if (READS_ONE.test(command) && !/^[+-]/.test(first))
      call[nils > 0 || /^[*%]0/.test(first) ? 'misses' : 'hits']++;
    if (READS_MANY.test(command)) [call.hits, call.misses] = [call.rows - nils, nils];
    listener.end(call);
  }
}

/** RESP 2 and 3. A call is a command, also within a pipeline or a transaction. */
export const redisProtocol: Protocol = (listener, hosts) => {
  const awaited: Awaited[] = [];
  return { requests: requests(listener, awaited, !!hosts), replies: replies(listener, awaited) };
};
