import { brotliCompressSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { SameWork } from '../../../../../src/checks/load/traces/answers/same-work.ts';
import { AnswerSample } from '../../../../../src/checks/load/traces/answers/sample.ts';
import { withoutIds } from '../../../../../src/model/ids.ts';

const EVERY_WORD = { word: async (word) => word, path: async (path) => path };
const ROWS = Array.from({ length: 9 }, (_, id) => ({ id, title: `Book ${id}` }));
const BOOKS = { books: ROWS, page: 1 };
const PAGE = `<!doctype html>${'<p>A book'.repeat(200)}`;

class Reply {
  constructor(status, body = '', headers = {}, expected = undefined) {
    const bytes = Buffer.from(
      typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body),
    );
    Object.assign(this, { status, headers, body: bytes, size: bytes.length, expected });
  }
}
const redirect = (status, location) => new Reply(status, '', { location });

/** A side is its answer, a function from the request's number to one, or a Map of those by path. */
function sampleOf(side, method, count) {
  const sample = new AnswerSample();
  for (const [path, answer] of side instanceof Map ? side : [['/books', side]]) {
    for (let index = 0; index < count; index++) {
      const given = typeof answer === 'function' ? answer(index) : answer;
      sample.add(
        { method: path === '/books' ? method : 'GET', path },
        given instanceof Reply ? given : new Reply(200, given),
      );
    }
  }
  return sample.read();
}

async function compare(
  base,
  head,
  { method = 'GET', follows = false, failed = [401, 429], count = 200 } = {},
) {
  const work = new SameWork(EVERY_WORD, follows);
  work.noteRun({ strays: failed.map((status) => ({ status })) });
  const [seen] = await work.observe({
    base: sampleOf(base, method, count),
    head: sampleOf(head, method, count),
  });
  return { share: seen?.head, cause: work.clues().answers[0]?.finding, warnings: work.warnings(true) };
}
const SAME = { share: 0, cause: undefined, warnings: [] };

test.each([
  ['an error body', { errors: [{ message: 'x' }] }, '`{errors: [{message}]}`'],
  ['an error beside the data', { ...BOOKS, error: 'x' }, '`{books: [{id, title}], page, error}`'],
  ['a flag that is down', { success: false }, '`{success}`'],
  ['a status in the body', { statusCode: 503 }, '`{statusCode}`'],
  ['an empty list', { books: [], page: 1 }, '`{books: [], page}`'],
  ['null for the list', { books: null, page: 1 }, '`{books: null, page}`'],
  ['null', 'null', '`null`'],
  ['an empty object', {}, '`{}`'],
  ['a page', '<html>Back soon', 'an HTML page (15 B)'],
  ['a redirect', redirect(302, 'https://id.example/login?next=secret'), 'a 302 redirect to `/login`'],
  ['a refusal', new Reply(401), 'status 401'],
  ['a gzipped error', new Reply(200, gzipSync('{"error":"x"}'), { 'content-encoding': 'gzip' }), '`{error}`'],
  [
    'an empty list in brotli',
    new Reply(200, brotliCompressSync('{"books":[]}'), { 'content-encoding': 'br' }),
    '`{books: []}`',
  ],
])('%s is surely other work, and both shapes are told', async (_, head, shown) => {
  expect(await compare(BOOKS, head)).toEqual({
    share: 1,
    cause: `answers with ${shown}, where base answers with \`{books: [{id, title}], page}\``,
    warnings: [],
  });
});

test.each([
  ['a message in place of the data', BOOKS, { message: 'Try later' }],
  ['text in place of JSON', BOOKS, 'no database'],
  ['no body', BOOKS, new Reply(204)],
  ['a page that is nearly gone', PAGE, '<!doctype html>Oops'],
  ['a status that the check expects', BOOKS, new Reply(404, '', {}, true)],
  ['a status that the script does not count as failed', BOOKS, new Reply(404)],
])('%s only warns', async (_, base, head) => {
  expect(await compare(base, head)).toEqual({
    ...SAME,
    warnings: [expect.stringMatching(/`GET \/books` answers with .*, where base/)],
  });
});

test.each([
  ['one more field', BOOKS, { ...BOOKS, tags: [], errors: [], error: null }],
  ['a count of errors', BOOKS, { ...BOOKS, errors: 3 }],
  ['an envelope', BOOKS, { data: BOOKS }],
  ['a shorter page', BOOKS, { books: ROWS.slice(0, 1), page: 1 }],
  ['a field less', BOOKS, { books: ROWS.map(({ id }) => ({ id })), page: 1 }],
  ['a side list that is emptied', { ...BOOKS, hints: ['a'] }, { ...BOOKS, hints: [] }],
  ['a cursor that ends', { ok: true, next: 'a' }, { ok: true, next: null }],
  ['data where base had none', { books: [] }, BOOKS],
  ['keys that are ids', (n) => ({ [`a${n}`]: 1, [`b${n}`]: 2 }), (n) => ({ [`c${n}`]: 1, [`d${n}`]: 2 })],
  ['lists that are often empty on both sides', (n) => (n % 5 < 2 ? [] : ROWS), (n) => (n % 2 ? [] : ROWS)],
  ['a rare error that base did not happen to show', BOOKS, (n) => (n % 70 ? BOOKS : { error: 'x' })],
  ['a failure, which `errors` counts', BOOKS, new Reply(500)],
  ['a redirect on both sides', redirect(302, '/a'), redirect(302, '/b')],
])('%s is the same work', async (_, base, head) => {
  expect(await compare(base, head, { failed: [500] })).toEqual(SAME);
});

test('a part of the answers is told as a share, less what base has of the same', async () => {
  const sometimes = (every) => (n) => (n % every ? BOOKS : { books: [] });
  expect((await compare(BOOKS, sometimes(10))).share).toBeCloseTo(0.1);
  expect((await compare(sometimes(10), sometimes(2))).share).toBeCloseTo(0.4);
});

test('two answers a side are enough for a first sign', async () => {
  expect((await compare(BOOKS, { books: [] }, { count: 2 })).share).toBe(1);
});

test.each([
  [303, '/orders', 0],
  [302, '/users/sign_in', 1],
  [307, '/orders', 1],
])('a %d to %s after a POST counts as %d', async (status, location, share) => {
  expect((await compare(BOOKS, redirect(status, location), { method: 'POST' })).share).toBe(share);
});

describe('a script that follows a redirect', () => {
  const moved = (to) =>
    new Map([
      ['/books', redirect(301, '/v2/books')],
      ['/v2/books', to],
    ]);

  test('to the same kind of answer is answered', async () => {
    expect(await compare(BOOKS, moved(BOOKS), { follows: true })).toEqual(SAME);
    expect((await compare(BOOKS, moved(BOOKS))).share).toBe(1);
  });

  test('to another kind is not', async () => {
    expect((await compare(BOOKS, moved('Log in'), { follows: true })).cause).toMatch(
      /^answers with a 301 redirect to `\/v2\/books`, which gives a body/,
    );
  });
});

test('sides with no request in common are not compared', async () => {
  expect((await compare(BOOKS, new Map([['/other', BOOKS]]))).share).toBeUndefined();
});

test('a sample is bounded, and drawn from the whole run', () => {
  const [{ count, drawn }] = sampleOf((n) => (n < 10_000 ? BOOKS : { error: 'x' }), 'GET', 20_000);
  const late = drawn.filter(({ error }) => error).length;
  expect([count, drawn.length, late > 150 && late < 350]).toEqual([20_000, 500, true]);
});

test('a path loses its query and its ids', () => {
  expect(withoutIds('/v2/users/17/keys/a9f?token=x')).toBe('/v2/users/*/keys/*');
});

test.each([
  ['another order', redirect(303, '/orders/8'), 0, 0],
  ['a login', redirect(302, '/login'), 1, 0],
  ['a refusal', new Reply(401), 1, 0],
  ['the form again', PAGE, 0, 1],
])('a form that base answers with a redirect, and head with %s', async (_, head, share, warnings) => {
  const seen = await compare(redirect(302, '/orders/7'), head, { method: 'POST' });
  expect([seen.share, seen.warnings.length]).toEqual([share, warnings]);
});
