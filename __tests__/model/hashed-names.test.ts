import { describe, expect, test } from '@jest/globals';
import { commonNames, withoutHash } from '../../src/model/hashed-names.ts';

describe('hashed names', () => {
  test.each([
    ['Vite', 'assets/index-B3x_9kQa.js', 'assets/index--Zq1-abC.js', 'assets/index-[hash].js'],
    [
      'Vite, with a hash that looks like a word',
      'assets/my-page-abcdefgh.js',
      'assets/my-page-Checkout.js',
      'assets/my-page-[hash].js',
    ],
    ['webpack', 'js/main.3f2a9c1b7d4e5f60a1b2.js', 'js/main.0a1b2c3d4e5f60718293.js', 'js/main.[hash].js'],
    ['Create React App', 'js/787.c4e7f8f9.chunk.js', 'js/787.1b2c3d4e.chunk.js', 'js/787.[hash].chunk.js'],
    ['esbuild', 'chunk-2HR57KRH.js', 'chunk-BDLBFVPG.js', 'chunk-[hash].js'],
    [
      'Next.js',
      'chunks/app/page-6b1f0c2d9e8a7b34.js',
      'chunks/app/page-a94c21de77f0b851.js',
      'chunks/app/page-[hash].js',
    ],
    [
      "Next.js's build folder",
      'static/kX9_a-Zt4QwLp0RbN7cYe/_buildManifest.js',
      'static/0PqUv8Hh2-mWn5_dJsA1x/_buildManifest.js',
      'static/[hash]/_buildManifest.js',
    ],
    ['Turbopack', 'chunks/0bk~3u.x9-q_1.js', 'chunks/2c8ty0z-lm4aa.js', 'chunks/[hash].js'],
  ])('matches the files of %s', (_, base, head, name) => {
    const nameOf = commonNames([base], [head]);
    expect([nameOf(base), nameOf(head)]).toEqual([name, name]);
  });

  test.each(['user-settings.js', 'app-Checkout.js', 'jquery-3.7.1.min.js', 'facade.js', 'polyfills.js'])(
    'leaves %s as it is',
    (name) => {
      expect(withoutHash(name)).toBe(name);
    },
  );
});
