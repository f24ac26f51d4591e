import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { apiFiles } from '../support/apps.ts';
import { ENV, filler, folderWith, Project, repository, sizeBudget } from '../support/project.ts';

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

  test.each([
    ['was made from the change', 'mkdir -p dist && cp $LIB/app.js dist', "It was made from head's own files"],
    ['both builds write to', `${COPY} && touch $LIB/stamp`, 'The builds write to it'],
  ])('is a warning for a folder of head that %s', async (_, build, message) => {
    const project = built(build, { 'src/app.js': filler(1001) }).write({ '.lib/app.js': filler(1001) });
    const { result } = await project.cli(['run'], { env: { LIB: project.path('.lib') } });
    expect([result.verdict, result.warnings.join()]).toEqual(['warn', expect.stringContaining(message)]);
  });

  test('stays for a cache, and for a folder that git only keeps open', async () => {
    const project = repository(
      {
        'perf-gate.yml': sizeBudget(
          '{ tolerance: 0 }',
          'build: mkdir -p dist && cp $DATA/a dist/app.js && touch $TOOL_CACHE/b.js',
        ),
        '.gitignore': 'dist\ndata/a',
        'data/.gitkeep': '',
      },
      { 'README.md': '' },
    ).write({ 'data/a': 'a', 'cache/a.js': '' });
    const { result } = await project.cli(['run'], {
      env: { DATA: project.path('data'), TOOL_CACHE: project.path('cache') },
    });
    expect(result).toMatchObject({ verdict: 'pass', warnings: [] });
  });

  test('leads to base from a workspace above the checkout, whose other folders stay in reach', async () => {
    const workspace = folderWith({
      'tools/pack.sh': 'mkdir -p dist && cp $GITHUB_WORKSPACE/code/app/src/app.js dist',
      'code/app/.gitignore': 'dist',
    });
    const files = {
      'perf-gate.yml': sizeBudget('{ tolerance: 0 }', 'build: sh $GITHUB_WORKSPACE/tools/pack.sh'),
      'src/app.js': filler(1000),
    };
    const project = repository(
      files,
      { 'src/app.js': filler(5000) },
      new Project(workspace.path('code/app')),
    );
    expect(sizes(await project.cli(['run'], { env: { GITHUB_WORKSPACE: workspace.folder } }))).toEqual([
      1000, 5000,
    ]);
    expect(readdirSync(workspace.path('tools'))).toEqual(['pack.sh']);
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

describe('a project that `install` puts into a Python environment', () => {
  /** What `pip install -e .` leaves behind, without a package index. */
  const LINK = `python3 -c "import os, site; open(site.getsitepackages()[0] + '/app.pth', 'w').write(os.path.abspath('src'))"`;
  async function gate(install) {
    const project = repository(
      {
        'perf-gate.json': {
          install,
          servers: { api: { start: 'python3 -m app' } },
          load: {
            api: {
              path: '/',
              time: '1 s',
              connections: 1,
              defaults: false,
              budgets: { bytes: { tolerance: '50%' } },
            },
          },
        },
        '.gitignore': '.venv\n__pycache__',
        'src/body.py': 'SIZE = 10',
        'src/app.py': `import body, os, wsgiref.simple_server as wsgi
def answer(_, begin):
    begin('200 OK', [])
    return [b'x' * body.SIZE]
wsgi.make_server('127.0.0.1', int(os.environ['PORT']), answer).serve_forever()`,
      },
      { 'src/body.py': 'SIZE = 9000' },
    );
    execFileSync('python3', ['-m', 'venv', '--without-pip', project.path('.venv')]);
    return project.cli(['run'], { env: { PATH: `${project.path('.venv/bin')}:${ENV.PATH}` } });
  }

  test("is head's in the end, with a warning, when both sides share it", async () => {
    const { result, row } = await gate(LINK);
    expect([result.verdict, result.warnings]).toEqual([
      'warn',
      [expect.stringContaining("Base could run head's code")],
    ]);
    expect(row('api', 'bytes').head).toBeGreaterThan(9000);
  });

  test('is compared, with no warning, when each side makes its own', async () => {
    const { result } = await gate(`test -d .venv || python3 -m venv --without-pip .venv; .venv/bin/${LINK}`);
    expect([result.verdict, result.warnings]).toEqual(['fail', []]);
  });
});
