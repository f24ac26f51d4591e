import { writeFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { join } from 'node:path';
import { distinct } from '../../../model/arithmetic.ts';
import { LOOPBACK } from '../../../sides/urls.ts';
import { type Context, scratchFolder } from '../../../system/context.ts';
import { Worker } from '../../../system/worker.ts';
import type { GatewayApi } from './gateway-worker.ts';
import { dialledAs, splitAddress } from './reach.ts';
import type { ScriptRun } from './script-engine.ts';

/** Where the traffic for a script's written addresses is to be sent. */
interface Gateway {
  /** An IP address and a port, for each address that the script may dial in order to reach one of them. */
  redirected: Record<string, string>;
  /** It is a process of ours, and not the side itself. */
  relayed: boolean;
  /** If an address is `https`: a file, alone in its folder, with the certificate that the tool must take for it. */
  certificate?: string | undefined;
}

interface Certificate {
  key: string;
  cert: string;
  file: string;
}

const START_TIMEOUT = 30_000;
/** By their names. */
const certificates = new WeakMap<Context, Map<string, Promise<Certificate>>>();

/** It is good for these names alone and can sign no other, and its key is never written to disk. */
async function makeCertificate(context: Context, names: string[]): Promise<Certificate> {
  const { generate } = (await import('selfsigned')).default;
  const altNames = names.map((name) =>
    isIP(name) ? { type: 7 as const, ip: name } : { type: 2 as const, value: name },
  );
  const { private: key, cert } = await generate([{ name: 'commonName', value: 'perf-gate' }], {
    keySize: 2048,
    algorithm: 'sha256',
    extensions: [
      { name: 'basicConstraints', cA: false },
      { name: 'subjectAltName', altNames },
    ],
  });
  const file = join(scratchFolder(context, 'certificate'), 'gateway.pem');
  writeFileSync(file, cert);
  return { key, cert, file };
}

function certificateFor(context: Context, addresses: string[]): Promise<Certificate> {
  const names = distinct(addresses.map((address) => splitAddress(address).host.replace(/[[\]]/g, '')));
  const made = certificates.get(context) ?? new Map<string, Promise<Certificate>>();
  const certificate = made.get(names.join()) ?? makeCertificate(context, names);
  certificates.set(context, made.set(names.join(), certificate));
  return certificate;
}

/** Does work while these origins lead to the run's side. Each run gets a process of its own, on the load tool's CPUs, so both sides pay the same. */
export async function withGateway<T>(
  context: Context,
  origins: string[],
  { baseUrl: url, cpus }: ScriptRun,
  work: (gateway: Gateway) => Promise<T>,
): Promise<T> {
  const addresses = origins.flatMap(dialledAs);
  const to = (place: string): Gateway['redirected'] =>
    Object.fromEntries(addresses.map((each) => [each, place]));
  const { protocol, hostname, port, host } = new URL(url);
  const isSecure = origins.some((origin) => origin.startsWith('https:'));
  if (origins.length === 0 || (LOOPBACK.includes(hostname) && port && protocol === 'http:' && !isSecure))
    return work({ redirected: to(host), relayed: false });
  const { file, key, cert } = await certificateFor(context, addresses);
  const worker = new Worker<GatewayApi>(context, 'gateway-worker', 'The local proxy for `target`', { cpus });
  try {
    const listening = await worker.call('open', { url, key, cert }, START_TIMEOUT);
    return await work({
      redirected: to(`127.0.0.1:${listening}`),
      relayed: true,
      certificate: isSecure ? file : undefined,
    });
  } finally {
    await worker.stop();
  }
}
