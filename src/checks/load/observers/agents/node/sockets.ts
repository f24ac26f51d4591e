import { Socket } from 'node:net';
import { postgresLogin, protocolOf, type Spoken } from '../../../../../model/first-words.ts';
import type { AppLogin, Linked } from '../report.ts';
import { note, notes, now, safely, wrap } from './notes.ts';
import { placeOfCall } from './places.ts';

// Hands the bytes of the app's connections to the readers that taps use. While it rests, it only keeps what a reader
// will need later: the login, and the statements that were prepared.

type Client = Socket & {
  server?: unknown;
  fd?: number;
  encrypted?: boolean;
  _parent?: Socket;
  _host?: string | null;
};

interface Link {
  connection: number;
  protocol?: Spoken;
  login: AppLogin;
  setup: [way: 'sent' | 'heard', bytes: Buffer][];
  /** The replies that are coming belong to `setup`. */
  keeps: boolean;
  /** The recording in which it was last announced. */
  round: number;
}

const MOST_SETUP = 40_000;
const LONGEST_GREETING = 512;
const [PARSE, PREPARE, CLOSE] = [0x50, 22, 25];

/** `null` for a socket that leads to no service. */
const links = new WeakMap<Socket, Link | null>();
let count = 0;

export function linkOf(socket: Client): Link | null {
  if (socket.server || socket.fd) return null;
  let link = links.get(socket);
  if (link === undefined) {
    // TLS goes on over the socket that a driver began with.
    link = (socket._parent && links.get(socket._parent)) || {
      connection: ++count,
      login: {},
      setup: [],
      keeps: true,
      round: 0,
    };
    links.set(socket, link);
  }
  return link;
}

function keep(link: Link, way: 'sent' | 'heard', bytes: Buffer): void {
  if (link.setup.length === MOST_SETUP) throw new RangeError('Too many statements were prepared.');
  link.setup.push([way, Buffer.from(bytes)]);
}

/** A MySQL statement that is closed goes, with the replies that prepared it. The first of those has its number. */
function dropClosed({ setup }: Link, number: Buffer): void {
  const at = setup.findLastIndex(
    ([way, bytes], index) =>
      way === 'sent' && bytes[4] === PREPARE && setup[index + 1]?.[1].subarray(5, 9).equals(number),
  );
  const next = setup.findIndex(([way], index) => index > at && way === 'sent');
  if (at >= 0) setup.splice(at, (next < 0 ? setup.length : next) - at);
}

function keepPrepared(link: Link, bytes: Buffer): void {
  if (link.protocol === 'mysql' && bytes[3] === 0 && bytes[4] === CLOSE)
    dropClosed(link, bytes.subarray(5, 9));
  link.keeps = link.protocol === 'mysql' && (bytes[3] !== 0 || bytes[4] === PREPARE);
  if (link.keeps) keep(link, 'sent', bytes);
  if (link.protocol !== 'postgres') return;
  for (let at = 0, end = 0; at + 5 < bytes.length; at = end) {
    end = at + 1 + bytes.readUInt32BE(at + 1);
    if (bytes[at] === PARSE && bytes[at + 5] !== 0) keep(link, 'sent', bytes.subarray(at, end));
  }
}

function announce(link: Link, socket: Client, opened: number | undefined): void {
  link.round = notes.round;
  const { connection, protocol = 'http' } = link;
  const setup: Linked['setup'] = link.setup.map(([way, bytes]) => [way, bytes.toString('base64')]);
  const login = {
    host: socket._host ?? socket.remoteAddress,
    port: socket.remotePort,
    ...link.login,
    tls: !!socket.encrypted,
  };
  note({ type: 'link', connection, protocol, opened, login, setup });
}

/** With the option `onread`, replies go to a callback that the socket keeps, and not through `push`. */
function watchOwnBuffer(link: Link, socket: Socket): void {
  const key = Object.getOwnPropertySymbols(socket).find(({ description }) => description === 'kBufferCb');
  if (!key) return;
  wrap(socket, key, (_, [length, buffer], original) => {
    const { buffer: memory, byteOffset } = buffer as Uint8Array;
    if (notes.order !== 'rest' || link.keeps)
      safely(() => onRead(link, Buffer.from(memory, byteOffset, length as number)));
    return original();
  });
}

function onWrite(link: Link, socket: Client, data: unknown, encoding: unknown): void {
  const [isFirst, isResting] = [!link.protocol, notes.order === 'rest'];
  const bytes = Buffer.isBuffer(data)
    ? data
    : Buffer.from(data as string, typeof encoding === 'string' ? (encoding as BufferEncoding) : undefined);
  if (isFirst) {
    const protocol = protocolOf(bytes);
    if (protocol === null) links.set(socket, null);
    if (!protocol) return;
    link.protocol = protocol;
    if (protocol !== 'mysql') link.setup = [];
    watchOwnBuffer(link, socket);
    notes.onUse();
  }
  const isLogin = isFirst && link.protocol === 'postgres';
  if (isLogin) link.login = { ...link.login, ...postgresLogin(bytes) };
  if (!isResting) {
    const place = placeOfCall();
    if (link.round !== notes.round) announce(link, socket, isFirst ? now() : undefined);
    note(
      { type: 'sent', connection: link.connection, at: now(), base64: bytes.toString('base64'), ...place },
      bytes.length,
    );
  }
  if (isLogin) keep(link, 'sent', bytes);
  keepPrepared(link, isLogin ? Buffer.alloc(0) : bytes);
}

function onRead(link: Link, bytes: Buffer | null): void {
  if (bytes && link.keeps && (link.protocol || (link.setup.length === 0 && bytes.length < LONGEST_GREETING)))
    keep(link, 'heard', bytes);
  if (notes.order === 'rest' || link.round !== notes.round) return;
  const base64 = bytes?.toString('base64');
  note({ type: bytes ? 'heard' : 'closed', connection: link.connection, at: now(), base64 }, bytes?.length);
}

/** A quick look, since each write of a server under load comes here. */
function maySetUp({ protocol, keeps }: Link, bytes: unknown): boolean {
  if (protocol !== 'postgres') return keeps || protocol === 'mysql';
  const isOneMessage =
    Buffer.isBuffer(bytes) && bytes.length > 4 && bytes.length === 1 + bytes.readUInt32BE(1);
  return !isOneMessage || (bytes[0] === PARSE && bytes[5] !== 0);
}

export function watchSockets(): void {
  const { write, push } = Socket.prototype as unknown as Record<
    'write' | 'push',
    (...given: unknown[]) => boolean
  >;
  Socket.prototype.write = function (this: Client, ...given: unknown[]): boolean {
    const link = linkOf(this);
    if (link && (notes.order !== 'rest' || maySetUp(link, given[0])))
      safely(() => onWrite(link, this, given[0], given[1]));
    return write.apply(this, given);
  };
  Socket.prototype.push = function (this: Client, ...given: unknown[]): boolean {
    const link = linkOf(this);
    if (link && (notes.order !== 'rest' || link.keeps)) safely(() => onRead(link, given[0] as Buffer | null));
    return push.apply(this, given);
  };
}
