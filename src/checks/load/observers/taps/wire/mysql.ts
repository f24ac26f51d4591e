import type { Call, CallShape } from '../../../traces/call.ts';
import { GARBLED, type Reader, take, Unreadable } from './decoder.ts';
import { after, parametersIn } from './mysql-values.ts';
import {
  COMPRESSED,
  ENCRYPTED,
  enqueue,
  type Listener,
  LONGEST_STATEMENT,
  type Protocol,
  remember,
  sqlCall,
} from './protocol.ts';

interface Packet {
  /** Its place in an exchange. A command has 0. */
  sequence: number;
  length: number;
  start: Buffer;
}

interface Awaited {
  command: number;
  call?: Call | undefined;
  /** The statement that is being prepared. */
  shape?: CallShape | undefined;
}

interface Session {
  /** What both ends can do. */
  abilities: number;
  awaited: Awaited[];
  statements: Map<number, CallShape>;
}

const COMMAND = {
  quit: 1,
  query: 3,
  statistics: 9,
  changeUser: 17,
  prepare: 22,
  execute: 23,
  longData: 24,
  close: 25,
  fetch: 28,
  bulk: 250,
};
const UNANSWERED = [COMMAND.quit, COMMAND.longData, COMMAND.close];
const EXECUTES = [COMMAND.execute, COMMAND.fetch, COMMAND.bulk];
const ABILITY = { compress: 0x20 | (1 << 26), tls: 0x800, noEof: 1 << 24, attributes: 1 << 27 };
const STATUS = { moreResults: 0x8, cursor: 0x40 };
const [OK, LOCAL_FILE, END, ERROR] = [0, 251, 254, 255];
/** A packet of this length goes on in the next. */
const FULL = 0xff_ff_ff;
/** MariaDB's name for the statement that was prepared last. */
const LATEST = 0xff_ff_ff_ff;
/** So much of a reply holds all that is read of it. */
const REPLY_START = 128;

function* packet(most: number): Reader<Packet> {
  const header = yield* take(4);
  const length = header.readUIntLE(0, 3);
  const start = yield* take(length, most);
  for (let part = length; part === FULL;) yield* take((part = (yield* take(4)).readUIntLE(0, 3)), 0);
  return { sequence: header.readUInt8(3), length, start };
}

function shapeOf(start: Buffer, command: number, { abilities }: Session): CallShape {
  const isPlain = command === COMMAND.prepare || !(abilities & ABILITY.attributes);
  // The values of any attributes come before the text.
  if (!isPlain && start[1] !== 0) return { verb: 'a statement with attributes' };
  return sqlCall({ dialect: 'mysql', text: start.toString('utf8', isPlain ? 1 : 3), parameters: () => [] });
}

function executionOf(start: Buffer, { statements, abilities }: Session): CallShape {
  const { verb, statement } = statements.get(start.readUInt32LE(1)) ?? { verb: 'a prepared statement' };
  if (!statement || start[0] !== COMMAND.execute) return { verb };
  const parameters = (): unknown[] => parametersIn(start, statement.text, !!(abilities & ABILITY.attributes));
  return sqlCall({ ...statement, parameters }, verb);
}

function* requests(listener: Listener, session: Session, isTapped: boolean): Reader {
  const asked = (yield* packet(4)).start.readInt32LE();
  session.abilities &= asked;
  if (isTapped && asked & ABILITY.tls) throw new Unreadable(ENCRYPTED);
  if (session.abilities & ABILITY.compress) throw new Unreadable(COMPRESSED);
  // A long file that is being sent counts on from 255 to 0, where it would look like a command.
  for (let last = 1; ;) {
    const { sequence, start } = yield* packet(LONGEST_STATEMENT);
    const [command = COMMAND.quit, wrapped] = [start[0], last === 255];
    last = sequence;
    if (sequence !== 0 || wrapped || UNANSWERED.includes(command)) continue;
    const shape =
      command === COMMAND.query || command === COMMAND.prepare ? shapeOf(start, command, session) : undefined;
    if (shape && command === COMMAND.prepare) remember(session.statements, LATEST, shape);
    const sent =
      command === COMMAND.query ? shape : EXECUTES.includes(command) && executionOf(start, session);
    enqueue(session.awaited, { command, shape, call: sent && sent.verb ? listener.begin(sent) : undefined });
  }
}

function* reply(): Reader<Packet> {
  for (;;) {
    const next = yield* packet(REPLY_START);
    // MariaDB reports progress as an error with this code.
    if (next.start[0] !== ERROR || next.start.readUInt16LE(1) !== 0xff_ff) return next;
  }
}

/** The status in a packet that ends a result. */
function statusOf({ start, length }: Packet): number {
  if (start[0] === ERROR) return 0;
  return start.readUInt16LE(start[0] === END && length === 5 ? 3 : after(start, after(start, 1)));
}

/** Passes over the definitions of columns or parameters, and gives the status that follows them, if one does. */
function* definitions(count: number, { abilities }: Session): Reader<number> {
  for (let index = 0; index < count; index++) yield* reply();
  return abilities & ABILITY.noEof ? 0 : statusOf(yield* reply());
}

function* rows(first: Packet, call: Call | undefined): Reader<number> {
  let next = first;
  for (; next.start[0] !== ERROR && !(next.start[0] === END && next.length < FULL); next = yield* reply())
    if (call) call.rows++;
  return statusOf(next);
}

/** Reads one result, and gives its status. */
function* result(first: Packet, call: Call | undefined, session: Session): Reader<number> {
  const { start, length } = first;
  if (start[0] === LOCAL_FILE) return statusOf(yield* reply());
  if (start[0] === OK || start[0] === ERROR || start[0] === END) return statusOf(first);
  const end = after(start, 0);
  // MariaDB leaves out definitions that the client has already.
  const cached = length > end && start[end] === 0;
  const status = yield* definitions(
    cached ? 0 : end > 1 ? start.readUInt16LE(1) : start.readUInt8(),
    session,
  );
  return status & STATUS.cursor ? status : yield* rows(yield* reply(), call);
}

function* prepared({ start }: Packet, shape: CallShape, session: Session): Reader {
  if (start[0] !== OK) return;
  remember(session.statements, start.readUInt32LE(1), shape);
  for (const count of [start.readUInt16LE(7), start.readUInt16LE(5)])
    if (count > 0) yield* definitions(count, session);
}

function* login(first: Packet): Reader {
  for (let next = first; next.start[0] !== OK && next.start[0] !== ERROR;) next = yield* reply();
}

function* replies(listener: Listener, session: Session): Reader {
  const { start: greeting } = yield* reply();
  if (greeting[0] === ERROR) return;
  const at = greeting.indexOf(0) + 14;
  session.abilities = greeting.readUInt16LE(at) | (greeting.readUInt16LE(at + 5) << 16);
  yield* login(yield* reply());
  for (;;) {
    const first = yield* reply();
    const awaited = session.awaited.shift();
    // The server says why it closes an idle connection.
    if (!awaited && first.start[0] === ERROR) return;
    if (!awaited) throw new Unreadable(GARBLED);
    const { command, call, shape } = awaited;
    if (shape && command === COMMAND.prepare) yield* prepared(first, shape, session);
    else if (command === COMMAND.changeUser) yield* login(first);
    else if (command === COMMAND.fetch) yield* rows(first, call);
    else if (command !== COMMAND.statistics)
      for (let next = first; (yield* result(next, call, session)) & STATUS.moreResults;)
        next = yield* reply();
    listener.end(call);
  }
}

/** MySQL and MariaDB. A call is a query, or one execution of a prepared statement. */
export const mysqlProtocol: Protocol = (listener, hosts) => {
  const session: Session = { abilities: 0, awaited: [], statements: new Map() };
  return { requests: requests(listener, session, !!hosts), replies: replies(listener, session) };
};
