import { expect, test } from '@jest/globals';
import { checksOfShard } from '../../src/gate/shards.ts';
import { countTests } from '../../src/judge/risk.ts';
import { planOf } from '../support/plans.ts';
import { each } from '../support/project.ts';

test('every check is in exactly one shard, kinds are spread evenly, the load checks of a server stay together, and all shards share one risk', async () => {
  const { checks } = await planOf(
    JSON.stringify({
      servers: each(3, (index) => [`s${index}`, { static: 'a' }]),
      pages: each(9, (index) => [`p${index}`, { server: 's0' }]),
      load: each(6, (index) => [`l${index}`, { server: `s${index % 3}`, path: '/' }]),
    }),
  );
  const split = [1, 2, 3].map((index) => checksOfShard(checks, { index, total: 3 }));
  expect(split.map((share) => share.map(({ kind }) => kind[0]).join(''))).toEqual([
    'pppll',
    'pppll',
    'pppll',
  ]);
  for (const share of split) expect(new Set(share.slice(3).map(({ server }) => server)).size).toBe(1);
  expect([new Set(split.flat()).size, countTests(checks)]).toEqual([15, 9 * 9 + 6 * 39]);
});

test('a long list is split, and the first part keeps the mix and the endpoints that have budgets', async () => {
  const requests = Array.from({ length: 350 }, (_, index) => `/e${index}`);
  const load = { api: { requests, endpoints: { '/e1': { p95: '1 s' } } } };
  const { checks } = await planOf(JSON.stringify({ servers: { s: { static: 'a' } }, load }));
  const parts = [1, 2, 3, 4].flatMap((index) => checksOfShard(checks, { index, total: 4 }));
  expect(parts.map(({ part }) => [part.endpoints.size, part.mix, part.endpoints.has('GET /e1')])).toEqual([
    [118, true, true],
    [116, false, false],
    [116, false, false],
  ]);
  expect(new Set(parts.flatMap(({ part }) => [...part.endpoints])).size).toBe(350);
});
