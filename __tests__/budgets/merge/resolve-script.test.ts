import { expect, test } from '@jest/globals';
import { mistakeIn, planOf } from '../../support/plans.ts';

const file = (settings, env = '{}') =>
  `servers: { api: { start: a, env: ${env} } }\nload:\n  api: { ${settings} }`;
const trafficOf = async (settings, env) => (await planOf(file(settings), env)).checks[0].traffic;

test('a target is its origin, and a WebSocket its HTTP one', async () => {
  const { targets } = await trafficOf(
    'script: a.js, target: [https://Shop.invalid:443/v1?a=1, ws://localhost:3000]',
  );
  expect(targets).toEqual(['https://shop.invalid', 'http://localhost:3000']);
});

test.each(['script: a.js', 'artillery: a.yml, target: http://localhost:3000'])(
  'with %s, a host may be allowed whole or for one port',
  async (settings) => {
    const { allowedHosts } = await trafficOf(`${settings}, allow-hosts: [Auth.invalid, localhost:9000]`);
    expect(allowedHosts).toEqual(['auth.invalid', 'localhost:9000']);
  },
);

test("in a script's env, BASE_URL is left for the side unless the environment sets it", async () => {
  const read = async (env) =>
    (await trafficOf('script: a.js, env: { API: "${BASE_URL}/v1" }', env)).env.API.head;
  expect([await read({ BASE_URL: undefined }), await read({ BASE_URL: 'http://a.invalid' })]).toEqual([
    '${BASE_URL}/v1',
    'http://a.invalid/v1',
  ]);
  expect(await mistakeIn(file('script: a.js', '{ A: "${BASE_URL}" }'), { BASE_URL: undefined })).toContain(
    'BASE_URL is not set',
  );
});

test.each([
  ['script: a.js, target: shop.invalid', 'must be the address that is written in the script'],
  ['path: /, allow-hosts: a.invalid', 'only applies to a script'],
  [
    'script: a.js, target: https://a.invalid, allow-hosts: a.invalid:443',
    'which `target` keeps all traffic away from',
  ],
  [
    'script: a.js, target: http://a.invalid, allow-hosts: a.invalid',
    'which `target` keeps all traffic away from',
  ],
  ['script: a.js, target: http://a.invalid, allow-hosts: "*.b.invalid"', 'must hold whole host names'],
  ['script: a.js, duration: 500 ms', 'must be at least 1 s'],
  ['script: a.js, duration: 20 min', 'must be shorter than `timeout`'],
  ['script: a.js, environment: ci', 'only applies with `artillery`'],
  ['artillery: a.yml, vus: 5', 'only applies with `script`'],
  ['path: /, duration: 5 s', 'only applies to a script'],
])('%s is refused', async (settings, message) => {
  expect(await mistakeIn(file(settings))).toMatch(new RegExp(`^perf-gate.yml:3: .*${message}`));
});
