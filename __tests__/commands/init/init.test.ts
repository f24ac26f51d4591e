import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { initIn, using } from '../../support/init.ts';
import { limitsOf, planIn } from '../../support/plans.ts';
import { folderWith, repository } from '../../support/project.ts';
import { recipe } from '../../support/recipes.ts';
import { workflowProblems } from '../../support/workflows.ts';

async function initialised(files, cwd) {
  const project = repository({ '.gitignore': 'node_modules\ndist\n', ...files });
  const { code, stdout } = await project.cli(['init'], { cwd });
  expect(code).toBe(0);
  return { project, stdout, budgets: parse(project.read(`${cwd ?? '.'}/perf-gate.yml`)) };
}

test('it knows Next.js and a fixed port', async () => {
  expect((await initialised({ 'package.json': { dependencies: { next: '16' } } })).budgets).toMatchObject({
    servers: { app: { start: 'next start' } },
    bundles: {
      app: { files: '.next/static/**/*.{js,mjs,css}', entry: '.next/server/{app,pages}/**/*.html' },
    },
  });
  const { budgets } = await initialised({
    'package.json': {},
    'app.js': 'const port = 4000;\napp.listen(port);',
  });
  expect(budgets).toEqual({
    servers: { app: { start: 'node app.js', port: 4000 } },
    load: { api: { path: '/' } },
  });
});

const VITE = { ...using('vite', { build: 'vite build' }), 'index.html': '' };

test.each([
  ['a site', VITE, 'bundles', 'size'],
  ['a server', { 'package.json': {}, 'app.js': 'app.listen(process.env.PORT);' }, 'load', 'p95'],
])(
  "for %s, the example in the file's comment adds a limit and keeps the other defaults",
  async (_, files, section, metric) => {
    const { project, budgets } = await initIn(files);
    const comment = project.read('perf-gate.yml');
    const [before] = (await planIn(project.folder)).checks;
    Object.assign(
      Object.values(budgets[section])[0],
      parse(/# +(budgets:\n)#(.*)/.exec(comment).slice(1).join('')),
    );
    const [after] = (await planIn(project.write({ 'perf-gate.yml': budgets }).folder)).checks;
    expect(Object.keys(limitsOf(after.budgets)).toSorted()).toEqual(
      Object.keys(limitsOf(before.budgets)).toSorted(),
    );
    expect(limitsOf(after.budgets)[metric].max).toBeGreaterThan(0);
  },
);

const lighthouserc = (...url) => ({
  'lighthouserc.json': { ci: { collect: { url }, assert: { assertions: { 'categories:seo': 'error' } } } },
});

test("it extends other tools' configs, so that a later change to them counts", async () => {
  const sizeLimit = (limit) => ({ '.size-limit.json': [{ name: 'app', path: 'dist/*.js', limit }] });
  const { project, budgets, said } = await initIn({
    ...VITE,
    ...sizeLimit('1 kB'),
    'lighthouse-budgets.json': [{ resourceSizes: [{ resourceType: 'script', budget: 2 }] }],
    'bundlewatch.config.json': { files: [{ nope: 1 }] },
  });
  expect([budgets.extends, said]).toEqual([
    ['./.size-limit.json', './lighthouse-budgets.json'],
    expect.stringContaining('Left out bundlewatch.config.json'),
  ]);
  const [theirs, ours, page] = (await planIn(project.write(sizeLimit('3 kB')).folder)).checks;
  expect([theirs.files, limitsOf(theirs.budgets), ours.entry, limitsOf(page.budgets)]).toEqual([
    ['dist/*.js'],
    { size: { max: 3000 } },
    ['dist/**/*.html'],
    { 'bytes.script': { max: 2048 } },
  ]);
});

test('a budgets file that a lighthouserc names is not listed again', async () => {
  const { budgets } = await initIn({
    'lighthouserc.json': { ci: { assert: { budgetsFile: 'budget.json' } } },
    'budget.json': [{ resourceSizes: [{ resourceType: 'script', budget: 2 }] }],
  });
  expect(budgets).toEqual({ extends: ['./lighthouserc.json'] });
});

test("a lighthouserc's localhost becomes the project's own server, and other hosts stay", async () => {
  const { project } = await initIn({
    ...VITE,
    'vite.config.js': "export default { base: '/shop/' }",
    ...lighthouserc(
      'http://localhost:4173/shop/',
      'http://localhost:4173/shop/cart?a=1',
      'https://example.com/',
    ),
  });
  const { servers, checks } = await planIn(project.folder);
  expect(servers.map(({ source }) => source)).toMatchObject([
    { folder: 'dist', prefix: '/shop' },
    { url: { head: 'https://example.com' } },
  ]);
  expect(checks.slice(1).map(({ server, path, budgets }) => [server, path, limitsOf(budgets)])).toEqual(
    [
      ['localhost:4173', '/'],
      ['localhost:4173', '/cart?a=1'],
      ['example.com', '/'],
    ].map((page) => [...page, { 'score.seo': { min: 90 } }]),
  );
});

test('pages that a lighthouserc only uploads are judged by the default budgets', async () => {
  const ci = { collect: { url: 'http://localhost:4173/' }, upload: { target: 'filesystem' } };
  const { project } = await initIn({ ...VITE, 'lighthouserc.json': { ci } });
  expect(limitsOf((await planIn(project.folder)).checks.at(-1).budgets)).toHaveProperty('lcp.tolerance');
});

test('a localhost that nothing is known to serve, or to serve with HTTPS, is a blank', async () => {
  const serversOf = async (files) => (await initIn(files)).budgets.servers;
  expect(await serversOf(lighthouserc('http://127.0.0.1:81/'))).toEqual({ '127.0.0.1:81': { start: null } });
  expect(await serversOf({ ...VITE, ...lighthouserc('https://localhost/') })).toEqual({
    localhost: { start: null },
  });
});

test('it overwrites nothing, and in a monorepo puts the workflow at the top', async () => {
  const { project } = await initialised(
    { 'apps/web/package.json': { scripts: { build: 'tsc' } }, 'apps/.nvmrc': '22' },
    'apps/web',
  );
  const workflow = project.read('.github/workflows/perf-gate-apps-web.yml');
  expect([await workflowProblems(workflow), workflow]).toEqual([
    [],
    expect.stringMatching(/node-version-file: apps\/.nvmrc[^]*working-directory: "apps\/web"/),
  ]);
  const mine = { 'perf-gate.yaml': 'mine', '.github/workflows/perf-gate.yml': 'mine' };
  const kept = folderWith(mine);
  expect((await kept.cli(['init'])).stdout).toMatch(/Kept perf-gate.yaml.*\nKept .github/);
  expect(Object.keys(mine).map((file) => kept.read(file))).toEqual(['mine', 'mine']);
});

test("its workflow cancels runs as the recipe explains, and leaves the report's upload to the action", async () => {
  const { concurrency, jobs } = parse((await initIn(VITE)).workflow);
  expect([concurrency, jobs['perf-gate'].steps.at(-1)]).toEqual([
    recipe('A required check').concurrency,
    { uses: 'org/perf-gate@v1' },
  ]);
});
