import { expect, test } from '@jest/globals';
import { apiFiles } from '../../../../support/apps.ts';
import { folderWith } from '../../../../support/project.ts';

test("Server-Timing, cache statuses and a Node server's event loop are measured, also through npm start", async () => {
  const app = {
    work: 600,
    headers: { 'Server-Timing': 'db;desc="a, b";dur=12.5, pool;dur=2', 'CF-Cache-Status': 'HIT' },
  };
  const check = {
    path: '/',
    time: '600 ms',
    connections: 2,
    budgets: { 'timing.db': '1 s', 'timing.gone': '1 s', 'cache-hits': '80%', 'loop-delay': '9 s' },
  };
  const { row } = await folderWith({
    ...apiFiles(app, check, { server: { start: 'npm start' } }),
    'package.json': { scripts: { start: 'node server.cjs' } },
  }).gate('--no-base');
  expect([
    row('api', 'timing.db').head,
    row('api', 'cache-hits').head,
    row('api', 'timing.gone').verdict,
  ]).toEqual([12.5, 1, 'error']);
  expect(row('api', 'loop-delay').head).toBeGreaterThan(1);
});
