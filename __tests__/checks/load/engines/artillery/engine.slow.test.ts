import { symlinkSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { apiFiles, handlerFile } from '../../../../support/apps.ts';
import { PEERS, repository } from '../../../../support/project.ts';

/** A project whose load check is a scenario, and which has Artillery installed. */
function withArtillery(base, head) {
  const scenario = {
    config: { target: 'http://127.0.0.1:1', phases: [{ duration: 1, arrivalCount: 12 }] },
    scenarios: [{ flow: [{ get: { url: '/a' } }] }],
  };
  const project = repository(
    {
      ...apiFiles({ delay: 5 }, { artillery: 'scenario.json', time: '1 s', budgets: { p50: '5 s' } }),
      'scenario.json': scenario,
      '.gitignore': 'node_modules',
      ...base,
    },
    head,
  );
  symlinkSync(PEERS, project.path('node_modules'));
  return project;
}

test("an Artillery scenario runs with the project's own Artillery", async () => {
  const project = withArtillery({}, { 'app.json': { delay: 120 } });
  const { code, row, result } = await project.gate();
  expect([code, row('api', 'errors').observations[0].trials, result.tools.artillery]).toEqual([
    0,
    [12, 12],
    '2.0.34',
  ]);
  expect(row('api', 'p50').head).toBeGreaterThan(115);
  expect(row('api', 'p50').base).toBeLessThan(row('api', 'p50').head);
});

test('an error inside a 200 fails a scenario that Artillery passes', async () => {
  const answering = (body) => ({
    'server.cjs': handlerFile(
      `response.setHeader('content-type', 'application/json').end('${JSON.stringify(body)}');`,
    ),
  });
  const { code, row } = await withArtillery(answering({ items: [1, 2] }), answering({ error: 'no' })).gate();
  expect([code, row('api', 'errors').verdict, row('api', 'answers').verdict]).toEqual([1, 'pass', 'fail']);
});
