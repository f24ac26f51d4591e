import { expect, test } from '@jest/globals';
import { parseSource } from '../../src/model/source-names.ts';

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
