import { describe, expect, test } from '@jest/globals';
import { placeOfCall } from '../../../../src/checks/load/explain/call-places.ts';
import { ownFrame, packageFrame } from '../../../../src/checks/load/traces/profiles/profile.ts';

const USER = 'SELECT name FROM users WHERE id = ?';

/** `busy` has, for each side, the ms that the function at the top of `app.js` spends in a library. */
function placeOf(name, head, { base = {}, service = 'sql', busy = { base: 0, head: 0 } } = {}) {
  const files = { base, head };
  const side = (amount) => ({
    loaded: { requests: 100 },
    profile: {
      running: [{ frames: [ownFrame('list', 'app.js', 1), packageFrame('orm')], amount, count: amount }],
    },
  });
  const place = placeOfCall(name, service, true, {
    base: side(busy.base),
    head: side(busy.head),
    sources: {
      candidates: Object.keys(head),
      isChanged: (file) => base[file] !== head[file],
      linesOf: (which, file) => files[which][file]?.split('\n') ?? [],
    },
  });
  return place && `${place.file}:${place.line}`;
}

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

describe("an ORM's loop", () => {
  const name = 'SELECT … FROM "shop_categories" WHERE id = ?';
  const app = (added) => ({
    'app.js': `function list() {\n  const all = find(Category);\n${added}\n}\nfunction other() { return category${added.length}; }`,
  });
  const loop = '  for (const each of all) each.getCategory();';
  const placeWith = (added, head) => placeOf(name, app(added), { base: app(''), busy: { base: 10, head } });

  test('is on the new line that names its table, in the function that got busier', () => {
    expect(placeWith(loop, 100)).toBe('app.js:3');
  });

  test('has no place unless both the profile and the text say so', () => {
    expect([placeWith(loop, 12), placeWith('  all.forEach(fill);', 100)]).toEqual([undefined, undefined]);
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
