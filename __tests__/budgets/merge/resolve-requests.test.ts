import { expect, test } from '@jest/globals';
import { mistakeIn, planOf } from '../../support/plans.ts';

const file = (check, server = '') =>
  `servers:\n  api: { start: x, ${server} }\nload:\n  api:\n    ${check}\n`;

test.each([
  [
    'requests: [FETCH /a]',
    ':5: load.api.requests.0 must be a method and a path, such as `GET /api/products`.',
  ],
  ['requests: 1000', 'load.api.requests must be a list such as `[GET /api/products]`.'],
  ['expect: 201', 'load.api.expect must be a mapping such as `{ status: 201, contains: total }`.'],
  ['setup: { path: /login }', 'load.api.setup must be the path of a JavaScript module that logs in.'],
  ['isolate: [DATABASE_URL]', 'load.api.isolate is not a setting. It belongs in an entry of `servers`.'],
  [
    'path: [/a, /b]',
    ':5: load.api.path must be one path. To load several, write `requests` in place of `path`.',
  ],
  ['path: 5', ':5: load.api.path must be text.'],
  ['\n  path: /a', ':4: load.api has nothing under it. Indent its settings below it, or remove it.'],
  ['requests: []', 'load.api.requests cannot be empty.'],
  ['requests: [{ method: POST }]', 'load.api.requests.0.path is missing.'],
  [
    'requests: [{ path: /a, wieght: 2 }]',
    'load.api.requests.0.wieght is not a setting. Did you mean `weight`?',
  ],
  ['requests: [{ path: /a, weight: 0 }]', 'load.api.requests.0.weight must be above 0.'],
  ['requests: [{ path: /a, expect: { status: 2001 } }]', 'expect.status must be a status from 200 to 599.'],
  [
    'requests: [{ path: /a, body: { a: ["${UNSET}"] } }]',
    'load.api.requests.0.body.a.0 uses `${UNSET}`, but UNSET is not set.',
  ],
  [
    'requests: [/a]\n    body: x',
    ':6: load.api.body only applies with `path`. Move it into an entry of `requests`.',
  ],
  ['requests: [/a]\n    path: /a', 'needs exactly one of `path` or `requests`'],
  [
    'path: /\n    rate: fast',
    ':6: load.api.rate is `fast`, but must be from `1/s` to `100000/s`. Write it as `200/s`',
  ],
  ['path: /\n    rate: 0', 'load.api.rate is `0`, but must be from'],
  ['script: a.js\n    rate: 5/s', 'load.api.rate only applies with `path` or `requests`.'],
])('%j is refused', async (check, message) => {
  expect(await mistakeIn(file(check))).toContain(message);
});

test.each([
  ['isolate: ["${DB}"]', "servers.api.isolate.0 must be a variable's name"],
  [
    'env: { DB: "mysql://a/b" }, isolate: DB',
    ':2: servers.api.isolate names `DB`, which is not a `postgres://` or `redis://` URL.',
  ],
])('a server with %j is refused', async (server, message) => {
  expect(await mistakeIn(file('path: /', server))).toContain(message);
});

test.each([
  ['200/s', 200],
  ['1,500 / s', 1500],
  ['90/min', 1.5],
  ['20 rps', 20],
  ['7', 7],
])('a rate of %s is %d a second', async (written, rate) => {
  expect((await planOf(file(`path: /\n    rate: ${written}`))).checks[0].traffic.rate).toBe(rate);
});

test.each([
  ['{ p50: 1 s }', ['errors', 'answers', 'p50']],
  ['{ p50: 1 s, errors: off }', ['answers', 'p50']],
  ['{ p50: 1 s, answers: off }', ['errors', 'p50']],
])('the budgets %s gate %j', async (budgets, names) => {
  const { checks } = await planOf(file(`path: /\n    budgets: ${budgets}`));
  expect(checks[0].budgets.map(({ metric }) => metric.name)).toEqual(names);
});
