import { describe, expect, test } from '@jest/globals';
import { apiFiles, handlerFile } from '../../../../support/apps.ts';
import { k6StandIn, script } from '../../../../support/k6.ts';
import { repository } from '../../../../support/project.ts';

const LIST = 'json({ books: [{ title: 1 }, { title: 2 }] });';
const QUICK = { time: '400 ms', budgets: { errors: { tolerance: '1 pt' } } };

function compare(base, head, check = { path: '/books' }, more = {}) {
  const files = { ...apiFiles({}, { ...QUICK, ...check }), 'server.cjs': handlerFile(base), ...more };
  return repository(files, { 'server.cjs': handlerFile(head), other: '' });
}

test('an error inside a 200 fails under any budgets, and shows no word that the repository lacks', async () => {
  const head = `const { SHAPE } = process.env; json({ error: { reason: SHAPE + 'value', [SHAPE + 'key']: 1 } });`;
  const { code, row, output, markdown, html, result } = await compare(LIST, head, {
    path: '/books?key=inquery',
  }).cli(['run'], { env: { SHAPE: 'planted' } });
  expect([code, row('api', 'answers').verdict, row('api', 'answers').causes]).toMatchObject([
    1,
    'fail',
    [
      {
        name: 'GET /books',
        finding: 'answers with `{error: {reason, *}}`, where base answers with `{books: [{title}]}`',
      },
    ],
  ]);
  expect(output + markdown + html + JSON.stringify(result)).not.toMatch(/planted|inquery/);
});

test('a head that redirects most requests fails, and the path is shown as a pattern', async () => {
  const head = `if (n % 5) return response.writeHead(302, { location: '/login/' + process.env.SHAPE + '?t=' + process.env.SHAPE }).end(); ${LIST}`;
  const { code, markdown } = await compare(LIST, head).cli(['run'], { env: { SHAPE: 'planted' } });
  expect([code, markdown]).toEqual([1, expect.stringContaining('a 302 redirect to `/login/*`')]);
  expect(markdown).not.toContain('planted');
});

test('a request that is too rare for the warm-up is compared too', async () => {
  const head = `if (request.url === '/rare') return json({ error: 'x' }); ${LIST}`;
  const { row } = await compare(LIST, head, {
    rate: '20/s',
    requests: [{ path: '/books', weight: 100 }, 'GET /rare'],
  }).gate();
  expect(row('api', 'answers', 'GET /rare')).toMatchObject({ verdict: 'fail', head: 1 });
});

test('`answers: off` lets it through', async () => {
  const check = { path: '/', budgets: { answers: 'off', errors: '1%' } };
  expect((await compare(LIST, 'json({ books: [] });', check).gate()).result.verdict).toBe('pass');
});

describe('when both sides turn most requests away', () => {
  const mostly = (status) =>
    `if (n % 5) return response.writeHead(${status}, { location: '/in' }).end(); ${LIST}`;

  test.each([
    [429, /got status 429.*rate limit/],
    [302, /got a 302 redirect.*`expect`/],
  ])('with %d, nothing was measured', async (status, message) => {
    const { code, result } = await compare(mostly(status), mostly(status)).gate();
    expect([code, result.checks[0].error.message]).toEqual([2, expect.stringMatching(message)]);
  });

  test.each([
    ['a status that is expected', 429, { path: '/', expect: { status: [200, 429] } }],
    ['a redirect after a POST', 302, { path: '/', method: 'POST' }],
  ])('%s is an answer', async (_, status, check) => {
    expect((await compare(mostly(status), mostly(status), check).gate()).result.verdict).toBe('pass');
  });

  test('a base that does so alone is no yardstick', async () => {
    const { result } = await compare(mostly(302), LIST).gate();
    expect(result.warnings).toEqual([
      expect.stringMatching(/got a 302 redirect, so its timings cannot be compared/),
    ]);
  });
});

describe('a script', () => {
  const run = (base, head) =>
    compare(
      base,
      head,
      { script: 'test.js' },
      { 'test.js': script('http.get(`${__ENV.BASE_URL}/books`);', { iterations: 20 }) },
    ).cli(['run'], { env: { K6_PATH: k6StandIn() } });

  test('fails on an empty list', async () => {
    const { code, row } = await run(LIST, 'json({ books: [] });');
    expect([code, row('api', 'answers').head]).toEqual([1, 1]);
  });

  test('may follow a redirect to the same kind of answer', async () => {
    const head = `if (request.url === '/books') return response.writeHead(301, { location: 'http://' + request.headers.host + '/v2/books' }).end(); ${LIST}`;
    const { result, row } = await run(LIST, head);
    expect([result.verdict, row('api', 'answers').head]).toEqual(['pass', 0]);
  });

  test('that is rate limited on both sides measures nothing', async () => {
    const limited = `if (n % 5) return response.writeHead(429).end(); ${LIST}`;
    const { code, output } = await run(limited, limited);
    expect([code, output]).toEqual([2, expect.stringContaining('got status 429')]);
  });
});
