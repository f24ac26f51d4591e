import { describe, expect, test } from '@jest/globals';
import {
  guessedPlaceOf,
  seenPlaceOf,
  writtenPlaceOf,
} from '../../../../src/checks/load/explain/call-places.ts';

const USER = 'SELECT name FROM users WHERE id = ?';

const sourcesOf = (base, head) => ({
  candidates: Object.keys(head),
  changed: Object.keys(head).filter((file) => base[file] !== head[file]),
  has: (file) => file in head,
  isChanged: (file) => base[file] !== head[file],
  linesOf: (side, file) => ({ base, head })[side][file]?.split('\n') ?? [],
});
const told = (place) => place && `${place.file}:${place.line}`;
const placeOf = (name, head, { base = {}, service = 'sql' } = {}) =>
  told(writtenPlaceOf(name, service, sourcesOf(base, head)));

describe('a statement', () => {
  test.each([
    ['app.js', "query('select name from users where id = $1', [id])"],
    ['app.ts', 'sql`SELECT name\n  FROM users\n  WHERE id = ${user.id};`'],
    ['app.py', 'query("""\n  select name from users where id = %(id)s\n""")'],
    ['app.py', 'query(f"select name from users where id = \'{id}\'")'],
    ['app.php', "query('select name from users where id = :id')"],
    ['app.go', 'db.Query("select name from users where id = ?", id)'],
  ])('is found where %s writes it out: %s', (file, code) => {
    expect(placeOf(USER, { [file]: `// Users\n${code}` })).toBe(`${file}:2`);
  });

  const written = "query('select name from users where id = $1')";

  test('is on the new line when an old one has it too', () => {
    expect(placeOf(USER, { 'a.js': written, 'b.js': `\n${written}` }, { base: { 'a.js': written } })).toBe(
      'b.js:2',
    );
  });

  test.each([
    ['two new lines have it', { 'a.js': written, 'b.js': written }],
    [
      'the code only has a longer one',
      { 'a.js': "query('select name from users where id = $1 and active')" },
    ],
    ['only a test and a page of docs have it', { 'src/a.test.js': written, 'README.md': written }],
  ])('has no place when %s', (_, head) => {
    expect(placeOf(USER, head)).toBeUndefined();
  });
});

describe('of the lines that an agent saw', () => {
  const through = (...places) => ({
    stack: places.map((place) => ({ file: place.split(':')[0], line: Number(place.split(':')[1]) })),
  });
  const base = { 'db.js': 'run()', 'app.js': 'a()\nb()', 'main.js': 'old()' };
  const [call, other] = [
    through('built.js:1', 'db.js:1', 'app.js:2', 'main.js:1'),
    through('db.js:1', 'app.js:1', 'main.js:1'),
  ];

  test.each([
    ['a new one is named', { 'main.js': 'new()' }, [other], 'main.js:1'],
    ["a helper's is passed over", {}, [other], 'app.js:2'],
    ['the innermost that is source is named otherwise', {}, [], 'db.js:1'],
  ])('%s', (_, changed, others, place) => {
    expect(told(seenPlaceOf([call], others, sourcesOf(base, { ...base, ...changed })))).toBe(place);
  });
});

describe('a guess', () => {
  const base = { 'a.go': 'one\n\ntwo\nPreload("Category")\nthree', 'b.go': 'one' };
  const guess = (head) =>
    told(
      guessedPlaceOf('SELECT … FROM "shop_categories" WHERE id = ?', sourcesOf(base, { ...base, ...head })),
    );

  test.each([
    [
      'the added line that names the table',
      { 'b.go': 'one\nfor each {\nloadCategory()\n}', 'c.go': 'log()' },
      'b.go:3',
    ],
    ['where a line that named it was removed', { 'a.go': 'one\n\ntwo\nthree', 'c.go': 'log()' }, 'a.go:4'],
    [
      'the only change to code',
      { 'b.go': 'one\nfill()', 'b_test.go': 'category', 'NOTES.md': 'category' },
      'b.go:2',
    ],
    ['nothing, when two changes fit as well', { 'b.go': 'one\nfill()', 'c.go': 'log()' }, undefined],
  ])('is %s', (_, head, place) => {
    expect(guess(head)).toBe(place);
  });
});

test('a key or a path has a place only where it is new, and written once', () => {
  const call = 'await ask(`/stock/${id}`)';
  const placeIn = (head, base) => placeOf('GET /stock/*', head, { base, service: 'http' });
  expect([
    placeIn({ 'a.js': `ask('/stock/all/today')\n${call}` }),
    placeIn({ 'a.js': call }, { 'a.js': call }),
    placeIn({ 'a.js': call, 'b.js': call }, { 'b.js': call }),
  ]).toEqual(['a.js:2', undefined, undefined]);
});
