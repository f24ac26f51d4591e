import { DatabaseSync } from 'node:sqlite';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { Planner } from '../../../../../src/checks/load/observers/plans/planner.ts';
import { sqlCall } from '../../../../../src/checks/load/observers/taps/wire/protocol.ts';
import { USERS } from '../../../../support/counted.ts';
import { hasMariaDb, startMariaDb } from '../../../../support/mariadb.ts';
import { INSTALLED, startPostgres } from '../../../../support/postgres.ts';

const SCHEMA = [
  ...USERS,
  'create table posts (id integer primary key, author integer, editor integer, day integer, title varchar(99))',
  'create index by_author on posts (author)',
  'create index by_day on posts (day)',
  "insert into posts select id, 1, 1, 1, 'A title' from users",
  'create table votes (post integer, voter integer, stars integer, note varchar(99))',
  'create index by_post on votes (post, voter)',
  'create index by_note on votes (note, stars)',
  'create index by_stars on votes (stars)',
];

/** Each statement, and the tables that it must read whole. Every post has the same author, so a planner would scan. */
const FILTERS = [
  ["select * from users where email = 'u7@example.invalid'", []],
  ["select * from users where lower(email) = 'u7@example.invalid'", ['users']],
  ['select * from users where id = 7', []],
  ['select * from users where id in (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12)', []],
  ['select * from users where team = 2', ['users']],
  ["select * from users where email like '%7@%'", ['users']],
  ['select count(*) from posts where author = 1', []],
  ['select count(*) from posts where editor = 1', ['posts']],
  ['select * from posts where author = 1 order by id limit 5', []],
  ['select title from users u join posts p on p.author = u.id where u.id = 1', []],
  ['select title from users u join posts p on p.editor = u.id where u.id = 1', ['posts']],
  ['select * from votes where voter = 1', ['votes']],
  ['select * from votes where voter = 1 and post = 1', []],
  ['select * from votes where stars = 1', []],
  ['select * from users', []],
  ["update posts set title = 'None' where author = 1", []],
  ["update posts set title = 'None' where editor = 1", ['posts']],
  ['delete from posts where editor = 1', ['posts']],
  ['delete from users where id = 99', []],
];
const ORDERS = [
  ['select * from posts order by day desc limit 5', []],
  ['select * from posts order by title limit 5', ['posts']],
  ['select * from posts left join users on users.id = author order by posts.id limit 5', []],
];

/** By statement, the tables that it reads whole, and the planner's notes. */
async function scansIn(dialect, database, statements) {
  const calls = statements.map(([text, , values = []]) => ({
    ...sqlCall({ dialect, text, parameters: () => values }),
    database,
  }));
  const planner = new Planner();
  await planner.explain(calls);
  const scans = calls.map(({ reads }) =>
    reads?.flatMap(({ table, how }) => (/whole|sifted/.test(how) ? table : [])),
  );
  return { scans: statements.map(([text], index) => [text, scans[index]]), notes: [...planner.notes] };
}

describe.each(INSTALLED.map(({ version, binaries }) => [version, binaries]))(
  'PostgreSQL %d',
  (_, binaries) => {
    let postgres;
    beforeAll(async () => (postgres = await startPostgres({ binaries })));
    afterAll(() => postgres.stop());

    async function database(after = []) {
      const { name, url } = await postgres.database({ extension: false });
      for (const text of [...SCHEMA, ...after]) await postgres.query(name, text);
      return { url, query: (text) => postgres.query(name, text) };
    }

    test.each([
      ['never analysed', []],
      ['analysed', ['analyze']],
      ['emptied and vacuumed', ['analyze', 'delete from posts', 'delete from users', 'vacuum analyze']],
    ])('gives the same answers for tables that were %s', async (__, after) => {
      const { url } = await database(after);
      expect(await scansIn('postgres', url, [...FILTERS, ...ORDERS])).toEqual({
        scans: [...FILTERS, ...ORDERS],
        notes: [],
      });
    });

    test('changes no data, whatever a statement holds, and needs no superuser', async () => {
      const { url, query } = await database([
        "create function wipe() returns int language sql as 'delete from posts returning 1'",
        "create function sly() returns int immutable language plpgsql as 'begin return wipe(); end'",
        'do $$ begin create role plain login; exception when duplicate_object then end $$',
        'grant all on users, posts to plain',
      ]);
      const { scans } = await scansIn('postgres', url.replace('shop:', 'plain:'), [
        ['delete from posts where id > 0'],
        ['select 1 from users where id = 1; commit; delete from posts'],
        ['select 1 from users where id = sly()'],
      ]);
      expect([scans.map(([, tables]) => tables), await query('select count(*)::int from posts')]).toEqual([
        [[], undefined, undefined],
        [{ count: 30 }],
      ]);
    });

    test('does not wait for a lock, and tells no value', async () => {
      const { url } = await database();
      const holder = new pg.Client(url);
      await holder.connect();
      await holder.query('begin; lock table posts');
      const { scans, notes } = await scansIn('postgres', url, [
        ['select * from posts where id = 1'],
        ['select * from users where id = $1', [], ['plantedsecret']],
        ['select * from users where team = $1 for update', [], ['2']],
      ]).finally(() => holder.end());
      expect([scans.map(([, tables]) => tables), notes]).toEqual([
        [undefined, undefined, ['users']],
        [
          'PostgreSQL could not explain 2 statements, which `scans` leaves out. Its first error has the code 55P03.',
        ],
      ]);
    });
  },
);

test('SQLite gives the same answers, also with a function that only the app has', async () => {
  const database = new DatabaseSync(':memory:');
  for (const text of [...SCHEMA, 'analyze']) database.exec(text);
  const schema = database
    .prepare('select sql from sqlite_master where sql is not null')
    .all()
    .map(({ sql }) => sql);
  const statements = [
    ...FILTERS,
    ...ORDERS,
    ["select * from users where django_trim(email) = 'a'", ['users']],
  ];
  expect(await scansIn('sqlite', schema, statements)).toEqual({ scans: statements, notes: [] });
});

(hasMariaDb ? describe : describe.skip)('MariaDB', () => {
  test('gives the same answers, waits for no lock and changes no data', async () => {
    const { url, stop } = await startMariaDb();
    const own = await mysql.createConnection(url);
    try {
      for (const text of [...SCHEMA, 'analyze table users, posts']) await own.query(text);
      expect(await scansIn('mysql', url, FILTERS)).toEqual({ scans: FILTERS, notes: [] });
      expect((await own.query("select count(*) as count from posts where title = 'A title'"))[0]).toEqual([
        { count: 30 },
      ]);
      await own.query('lock table posts write');
      const { scans, notes } = await scansIn('mysql', url, [
        ['select * from posts where id = 1'],
        ['select * from users where team = ? limit ? for update', [], [2, '5']],
      ]);
      expect([scans.map(([, tables]) => tables), notes]).toEqual([
        [undefined, ['users']],
        [expect.stringContaining('ER_LOCK_WAIT_TIMEOUT')],
      ]);
    } finally {
      await own.end().then(stop);
    }
  });
});
