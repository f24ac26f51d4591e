import { symlinkSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { apiFiles, handlerFile, listen } from '../../../../support/apps.ts';
import { PEERS, repository } from '../../../../support/project.ts';

/** A project whose load check is a scenario, and which has Artillery installed. */
function withArtillery(base, head, { check, config, flow = [{ get: { url: '/a' } }] } = {}) {
  const scenario = {
    config: { target: 'http://127.0.0.1:1', phases: [{ duration: 1, arrivalCount: 12 }], ...config },
    scenarios: [{ flow }],
  };
  const project = repository(
    {
      ...apiFiles(
        { delay: 5 },
        { artillery: 'scenario.json', time: '1 s', budgets: { p50: '5 s' }, ...check },
      ),
      'scenario.json': scenario,
      '.gitignore': 'node_modules',
      ...base,
    },
    head,
  );
  symlinkSync(PEERS, project.path('node_modules'));
  return project;
}

test("a scenario runs with the project's own Artillery, in its environment, scaled and held to the side, and a user that fails is an error", async () => {
  const written = await listen((_, response) => response.end());
  const config = {
    target: written.url,
    phases: [{ duration: '10m', arrivalRate: 1 }],
    environments: { ci: { phases: [{ arrivalRate: 12 }] } },
  };
  const flow = [
    { delete: { url: `${written.url}/a` } },
    { get: { url: '/b', capture: { json: '$.id', as: 'id' } } },
    { get: { url: '/c' } },
  ];
  const check = { environment: 'ci', duration: '1 s', budgets: { errors: { warn: '1%' } } };
  const files = { 'server.cjs': handlerFile('json({ key: 1 });') };
  const { row, result, notes } = await withArtillery(files, {}, { check, config, flow }).gate('--no-base');
  const { head, observations } = row('api', 'errors');
  expect([head, observations[0].trials[1], result.tools.artillery, written.requests]).toEqual([
    0.5,
    24,
    '2.0.34',
    [],
  ]);
  expect(notes('api')).toContain('scaled from 10 min to 1 s');
});

// A failed timing would start Artillery over twenty times, at several seconds each. The judge is the same for
// every engine, so this holds the figures that it is given, under a limit that both sides meet.
test('in turns, each side gets its own timings', async () => {
  const check = { schedule: 'turns', budgets: { avg: '20 s' } };
  const config = { phases: [{ duration: 1, arrivalCount: 4 }] };
  const { row } = await withArtillery({}, { 'app.json': { delay: 900 } }, { check, config }).gate();
  const { method, base, head } = row('api', 'avg');
  expect(method).toBe('turns');
  expect(base).toBeLessThan(head / 2);
  expect(head).toBeGreaterThan(850);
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
