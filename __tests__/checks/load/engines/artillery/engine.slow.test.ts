import { symlinkSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { apiFiles } from '../../../../support/apps.ts';
import { PEERS, repository } from '../../../../support/project.ts';

test("an Artillery scenario runs with the project's own Artillery", async () => {
  const scenario = {
    config: { target: 'http://127.0.0.1:1', phases: [{ duration: 1, arrivalCount: 12 }] },
    scenarios: [{ flow: [{ get: { url: '/a' } }] }],
  };
  const project = repository(
    {
      ...apiFiles({ delay: 5 }, { artillery: 'scenario.json', time: '1 s', budgets: { p50: '5 s' } }),
      'scenario.json': scenario,
      '.gitignore': 'node_modules',
    },
    { 'app.json': { delay: 120 } },
  );
  symlinkSync(PEERS, project.path('node_modules'));
  const { code, row, result } = await project.gate();
  expect([code, row('api', 'errors').observations[0].trials, result.tools.artillery]).toEqual([
    0,
    [12, 12],
    '2.0.34',
  ]);
  expect(row('api', 'p50').head).toBeGreaterThan(115);
  expect(row('api', 'p50').base).toBeLessThan(row('api', 'p50').head);
});
