import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { Redis } from 'ioredis';
import pg from 'pg';
import { html, listen } from '../../support/apps.ts';
import { deleting, driver } from '../../support/databases.ts';
import { k6StandIn } from '../../support/k6.ts';
import { hasPostgres, INSTALLED, startPostgres } from '../../support/postgres.ts';
import { ENV, isAlive, temporary, until } from '../../support/project.ts';
import { hasRedis, startRedis } from '../../support/redis.ts';

const STOPPED = (place) =>
  expect.stringContaining(`may write to the database in \`${place}\`, which cannot be copied`);

(hasPostgres ? describe : describe.skip)("a developer's PostgreSQL (needs postgresql)", () => {
  let postgres;
  beforeAll(async () => (postgres = await startPostgres()));
  afterAll(() => postgres.stop());

  async function original() {
    const { name, url } = await postgres.database({ extension: false });
    await postgres.query(name, 'CREATE TABLE books AS SELECT generate_series(1, 5) id');
    const books = async () => (await postgres.query(name, 'SELECT * FROM books')).length;
    return { name, url, port: new URL(url).port, books };
  }
  const copiesLeft = async () =>
    (await postgres.query('postgres', "SELECT 1 FROM pg_database WHERE datname ~ '^perf_gate'")).length;
  const pool = (settings = '{ connectionString: process.env.DATABASE_URL }') =>
    `const db = new (${driver('pg')}.Pool)(${settings}); db.on('error', () => {});`;
  const APP = { top: pool(), handler: "await db.query('DELETE FROM books')" };
  const sql = (text) => `node -e '${pool().replaceAll("'", '"')} db.query("${text}").then(() => db.end())'`;

  test.each([
    ['a URL in `.env`', ({ url }) => ({ ...APP, files: { '.env': `DATABASE_URL=${url}` } })],
    [
      'a host and a name in `.env`',
      ({ name, port }) => ({
        ...APP,
        top: pool(
          '{ host: process.env.DB_HOST, port: process.env.DB_PORT, user: process.env.DB_USER, database: process.env.DB_NAME }',
        ),
        files: { '.env': `DB_HOST=127.0.0.1\nDB_PORT=${port}\nDB_USER=shop\nDB_NAME=${name}` },
      }),
    ],
    [
      'a file for a mode that the app chooses by itself',
      ({ url }) => ({
        ...APP,
        top: `try { process.loadEnvFile('.env.production'); } catch {} ${pool()}`,
        files: { '.env.production': `DATABASE_URL=${url}` },
      }),
    ],
    [
      "another driver's scheme and options",
      ({ url }) => ({
        ...APP,
        top: pool(
          "{ connectionString: process.env.DATABASE_URL.replace('postgis', 'postgres').split('?')[0] }",
        ),
        server: {
          env: { DATABASE_URL: `${url.replace('postgres', 'postgis')}?sslmode=prefer` },
          isolate: 'DATABASE_URL',
        },
      }),
    ],
  ])('keeps its rows, with %s', async (_, project) => {
    const database = await original();
    const { result, output } = await deleting(project(database)).gate();
    expect([result.verdict, await database.books(), await copiesLeft()]).toEqual(['pass', 5, 0]);
    expect(output).not.toContain('hunter2');
  });

  test("keeps its rows and its session while the developer's own app is connected", async () => {
    const { url, books } = await original();
    const session = new pg.Client(url);
    await session.connect();
    const env = { PATH: INSTALLED[0].binaries + delimiter + ENV.PATH };
    const { result } = await deleting({ ...APP, files: { '.env': `DATABASE_URL=${url}` } }).cli(['run'], {
      env,
    });
    const { rowCount } = await session.query('SELECT * FROM books').finally(() => session.end());
    expect([result.verdict, rowCount, await books(), await copiesLeft()]).toEqual(['pass', 5, 5, 0]);
  });

  test("is spared by the install, the build and `setup`, whose work reaches their own side's server", async () => {
    const { url, books } = await original();
    const setup = `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url); ${pool()}
      export default async () => void (await db.query('INSERT INTO built VALUES (1); DELETE FROM books'));`;
    const { result } = await deleting({
      top: pool(),
      handler: "if (!(await db.query('SELECT * FROM built')).rowCount) response.statusCode = 500",
      files: { 'setup.mjs': setup },
      check: { setup: 'setup.mjs' },
      plan: {
        install: sql('DELETE FROM books'),
        build: `DATABASE_URL=${url} ${sql('CREATE TABLE built (id int); DELETE FROM books')}`,
      },
    }).cli(['run'], { env: { DATABASE_URL: url } });
    expect([result.verdict, await books()]).toEqual(['pass', 5]);
  });

  test("is spared by a page's `setup`", async () => {
    const { url, books } = await original();
    const setup = `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url); ${pool()}
      export default async () => void (await db.query('DELETE FROM books'));`;
    const page = JSON.stringify(html('Books'));
    const { result } = await deleting({
      top: pool(),
      handler: `if ((await db.query('SELECT * FROM books')).rowCount) response.statusCode = 500; response.setHeader('content-type', 'text/html').write(${page})`,
      files: { 'setup.mjs': setup },
      plan: {
        load: {},
        pages: { home: { setup: 'setup.mjs', defaults: false, budgets: { 'dom-nodes': 100 } } },
      },
    }).cli(['run'], { env: { DATABASE_URL: url } });
    expect([result.verdict, await books()]).toEqual(['pass', 5]);
  });

  test('is not the one that a script is told of', async () => {
    const { url } = await original();
    const log = join(temporary(), 'log');
    const script = `import http from 'k6/http'; export const options = { vus: 1, duration: '1s' };
      export default () => { http.get(__ENV.BASE_URL + '/' + __ENV.DATABASE_URL.split('/').pop() + '/' + __ENV.SEED.split('/').pop()); };`;
    const { code } = await deleting({
      handler: `const own = process.env.DATABASE_URL.split('/').pop(); require('fs').appendFileSync('${log}', request.url.replaceAll(own, 'own') + '\\n')`,
      files: { 'test.js': script },
      check: { requests: undefined, script: 'test.js', env: { SEED: '${DATABASE_URL}' } },
    }).cli(['run'], { env: { DATABASE_URL: url, K6_PATH: k6StandIn() } });
    expect([code, new Set(readFileSync(log, 'utf8').trim().split('\n'))]).toEqual([0, new Set(['/own/own'])]);
  });

  test('that a build fills by an address of its own is copied again', async () => {
    const { url } = await original();
    const { result } = await deleting({
      top: pool(),
      handler: "await db.query('SELECT * FROM built').catch(() => (response.statusCode = 500))",
      files: { 'fill.sh': `DATABASE_URL=${url} ${sql('CREATE TABLE IF NOT EXISTS built AS SELECT 1')}` },
      plan: { build: 'test $PERF_GATE_SIDE = base || sh fill.sh' },
    }).cli(['run'], { env: { DATABASE_URL: url } });
    expect(result.verdict).toBe('pass');
  });

  test.each([
    [
      'code that lets `.env` win',
      ({ url }) => ({
        ...APP,
        top: `Object.assign(process.env, require('util').parseEnv(require('fs').readFileSync('.env', 'utf8'))); ${pool()}`,
        files: { '.env': `DATABASE_URL=${url}` },
      }),
      'DATABASE_URL',
    ],
    [
      'a command that lets `.env` win over the budgets file',
      ({ url }) => ({
        ...APP,
        files: { '.env': `DATABASE_URL=${url}` },
        server: { start: 'set -a; . ./.env; node server.cjs', env: { DATABASE_URL: `${url}_for_tests` } },
      }),
      'DATABASE_URL',
    ],
    [
      'an address in the source',
      ({ url }) => ({ ...APP, top: pool(`{ connectionString: process.env.DATABASE_URL ?? '${url}' }`) }),
      'server.cjs',
    ],
    [
      "an address in the package's script",
      ({ url }) => ({
        ...APP,
        files: { 'package.json': { scripts: { start: `DATABASE_URL=${url} node server.cjs` } } },
        server: { start: 'npm start' },
      }),
      'start',
    ],
    [
      'a `setup` among the tests that lets `.env` win',
      ({ url }) => ({
        ...APP,
        files: {
          '.env': `DATABASE_URL=${url}`,
          'tests/setup.mjs': 'dotenv.config({ override: !process.env.CI });',
        },
        check: { setup: 'tests/setup.mjs' },
      }),
      'DATABASE_URL',
    ],
    [
      'a placeholder in the `.env` file that counts',
      ({ url }) => ({
        ...APP,
        files: { '.env': `DATABASE_URL=${url}`, '.env.local': `DATABASE_URL=${url}_gone` },
      }),
      'DATABASE_URL',
    ],
    [
      'a program that connects to the original as the server starts',
      ({ url }) => ({
        ...APP,
        top: `${pool()} require('child_process').spawn('${INSTALLED[0].binaries}/psql', ['${url}']); require('child_process').execSync('sleep 1');`,
        files: { '.env': `DATABASE_URL=${url}` },
      }),
      'DATABASE_URL',
    ],
  ])('stops a check before its first request, with %s', async (_, project, place) => {
    const database = await original();
    const { code, output } = await deleting(project(database)).gate();
    expect([code, output, await database.books()]).toEqual([2, STOPPED(place), 5]);
  });

  const inParts = ({ name, port }) =>
    `{ host: '127.0.0.1', port: ${port}, user: 'shop', database: '${name}' }`;

  test.each([
    ['server', (database) => ({ ...APP, top: pool(inParts(database)) })],
    [
      'build',
      (database) => ({
        handler: '',
        files: { 'migrate.cjs': `${pool(inParts(database))} db.query('DELETE FROM books');` },
        plan: { build: 'node migrate.cjs' },
      }),
    ],
    [
      '`setup`',
      (database) => ({
        handler: '',
        files: {
          'setup.cjs': `${pool(inParts(database))} module.exports = () => db.query('DELETE FROM books');`,
        },
        check: { setup: 'setup.cjs' },
      }),
    ],
  ])('is not logged in to by a Node %s that puts its address together', async (_, project) => {
    const database = await original();
    const { code, output } = await deleting(project(database)).gate();
    expect([code, output, await database.books()]).toEqual([
      2,
      expect.stringContaining('was stopped before it could write to a PostgreSQL database'),
      5,
    ]);
  });

  test('is shared in a CI job where a pooler and a migration have an address each', async () => {
    const { name, url, distantUrl } = await postgres.database({ extension: false });
    const { code } = await deleting({
      top: pool(),
      handler: "await db.query('SELECT * FROM built').catch(() => (response.statusCode = 500))",
      plan: {
        build: `test $PERF_GATE_SIDE = base || DATABASE_URL=$DIRECT_URL ${sql('CREATE TABLE built (id int)')}`,
      },
    }).cli(['run'], { env: { CI: 'true', DATABASE_URL: distantUrl, DIRECT_URL: url } });
    expect([code, await postgres.query(name, 'SELECT * FROM built')]).toEqual([0, []]);
  });

  test('is used as it is in a CI job whose app adds to its name', async () => {
    const { name, url } = await original();
    await postgres.query('postgres', `CREATE DATABASE ${name}_test TEMPLATE ${name}`);
    const project = deleting({
      ...APP,
      top: pool("{ connectionString: process.env.DATABASE_URL + '_test' }"),
    });
    expect((await project.cli(['run'], { env: { CI: 'true', DATABASE_URL: url } })).code).toBe(0);
  });

  test('is used as it is with `isolate: false`', async () => {
    const { url, books } = await original();
    const { code } = await deleting({
      ...APP,
      files: { '.env': `DATABASE_URL=${url}` },
      server: { isolate: false },
    }).gate();
    expect([code, await books()]).toEqual([0, 0]);
  });

  test('has its copies dropped, and the server ended, by the run after one that was killed', async () => {
    const { url, books } = await original();
    const [mark, env] = [join(temporary(), 'mark'), { TMPDIR: temporary() }];
    const project = deleting({
      ...APP,
      handler: `require('fs').appendFileSync('${mark}', process.pid + ' '); await new Promise(() => {})`,
      files: { '.env': `DATABASE_URL=${url}`, 'other.yml': 'bundles: { a: { files: server.cjs } }' },
    });
    const { child } = project.start(['run'], { env });
    await until(() => existsSync(mark) && readFileSync(mark, 'utf8'));
    child.kill('SIGKILL');
    await until(() => !isAlive(child.pid));
    const server = Number.parseInt(readFileSync(mark, 'utf8'));
    expect([isAlive(server), await copiesLeft()]).toEqual([true, 2]);
    const { code } = await project.cli(['run', '--budgets', 'other.yml'], { env });
    expect([code, isAlive(server), await copiesLeft(), await books()]).toEqual([0, false, 0, 5]);
  });
});

describe('a database that cannot be copied', () => {
  let url, server;
  beforeAll(async () => (url = `mysql://me@${new URL((server = await listen(() => {})).url).host}/shop`));
  afterAll(() => server.close());

  async function gate({ env, ...project }) {
    const mark = join(temporary(), 'mark');
    const ran = await deleting({ handler: `require('fs').writeFileSync('${mark}', '')`, ...project }).cli(
      ['run'],
      { env },
    );
    return [ran.code, existsSync(mark), ran.output];
  }

  test.each([
    ['is in `.env`', () => ({ files: { '.env': `DATABASE_URL=${url}` } }), 'DATABASE_URL'],
    ['is on another machine', () => ({ env: { STORE: 'postgres://db.invalid/shop' } }), 'STORE'],
    [
      'comes into `env` from the environment',
      () => ({ env: { MINE: url }, server: { env: { DB: '${MINE}' } } }),
      'MINE',
    ],
    ['has a connection string', () => ({ env: { STORE: 'Host=db.invalid;Database=shop' } }), 'STORE'],
    [
      'is migrated by the build',
      () => ({ env: { DATABASE_URL: url }, plan: { build: 'true migrate' } }),
      'DATABASE_URL',
    ],
  ])('stops a run that may write, when it %s', async (_, project, place) => {
    expect(await gate(project())).toEqual([2, false, STOPPED(place)]);
  });

  test.each([
    [
      'the check only reads',
      () => ({ files: { '.env': `DATABASE_URL=${url}` }, check: { requests: ['GET /'] } }),
    ],
    ["it is a CI job's", () => ({ env: { DATABASE_URL: url, CI: 'true' } })],
    [
      'the budgets file names it',
      () => ({ server: { env: { DATABASE_URL: url } }, files: { '.env': `DATABASE_URL=${url}_dev` } }),
    ],
    ['it is not running', () => ({ files: { '.env': 'CACHE=redis://127.0.0.1:1' } })],
  ])('is used when %s', async (_, project) => {
    expect(await gate(project())).toEqual([0, true, expect.any(String)]);
  });
});

describe("a developer's SQLite file", () => {
  const app = (path) => ({
    top: `const db = new (require('node:sqlite').DatabaseSync)(${path});`,
    handler: "db.exec('DELETE FROM books')",
  });
  /** It stays open, so that its rows are only in the write-ahead log. */
  function filled(project, name = 'shop.db') {
    const database = new DatabaseSync(project.path(name));
    database.exec('PRAGMA journal_mode = WAL; CREATE TABLE books AS SELECT 1');
    return () => [database.prepare('SELECT * FROM books').all().length, database.close()][0];
  }

  test('is copied for both sides, though only head has it', async () => {
    const project = deleting({
      ...app("require('path').join(__dirname, process.env.DB_PATH)"),
      files: { '.env': 'DB_PATH=./shop.db' },
    });
    const books = filled(project);
    const { result } = await project.gate();
    expect([result.verdict, books()]).toEqual(['pass', 1]);
  });

  test.each([
    ['shop.db', "'shop.db'"],
    ['data', "'data'"],
    ['shop.db', "['shop', 'db'].join('.')"],
  ])('stops a check that may write when only the source names it, `%s`, as %s', async (name, code) => {
    const project = deleting(app(`process.env.DB_FILE ?? ${code}`));
    const books = filled(project, name);
    const { code: exit, output } = await project.cli(['run'], {
      env: { OF_ANOTHER_APP: 'postgres://127.0.0.1:1/other' },
    });
    expect([exit, output, books()]).toEqual([2, STOPPED(name), 1]);
  });
});

(hasRedis ? describe : describe.skip)("a developer's Redis (needs redis-server)", () => {
  test.each([
    ['keeps its keys', 'cache', 0],
    ['keeps those of a second number, which stops the check', 'cache.duplicate({ db: 1 })', 2],
  ])('%s', async (_, stock, exit) => {
    const { url, stop } = await startRedis();
    const clients = [0, 1].map((db) => new Redis(url, { db }));
    await Promise.all(clients.map((client) => client.set('stock', 9)));
    const { code } = await deleting({
      top: `const cache = new (${driver('ioredis')})(process.env.REDIS_URL), stock = ${stock};`,
      handler: "await stock.decr('stock')",
      files: { '.env': `REDIS_URL=${url}` },
    }).gate();
    const left = await Promise.all(
      clients.map((client) => client.get('stock').finally(() => client.disconnect())),
    );
    await stop();
    expect([code, left]).toEqual([exit, ['9', '9']]);
  });
});
