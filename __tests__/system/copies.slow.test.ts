import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { Redis } from 'ioredis';
import pg from 'pg';
import { Copies, dropRecorded } from '../../src/system/copies/copies.ts';
import { Processes } from '../../src/system/processes.ts';
import { apiFiles, handlerFile } from '../support/apps.ts';
import { driver } from '../support/databases.ts';
import { hasPostgres, startPostgres } from '../support/postgres.ts';
import { ENV, repository, temporary, until } from '../support/project.ts';
import { hasRedis, startRedis } from '../support/redis.ts';

const QUICK = { path: '/', time: '600 ms', budgets: { errors: '1%' } };
function newCopies({ env = ENV, largest = Infinity } = {}) {
  const ledger = join(temporary(), 'copies');
  const copies = new Copies(ledger);
  const means = { env, largest, processes: new Processes(temporary()) };
  const of = (url) => copies.make(url.startsWith('redis') ? 'redis' : 'postgres', url, means);
  return { ledger, of, close: () => copies.close() };
}

(hasPostgres ? describe : describe.skip)('PostgreSQL (needs postgresql)', () => {
  let postgres;
  beforeAll(async () => (postgres = await startPostgres()));
  afterAll(() => postgres.stop());

  async function source() {
    const database = await postgres.database();
    await postgres.query(
      database.name,
      'CREATE TABLE books AS SELECT generate_series(1, 5) id; CREATE INDEX by_id ON books (id)',
    );
    const state = async () =>
      (
        await postgres.query(
          database.name,
          "SELECT count(*)::int books, to_regclass('by_id')::text idx FROM books",
        )
      )[0];
    return { ...database, state };
  }
  const copiesLeft = async () =>
    (
      await postgres.query('postgres', "SELECT datname FROM pg_database WHERE datname LIKE 'perf_gate_%'")
    ).map(({ datname }) => datname);
  const WHOLE = { books: 5, idx: 'by_id' };

  const app = (migration, top = '') =>
    handlerFile(
      "await db.query('SELECT count(*) FROM books'); response.end();",
      `const db = new (${driver('pg')}.Pool)({ connectionString: process.env.DATABASE_URL }); db.on('error', () => {});
       const migrated = db.query(${JSON.stringify(migration)}).then(() => { ${top} });`,
    ).replace("if (request.url === '/health')", "await migrated; if (request.url === '/health')");
  const WRECK = 'DELETE FROM books; DROP INDEX IF EXISTS by_id';
  const project = (base, head, server, check = QUICK) =>
    repository({ ...apiFiles({}, check, { server }), 'server.cjs': base }, { 'server.cjs': head, other: '' });

  test('each side works on a copy, which `postgres` follows, and only the copies of this run are dropped', async () => {
    const { url, state } = await source();
    await postgres.query('postgres', 'CREATE DATABASE perf_gate_of_another_run');
    const server = { isolate: 'DATABASE_URL', postgres: url };
    const check = { ...QUICK, budgets: { queries: 2 } };
    const { result, row, notes, output } = await project(app('SELECT 1'), app(WRECK), server, check).cli(
      ['run'],
      { env: { DATABASE_URL: url } },
    );
    expect([result.verdict, row('api', 'queries').head, await state(), await copiesLeft()]).toEqual([
      'pass',
      1,
      WHOLE,
      ['perf_gate_of_another_run'],
    ]);
    expect(notes('api') + output).not.toMatch(/share (a|the) |hunter2/);
    await postgres.query('postgres', 'DROP DATABASE perf_gate_of_another_run');
  });

  test('a migration through a second URL of the source runs on the copy', async () => {
    const { url, state } = await source();
    const direct = (migration) =>
      app(migration).replace('process.env.DATABASE_URL', 'process.env.DIRECT_URL');
    const { code } = await project(direct('SELECT 1'), direct(WRECK), { isolate: 'DATABASE_URL' }).cli(
      ['run'],
      {
        env: { DATABASE_URL: url, DIRECT_URL: `${url}?application_name=migrations` },
      },
    );
    expect([code, await state()]).toEqual([0, WHOLE]);
  });

  test('a cancelled run leaves the source whole, and no copy', async () => {
    const { url, state } = await source();
    const mark = join(temporary(), 'mark');
    const wrecking = app(
      WRECK,
      `require('fs').writeFileSync(${JSON.stringify(mark)}, process.env.DATABASE_URL);`,
    );
    const { child, done } = project(wrecking, wrecking, { isolate: 'DATABASE_URL' }, { path: '/' }).start(
      ['run'],
      { env: { DATABASE_URL: url } },
    );
    await until(() => existsSync(mark));
    expect((await copiesLeft()).length).toBe(2);
    child.kill('SIGINT');
    expect([(await done).code, await state(), await copiesLeft()]).toEqual([2, WHOLE, []]);
    expect(readFileSync(mark, 'utf8')).toMatch(/\/perf_gate_[\da-f]{16}$/);
  });

  test("a killed run's copies are dropped from its ledger, and they have the source's settings", async () => {
    const { url, name } = await source();
    await postgres.query('postgres', `ALTER DATABASE ${name} SET search_path = "my app", public`);
    await postgres.query('postgres', `ALTER ROLE shop IN DATABASE ${name} SET work_mem = '7MB'`);
    const copies = newCopies();
    const copy = (await copies.of(url)).name;
    expect(await postgres.query(copy, 'SHOW search_path')).toEqual([{ search_path: '"my app", public' }]);
    expect(await postgres.query(copy, 'SHOW work_mem')).toEqual([{ work_mem: '7MB' }]);
    expect([await dropRecorded(copies.ledger), await copiesLeft()]).toEqual([[], []]);
  });

  test('a source that is in use is not copied without pg_dump, and its session lives on', async () => {
    const { url } = await source();
    const session = new pg.Client(url);
    await session.connect();
    const copies = newCopies({ env: { PATH: '' } });
    await expect(copies.of(url)).rejects.toThrow(/in use\. Close the other connections.*install a `pg_dump`/);
    expect([await copies.close(), await copiesLeft()]).toEqual([[], []]);
    expect((await session.query('SELECT 1 AS one').finally(() => session.end())).rows).toEqual([{ one: 1 }]);
  });

  test.each(['sslmode=prefer', 'sslmode=allow', 'ssl=false', 'ssl=disable'])(
    'a URL with %s is copied',
    async (option) => {
      const copies = newCopies();
      const { name } = await copies.of(`${(await source()).url}?${option}`);
      expect([(await postgres.query(name, 'SELECT * FROM books')).length, await copies.close()]).toEqual([
        5,
        [],
      ]);
    },
  );

  test('one that asks for TLS is never tried without, and one that is too large or missing is not copied', async () => {
    const { url } = await source();
    await expect(newCopies().of(`${url}?ssl=require`)).rejects.toThrow('SSL');
    await expect(newCopies({ largest: 1000 }).of(url)).rejects.toThrow('only copied when `isolate` names it');
    expect([await newCopies().of(`${url}_not_yet`), await copiesLeft()]).toEqual([undefined, []]);
  });

  test('an app that never connects to its copy is an error', async () => {
    const { url } = await source();
    const ignoring = app('SELECT 1').replace('process.env.DATABASE_URL', JSON.stringify(url));
    const { 'perf-gate.json': budgets, ...files } = apiFiles(
      {},
      {},
      { server: { isolate: 'DATABASE_URL', postgres: url } },
    );
    // With two checks, the first one's probe has left a session behind that is not the app's.
    const check = { ...QUICK, budgets: { queries: 2 } };
    const { code, output } = await repository(
      {
        ...files,
        'perf-gate.json': { ...budgets, load: { api: check, again: check } },
        'server.cjs': ignoring,
      },
      { other: '' },
    ).cli(['run'], { env: { DATABASE_URL: url } });
    expect([code, output, await copiesLeft()]).toEqual([
      2,
      expect.stringContaining('never connected to its copy of `DATABASE_URL`'),
      [],
    ]);
  });

  test.each([
    [
      'DROP INDEX IF EXISTS by_id',
      [expect.stringContaining('Head changed the schema (`by_id`) of the database in `DATABASE_URL`')],
    ],
    ['CREATE TABLE IF NOT EXISTS loans (id int)', []],
  ])('on a shared database, a head that runs %s', async (migration, warnings) => {
    const { url } = await source();
    const { result, markdown } = await project(
      app('CREATE TABLE IF NOT EXISTS loans (id int)'),
      app(migration),
      { isolate: false },
    ).cli(['run'], { env: { DATABASE_URL: url } });
    expect([result.warnings, markdown]).toEqual([
      warnings,
      expect.stringContaining('That hides a change to its indexes'),
    ]);
  });
});

(hasRedis ? describe : describe.skip)('Redis (needs redis-server)', () => {
  async function withRedis(work, ...flags) {
    const { url, stop } = await startRedis(...flags);
    const client = new Redis(url);
    const inNumber = (number, command, ...args) => client.select(number).then(() => client[command](...args));
    await work(url, inNumber).finally(() => (client.disconnect(), stop()));
  }

  test('each side gets the keys in an empty number, and nothing else is touched', () =>
    withRedis(async (url, inNumber) => {
      await inNumber(2, 'hset', Buffer.from([255, 0]), 'a', 'b');
      await inNumber(2, 'set', 'soon', 'gone', 'EX', 900);
      await inNumber(15, 'set', 'theirs', 'kept');
      const copies = newCopies();
      expect([await copies.of(`${url}/2`), await copies.of(`${url}/2`)]).toMatchObject([
        { name: '14' },
        { name: '13' },
      ]);
      expect([
        await inNumber(13, 'hget', Buffer.from([255, 0]), 'a'),
        (await inNumber(13, 'ttl', 'soon')) > 800,
      ]).toEqual(['b', true]);
      expect(await copies.close()).toEqual([]);
      const sizes = [];
      for (const number of [2, 13, 14, 15]) sizes.push(await inNumber(number, 'dbsize'));
      expect(sizes).toEqual([2, 0, 0, 1]);
    }));

  test('runs at once never take the same number', () =>
    withRedis(async (url) => {
      const taken = await Promise.all(Array.from({ length: 6 }, () => newCopies().of(url)));
      expect(new Set(taken.map(({ name }) => name)).size).toBe(6);
    }));

  test('a number whose claim is gone is not emptied', () =>
    withRedis(async (url, inNumber) => {
      const copies = newCopies();
      await copies.of(url);
      await inNumber(15, 'flushdb');
      await inNumber(15, 'set', 'theirs', 'kept');
      expect([await copies.close(), await inNumber(15, 'get', 'theirs')]).toEqual([
        [expect.stringContaining('`15` was left')],
        'kept',
      ]);
    }));

  test('with no number free it stops, with the fix', () =>
    withRedis(
      (url) => expect(newCopies().of(url)).rejects.toThrow(/no empty database number.*`\{ head, base \}`/),
      '--databases',
      '1',
    ));

  test("a number that holds the user's keys is never said to be a copy", () =>
    withRedis(
      async (url, inNumber) => {
        await inNumber(1, 'set', 'theirs', 'kept');
        await inNumber(0, 'ping');
        const copies = newCopies();
        await expect(copies.of(url)).rejects.toThrow('no empty database number');
        expect(await copies.close()).toEqual([]);
      },
      '--databases',
      '2',
    ));

  test('a cancelled run leaves the keys as they were, and no copy', () =>
    withRedis(async (url, inNumber) => {
      await inNumber(0, 'set', 'theirs', 'kept');
      const mark = join(temporary(), 'mark');
      const wrecking = handlerFile(
        'response.end();',
        `new (${driver('ioredis')})(process.env.CACHE).set('theirs', 'lost').then(() => require('fs').writeFileSync(${JSON.stringify(mark)}, ''));`,
      );
      const files = apiFiles({}, { path: '/' }, { server: { env: { CACHE: url }, isolate: ['CACHE'] } });
      const { child, done } = repository({ ...files, 'server.cjs': wrecking }, { other: '' }).start(['run']);
      await until(() => existsSync(mark));
      child.kill('SIGINT');
      expect([
        (await done).code,
        await inNumber(0, 'get', 'theirs'),
        (await inNumber(0, 'info', 'keyspace')).match(/db\d+/g),
      ]).toEqual([2, 'kept', ['db0']]);
    }));

  test('a copy counts as used once a client is in it', () =>
    withRedis(async (url, inNumber) => {
      const copy = await newCopies().of(url);
      const before = await copy.isUsed();
      await inNumber(15, 'get', 'a');
      expect([before, await copy.isUsed()]).toEqual([false, true]);
    }));

  test('a head that no longer fills its cache fails once the sides are apart', () =>
    withRedis(async (url, inNumber) => {
      const cached = (store) =>
        handlerFile(
          `if (!(await cache.get('a'))) { await new Promise((done) => setTimeout(done, 80)); ${store} } response.end();`,
          `const cache = new (${driver('ioredis')})(process.env.CACHE);`,
        );
      const check = { ...QUICK, budgets: { p50: { tolerance: ['50%', '20 ms'] } } };
      const files = apiFiles({}, check, { server: { env: { CACHE: url }, isolate: ['CACHE'] } });
      const { code } = await repository(
        { ...files, 'server.cjs': cached("await cache.set('a', 1);") },
        { 'server.cjs': cached('') },
      ).gate();
      expect([code, await inNumber(0, 'info', 'keyspace')]).toEqual([
        1,
        expect.not.stringContaining('keys='),
      ]);
    }));
});
