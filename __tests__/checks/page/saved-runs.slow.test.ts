import { expect, test } from '@jest/globals';
import { gate } from '../../support/ready-made.ts';

const lhr = (path, ms, { device = 'mobile', asked = path, requests = [], ...more } = {}) => ({
  lighthouseVersion: '13.8.0',
  requestedUrl: `http://a${asked}`,
  finalDisplayedUrl: `http://a${path}`,
  configSettings: { formFactor: device },
  categories: {},
  audits: {
    'largest-contentful-paint': { numericValue: ms },
    'network-requests': { details: { items: requests } },
  },
  ...more,
});
const SEVERAL = {
  'r/1': lhr('/', 1),
  'r/2': lhr('/cart/', 2),
  'r/3': lhr('/cart/', 3, { device: 'desktop' }),
  'r/4': lhr('/login', 4, { asked: '/account' }),
  'r/5': lhr('/find?q=a', 5),
  'r/6': lhr('/find?q=b', 6),
  'r/7': lhr('/#/basket', 7),
};
const lcpOf = async (settings) =>
  (await gate(SEVERAL, 'pages', { results: { head: 'r/*' }, budgets: { lcp: '1 s' }, ...settings })).row(
    'it',
    'lcp',
  );

test.each([
  [{ path: '/' }, 1],
  [{ path: '/#/basket' }, 7],
  [{ path: '/cart', device: 'desktop' }, 3],
  [{ path: '/find?q=b' }, 6],
])('%j chooses among results', async (settings, ms) => {
  expect((await lcpOf(settings)).head).toBe(ms);
});

test.each([
  [{}, 'Set `path` to choose one'],
  [{ path: '/cart' }, 'Set `device` to choose one'],
  [{ path: '/', device: 'desktop' }, '`r/1` was measured as `mobile`'],
  [{ path: '/account' }, '`/account` led to `/login`'],
  [{ path: '/find?q=c' }, 'no result has that query'],
  [{ path: '/help' }, 'the results are of `/`, `/cart/`'],
])('%j is an error', async (settings, message) => {
  expect(await lcpOf(settings)).toMatchObject({ verdict: 'error', reason: expect.stringContaining(message) });
});

const script = (statusCode) => ({
  requests: [{ url: 'http://a/app.js', resourceType: 'Script', statusCode, finished: true }],
});
const SLOW = {
  runWarnings: ['Trop lent.'],
  i18n: { icuMessagePaths: { 'core/gather/driver/navigation.js | warningTimeout': ['runWarnings[0]'] } },
};

test.each([
  ['has lost a script', script(200), script(404), 'fail', '/app.js'],
  ['did not finish', {}, SLOW, 'fail', 'Trop lent.'],
  ['did not finish, like base', SLOW, SLOW, 'warn', 'did not finish loading'],
  ['is of another page', {}, { finalDisplayedUrl: 'http://a/login' }, 'warn', 'which is another page'],
  ['got no answer for a script', script(200), script(-1), 'fail', 'no answer'],
  ['is of another device', {}, { device: 'desktop' }, 'warn', 'different devices'],
  ['has a warning of another kind', {}, { runWarnings: ['The CPU is slow.'] }, 'pass', 'The CPU is slow.'],
])('a saved head that %s', async (_, base, head, verdict, text) => {
  const { result, markdown } = await gate({ base: lhr('/', 9, base), head: lhr('/', 9, head) }, 'pages', {
    results: { head: 'head', base: 'base' },
    budgets: { lcp: '1 s' },
  });
  expect([result.verdict, markdown]).toEqual([verdict, expect.stringContaining(text)]);
});

test.each([
  ['in one run of two', [503, 200], {}],
  ['that is listed under `block`', [404, 404], { block: '*/app.js' }],
])('a script that fails %s is no fault', async (_, [one, two], settings) => {
  const files = {
    base: lhr('/', 9, script(200)),
    'r/1': lhr('/', 9, script(one)),
    'r/2': lhr('/', 9, script(two)),
  };
  expect(
    (
      await gate(files, 'pages', {
        results: { head: 'r/*', base: 'base' },
        budgets: { lcp: '1 s' },
        ...settings,
      })
    ).result.verdict,
  ).toBe('pass');
});
