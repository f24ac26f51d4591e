import { appendFileSync } from 'node:fs';
import { type LookupFunction, Socket, type TcpNetConnectOpts } from 'node:net';
import type { SocketFence } from './fence.ts';

// Loaded into Artillery, its workers and any Node that they start. Every TCP connection of theirs begins in this
// one method, whichever engine, hook or library makes it.

type Options = Partial<TcpNetConnectOpts> & { path?: string | null };

const {
  open = [],
  redirected = {},
  file = '',
} = JSON.parse(process.env.PERF_GATE_FENCE ?? '{}') as Partial<SocketFence>;
const told = new Set<string>();
const connect = Socket.prototype.connect as (this: Socket, ...given: unknown[]) => Socket;

/** Options that fail as an unknown name does, which every client is ready for. */
function refusal(address: string): Options {
  try {
    if (!told.has(address)) appendFileSync(file, `${address}\n`);
    told.add(address);
  } catch {
    // It is blocked all the same.
  }
  const error = Object.assign(new Error(`perf-gate blocked ${address}`), { code: 'EACCES' });
  const lookup: LookupFunction = (_host, _options, done) => process.nextTick(done, error);
  return { host: 'blocked.invalid', lookup };
}

/** What must change in a connection's options, if anything. */
function changeFor({ path, host, port }: Options): Options | undefined {
  if (path) return undefined;
  const name = (host || 'localhost').toLowerCase().replace(/^(?!\[).*:.*/, '[$&]');
  const address = `${name}:${Number(port)}`;
  const place = redirected[address];
  if (place) {
    const at = place.lastIndexOf(':');
    return { host: place.slice(0, at).replace(/[[\]]/g, ''), port: Number(place.slice(at + 1)) };
  }
  return open.includes(address) || open.includes(name) ? undefined : refusal(address);
}

function optionsIn([first, second]: unknown[]): Options {
  if (typeof first === 'object' && first) return first;
  if (typeof first === 'string' && Number.isNaN(Number(first))) return { path: first };
  return { port: Number(first), ...(typeof second === 'string' && { host: second }) };
}

Socket.prototype.connect = function fenced(this: Socket, ...given: unknown[]): Socket {
  // Node's own callers pass their arguments as one list.
  const listed: unknown[] = Array.isArray(given[0]) ? given[0] : given;
  const options = optionsIn(listed);
  const change = changeFor(options);
  if (!change) return connect.apply(this, given);
  return connect.call(
    this,
    { ...options, ...change },
    ...listed.filter((each) => typeof each === 'function'),
  );
};
