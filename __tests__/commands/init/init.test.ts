import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { script } from '../../support/k6.ts';
import { limitsOf, planIn } from '../../support/plans.ts';
import { folderWith, repository } from '../../support/project.ts';
import { workflowProblems } from '../../support/workflows.ts';

async function initialised(files, cwd) {
  const project = repository({ '.gitignore': 'node_modules\ndist\n', ...files });
  const { code, stdout } = await project.cli(['init'], { cwd });
  expect(code).toBe(0);
  return { project, stdout, budgets: parse(project.read(`${cwd ?? '.'}/perf-gate.yml`)) };
}

test('it knows Next.js, a fixed port and k6 scripts', async () => {
  expect((await initialised({ 'package.json': { dependencies: { next: '16' } } })).budgets).toMatchObject({
    servers: { app: { start: 'next start' } },
    bundles: { app: { files: '.next/static/**/*.js' } },
  });
  const { budgets, stdout } = await initialised({
    'package.json': {},
    'app.js': 'const port = 4000;\napp.listen(port);',
    'load/a.js': script('http.get(__ENV.BASE_URL)'),
    'load/b.js': script('http.get("x")'),
  });
  expect(budgets).toEqual({
    servers: { app: { start: 'node app.js', port: 4000 } },
    load: { a: { script: 'load/a.js' } },
  });
  expect(stdout).toContain('Left out the k6 script load/b.js');
});

test("it converts other tools' limits exactly, and extends what would be long", async () => {
  const configs = {
    '.size-limit.json': [
      { name: 'lib', path: ['dist/*.js', '!dist/x.js'], limit: '1.234 kB' },
      { name: 'shaken', path: 'a.js', import: '{ a }', limit: '2 KiB' },
    ],
    'bundlewatch.config.json': { files: [{ path: 'dist/*.css', maxSize: '2.5kB' }] },
    'lighthouserc.json': {
      ci: {
        collect: { staticDistDir: 'dist', url: ['/a.html'] },
        assert: {
          assertions: {
            'categories:seo': ['warn', { minScore: 0.01 }],
            interactive: ['error', { maxNumericValue: 1.5 }],
          },
        },
      },
    },
  };
  const { project, budgets } = await initialised(configs);
  const described = (checks) =>
    checks.map(({ name, files, compression, sizeLimit, path, budgets: own }) => ({
      name,
      files,
      compression,
      sizeLimit,
      path,
      limits: limitsOf(own),
    }));
  const originals = await Promise.all(Object.keys(configs).map((file) => planIn(project.folder, file)));
  expect([budgets.extends, described((await planIn(project.folder)).checks)]).toEqual([
    undefined,
    described(originals.flatMap(({ checks }) => checks)),
  ]);
  const long = await initialised({
    'package.json': { dependencies: { next: '16' } },
    '.lighthouserc.yml': 'ci: { assert: { preset: "lighthouse:no-pwa" } }',
    'budget.json': '[{ "nope": 1 }]',
  });
  expect([long.budgets.extends, long.stdout]).toEqual([
    ['./.lighthouserc.yml'],
    expect.stringContaining('Left out budget.json'),
  ]);
});

test('it overwrites nothing, and in a monorepo puts the workflow at the top', async () => {
  const { project } = await initialised(
    { 'apps/web/package.json': { scripts: { build: 'tsc' } } },
    'apps/web',
  );
  const workflow = project.read('.github/workflows/perf-gate-apps-web.yml');
  expect([await workflowProblems(workflow), workflow]).toEqual([
    [],
    expect.stringContaining('working-directory: "apps/web"'),
  ]);
  const mine = { 'perf-gate.yaml': 'mine', '.github/workflows/perf-gate.yml': 'mine' };
  const kept = folderWith(mine);
  expect((await kept.cli(['init'])).stdout).toMatch(/Kept perf-gate.yaml.*\nKept .github/);
  expect(Object.keys(mine).map((file) => kept.read(file))).toEqual(['mine', 'mine']);
});
