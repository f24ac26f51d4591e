import { expect, test } from '@jest/globals';
import { BUNDLE, home, planted } from '../support/planted.ts';

test('a harmless change passes, and gets no causes', async () => {
  const { code, result, markdown } = await planted('harmless', {
    ...BUNDLE,
    ...home({ 'js-calls': { tolerance: '5%' } }),
    load: { api: { path: '/api/orders' } },
  });
  expect([code, result.rows.flatMap(({ causes }) => causes), markdown.includes('Why')]).toEqual([
    0,
    [],
    false,
  ]);
});
