import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { describe, expect, test } from '@jest/globals';
import { apiFiles, listen, SERVER } from '../../support/apps.ts';
import { repository } from '../../support/project.ts';

/** A run whose `start` only asks a manager, here this process, for the server. */
async function managed(check, { keepsFirst = false } = {}) {
  let first;
  const manager = await listen((request, response) => {
    const { cwd, port } = Object.fromEntries(new URLSearchParams(request.url.slice(1)));
    first ??= cwd;
    const server = spawn(process.execPath, ['server.cjs'], {
      cwd: keepsFirst ? first : cwd,
      env: { PORT: port },
      stdio: 'ignore',
    });
    response.on('close', () => server.kill());
  });
  const launcher = `require('http').get('${manager.url}/?' + new URLSearchParams({ cwd: process.cwd(), port: process.env.PORT }))`;
  const files = apiFiles(
    { delay: 10 },
    { path: '/', time: '2 s', ...check },
    { server: { start: 'node up.cjs' } },
  );
  return repository({ ...files, 'up.cjs': launcher }, { 'README.md': '' })
    .gate()
    .finally(manager.close);
}

test("a launcher's CPU and memory are not taken for the server's, and no race is claimed", async () => {
  const { result, notes, row } = await managed();
  expect([result.verdict, result.warnings]).toEqual([
    'warn',
    [expect.stringContaining('`cpu` and `memory` cannot be measured')],
  ]);
  expect([
    row('api', 'p50').method,
    notes('api'),
    result.rows.filter(({ metric }) => /cpu|memory/.test(metric)),
  ]).toEqual(['turns', expect.not.stringContaining('raced'), []]);
});

test("a manager that answers for both sides with one side's code is found out", async () => {
  const { markdown } = await managed({ budgets: { p50: { tolerance: '50%' } } }, { keepsFirst: true });
  expect(markdown).toMatch(/answers for (base|head) runs in (head|base)'s checkout/);
});

test('a written budget on them is then an error', async () => {
  expect((await managed({ budgets: { cpu: '1 s' } })).row('api', 'cpu')).toMatchObject({
    verdict: 'error',
    reason: expect.stringContaining('not one that `start` began'),
  });
});

(availableParallelism() > 1 ? describe : describe.skip)('with several CPUs', () => {
  test.each([
    ['250 MB', 'fail'],
    [{ warn: '250 MB' }, 'warn'],
    ['2000 MB', 'pass'],
  ])('a limit on memory of %j is judged on a server that started on all of them', async (memory, verdict) => {
    const server = `globalThis.held = Buffer.alloc(require('os').availableParallelism() > 1 ? 4e8 : 0, 1);${SERVER}`;
    const { row } = await repository(
      { ...apiFiles({ delay: 10 }, { path: '/', time: '2 s', budgets: { memory } }), 'server.cjs': server },
      { 'README.md': '' },
    ).gate();
    expect(row('api', 'memory').verdict).toBe(verdict);
    expect(row('api', 'memory').head).toBeGreaterThan(4e8);
  });
});
