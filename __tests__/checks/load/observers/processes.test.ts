import { expect, test } from '@jest/globals';
import { usageReadings, watchUsage } from '../../../../src/checks/load/observers/processes.ts';

test('processes that cannot be listed give no figure, and not 0', async () => {
  const head = await watchUsage({ child: { tree: () => [] } }, async () => ({ requests: 10 }));
  expect([head.unlisted, usageReadings({ head }, 'alone', 0)]).toEqual([true, []]);
});
