import { expect, test } from '@jest/globals';
import { parseSource, versionIn } from '../../src/model/source-names.ts';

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

test.each([
  ['node_modules/.store/date-fns-npm-4.1.0-0123abcdef/package/add.js', 'date-fns', '4.1.0'],
  [
    '../node_modules/.store/@acme-ui-kit-npm-2.0.0-beta.1-0123abcdef/package/a.js',
    '@acme/ui-kit',
    '2.0.0-beta.1',
  ],
  ['node_modules/.store/react-dom-virtual-0123abcdef/package/index.js', 'react-dom', undefined],
  ['node_modules/.store/a-npm-1.0.0-0123abcdef/package/node_modules/b/b.js', 'b', undefined],
  ['pnp:/app/.yarn/cache/ms-npm-2.1.3-81ff3cfac1-d924b57e73.zip/node_modules/ms/index.js', 'ms', '2.1.3'],
  [
    '../.yarn/__virtual__/x-virtual-1/0/cache/@a-b-npm-1.2.3-81ff3cfac1-10c0.zip/node_modules/@a/b/c.js',
    '@a/b',
    '1.2.3',
  ],
  ['node_modules/.bun/@a+b@1.2.3/node_modules/@a/b/c.js', '@a/b', '1.2.3'],
  ['../../.bun/install/cache/@a/b@1.2.3@@@1/c.js', '@a/b', '1.2.3'],
  ['turbopack:///[project]/node_modules/%40a/b/c.js', '@a/b', undefined],
  ['node_modules/.pnpm/a@1.0.0_b@2.0.0/node_modules/a/a.js', 'a', '1.0.0'],
])('%s is of %s', (source, name, version) => {
  const found = parseSource(source).package;
  expect([found.name, versionIn(found.place)]).toEqual([name, version]);
});
