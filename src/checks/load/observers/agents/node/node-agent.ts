import { connect, Server } from 'node:net';
import { inspect, mapsAtEndOf } from './inspection.ts';
import type { AgentReport, Order } from '../report.ts';
import { watchDrivers } from './drivers.ts';
import { isFull, notes, now, safely, wrap } from './notes.ts';
import { follow, scripts } from './places.ts';
import { watchSockets } from './sockets.ts';

// Loaded through NODE_OPTIONS into every Node process of a server. A process only takes orders once it listens or
// calls a service, since one that waits for a child could not answer.

const asked = new Set<string>();
let isConnected = false;

/** A loader that transpiles leaves its source maps nowhere on disk. */
function newMaps(): AgentReport['maps'] {
  const files = [...scripts].filter((file) => !/\.[cm]?js$/.test(file) && !asked.has(file));
  for (const file of files) asked.add(file);
  return files.length > 0 ? mapsAtEndOf(inspect()) : undefined;
}

function obey(order: Order): AgentReport {
  const { events, trouble, unseen } = notes;
  const report: AgentReport = { pid: id, now: now(), events, full: isFull(), trouble, unseen };
  if (notes.order === 'rest') notes.round++;
  Object.assign(notes, { order, events: [], bytes: 0 });
  safely(follow);
  if (order === 'rest') safely(() => (report.maps = newMaps()));
  return report;
}

/** Threads share their process's number. */
const id = `${process.pid} ${Math.random()}`;

notes.onUse = (): void => {
  if (isConnected) return;
  isConnected = true;
  const line = connect(Number(process.env.PERF_GATE_AGENT_PORT), '127.0.0.1').setNoDelay().unref();
  line.on('error', () => {}).on('close', () => obey('rest'));
  line.on('data', (order) => line.write(`${JSON.stringify(obey(String(order) as Order))}\n`));
};

safely(() => {
  watchSockets();
  watchDrivers();
  wrap(Server.prototype, 'listen', (_, __, original) => (safely(notes.onUse), original()));
});
