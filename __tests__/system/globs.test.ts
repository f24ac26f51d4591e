import { expect, test } from '@jest/globals';
import { filesOf } from '../../src/checks/bundle/sizes.ts';
import { folderWith } from '../support/project.ts';

const FILES = [
  '(shop)/a.js',
  '(shop)/[id]/b.js',
  'shop/c.js',
  'i/d.js',
  '[[...all]]/e.js',
  'pages/[slug]-1f.js',
  'pages/s-2e.js',
  'v1/f.js',
];
const { folder } = folderWith(Object.fromEntries(FILES.map((file) => [`out/${file}`, ''])));

test.each([
  [['out/(shop)/**/*.js'], 'ab'],
  [['out/**/[id]/*.js'], 'b'],
  [['out/[[...all]]'], 'e'],
  [['out/pages/[slug]-*.js'], '['],
  [['out/**/?.js', '!out/(shop)/**'], 'cdef'],
  [['out/(shop)/*.(js|css)'], 'a'],
  [['out/\\(shop\\)/*.js'], 'a'],
  [['out/v[0-9]/*.js', 'out/(i|x)/*.js'], 'df'],
])('%j matches %s', async (patterns, initials) => {
  const names = (await filesOf(folder, patterns)).map((file) => file.split('/').at(-1)[0]);
  expect(names.toSorted().join('')).toBe(initials);
});
