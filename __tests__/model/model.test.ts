import { describe, expect, test } from '@jest/globals';
import { percentile } from '../../src/model/arithmetic.ts';
import { formatBeside, formatChange, formatValue, shorten } from '../../src/model/format.ts';
import { commonNames, withoutHash } from '../../src/model/hashed-names.ts';
import { Secrets } from '../../src/model/secrets.ts';
import { parseSource } from '../../src/model/source-names.ts';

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

test('a percentile is interpolated between its neighbours', () => {
  expect([0, 50, 90, 100].map((p) => percentile([10, 20, 30, 40], p))).toEqual([10, 25, 37, 40]);
});

test('figures are in one system of units, with the digits that tell a value from its limit', () => {
  expect([
    formatValue(61_234, 'bytes'),
    formatValue(2500, 'ms'),
    formatValue(0.0125, 'fraction'),
    formatValue(182_456, 'count'),
  ]).toEqual(['61.2 kB', '2.5 s', '1.25%', '182,456']);
  expect(formatBeside(285_003, 285_000, 'bytes')).toBe('285.003 kB');
  expect([formatChange(0.163), formatChange(-0.004)]).toEqual(['+16%', '−0.4%']);
  expect(shorten('ab😀cd', 4)).toBe('ab…');
});

test.each([
  ['../../node_modules/lodash/lodash.js', 'lodash', '../../node_modules/lodash'],
  [
    'webpack://@acme/web/./node_modules/a/node_modules/@scope/b/x.js',
    '@scope/b',
    'node_modules/a/node_modules/@scope/b',
  ],
  [
    'turbopack:///[project]/node_modules/.pnpm/ms@2.1.3/node_modules/ms/index.js',
    'ms',
    'node_modules/.pnpm/ms@2.1.3/node_modules/ms',
  ],
  ['..\\node_modules\\react\\index.js', 'react', '../node_modules/react'],
])('%s belongs to its package', (source, name, place) => {
  expect(parseSource(source).package).toEqual({ name, place });
});

describe('secrets', () => {
  test('are hidden as written, URL-encoded, JSON-escaped and in base64', () => {
    const secrets = new Secrets();
    const secret = 'p@ss "word"/1';
    secrets.add(secret);
    const forms = [secret, encodeURIComponent(secret), JSON.stringify(secret), btoa(secret)];
    expect(secrets.hide(forms.join(' '))).toBe('*** *** "***" ***==');
  });

  test('are found in the environment by their name, and in URLs as passwords', () => {
    const secrets = new Secrets();
    secrets.addEnvironment({
      NPM_TOKEN: 'npm_abcdef',
      DB: 'postgres://app:s3cr%40t-pw@db/x',
      HOME: '/home/runner',
      SSH_AUTH_SOCK: '/tmp/agent',
      KEYBOARD: 'qwertz',
    });
    expect(secrets.hide('npm_abcdef s3cr@t-pw /home/runner /tmp/agent qwertz')).toBe(
      '*** *** /home/runner /tmp/agent qwertz',
    );
  });

  test('cannot corrupt the fixed words of a result', () => {
    const secrets = new Secrets();
    secrets.add('bundle');
    expect(secrets.hideIn({ kind: 'bundle', reason: 'a bundle' })).toEqual({
      kind: 'bundle',
      reason: 'a ***',
    });
  });
});
