import { expect, test } from '@jest/globals';
import { html } from '../../support/apps.ts';
import { filler, repository } from '../../support/project.ts';

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="400" height="300"/>';

test('an image that loses its size and a larger precache fail by default, each with its file', async () => {
  const page = (size) =>
    html(
      `<h1>Post</h1><img src="old.svg"><p>Text</p><img src="hero.svg" ${size} style="display:block"><p>Text</p><script>navigator.serviceWorker.register('sw.js')</script>`,
    );
  const { code, row } = await repository(
    {
      'perf-gate.json': {
        servers: { web: { static: 'dist', prefix: '/blog' } },
        pages: { post: { path: '/post', time: '1 s' } },
      },
      'dist/post/index.html': page('width="400" height="300"'),
      'dist/post/old.svg': PICTURE,
      'dist/post/hero.svg': PICTURE,
      'dist/post/sw.js': `oninstall = (event) => event.waitUntil(caches.open('v1').then((cache) => cache.add('offline.bin')));`,
      'dist/post/offline.bin': filler(10_000),
    },
    { 'dist/post/index.html': page(''), 'dist/post/offline.bin': filler(90_000) },
  ).gate();
  expect([code, row('post', 'shifting-images'), row('post', 'service-worker-bytes')]).toMatchObject([
    1,
    {
      verdict: 'fail',
      base: 1,
      head: 2,
      causes: [{ name: '/blog/post/hero.svg', finding: expect.stringContaining('by 300 px') }],
    },
    { verdict: 'fail', causes: [{ name: '/blog/post/offline.bin' }] },
  ]);
  expect(row('post', 'bytes').verdict).not.toBe('fail');
});
