import { BlockList } from 'node:net';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { fenceFor } from '../../../../../src/checks/load/workloads/k6/fence.ts';
import { rangesBesides } from '../../../../../src/checks/load/workloads/k6/ranges.ts';
import { trustFor } from '../../../../../src/checks/load/workloads/k6/trust.ts';
import { dialledAs, notAllowed, openAddresses } from '../../../../../src/checks/load/workloads/reach.ts';
import { addressFor } from '../../../../support/k6-stand-in/dialer.mjs';

test('the blocked ranges hold every address but those that are open', () => {
  const open = ['127.0.0.1', '192.0.2.7', '::1', '2001:db8::a:7'];
  const lists = { ipv4: new BlockList(), ipv6: new BlockList() };
  const familyOf = (ip) => (ip.includes(':') ? 'ipv6' : 'ipv4');
  for (const [ip, bits] of rangesBesides(open).map((range) => range.split('/')))
    lists[familyOf(ip)].addSubnet(ip, Number(bits), familyOf(ip));
  const isBlocked = (ip) => lists[familyOf(ip)].check(ip, familyOf(ip));
  const edges = [
    '0.0.0.0',
    '127.0.0.2',
    '192.0.2.6',
    '192.0.2.8',
    '255.255.255.255',
    '::',
    '::2',
    '2001:db8::a:6',
    'ffff::1',
  ];
  expect([edges.every(isBlocked), open.some(isBlocked)]).toEqual([true, false]);
  const others = fc.oneof(fc.ipV4(), fc.ipV6()).filter((ip) => !open.includes(ip) && !/^[0:]*1$/.test(ip));
  fc.assert(fc.property(others, isBlocked), { seed: 1, numRuns: 500 });
});

test('a written address is mapped under each name and port that leads to it', () => {
  expect(['https://shop.invalid', 'http://localhost:3000'].map(dialledAs)).toEqual([
    ['shop.invalid:443', 'shop.invalid:80'],
    ['localhost:3000', '127.0.0.1:3000'],
  ]);
});

test("a script may reach its side's servers and local databases, and no other address in its environment", () => {
  const env = {
    BASE_URL: 'http://127.0.0.1:4001',
    PERF_GATE_URL_AUTH: 'http://[::1]:4002',
    DATABASE_URL: 'postgres://app:secret@localhost/shop',
    CACHE: 'redis://cache:6380/2',
    PGPORT: '5433',
    REPORTS: 'postgres://db.shop.invalid/shop',
    STAGING: 'http://localhost:3000',
    CHAT: 'ws://localhost:3001',
    ALL_PROXY: 'socks5://127.0.0.1:1080',
  };
  const open = openAddresses({ env, sideUrl: 'http://127.0.0.1:4000' }, { allowedHosts: ['auth.invalid'] });
  expect(open.filter((address) => !address.startsWith('localhost:')).toSorted()).toEqual([
    '127.0.0.1:4000',
    '127.0.0.1:4001',
    '127.0.0.1:5432',
    '127.0.0.1:5433',
    '[::1]:4002',
    'auth.invalid',
    'cache:6380',
  ]);
});

test("a script's own `hosts` hold only where they lead to what is open, and a side may be on IPv6", async () => {
  const own = {
    'shop.invalid': '127.0.0.1',
    'live.invalid': '127.0.0.1:3000',
    '127.0.0.1:4000': '127.0.0.1:3000',
  };
  const fence = await fenceFor(['127.0.0.1:4000', '[::1]:4002'], {}, own);
  expect([
    addressFor(fence, 'shop.invalid', 4000),
    addressFor(fence, '127.0.0.1', 4000),
    addressFor(fence, '::1', 4002),
  ]).toEqual([
    { host: '127.0.0.1', port: 4000 },
    { host: '127.0.0.1', port: 4000 },
    { host: '::1', port: 4002 },
  ]);
  for (const [name, port] of [
    ['shop.invalid', 3000],
    ['live.invalid', 80],
    ['::1', 3000],
  ])
    expect(() => addressFor(fence, name, port)).toThrow('blacklisted');
});

test('a name that shares its address with an allowed host stays blocked', async () => {
  const own = { 'auth.invalid': '127.0.0.9', 'live.invalid': '127.0.0.9' };
  const fence = await fenceFor(['auth.invalid'], {}, own, ['auth.invalid']);
  expect(addressFor(fence, 'auth.invalid', 8443)).toEqual({ host: '127.0.0.9', port: 8443 });
  for (const name of ['live.invalid', '127.0.0.9'])
    expect(() => addressFor(fence, name, 443)).toThrow('blacklisted');
});

test("the host to allow has a port where the whole host would be this machine or the app's", () => {
  const blocked = ['https://auth.invalid', 'localhost:9000', 'https://shop.invalid:8443'];
  expect(notAllowed(blocked, ['https://shop.invalid']).message).toContain(
    '`allow-hosts: [auth.invalid, localhost:9000, shop.invalid:8443]`',
  );
});

test("our certificate joins the user's, and where Go would ignore it an allowed host is refused", () => {
  const trust = (others, platform) =>
    trustFor('/ours/gateway.pem', others, { SSL_CERT_DIR: '/theirs' }, platform);
  expect(trust(['auth.invalid'], 'linux')).toEqual({ options: {}, env: { SSL_CERT_DIR: '/ours:/theirs' } });
  expect(() => trust(['auth.invalid'], 'darwin')).toThrow(/On macOS.*`auth.invalid`/);
  expect(trust([], 'darwin').options).toEqual({ insecureSkipTLSVerify: true });
});
