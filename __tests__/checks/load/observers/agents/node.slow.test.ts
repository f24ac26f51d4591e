import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { build } from 'esbuild';
import mysql from 'mysql2/promise';
import { handlerFile, listen } from '../../../../support/apps.ts';
import { expectFailure, gateCounts, placeOf, USERS } from '../../../../support/counted.ts';
import { driver } from '../../../../support/databases.ts';
import { hasMariaDb, startMariaDb } from '../../../../support/mariadb.ts';
import { hasMongod, startMongod } from '../../../../support/mongodb.ts';
import { hasPostgres, PASSWORD, startPostgres } from '../../../../support/postgres.ts';
import { PEERS, ROOT } from '../../../../support/project.ts';
import { hasRedis, startRedis } from '../../../../support/redis.ts';

const hasAll = hasPostgres && hasMariaDb && hasRedis && hasMongod;
const services = {};

beforeAll(async () => {
  if (!hasAll) return;
  const starts = {
    postgres: startPostgres({ strict: true }),
    maria: startMariaDb(),
    redis: startRedis(),
    mongo: startMongod(),
  };
  for (const [name, started] of Object.entries(starts)) services[name] = await started;
  services.prices = await listen((_, response) => response.end('5'));
  services.shop = await services.postgres.database();
  await services.postgres.query(services.shop.name, USERS.join(';'));
  const maria = await mysql.createConnection(services.maria.url);
  for (const statement of USERS) await maria.query(statement);
  await maria.end();
});
afterAll(() => Promise.all(Object.values(services).map((each) => (each.stop ?? each.close)?.())));

const SEED = `for (const text of ${JSON.stringify(USERS)}) db.exec(text); return db;`;
const tls = (url) => `{ connectionString: '${url}', ssl: { rejectUnauthorized: false } }`;

/** For each way to call: its packages, what connects, and what gets one thing by `id`. No variable names a service. */
const waysOf = ({ shop, maria, redis, mongo, prices }) => ({
  pg: [['pg'], `return new pg.Pool(${tls(shop.url)})`, "db.query('select * from users where id = $1', [id])"],
  postgres: [
    ['postgres'],
    `return (postgres.default ?? postgres)('${shop.url}')`,
    'db`select * from users where id = ${id}`',
  ],
  mysql2: [
    ['mysql2/promise'],
    `return mysql2_promise.createPool('${maria.url}')`,
    "db.execute('select * from users where id = ?', [id])",
  ],
  ioredis: [['ioredis'], `return new ioredis('${redis.url}')`, 'db.get(`user:${id}`)'],
  redis: [['redis'], `return redis.createClient({ url: '${redis.url}' }).connect()`, 'db.get(`user:${id}`)'],
  mongodb: [
    ['mongodb'],
    `return new mongodb.MongoClient('${mongo.url}').db()`,
    "db.collection('users').findOne({ id })",
  ],
  sqlite: [
    ['node:sqlite'],
    `const db = new node_sqlite.DatabaseSync(':memory:'); ${SEED}`,
    "db.prepare('select * from users where id = ?').get(id)",
  ],
  better: [
    ['better-sqlite3'],
    `const db = better_sqlite3(':memory:'); ${SEED}`,
    "db.prepare('select * from users where id = ?').get(id)",
  ],
  fetch: [[], '', `fetch('${prices.url}/prices/' + id).then((answer) => answer.text())`],
  http: [
    ['node:http'],
    '',
    `new Promise((done) => node_http.get('${prices.url}/prices/' + id, (answer) => answer.resume().on('end', done)))`,
  ],
  knex: [
    ['knex'],
    `const db = knex({ client: 'pg', connection: '${shop.url}' }); return { users: () => db('users') }`,
    'db.users().where({ id }).first()',
  ],
  sequelize: [
    ['sequelize'],
    `return new sequelize.Sequelize('${maria.url}', { logging: false }).define('user', {}, { timestamps: false })`,
    'db.findByPk(id)',
  ],
  drizzle: [
    ['drizzle-orm', 'drizzle-orm/pg-core', 'drizzle-orm/node-postgres'],
    `return { orm: drizzle_orm_node_postgres.drizzle('${shop.url}'), users: drizzle_orm_pg_core.pgTable('users', { id: drizzle_orm_pg_core.integer() }) }`,
    'db.orm.select().from(db.users).where(drizzle_orm.eq(db.users.id, id))',
  ],
  typeorm: [
    ['typeorm'],
    `const entities = [new typeorm.EntitySchema({ name: 'users', columns: { id: { primary: true, type: 'int' } } })]; return (await new typeorm.DataSource({ type: 'postgres', url: '${shop.url}', entities }).initialize()).getRepository('users')`,
    'db.findOneBy({ id })',
  ],
});

/** Has the server find the packages as it would in the project's own `node_modules`. */
const LINK = `ln -sfn ${PEERS} app/node_modules && ln -sfn ${join(ROOT, 'node_modules')} node_modules`;

function serverOf(names, format, handlersOf) {
  const ways = Object.entries(waysOf(services)).filter(([name]) => names.includes(name));
  const imports = [...new Set(['node:http', ...ways.flatMap(([, [packages]]) => packages)])].map((name) => {
    const variable = name.replace(/\W/g, '_');
    return format === 'cjs'
      ? `const ${variable} = require('${name}');`
      : `import * as ${variable}_ from '${name}'; const ${variable} = ${variable}_.default ?? ${variable}_;`;
  });
  const routes = ways.map(
    ([name, [, connect, get]]) => `{ const db = await (async () => { ${connect} })();
const one = async (id) => await ${get};
${handlersOf(name, get)}
}`,
  );
  return {
    [`app/server.${format}`]: `${imports.join('\n')}
const routes = {};
(async () => {
${routes.join('\n')}
node_http.createServer(async (request, response) => {
  await routes[request.url]?.();
  response.end('ok');
}).listen(process.env.PORT, '127.0.0.1');
})();`,
  };
}

const KINDS = ['loop', 'together', 'lines'];
const once = (name) => KINDS.map((kind) => `routes['/${name}/${kind}'] = () => one(1);`).join('\n');
const thrice = (name) => `routes['/${name}/loop'] = async () => {
  for (const id of [1, 2, 3])
    await one(id); // ${name} in a loop
};
routes['/${name}/together'] = () => Promise.all([1, 2, 3].map((id) =>
  one(id))); // ${name} at once
routes['/${name}/lines'] = async () => {
  await Promise.all([
    one(1),
    one(2),
    one(3),
  ]);
};`;

(hasAll ? describe : describe.skip)(
  'with real drivers (needs PostgreSQL, MariaDB, Redis and MongoDB)',
  () => {
    const GROUPS = [
      ['pg', 'postgres', 'mysql2', 'ioredis', 'redis'],
      ['mongodb', 'sqlite', 'better', 'fetch', 'http'],
      ['knex', 'sequelize', 'drizzle', 'typeorm'],
    ];

    test.each(GROUPS.flatMap((names) => ['cjs', 'mjs'].map((format) => [names.join(', '), format, names])))(
      'a loop of three fails at its line, and three lines pass: %s as %s',
      async (_, format, names) => {
        const head = serverOf(names, format, thrice);
        const paths = names.flatMap((name) => KINDS.map((kind) => `/${name}/${kind}`));
        const ran = await gateCounts(serverOf(names, format, once), head, {
          start: `${LINK} && node app/server.${format}`,
          paths,
          // Of these drivers, only `postgres` keeps its password from the agent.
          env: names.includes('postgres') ? { PGPASSWORD: PASSWORD } : {},
        });
        const failed = ran.result.rows.filter(({ verdict }) => !['pass', 'info'].includes(verdict));
        expect([
          ran.notes('api'),
          failed.map(({ metric, endpoint }) => `${metric} ${endpoint}`).toSorted(),
        ]).toEqual([
          expect.not.stringMatching(/could not|not have been/),
          paths.flatMap((path) => (path.endsWith('lines') ? [] : `repeats GET ${path}`)).toSorted(),
        ]);
        for (const name of names) {
          const loop = { type: 'n+1', base: 1, head: 3 };
          expectFailure(ran, 'repeats', `/${name}/loop`, {
            ...loop,
            ...placeOf(head, `// ${name} in a loop`),
          });
          expectFailure(ran, 'repeats', `/${name}/together`, {
            ...loop,
            ...placeOf(head, `// ${name} at once`),
          });
        }
        expect(ran.output + ran.html + JSON.stringify(ran.result)).not.toContain(PASSWORD);
      },
    );

    test('a query that loses its index fails in each database, and its values are in no output', async () => {
      const names = ['pg', 'mysql2', 'sqlite', 'better'];
      const secret = "[...'tercesdetnalp'].reverse().join('')";
      const finding = (column) => (name, get) =>
        `routes['/${name}'] = () => ${get.replace('where id', `where ${column}`).replace(/\[id\]|(?<=\()id(?=\))/, (id) => id.replace('id', secret))}; // ${name} asks`;
      const head = serverOf(names, 'cjs', finding('lower(email)'));
      const ran = await gateCounts(serverOf(names, 'cjs', finding('email')), head, {
        start: `${LINK} && node app/server.cjs`,
        paths: names.map((name) => `/${name}`),
      });
      for (const name of names) {
        expectFailure(ran, 'scans', `/${name}`, {
          finding: 'now reads all of `users`, since `lower(email)` cannot use `by_email`',
          ...placeOf(head, `// ${name} asks`),
        });
      }
      expect(ran.output + ran.html + JSON.stringify(ran.result)).not.toContain('plantedsecret');
    });

    test('a tapped database that offers TLS is counted once, and explained', async () => {
      const filesOf = (column) => ({
        'server.cjs': handlerFile(
          `await db.query('select * from users where ${column} = $1', ['a']); json(1);`,
          `const db = new (${driver('pg')}.Pool)({ connectionString: process.env.DATABASE_URL });`,
        ),
      });
      const ran = await gateCounts(filesOf('email'), filesOf('lower(email)'), {
        start: 'node server.cjs',
        env: { DATABASE_URL: services.shop.url },
        isolate: false,
      });
      expectFailure(ran, 'scans', undefined, { file: 'server.cjs', line: 5 });
      expect(ran.row('api', 'calls')).toMatchObject({ base: 1, head: 1 });
    });

    test('a second check reads the statements that were prepared, and the connections that were opened, under load', async () => {
      const names = ['postgres', 'mysql2'];
      const files = serverOf(names, 'cjs', once);
      const requests = names.map((name) => `GET /${name}/loop`);
      const budgets = { calls: 1, rows: 1, scans: 0 };
      const check = { requests, time: '2 s', defaults: false, budgets };
      const plan = {
        install: false,
        servers: {
          api: { start: `${LINK} && node app/server.cjs`, ready: '/health', env: { PGPASSWORD: PASSWORD } },
        },
        load: { first: check, second: check },
      };
      const { row, code } = await gateCounts({ ...files, 'perf-gate.json': plan }, {}, {});
      const heads = requests.flatMap((endpoint) =>
        Object.keys(budgets).map((metric) => row('second', metric, endpoint).head),
      );
      expect([code, heads]).toEqual([0, [1, 1, 0, 1, 1, 0]]);
    });
  },
);

const typed = (body) => `import { DatabaseSync } from 'node:sqlite';
import { createServer } from 'node:http';
interface User {
  id: number;
}
const db = new DatabaseSync(':memory:');
for (const text of ${JSON.stringify(USERS)}) db.exec(text);
async function user(id: number): Promise<User> {
  return db.prepare('select * from users where id = ?').get(id) as never;
}
createServer(async (_, response) => {
  ${body}
  response.end('ok');
}).listen(Number(process.env.PORT), '127.0.0.1');`;
const LOOP = 'for (const id of [1, 2, 3]) await user(id);';

test('a line is that of the source, where a loader transpiles it', async () => {
  const head = { 'server.ts': typed(LOOP) };
  const start = `node --import ${join(PEERS, 'tsx/dist/loader.mjs')} server.ts`;
  expectFailure(
    await gateCounts({ 'server.ts': typed('await user(1);') }, head, { start }),
    'repeats',
    undefined,
    placeOf(head, LOOP),
  );
});

test('a line is that of the source, where it was compiled for an old Node and minified', async () => {
  const filesOf = async (body) => {
    const stdin = { contents: typed(body), loader: 'ts', sourcefile: 'server.ts' };
    const options = {
      stdin,
      format: 'cjs',
      target: 'es2016',
      minify: true,
      sourcemap: 'inline',
      write: false,
    };
    return { 'server.ts': stdin.contents, 'built.cjs': (await build(options)).outputFiles[0].text };
  };
  const head = await filesOf('for (const id of [1, 2, 3, 4]) await user(id);');
  const ran = await gateCounts(await filesOf('await user(1);'), head, { start: 'node built.cjs' });
  expectFailure(ran, 'repeats', undefined, placeOf(head, 'of [1, 2, 3, 4]'));
});

test("a side that loads no agent gives no count, and never 0 against the other's", async () => {
  const files = (start) => ({ 'server.ts': typed(LOOP), 'start.sh': start });
  const { result, notes, code } = await gateCounts(
    files('NODE_OPTIONS= node server.ts'),
    files('node server.ts'),
    { start: 'sh start.sh' },
  );
  expect([code, result.rows.map(({ metric }) => metric), notes('api')]).toEqual([
    0,
    expect.not.arrayContaining(['calls']),
    expect.stringContaining('no agent was loaded on base'),
  ]);
});

test('an agent that breaks leaves the app working, and the counts unmeasured', async () => {
  const files = { 'server.ts': typed(`Error.captureStackTrace = undefined; ${LOOP}`) };
  const { result, notes, code } = await gateCounts(files, {}, { start: 'node server.ts' });
  expect([code, result.rows.map(({ metric }) => metric), notes('api')]).toEqual([
    0,
    expect.not.arrayContaining(['calls']),
    expect.stringContaining('met an error of the type TypeError'),
  ]);
});
