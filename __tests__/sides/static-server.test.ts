import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { misconfigured } from '../../src/checks/page/health.ts';
import { startServers } from '../../src/sides/servers.ts';
import { sideAt } from '../../src/sides/side.ts';
import { openedAt } from '../../src/sides/static-site.ts';
import { closeContext, openContext } from '../../src/system/context.ts';
import { planIn } from '../support/plans.ts';
import { ENV, folderWith } from '../support/project.ts';

const NAMES = [
  'index.html',
  'about.html',
  'guide/index.html',
  'v1.2/index.html',
  'both.html',
  'both/index.html',
  '@modal/a+b,c.js',
  'c#/why?.js',
  '100%.js',
  '%40kept.js',
  'ü.js',
  '.env',
];
const NAVIGATION = { 'sec-fetch-mode': 'navigate', 'sec-fetch-dest': 'document' };
const SCRIPT = { 'sec-fetch-mode': 'no-cors', 'sec-fetch-dest': 'script' };

const context = openContext(ENV, () => {});
const running = {};

beforeAll(async () => {
  const servers = { plain: { static: 'site' }, app: { static: 'site', spa: true, prefix: '/my app/v2/' } };
  const { folder } = folderWith({
    ...Object.fromEntries(NAMES.map((name) => [`site/${name}`, name])),
    'site/large.js': 'a();'.repeat(1000),
    'outside.txt': 'outside',
    'perf-gate.json': { servers, pages: { a: { server: 'plain' }, b: { server: 'app' } } },
  });
  const side = sideAt('head', folder, { root: folder, folder }, ENV, []);
  for (const server of (await planIn(folder)).servers)
    running[server.name] = await startServers(context, side, [server], {});
});
afterAll(() => closeContext(context));

const ask = (name, path, headers = {}) =>
  new Promise((resolve) => get(running[name].url, { path, headers, agent: false }, resolve));

/** The name of the file that is sent, where a redirect leads, or the status. */
async function answer(name, path, headers) {
  const response = await ask(name, path, headers);
  const body = await text(response);
  return response.statusCode === 200 ? body : (response.headers.location ?? response.statusCode);
}

describe('a static server', () => {
  test.each([
    ['/%40modal/a%2Bb%2Cc.js', '@modal/a+b,c.js'],
    ['/@modal/a+b,c.js?v=1', '@modal/a+b,c.js'],
    ['/c%23/why%3F.js', 'c#/why?.js'],
    ['/100%25.js', '100%.js'],
    ['/100%.js', '100%.js'],
    ['/%40kept.js', '%40kept.js'],
    ['/%C3%BC.js', 'ü.js'],
    ['/about', 'about.html'],
    ['/about/', 'about.html'],
    ['/guide', 'guide/index.html'],
    ['/both', 'both.html'],
    ['/both/', 'both/index.html'],
    ['/nowhere', 404],
    ['/.env', 404],
    ['/..%2Foutside.txt', 404],
  ])('answers %s with %s', async (path, expected) => {
    expect(await answer('plain', path)).toBe(expected);
  });

  test('keeps the headers that count towards `bytes`', async () => {
    const { headers } = (await ask('plain', '/large.js', { 'accept-encoding': 'gzip, br' })).resume();
    expect(headers).toEqual({
      'cache-control': 'public,max-age=31536000',
      connection: 'close',
      'content-encoding': 'br',
      'content-type': 'text/javascript',
      date: expect.any(String),
      etag: expect.stringMatching(/^W\/"4000-\d{13}"$/),
      'last-modified': expect.any(String),
      'transfer-encoding': 'chunked',
      vary: 'Accept-Encoding',
    });
  });

  test('has a folder opened at its slash, and sends a link without one there', async () => {
    const paths = ['/guide?a=1#b', '/guide/', '/v1.2', '/about', '/both', '/nowhere'];
    expect(paths.map((path) => openedAt(running.plain.site, path))).toEqual([
      '/guide/?a=1#b',
      '/guide/',
      '/v1.2/',
      '/about',
      '/both',
      '/nowhere',
    ]);
    expect(await answer('plain', '/guide?a=1', NAVIGATION)).toBe('/guide/?a=1');
  });

  test.each([
    ['plain', '/docs/v2/large.js', ['`prefix: /docs/v2`']],
    ['app', '/large.js', ["take out its server's `prefix`"]],
    ['plain', '/docs/gone.js', []],
    ['app', '/my%20app/v2/large.js', []],
  ])('`%s`, when a page cannot load %s, has the advice %j', (server, name, advice) => {
    const files = [{ name, own: true, type: 'script', problem: 'status 404' }];
    expect(misconfigured({ files }, running[server].site)).toEqual(
      advice.map((words) => expect.stringContaining(words)),
    );
  });

  test('serves only under its prefix, which is part of its URL', async () => {
    expect(running.app.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/my%20app\/v2$/);
    const paths = ['/my%20app/v2/about', '/my%20app/v2', '/about', '/my%20app/v22/about', '/my%20app'];
    expect(await Promise.all(paths.map((path) => answer('app', path, NAVIGATION)))).toEqual([
      'about.html',
      '/my%20app/v2/',
      404,
      404,
      404,
    ]);
  });

  test.each([
    ['/releases/v1.2', NAVIGATION, 'index.html'],
    ['/users/ada@example.com', { accept: 'text/html' }, 'index.html'],
    ['/cart', {}, 'index.html'],
    ['/gone.json', {}, 404],
    ['/gone.js', SCRIPT, 404],
    ['/[id].js', SCRIPT, 404],
    ['/chunks/gone', SCRIPT, 404],
  ])('of a single-page app answers %s, asked for with %j, with %s', async (path, headers, expected) => {
    expect(await answer('app', `/my%20app/v2${path}`, headers)).toBe(expected);
  });
});
