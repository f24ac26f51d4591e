import { expect, test } from '@jest/globals';
import { checksOfShard } from '../../src/gate/shards.ts';
import { countTests } from '../../src/judge/risk.ts';
import { planOf } from '../support/plans.ts';
import { each } from '../support/project.ts';

test('every check is in exactly one shard, kinds are spread evenly, and all shards share one risk', async () => {
  const { checks } = await planOf(
    JSON.stringify({
      servers: { s: { static: 'a' } },
      pages: each(9, (index) => [`p${index}`, {}]),
      load: each(6, (index) => [`l${index}`, { path: '/' }]),
    }),
  );
  const split = [1, 2, 3].map((index) => checksOfShard(checks, { index, total: 3 }));
  expect(split.map((share) => share.map(({ kind }) => kind[0]).join(''))).toEqual([
    'pppll',
    'pppll',
    'pppll',
  ]);
  expect([new Set(split.flat()).size, countTests(checks)]).toEqual([15, 9 * 9 + 6 * 19]);
});
