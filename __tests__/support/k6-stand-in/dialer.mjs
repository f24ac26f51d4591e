import { BlockList, isIP } from 'node:net';
import { fatal } from './log.mjs';

const matches = (pattern, name) =>
  pattern.startsWith('*') ? name.endsWith(pattern.slice(1)) : pattern === name;
const refusal = (code, message) => Object.assign(new Error(message), { k6Code: code });
export const isLoopback = (host) => /^(localhost|127\.[\d.]+|::1)$/.test(host);

function rangeHolding(ip, ranges) {
  return ranges.find((range) => {
    const [[first, bits], family] = [range.split('/'), `ipv${isIP(ip)}`];
    if (isIP(first) !== isIP(ip)) return false;
    const list = new BlockList();
    list.addSubnet(first, Number(bits), family);
    return list.check(ip, family);
  });
}

/** Where k6 would dial for a host and port: blocked names first, then `hosts`, then DNS, then blocked ranges. */
export function addressFor({ hosts, blockHostnames, blacklistIPs }, name, given) {
  const blocked = !isIP(name) && blockHostnames?.find((pattern) => matches(pattern, name));
  if (blocked) throw refusal(1111, `hostname (${name}) is in a blocked pattern (${blocked})`);
  // A whole name wins over a pattern, and a long pattern over a short one.
  const patterns = Object.keys(hosts ?? {}).toSorted(
    (a, b) => a.startsWith('*') - b.startsWith('*') || b.length - a.length,
  );
  const [pattern] = [`${name}:${given}`, name].flatMap((each) =>
    patterns.filter((one) => matches(one, each)),
  );
  const mapped =
    pattern && (isIP(hosts[pattern]) ? { hostname: hosts[pattern] } : new URL(`tcp://${hosts[pattern]}`));
  // No name is ever looked up.
  const host = mapped ? mapped.hostname.replace(/[[\]]/g, '') : name === 'localhost' ? '127.0.0.1' : name;
  if (!isIP(host)) throw refusal(1101, `lookup ${name}: no such host`);
  const range = rangeHolding(host, blacklistIPs ?? []);
  if (range) throw refusal(1110, `IP (${host}) is in a blacklisted range (${range})`);
  if (!isLoopback(host)) fatal(255, 'the stand-in only talks to loopback');
  return { host, port: Number(mapped?.port || given) };
}

/** The proxy that the environment names for a URL. Go never asks one for loopback. */
export function proxyFor({ protocol, hostname }) {
  const variable = (name) => process.env[name.toUpperCase()] || process.env[name] || '';
  const spared = variable('no_proxy')
    .split(',')
    .some((each) => each && (each === '*' || hostname.endsWith(each.trim())));
  return spared || isLoopback(hostname) ? undefined : URL.parse(variable(`${protocol.slice(0, -1)}_proxy`));
}
