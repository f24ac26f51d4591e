import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import mysql from 'mysql2/promise';
import { expectFailure, gateCounts, hasPython, placeOf, PYTHON, USERS } from '../../../../support/counted.ts';
import { hasMariaDb, startMariaDb } from '../../../../support/mariadb.ts';
import { hasPostgres, PASSWORD, startPostgres } from '../../../../support/postgres.ts';
import { hasRedis, startRedis } from '../../../../support/redis.ts';

const PACKAGES = 'django sqlalchemy psycopg psycopg2 asyncpg aiosqlite pymysql redis gunicorn uvicorn'.split(
  ' ',
);
const hasAll = hasPostgres && hasMariaDb && hasRedis && hasPython(...PACKAGES);
const services = {};

beforeAll(async () => {
  if (!hasAll) return;
  const starts = { postgres: startPostgres({ strict: true }), maria: startMariaDb(), redis: startRedis() };
  for (const [name, started] of Object.entries(starts)) services[name] = await started;
  services.shop = await services.postgres.database();
  await services.postgres.query(services.shop.name, USERS.join(';'));
  const maria = await mysql.createConnection(services.maria.url);
  for (const statement of USERS) await maria.query(statement);
  await maria.end();
});
afterAll(() => Promise.all(Object.values(services).map((each) => each.stop?.())));

const SEED = `import os, sqlite3
if not os.path.exists("app.db"):
    with sqlite3.connect("app.db") as db: db.executescript(${JSON.stringify(USERS.join(';'))})
`;
const seeded = (command) => `${PYTHON} seed.py && ${PYTHON} -m ${command}`;
const GUNICORN = seeded('gunicorn --preload --workers 2 --threads 2 --bind 127.0.0.1:$PORT app:app');

/** Each way has what connects, and what asks with a filter and its value. */
const wsgi = ({ shop, maria }) => ({
  sqlite: [
    'sqlite3.connect("app.db", check_same_thread=False)',
    'list(db.execute(f"select * from users where {where} = ?", [value]))',
  ],
  psycopg: [
    `psycopg.connect("${shop.url}", autocommit=True)`,
    'db.execute(f"select * from users where {where} = %s", [value]).fetchall()',
  ],
  psycopg2: [
    `psycopg2.connect("${shop.url}", connection_factory=psycopg2.extras.DictConnection)`,
    'db.cursor().execute(f"select * from users where {where} = %s", [value])',
  ],
  alchemy: [
    `sqlalchemy.create_engine("${maria.url.replace('mysql:', 'mysql+pymysql:')}")`,
    'db.execute(sqlalchemy.text(f"select * from users where {where} = :value"), {"value": value}).all()',
  ],
});
const asgi = ({ shop }) => ({
  psycopg: [
    `await psycopg.AsyncConnection.connect("${shop.url}", autocommit=True)`,
    'await db.execute(f"select * from users where {where} = %s", [value])',
  ],
  asyncpg: [
    `await asyncpg.connect("${shop.url}")`,
    'await db.fetch(f"select * from users where {where} = $1", value)',
  ],
  ...Object.fromEntries(
    Object.entries({
      alchemy: shop.url.replace('postgres:', 'postgresql+asyncpg:'),
      aiosqlite: 'sqlite+aiosqlite:///app.db',
    }).map(([name, url]) => [
      name,
      [
        `await create_async_engine("${url}").connect()`,
        '(await db.execute(sqlalchemy.text(f"select * from users where {where} = :value"), {"value": value})).all()',
      ],
    ]),
  ),
});

function appOf(ways, isAsync, isHead) {
  const [def, wait] = isAsync ? ['async def', 'await '] : ['def', ''];
  const routes = Object.entries(ways).map(
    ([name, [connect, ask]]) => `
${def} ask_${name}(where, value):
    if "${name}" not in dbs: dbs["${name}"] = ${connect}
    db = dbs["${name}"]
    return ${ask}
${def} ${name}_loop():
    for id in ${isHead ? '[1, 2, 3]' : '[1]'}:
        ${wait}ask_${name}("id", id)${isHead ? ` # ${name} in a loop` : ''}
${def} ${name}_lines():
    ${(isHead ? [1, 2, 3] : [1]).map((id) => `${wait}ask_${name}("id", ${id})`).join('; ')}
${def} ${name}_scan():
    ${wait}ask_${name}("${isHead ? 'lower(email)' : 'email'}", "tercesdetnalp"[::-1])${isHead ? ` # ${name} scans` : ''}`,
  );
  const app = isAsync
    ? `async def app(scope, receive, send):
    if scope["path"] != "/health": await globals()[scope["path"][1:]]()
    await send({"type": "http.response.start", "status": 200})
    await send({"type": "http.response.body", "body": b"ok"})`
    : `def app(environ, start):
    if environ["PATH_INFO"] != "/health": globals()[environ["PATH_INFO"][1:]]()
    start("200 OK", [])
    return [b"ok"]`;
  const imports =
    'import asyncpg, psycopg, psycopg2.extras, sqlalchemy, sqlite3\nfrom sqlalchemy.ext.asyncio import create_async_engine';
  return { 'seed.py': SEED, 'app.py': `${imports}\ndbs = {}\n${routes.join('')}\n${app}\n` };
}

const DJANGO = `import django.conf
django.conf.settings.configure(
    ROOT_URLCONF="app", ALLOWED_HOSTS=["*"], SECRET_KEY="none",
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": "app.db"}},
    TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates", "DIRS": ["."]}])
from django.core.wsgi import get_wsgi_application
app = get_wsgi_application()
from django.db import models
from django.http import HttpResponse
from django.urls import path
from django.views.generic import ListView
class User(models.Model):
    team = models.ForeignKey("self", models.DO_NOTHING, db_column="team", null=True)
    class Meta: app_label, db_table = "app", "users"
class Users(ListView):
    template_name = "users.html"
    queryset = User.objects.filter(id__in=[1, 2, 3, 4]).select_related("team")
def page(request):
    return HttpResponse(len(list(User.objects.raw("select one.id, one.team from users one, users other limit 10"))[:10]))
urlpatterns = [path("users", Users.as_view()), path("page", page), path("health", lambda _: HttpResponse())]
`;

(hasAll ? describe : describe.skip)(
  "with real drivers (needs PostgreSQL, MariaDB, Redis and Debian's Python packages)",
  () => {
    test.each([
      ['WSGI with threads and forked workers', wsgi, GUNICORN],
      ['ASGI', asgi, seeded('uvicorn --lifespan off --no-access-log --port $PORT app:app')],
    ])(
      'under %s, a loop and a lost index fail at their lines, and three places pass',
      async (_, waysOf, start) => {
        const [ways, isAsync] = [waysOf(services), waysOf === asgi];
        const head = appOf(ways, isAsync, true);
        const names = Object.keys(ways);
        const paths = names.flatMap((name) => ['loop', 'lines', 'scan'].map((kind) => `/${name}_${kind}`));
        const ran = await gateCounts(appOf(ways, isAsync, false), head, { start, paths, isolate: false });
        const failed = ran.result.rows.filter(({ verdict }) => !['pass', 'info'].includes(verdict));
        expect([
          ran.notes('api'),
          failed.map(({ metric, endpoint }) => `${metric} ${endpoint}`).toSorted(),
        ]).toEqual([
          expect.not.stringMatching(/could not|not have been/),
          names.flatMap((name) => [`repeats GET /${name}_loop`, `scans GET /${name}_scan`]).toSorted(),
        ]);
        for (const name of names) {
          expectFailure(ran, 'repeats', `/${name}_loop`, {
            base: 1,
            head: 3,
            ...placeOf(head, `# ${name} in a loop`),
          });
          expectFailure(ran, 'scans', `/${name}_scan`, placeOf(head, `# ${name} scans`));
        }
        expect(ran.output + ran.html + JSON.stringify(ran.result)).not.toMatch(
          new RegExp(`plantedsecret|${PASSWORD}`),
        );
      },
    );

    test("Django's loop is at its template's line, with the change that led to it, and its rows are counted", async () => {
      const base = {
        'seed.py': SEED,
        'app.py': DJANGO,
        'users.html': '{% for user in object_list %}\n{{ user.team.id }}\n{% endfor %}',
      };
      const head = { 'app.py': DJANGO.replace('.select_related("team")', '').replace('limit 10', '') };
      const ran = await gateCounts(base, head, { start: GUNICORN, paths: ['/users', '/page'] });
      expectFailure(ran, 'repeats', '/users', { head: 4, file: 'users.html', line: 2 });
      expectFailure(ran, 'rows', '/page', { base: 10, head: 900, ...placeOf(head, 'users other') });
    });

    test("a tap's calls to Redis get their line", async () => {
      const app = (ids) => ({
        'seed.py': '',
        'app.py': `import os, redis
cache = redis.from_url(os.environ["REDIS_URL"])
def app(environ, start):
    for id in ${ids}:
        cache.get(f"user:{id}")
    start("200 OK", [])
    return [b"ok"]`,
      });
      const ran = await gateCounts(app('[1]'), app('[1, 2, 3]'), {
        start: GUNICORN,
        env: { REDIS_URL: services.redis.url },
      });
      expectFailure(ran, 'repeats', undefined, {
        name: 'GET user:*',
        advice: 'Use one `MGET`.',
        file: 'app.py',
        line: 5,
      });
    });
  },
);
