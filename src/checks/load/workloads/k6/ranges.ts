import { isIPv4, isIPv6 } from 'node:net';

// k6 takes a list of the ranges to block, and none of those to allow.

interface Family {
  /** The bits of an address, and of each of its written parts. */
  bits: number;
  part: number;
  radix: number;
  separator: string;
}

const IPV4: Family = { bits: 32, part: 8, radix: 10, separator: '.' };
const IPV6: Family = { bits: 128, part: 16, radix: 16, separator: ':' };

function binaryOf(parts: string[], { part, radix }: Family): string {
  return parts.map((each) => Number.parseInt(each, radix).toString(2).padStart(part, '0')).join('');
}

function groupsOf(ipv6: string): string[] {
  const [head = [], tail = []] = new URL(`http://[${ipv6}]`).hostname
    .split('::')
    .map((half) => half.match(/\w+/g) ?? []);
  return [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
}

/** The ranges that start with these binary digits, and hold none of the open addresses. */
function around(prefix: string, open: string[], family: Family): string[] {
  const { bits, part, radix, separator } = family;
  const within = open.filter((each) => each.startsWith(prefix));
  if (within.length > 0)
    return prefix.length === bits ? [] : ['0', '1'].flatMap((bit) => around(prefix + bit, within, family));
  const parts = prefix.padEnd(bits, '0').match(new RegExp(`.{${part}}`, 'g')) ?? [];
  return [
    `${parts.map((each) => Number.parseInt(each, 2).toString(radix)).join(separator)}/${prefix.length}`,
  ];
}

/** The ranges of every address but these. */
export function rangesBesides(open: string[]): string[] {
  return [
    ...around(
      '',
      open.filter(isIPv4).map((ip) => binaryOf(ip.split('.'), IPV4)),
      IPV4,
    ),
    ...around(
      '',
      open.filter(isIPv6).map((ip) => binaryOf(groupsOf(ip), IPV6)),
      IPV6,
    ),
  ];
}
