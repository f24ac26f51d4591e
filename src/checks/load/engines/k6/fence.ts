import { lookup } from 'node:dns/promises';
import { isIPv4 } from 'node:net';
import type { ScriptTraffic } from '../../../../model/plan.ts';
import type { Gateway } from '../gateway.ts';

// A written address may be production. So with `target`, k6 may dial nothing but loopback and the hosts that the
// user allows, and a mapping that does not work ends in refused requests.

type Range = [first: number, bits: number];

const LOOPBACK_RANGE: Range = [127 * 2 ** 24, 8];
const LOOPBACK_NAMES = ['localhost', '127.0.0.1'];
/** All of IPv6 but `::1`: for each bit before the last, the addresses whose first 1 is there. */
const IPV6 = Array.from({ length: 127 }, (_, bit) => {
  const groups = Array.from({ length: 8 }, (__, index) => (index === bit >> 4 ? 0x8000 >> (bit & 15) : 0));
  return `${groups.map((group) => group.toString(16)).join(':')}/${bit + 1}`;
});

/** The parts of a range of IPv4 that hold none of the open ones. */
function around([first, bits]: Range, open: Range[]): string[] {
  const size = 2 ** (32 - bits);
  const within = open.filter(([start]) => start >= first && start < first + size);
  if (within.length === 0)
    return [`${[24, 16, 8, 0].map((shift) => (first >>> shift) & 255).join('.')}/${bits}`];
  if (within.some(([, own]) => own === bits)) return [];
  return [first, first + size / 2].flatMap((half) => around([half, bits + 1], within));
}

/** The ranges of every address but loopback and these. */
export function rangesBesides(open: string[]): string[] {
  const ranges = open
    .filter(isIPv4)
    .map((ip): Range => [ip.split('.').reduce((all, part) => all * 256 + Number(part), 0), 32]);
  return [...around([0, 0], [LOOPBACK_RANGE, ...ranges]), '::/128', ...IPV6];
}

/** Each `host:port` under which a script may dial its written address. */
export function dialledAs(origin: string): string[] {
  const { hostname, port, protocol } = new URL(origin);
  // An app behind TLS that it knows nothing of redirects to `http`.
  const ports = port ? [port] : protocol === 'https:' ? ['443', '80'] : ['80'];
  return (LOOPBACK_NAMES.includes(hostname) ? LOOPBACK_NAMES : [hostname]).flatMap((name) =>
    ports.map((each) => `${name}:${each}`),
  );
}

interface Fence {
  hosts: Record<string, string>;
  blacklistIPs: string[];
  blockHostnames: null;
  insecureSkipTLSVerify?: true;
}

/** The options that send a script's targets to the gateway, and shut out the rest. `own` are the script's `hosts`. */
export async function fenceFor(
  { targets, allowedHosts }: ScriptTraffic,
  { address }: Gateway,
  own: Record<string, string>,
): Promise<Fence> {
  const hosts = { ...own };
  const open: string[] = [];
  for (const host of allowedHosts) {
    const mapped = Object.entries(own).filter(([name]) => name.replace(/:\d+$/, '') === host);
    // It is held to the address that we open, whatever k6's own look-up would give.
    const found = mapped.length > 0 ? undefined : await lookup(host, 4).catch(() => undefined);
    if (found) hosts[host] = found.address;
    open.push(...mapped.map(([, ip]) => ip.replace(/:\d+$/, '')), found?.address ?? '');
  }
  for (const name of targets.flatMap(dialledAs)) hosts[name] = address;
  const secure = targets.some((origin) => origin.startsWith('https:'));
  // k6 blocks a name before it maps it.
  return {
    hosts,
    blacklistIPs: rangesBesides(open),
    blockHostnames: null,
    ...(secure && { insecureSkipTLSVerify: true }),
  };
}
