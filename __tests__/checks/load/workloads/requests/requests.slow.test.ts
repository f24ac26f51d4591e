import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { apiFiles, handlerFile, listen, NO_SLOW_DEFAULTS } from '../../../../support/apps.ts';
import { folderWith, repository } from '../../../../support/project.ts';

const QUICK = { time: '600 ms', budgets: { p50: '9 s' } };
const deployed = (url, check) =>
  folderWith({
    'perf-gate.json': {
      ...NO_SLOW_DEFAULTS,
      servers: { api: { url, ready: '/health' } },
      load: { api: { ...QUICK, ...check } },
    },
  });
const sentTo = ({ requests }, path) => requests.filter(({ url }) => url === path);

describe.each([{}, { rate: '300/s' }])('requests with %j', (pace) => {
  test('are sent by their weights, ask for compression, fill in their bodies, and are held to `expect`', async () => {
    const bodies = new Set();
    const server = await listen(async (request, response) => {
      bodies.add(`${Buffer.concat(await request.toArray())}`);
      response
        .writeHead(request.method === 'POST' ? 201 : 200, { 'content-encoding': 'gzip' })
        .end(gzipSync('{"total":3}'));
    });
    const requests = [
      'GET /a',
      {
        method: 'post',
        path: '/b',
        body: { key: '${KEY}' },
        weight: 3,
        expect: { status: 201, contains: 'total' },
      },
      { path: '/c', expect: { contains: 'sum' }, headers: { 'Accept-Encoding': 'identity' } },
      { path: '/d', expect: { status: [204, 404] } },
    ];
    const endpoints = Object.fromEntries(
      ['/a', 'POST /b', '/c', '/d'].map((name) => [name, { errors: { warn: '1%' } }]),
    );
    const { row, output } = await deployed(server.url, { requests, endpoints, ...pace }).cli(
      ['run', '--no-base'],
      { env: { KEY: 'a "quoted" key' } },
    );
    expect(['GET /a', 'POST /b', 'GET /c', 'GET /d'].map((name) => row('api', 'errors', name).head)).toEqual([
      0, 0, 1, 1,
    ]);
    // Each also gets three visits of its own.
    expect((sentTo(server, '/b').length - 3) / (sentTo(server, '/a').length - 3)).toBeCloseTo(3, 0);
    expect(['/a', '/c'].map((path) => sentTo(server, path)[0].headers['accept-encoding'])).toEqual([
      'gzip, deflate, br',
      'identity',
    ]);
    expect(bodies).toEqual(new Set(['', '{"key":"a \\"quoted\\" key"}']));
    expect(output).not.toContain('quoted');
  });
});

test('`path` is short for one request', async () => {
  const seen = new Set();
  const { url } = await listen(async (request, response) => {
    seen.add(
      [
        request.method,
        request.url,
        request.headers['accept-encoding'],
        Buffer.concat(await request.toArray()),
      ].join(' '),
    );
    response.end();
  });
  await deployed(url, { path: '/a?b=c', method: 'PUT', body: '${WORD}' }).cli(['run', '--no-base'], {
    env: { WORD: 'filled' },
  });
  expect([...seen].slice(1)).toEqual(['PUT /a?b=c gzip, deflate, br filled']);
});

test('an answer that never ends fails, and the limit is named', async () => {
  const server = await listen(({ url }, response) =>
    url === '/health' ? response.end() : response.write('more'),
  );
  const { code, output } = await deployed(server.url, { path: '/' }).gate('--no-base').finally(server.close);
  expect([code, output]).toEqual([2, expect.stringContaining('the answer did not end within 10 s')]);
});

test('at a `rate`, requests leave whether or not they are answered, and no faster', async () => {
  const [times, open] = [[], { now: 0, most: 0 }];
  const { url } = await listen((_, response) => {
    times.push(performance.now());
    open.most = Math.max(open.most, ++open.now);
    setTimeout(() => (open.now--, response.end()), 400);
  });
  await deployed(url, { path: '/', rate: '6000/min', time: '2 s' }).gate('--no-base');
  expect(open.most).toBeGreaterThan(20);
  expect((1000 * times.length) / (times.at(-1) - times[0])).toBeLessThan(110);
});

describe('`setup`', () => {
  const LOGIN = `import { appendFileSync } from 'node:fs';
    export default async ({ url, side }) => {
      const token = await (await fetch(url + '/login')).text();
      console.log(token);
      appendFileSync('logins', side + ' ');
      return { headers: { Authorization: 'Bearer ' + token }, cookies: { sid: 'cookie' + token.slice(5) } };
    };`;
  const GUARDED = `if (request.url === '/login') return response.end(token);
    const { authorization, cookie } = request.headers;
    if (authorization !== 'Bearer ' + token || cookie !== 'sid=cookie' + process.pid + 'x') return response.writeHead(401).end();
    if (n > limit) { console.error(token, cookie); process.exit(1); }
    response.end();`;
  const guarded = (limit = Infinity) =>
    handlerFile(GUARDED, `const token = 'token' + process.pid + 'x', limit = ${limit};`);
  const project = (server, login = LOGIN) =>
    repository(
      {
        ...apiFiles({}, { ...QUICK, path: '/', setup: 'login.mjs' }),
        'server.cjs': server,
        'login.mjs': login,
      },
      { other: '' },
    );

  test('logs in once on each side, also over HTTPS with a certificate of its own', async () => {
    const tls =
      "require('node:https').createServer({ key: require('fs').readFileSync('tls.pem'), cert: require('fs').readFileSync('tls.pem') }, ";
    const folder = folderWith({});
    execFileSync(
      'openssl',
      'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -keyout key -out cert'.split(' '),
      { cwd: folder.folder, stdio: 'ignore' },
    );
    const secure = project(guarded().replace("require('node:http').createServer(", tls));
    secure.commit({ 'tls.pem': folder.read('key') + folder.read('cert') });
    secure.git('branch', '--force', 'main');
    secure.commit({ other: 'changed' });
    const { result, row } = await secure.gate();
    expect([result.verdict, row('api', 'errors').head]).toEqual(['pass', 0]);
    expect(readFileSync(secure.path('logins'), 'utf8').trim().split(' ').toSorted()).toEqual([
      'base',
      'head',
    ]);
  });

  test('has its tokens hidden in the log of a server that dies', async () => {
    const { code, output, markdown, html, result } = await project(guarded(20)).gate();
    expect([code, output]).toEqual([2, expect.stringContaining('*** ***')]);
    expect(output + markdown + html + JSON.stringify(result)).not.toMatch(/(token|cookie)\d+x/);
  });

  test.each([
    [
      "export default () => { throw new Error('refused abcdefgh12345678z'); }",
      'The `setup` script failed: refused ***',
    ],
    [
      "export default () => ({ token: 'abcdefgh12345678z' })",
      'must return nothing, or `{ headers, cookies }`',
    ],
    ["console.log('abcdefgh12345678z'); process.exit(3);", 'The `setup` script exited with code 3'],
  ])('that goes wrong is an error without its token: %s', async (login, message) => {
    const { code, output } = await project(guarded(), login).gate('--no-base');
    expect([code, output]).toEqual([2, expect.stringContaining(message)]);
    expect(output).not.toContain('12345678z');
  });
});
