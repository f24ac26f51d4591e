import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from './log.ts';
import { checkoutAround } from './paths.ts';

const PAUSE = 100;

/** The lock is a socket, which the system frees however its owner ends, and which leaves nothing in the checkout. */
function addressFor(folder: string): string {
  const name = `perf-gate-${createHash('sha256').update(checkoutAround(folder)).digest('hex').slice(0, 24)}`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`;
  return process.platform === 'linux' ? `\0${name}` : `/tmp/${name}.sock`;
}

async function take(address: string): Promise<boolean> {
  const server = createServer((waiting) => waiting.destroy()).unref();
  try {
    await once(server.listen(address), 'listening');
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
  }
  if (!address.startsWith('/')) return false;
  // A socket that is a file outlives its owner.
  const socket = connect(address);
  await once(socket, 'connect').catch(() => rmSync(address, { force: true }));
  socket.destroy();
  return false;
}

/** Waits until no other run is in this checkout, whose build would replace ours. It is then ours until we exit. */
export async function lockCheckout(folder: string, log: Log): Promise<void> {
  const address = addressFor(folder);
  if (await take(address)) return;
  await log.during('Waiting for another run of perf-gate in this checkout to end', async () => {
    while (!(await take(address))) await sleep(PAUSE);
  });
}
