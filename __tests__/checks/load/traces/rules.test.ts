import { describe, expect, test } from '@jest/globals';
import { adviceOn } from '../../../../src/checks/load/explain/counts.ts';
import { sqlCall } from '../../../../src/checks/load/observers/taps/wire/protocol.ts';
import { figuresOf } from '../../../../src/checks/load/traces/figures.ts';
import { queryOf } from '../../../../src/model/sql-shape.ts';

const place = (line, awaits = false, within = '1') => ({ file: 'app.js', line, column: 1, within, awaits });
const query = (text, more) => ({
  ...sqlCall({ dialect: 'postgres', text, parameters: () => [] }),
  service: 'sql',
  key: queryOf(text, 'postgres'),
  stack: [place(1)],
  reads: [],
  ...more,
});
const user = (id, more) => query(`select * from users where id = ${id}`, more);
const users = (count, more) => Array.from({ length: count }, (_, id) => user(id, more));

/** What the default budget, or the user's own, is given for an endpoint with these calls. `null` is a base that lacks it. */
function ruled(name, base, head, { preset = 'default', headers = {} } = {}) {
  const visits = (calls, exchange) =>
    Array.from({ length: 6 }, () => ({
      calls: calls ?? [],
      exchange: { weight: 1, headers: {}, failure: calls ? undefined : '404', ...exchange },
    }));
  const traces = new Map([['GET /', { base: visits(base), head: visits(head, { headers }) }]]);
  const budgets = [{ metric: { name }, origin: { preset } }];
  const [figure] = figuresOf(traces, { metrics: [name], ofMix: [name], budgets });
  return (
    figure &&
    `${figure.base} → ${figure.head}${figure.excuse ? ', excused' : figure.caveat ? ', only warns' : ''}`
  );
}

describe('repeats', () => {
  const posts = (count, columns = 'title', filter = '') =>
    Array.from({ length: count }, (_, id) => query(`select ${columns} from posts where id = ${id}${filter}`));
  const lists = ['1, 2', '3, 4', '5, 6'].map((ids) => query(`select * from users where id in (${ids})`));

  test.each([
    ['a new loop of three', users(1), users(3), '1 → 3'],
    ['a new loop beside a longer one', posts(20), [...posts(20), ...users(3)], '0 → 3'],
    ['a loop that grows', users(5), users(9), '5 → 9'],
    ['the same call in a loop', users(1), Array(5).fill(user(1)), '1 → 5'],
    [
      'a loop whose later turns only know who awaits them',
      [],
      [
        user(1, { stack: [place(1), place(7, false, '6'), place(20, false, '19')] }),
        ...[2, 3].map((id) => user(id, { stack: [place(1), place(8, true, '6')] })),
      ],
      '0 → 3',
    ],
    [
      'three lines that call one helper',
      users(1),
      [5, 6, 7].map((line) => user(line, { stack: [place(1), place(line)] })),
      '1 → 1, excused',
    ],
    [
      'three lines that become a loop',
      [5, 6, 7].map((line) => user(line, { stack: [place(line)] })),
      users(3),
      '1 → 3, excused',
    ],
    ['a retry', users(1), Array(3).fill(user(1)), '1 → 3, excused'],
    [
      'pages of one list',
      [],
      [0, 10, 20].map((at) => query(`select * from users where team = 1 limit 10 offset ${at}`)),
      '0 → 3, excused',
    ],
    [
      'pages by key',
      [],
      [0, 10, 20].map((at) => query(`select * from users where id > ${at} order by id limit 10`)),
      '0 → 3, excused',
    ],
    ['a page for each row', [], posts(3, 'title', ' limit 5 offset 0'), '0 → 3'],
    ['a loop with a list that stays the same', [], posts(3, 'title', ' and state in (1, 2)'), '0 → 3'],
    ['a batch in chunks', lists.slice(0, 1), lists, '1 → 3, excused'],
    ['a loop whose query gained a column', posts(20), posts(20, 'title, day'), '20 → 20, excused'],
    ['a loop whose query gained a filter', posts(20), posts(20, 'title', ' and shown'), '20 → 20, excused'],
    ['three calls from unknown lines', users(1), users(3, { stack: undefined }), '1 → 3, only warns'],
    ['many calls from unknown lines', users(1), users(9, { stack: undefined }), '1 → 9'],
    ['four in a new endpoint', null, users(4), '0 → 4, excused'],
    ['five in a new endpoint', null, users(5), '0 → 5, only warns'],
  ])('%s', (_, base, head, expected) => {
    expect(ruled('repeats', base, head)).toBe(expected);
  });

  test("a budget of the user's is about the plain count", () => {
    expect(ruled('repeats', posts(20), [...posts(20), ...users(3)], { preset: null })).toBe('20 → 20');
  });
});

describe('scans', () => {
  const reading = (filter, reads, columns = '*') =>
    query(`select ${columns} from users where ${filter}`, {
      reads: reads && Object.entries(reads).map(([table, how]) => ({ table, how })),
    });
  const [byIndex, whole] = [
    reading('email = 1', { users: 'lookup' }),
    reading('lower(email) = 1', { users: 'whole' }),
  ];
  const other = reading('team = 1', { users: 'whole' });

  test.each([
    ['a query that loses its index', [byIndex], [reading('email = 1', { users: 'whole' })], '0 → 1'],
    ['a query that is edited out of its index', [byIndex], [whole], '0 → 1'],
    ['the same, while another scan goes', [byIndex, reading('a = 1', { posts: 'whole' })], [whole], '0 → 1'],
    [
      'a lookup that becomes a walk in order',
      [byIndex],
      [reading('lower(email) = 1', { users: 'sifted' })],
      '0 → 1',
    ],
    ['a query that is added', [byIndex], [byIndex, whole], '0 → 1, only warns'],
    ['a scan in a new endpoint', null, [whole], '0 → 1, only warns'],
    [
      'a scan that gains a column',
      [other],
      [reading('team = 1', { users: 'whole' }, 'id, name')],
      '1 → 1, excused',
    ],
    ['a scan that is edited', [other], [whole], '1 → 1, excused'],
    [
      'an ordered read that gains a filter',
      [reading('true', { users: 'ordered' })],
      [reading('shown', { users: 'sifted' })],
      '0 → 1, excused',
    ],
    [
      'a join that is planned the other way round',
      [reading('a', { users: 'lookup', posts: 'whole' })],
      [reading('a', { users: 'whole', posts: 'lookup' })],
      '1 → 1, excused',
    ],
    [
      'a query whose plan in base is unknown',
      [byIndex, reading('team = 1', undefined)],
      [byIndex, other],
      '0 → 1, excused',
    ],
    [
      'queries that have no plan',
      [reading('a', undefined)],
      [query('begin'), reading('a', undefined)],
      undefined,
    ],
  ])('%s', (_, base, head, expected) => {
    expect(ruled('scans', base, head)).toBe(expected);
  });
});

describe('connections', () => {
  const fresh = (count) => users(count).map((call, connection) => ({ ...call, connection, fresh: true }));
  const shared = [user(1, { connection: 1, fresh: true }), user(2, { connection: 1 })];

  test.each([
    ['one that base reused', users(1), fresh(1), '0 → 1'],
    ['one for each call, where a request had one', shared, fresh(2), '1 → 2'],
    ['one more, where base reused none', fresh(1), fresh(2), '1 → 2, excused'],
    [
      'one for a new call',
      users(1),
      [user(1), query('select 1', { connection: 9, fresh: true })],
      '0 → 1, excused',
    ],
  ])('%s', (_, base, head, expected) => {
    expect(ruled('connections', base, head)).toBe(expected);
  });

  test("the client's own", () => {
    expect(ruled('connections', [], [], { headers: { connection: 'close' } })).toBe('0 → 1');
  });
});

test.each([
  ['GET', (id) => `user:${id}`, true, 'Use one `MGET`.'],
  ['HGET', (id) => `user,${id}`, true, 'Use one `HMGET`.'],
  ['HGET', (id) => `user:${id},name`, false, 'Send them in one pipeline.'],
  ['ZRANK', (id) => `scores,${id}`, true, undefined],
  ['GET', () => 'user', true, 'It is the same call each time: keep the first result.'],
])('advice on %s fits its keys, and whether they are sent together', (verb, valuesOf, together, advice) => {
  const calls = [1, 2, 3, 4].map((id) => ({
    service: 'redis',
    verb,
    values: () => valuesOf(id),
    began: together ? 0 : 2 * id,
    ended: 2 * id + 1,
  }));
  expect(adviceOn(calls)).toBe(advice);
});
