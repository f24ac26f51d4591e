import { writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { postgresLogin, protocolOf } from '../../model/first-words.ts';
import type { Allowed } from './node-guard.ts';

// Loaded into the Node processes of a command that may write. A client's first words say which database it wants,
// however it found the address, so one that has no copy is never logged in to.

const allowed = JSON.parse(process.env.PERF_GATE_DATA ?? '{}') as Partial<Allowed>;
const REDIS_COMMAND = /\*\d+\r\n\$\d+\r\n(\w+)\r\n(?:\$\d+\r\n(\d+)\r\n)?/g;
const REDIS_HARMLESS =
  /^(auth|hello|client|info|ping|quit|command|config|readonly|[ps]?(un)?subscribe|s?publish)$/i;

/** The Redis number of each connection that is still watched, and `null` for the others. */
const watched = new WeakMap<Socket, string | null>();

function demand(type: Exclude<keyof Allowed, 'file'>, name = ''): void {
  const names = allowed[type] ?? true;
  if (names === true || names.includes(name)) return;
  writeFileSync(allowed.file ?? '', type);
  process.exit(1);
}

/** Gives the number that the connection is in, or `null` once it has begun to work there. */
function readRedis(text: string, number: string): string | null {
  let current = number;
  for (const [, command = '', argument = ''] of text.matchAll(REDIS_COMMAND)) {
    if (command.toLowerCase() === 'select') current = argument;
    else if (!REDIS_HARMLESS.test(command)) return (demand('redis', current), null);
  }
  return current;
}

function read(bytes: Buffer, number: string | undefined): string | null | undefined {
  const protocol = number === undefined ? protocolOf(bytes) : 'redis';
  if (protocol === 'redis') return readRedis(bytes.toString('latin1'), number ?? '0');
  if (protocol === 'postgres') demand(protocol, postgresLogin(bytes).database);
  else if (protocol === 'mysql' || protocol === 'mongodb') demand(protocol);
  return protocol && null;
}

const write = Socket.prototype.write as (this: Socket, ...given: unknown[]) => boolean;

Socket.prototype.write = function guarded(
  this: Socket & { server?: unknown; fd?: number },
  ...given: unknown[]
): boolean {
  // Connections that the process accepted, and its own output, are no client's.
  const state = this.server || this.fd ? null : watched.get(this);
  if (state !== null) {
    const next = read(Buffer.from(given[0] as string), state);
    if (next !== undefined) watched.set(this, next);
  }
  return write.apply(this, given);
};
