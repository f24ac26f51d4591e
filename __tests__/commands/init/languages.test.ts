import { expect, test } from '@jest/globals';
import { initIn, using } from '../../support/init.ts';
import { workflowProblems } from '../../support/workflows.ts';

const PYTHON = '.perf-gate/venv/bin/python -m';
const go = (body, file = 'main.go') => ({
  'go.mod': 'module a',
  [file]: `package main\nfunc main() { ${body} }`,
});
const SPRING = '<java.version>17</java.version> spring-boot-starter-web spring-boot-maven-plugin';

const APPS = {
  Flask: [
    {
      'requirements.txt': 'Flask',
      'tests/app.py': 'app = Flask(__name__)',
      'src/shop/__init__.py':
        'def create_app():\n  app = Flask(__name__)\n  @app.route("/buy", methods=["POST"])\n  @app.get("/logout")\n  @app.get("/health")\n  @app.route("/items")',
    },
    { start: `${PYTHON} gunicorn --chdir src 'shop:create_app()' --bind 127.0.0.1:$PORT` },
    '/items',
    'actions/setup-python@v6',
  ],
  FastAPI: [
    {
      'pyproject.toml': 'dependencies = ["fastapi"]',
      'app/main.py': 'api = FastAPI()',
      'app/items.py': 'router = APIRouter(prefix="/items")\n@router.get("/{id}")\n@router.get("/")',
    },
    { start: `${PYTHON} uvicorn app.main:api --port $PORT --no-access-log` },
    '/items/',
    'actions/setup-python@v6',
  ],
  Django: [
    {
      'requirements.txt': 'django',
      'manage.py': '',
      'shop/wsgi.py': 'application = get_wsgi_application()',
      'shop/settings.py': 'ROOT_URLCONF = "shop.urls"',
      'shop/urls.py':
        '"""\n    2. Add a URL to urlpatterns:  path(\'\', views.home, name=\'home\')\n"""\npath("admin/", admin.site.urls),\npath("polls/", include("polls.urls")),',
      'polls/urls.py': 'urlpatterns = [path("", views.index)]',
    },
    { start: `${PYTHON} gunicorn shop.wsgi:application --bind 127.0.0.1:$PORT` },
    '/polls/',
    'actions/setup-python@v6',
  ],
  'Go, with a flag': [
    {
      ...go('migrate()', 'cmd/a/main.go'),
      ...go(
        'flag.String("addr", ":80", ""); mux.HandleFunc("GET /items", f); http.ListenAndServe(*addr, mux)',
        'cmd/b/main.go',
      ),
    },
    { start: '.perf-gate/server -addr 127.0.0.1:$PORT' },
    '/items',
    'actions/setup-go@v6',
  ],
  'Go, with a fixed port': [
    go('http.ListenAndServe(":8081", nil)'),
    { start: '.perf-gate/server', port: 8081 },
    '/',
    'actions/setup-go@v6',
  ],
  PHP: [
    { 'composer.json': {}, 'public/index.php': '' },
    { start: 'php -q -S 127.0.0.1:$PORT -t public' },
    '/',
    'shivammathur/setup-php@v2',
  ],
  'Spring Boot': [
    {
      'pom.xml': SPRING,
      'src/main/java/com/example/shop/web/ItemController.java':
        '@RequestMapping("/api") class A { @GetMapping("/items") }',
    },
    { start: 'java -jar target/*.jar --server.port=$PORT' },
    '/api/items',
    'actions/setup-java@v5',
  ],
};

test.each(Object.entries(APPS))(
  '%s gets its server and its language, and no bundle check for its scripts',
  async (_, [files, server, path, action]) => {
    const alone = await initIn(files);
    expect([alone.server, alone.budgets.load, alone.setup.map(({ uses }) => uses)]).toEqual([
      server,
      { api: { path } },
      [action],
    ]);
    const { budgets, setup, workflow } = await initIn({
      ...files,
      ...using('webpack html-webpack-plugin', { build: 'webpack' }),
    });
    expect([budgets.bundles, budgets.servers.app, setup.map(({ uses }) => uses)]).toEqual([
      undefined,
      server,
      ['actions/setup-node@v6', action],
    ]);
    expect(budgets.install ?? budgets.build).toMatch(/^npm (i|run build).* && /);
    expect(await workflowProblems(workflow)).toEqual([]);
  },
);

test.each([
  ['Python with no app', { 'requirements.txt': 'requests' }],
  ['Go with a port from elsewhere', go('http.ListenAndServe(config.Address, nil)')],
  ['PHP with no index', { 'composer.json': {} }],
  ['plain Java', { 'build.gradle': '' }],
  ['an unknown language', { Gemfile: '' }],
])('%s gets a blank, at whose line validate and run stop', async (_, files) => {
  const { project, said, budgets } = await initIn(files);
  const line =
    1 +
    project
      .read('perf-gate.yml')
      .split('\n')
      .findIndex((text) => /start: +# FILL IN: /.test(text));
  expect([budgets.bundles, said]).toEqual([undefined, expect.stringContaining(`- perf-gate.yml:${line}: `)]);
  for (const command of ['validate', 'run'])
    expect(await project.cli([command])).toMatchObject({
      code: 2,
      output: expect.stringContaining(`perf-gate.yml:${line}: servers.app.start is blank. Fill it in.`),
    });
});

test.each([
  [{ '.nvmrc': '20', 'package.json': { engines: { node: '22' } } }, { 'node-version-file': '.nvmrc' }],
  [{ 'package.json': { engines: { node: '>=22' } } }, { 'node-version-file': 'package.json' }],
  [{ 'package.json': { engines: { npm: '10' } } }, { 'node-version': '24' }],
  [{ '.tool-versions': 'ruby 3.3.0\nnodejs 22.10' }, { 'node-version': '22.10' }],
  [{ '.github/workflows/ci.yml': "node-version: '20'" }, { 'node-version': '20' }],
  [{ 'requirements.txt': '', '.python-version': '3.12' }, { 'python-version-file': '.python-version' }],
  [{ Pipfile: 'python_version = "3.10"' }, { 'python-version': '3.10' }],
  [{ 'composer.json': { require: { php: '^7.4 || ^8.2' } } }, { 'php-version': '8.2' }],
  [{ 'build.gradle': 'sourceCompatibility = 1.8' }, { 'java-version': '8' }],
  [{ 'pom.xml': SPRING }, { 'java-version': '17' }],
])("the workflow sets up the project's own version: %j", async (files, version) => {
  const { setup, workflow } = await initIn(files);
  expect([setup[0].with, await workflowProblems(workflow)]).toMatchObject([version, []]);
});

test("another language's tools do not hide a JavaScript app", async () => {
  const tools = {
    'requirements.txt': 'mkdocs',
    'mock.py': 'app = Flask(__name__)',
    'go.mod': 'module theme',
  };
  const { server } = await initIn({ ...tools, ...using('vite', { build: 'vite build' }), 'index.html': '' });
  expect(server.static).toBe('dist');
});

test.each([
  ['Go', { ...go('run()'), ...using('vitepress', { 'docs:build': 'vitepress build docs' }) }],
  ['Spring Boot', { 'pom.xml': SPRING, ...using('react-scripts') }],
  ['Create React App', { 'pom.xml': '', ...using('react-scripts') }],
  ['Next.js', { ...APPS.Flask[0], ...using('next') }],
])('of two languages in one folder, the surer sign wins: %s', async (name, files) => {
  expect((await initIn(files)).said).toContain(`Found ${name},`);
});
