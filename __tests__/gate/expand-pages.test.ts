import { describe, expect, test } from '@jest/globals';
import { expandPages } from '../../src/gate/expand-pages.ts';
import { sideAt } from '../../src/sides/side.ts';
import { closeContext, openContext } from '../../src/system/context.ts';
import { planIn } from '../support/plans.ts';
import { ENV, folderWith } from '../support/project.ts';

describe('the pages of a site', () => {
  const sitemap = (tag, paths) =>
    `<?xml version="1.0"?><set>${paths.map((path) => `<${tag}><loc> https://example.com${path} </loc></${tag}>`).join('')}</set>`;
  const files = {
    ...Object.fromEntries(
      ['index', '404', 'blog/index', 'blog/a b', 'blog/deep/index', 'admin/index'].map((name) => [
        `dist/${name}.html`,
        '',
      ]),
    ),
    'dist/sitemap.xml': sitemap('sitemap', ['/sitemap-0.xml']),
    'dist/sitemap-0.xml': sitemap('url', ['/', '/blog/?page=2&amp;x=1', '/admin/']),
    'dist/docs-sitemap.xml': sitemap('sitemap', ['/docs/sitemap-1.xml']),
    'dist/sitemap-1.xml': sitemap('url', ['/docs', '/docs/blog/?page=2', '/docs/admin/', '/docs-old/']),
  };

  async function pathsOf(path, server = {}) {
    const { folder } = folderWith({
      ...files,
      'perf-gate.json': { servers: { web: { static: 'dist', ...server } }, pages: { all: { path } } },
    });
    const [plan, context] = [await planIn(folder), openContext(ENV, () => {})];
    const built = {
      head: async () => {},
      sidesFor: () => ({ head: sideAt('head', folder, { root: folder, folder }, ENV, []) }),
      serversOf: () => plan.servers,
    };
    return (
      await expandPages(context, plan.checks, built, () => false).finally(() => closeContext(context))
    ).map((check) => check.path);
  }

  test.each([
    [
      ['/', 'about'],
      ['/', '/about'],
    ],
    [
      ['/**', '!/admin/**'],
      ['/blog/a%20b.html', '/blog/deep/', '/blog/', '/'],
    ],
    ['/blog/*.html', ['/blog/a%20b.html', '/blog/']],
    [
      ['/', '/sitemap.xml', '!/admin'],
      ['/', '/blog/?page=2&x=1'],
    ],
  ])('can be %j', async (path, expected) => {
    expect(await pathsOf(path)).toEqual(expected);
  });

  test('are within its prefix, which a sitemap spells out', async () => {
    const server = { prefix: '/docs/', ready: '/blog/' };
    expect(await pathsOf(['/docs-sitemap.xml', '/blog/*.html', '!/admin'], server)).toEqual([
      '/',
      '/blog/?page=2',
      '/docs-old/',
      '/blog/a%20b.html',
      '/blog/',
    ]);
    await expect(pathsOf('/', { prefix: '/docs?v=2' })).rejects.toThrow('must be a plain path');
  });

  test('and it is an error when there are none', async () => {
    await expect(pathsOf('/docs/*')).rejects.toThrow('`/docs/*` gives no page');
    await expect(pathsOf('/no-sitemap.xml')).rejects.toThrow('status 404');
  });
});
