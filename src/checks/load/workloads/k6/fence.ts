import { lookup } from 'node:dns/promises';
import { isIP, isIPv4 } from 'node:net';
import { isThisMachine, splitAddress } from '../reach.ts';
import { rangesBesides } from './ranges.ts';

// k6 can only block IP addresses, which the side shares with all else on this machine. So `hosts` also leads every
// name and port that is not open to a blocked address.

/** As k6's option: for a name or a pattern, with or without a port, an IP address with or without one. */
export type HostMap = Record<string, string>;

export interface Fence {
  hosts: HostMap;
  blacklistIPs: string[];
  blockHostnames: null;
}

const NOWHERE = '127.255.255.254:1';
/** k6 looks for `host:port` before `host`, so `*` would hide each entry without a port. These match no port. */
const ANY_NAME = [...'abcdefghijklmnopqrstuvwxyz'].map((last) => `*${last}`);
/** What k6 takes as a name in `hosts`. */
const NAME = /^[a-z\d.-]+$/;

const ipOf = (place: string): string =>
  isIP(place) ? place : splitAddress(place).host.replace(/[[\]]/g, '');

/** A place with this port, unless it has one. */
function atPort(place: string, port: string | undefined): string {
  return port && isIP(place) ? `${place.includes(':') ? `[${place}]` : place}:${port}` : place;
}

/** Where the script's own `hosts` sends an address. */
function placeIn(own: HostMap, address: string): string | undefined {
  const wildcards = Object.keys(own).filter((name) => name.startsWith('*'));
  const [found] = [address, splitAddress(address).host].flatMap(
    (each) => own[each] ?? own[wildcards.find((name) => each.endsWith(name.slice(1))) ?? ''] ?? [],
  );
  return found;
}

/** IPv4 first, as k6 prefers it. */
async function addressesOf(host: string): Promise<string[]> {
  const found = await lookup(ipOf(host), { all: true }).catch(() => []);
  return found.toSorted((a, b) => a.family - b.family).map(({ address }) => address);
}

/** The script's own names for ports of this machine that are open anyway. Another machine might route by the name. */
function aliasesIn(own: HostMap, places: string[]): HostMap {
  const local = places.filter((place) => !isIP(place) && isThisMachine(splitAddress(place).host));
  const entries = Object.entries(own).flatMap(([name, written]) =>
    local.flatMap((place) => {
      const [given, { port }] = [splitAddress(name).port, splitAddress(place)];
      if (atPort(written, given) === place) return [[name, place]];
      return !given && atPort(written, port) === place ? [[`${name}:${port}`, place]] : [];
    }),
  );
  return Object.fromEntries(entries) as HostMap;
}

/**
 * The options that let k6 dial the open addresses, lead the redirected ones to their places, and block the rest.
 * The script's `own` hosts say where those that the user `allowed` are, but cannot move the side.
 */
export async function fenceFor(
  open: string[],
  redirected: HostMap = {},
  own: HostMap = {},
  allowed: string[] = [],
): Promise<Fence> {
  const named = Object.fromEntries(
    Object.entries(own).filter(([name]) => allowed.includes(splitAddress(name).host)),
  );
  // A browser looks a name up for itself, and may get any of its addresses.
  const found: string[] = [];
  for (const address of open) {
    const { host } = splitAddress(address);
    const written = allowed.includes(address) && placeIn(own, address);
    const [first, ...others] = written ? [written] : await addressesOf(host);
    if (first) named[address] = first;
    if (!isThisMachine(host)) found.push(...others);
  }
  const placed = Object.entries({ ...named, ...redirected }).map(([address, place]): [string, string] => {
    const { host, port } = splitAddress(address);
    return [NAME.test(host) ? address : `*:${port}`, atPort(place, port)];
  });
  const places = placed.map(([, place]) => place);
  const hosts = { ...aliasesIn(own, places), ...Object.fromEntries(placed) };
  const ips = [...places.map(ipOf), ...found];
  const rest = Object.keys(hosts).every((name) => splitAddress(name).port)
    ? ['*']
    : [...ANY_NAME, ...ips.filter(isIPv4)];
  return {
    hosts: { ...Object.fromEntries(rest.map((name) => [name, NOWHERE])), ...hosts },
    blacklistIPs: rangesBesides(ips),
    // k6 blocks a name before it maps it.
    blockHostnames: null,
  };
}
