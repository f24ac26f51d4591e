import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { apiFiles } from '../support/apps.ts';
import { ENV, filler, repository, sizeBudget } from '../support/project.ts';

const built = (build, head = { 'src/app.js': filler(5000) }) =>
  repository(
    {
      'perf-gate.yml': sizeBudget('{ tolerance: 100 B }', `build: ${JSON.stringify(build)}`),
      '.gitignore': 'dist\n.*\n!.gitignore',
      'src/app.js': filler(1000),
    },
    head,
  );
const COPY = 'mkdir -p dist && cp src/app.js dist';
const sizes = ({ row }) => [row('app', 'size').base, row('app', 'size').head];

describe("a variable that points into head's checkout", () => {
  test("points into base's for base, in the environment and in a copied .env", async () => {
    const project = built('. ./.env && mkdir -p dist && cat $ROOT/src/app.js $SOURCES/app.js > dist/app.js');
    const ran = await project
      .write({ '.env': `SOURCES=${project.path('src')}` })
      .cli(['run'], { env: { ROOT: project.folder } });
    expect([sizes(ran), ran.result.warnings]).toEqual([[2000, 10_000], []]);
  });

  test("is mapped where it holds a check's files, though only head has them yet", async () => {
    const project = built('mkdir -p $OUT && cp src/app.js $OUT').write({ 'dist/app.js': 'old' });
    expect(sizes(await project.cli(['run'], { env: { OUT: project.path('dist') } }))).toEqual([1000, 5000]);
  });

  test('stays, with no warning, for a tool that only head has', async () => {
    const project = built('pack', { 'README.md': '' }).write({ '.tools/bin/pack': COPY });
    chmodSync(project.path('.tools/bin/pack'), 0o755);
    const { result } = await project.cli(['run'], {
      env: { PATH: `${project.path('.tools/bin')}:${ENV.PATH}` },
    });
    expect(result).toMatchObject({ verdict: 'pass', warnings: [] });
  });

  test('stays for a virtual environment, with a warning once the project is installed in it', async () => {
    const project = built(COPY, { 'README.md': '' });
    execFileSync('python3', ['-m', 'venv', '--without-pip', project.path('.venv')]);
    const gate = async () =>
      (await project.cli(['run'], { env: { PATH: `${project.path('.venv/bin')}:${ENV.PATH}` } })).result;
    expect(await gate()).toMatchObject({ verdict: 'pass', warnings: [] });
    project.write({
      [`.venv/lib/${readdirSync(project.path('.venv/lib'))[0]}/site-packages/__editable__.app.pth`]: `${project.path('src')}\n`,
    });
    expect(await gate()).toMatchObject({
      verdict: 'warn',
      warnings: [expect.stringMatching(/`.venv\/bin`, which PATH names.*pip install -e/)],
    });
  });

  test('is a warning where it names code that the change adds', async () => {
    const project = built(COPY, { 'plugins/a.js': '' });
    const { result } = await project.cli(['run'], { env: { PLUGINS: project.path('plugins') } });
    expect(result).toMatchObject({
      verdict: 'warn',
      warnings: [expect.stringContaining('`plugins`, which PLUGINS names')],
    });
  });

  test("is used as given when base builds no other way, with a warning, and head's files stay head's", async () => {
    const project = built(
      `cat $ROOT/.licence && ${COPY} && mkdir -p $ROOT/dist && cp src/app.js $ROOT/dist`,
    ).write({ '.licence': '' });
    const ran = await project.cli(['run'], { env: { ROOT: project.folder } });
    expect([sizes(ran), ran.result.warnings]).toEqual([
      [1000, 5000],
      [expect.stringContaining('only worked with `ROOT` pointing')],
    ]);
  });

  test.each([
    ['APP', 'node $APP/server.cjs', []],
    ['TOOLS', 'test -f $TOOLS/.key && node server.cjs', [expect.stringContaining('only worked with')]],
  ])('reaches a server through its own `env` as %s', async (name, start, warnings) => {
    const files = apiFiles(
      {},
      { path: '/', time: '1 s', budgets: { bytes: { tolerance: '10%' } } },
      { server: { start, env: { [name]: '${WORKSPACE}' } } },
    );
    const project = repository(
      { ...files, '.gitignore': '.key' },
      { 'server.cjs': files['server.cjs'].replace("'ok'", "'ok'.repeat(999)") },
    ).write({ '.key': '' });
    const { code, result } = await project.cli(['run'], { env: { WORKSPACE: project.folder } });
    expect([code, result.warnings]).toEqual([1, warnings]);
  });
});
