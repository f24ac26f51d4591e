import { expect, test } from '@jest/globals';
import { InitialFiles } from '../../../../src/checks/bundle/entry/initial-files.ts';
import { folderWith } from '../../../support/project.ts';

const map = (json) => `<script type="importmap">${JSON.stringify(json)}</script>`;
const module = (src) => `<script type="module" src="${src}"></script>`;

/** Every file in `site` is matched but the pages and those named `unmatched`. */
function loaded(page, files, at = 'index.html') {
  const all = Object.entries({ [at]: page, ...files }).map(([name, text]) => [`site/${name}`, text]);
  const matched = all.flatMap(([name]) => (/\.html$|unmatched/.test(name) ? [] : name));
  const found = new InitialFiles(folderWith(Object.fromEntries(all)).folder, matched).of(
    `site/${at}`,
    'site',
  );
  return [...found].map((file) => file.slice('site/'.length)).toSorted();
}

test.each([
  [
    'an import map, with prefixes and scopes, under a base path',
    map({
      imports: { lib: '/docs/v2/lib.js', 'kit/': '/docs/kit/' },
      scopes: { '/docs/kit/': { lib: '/docs/v1/lib.js' } },
    }) + module('/docs/main.js'),
    {
      'main.js': 'import "kit/a.js"; import("lib")',
      'kit/a.js': 'export * from "lib"',
      'v1/lib.js': '',
      'v2/lib.js': '',
    },
    ['kit/a.js', 'main.js', 'v1/lib.js'],
  ],
  [
    'an import map that sends a path to its hashed name',
    map({ imports: { '/a.js': '/a-1234.js' } }) + module('/main.js'),
    { 'main.js': 'import "./a.js"', 'a.js': '', 'a-1234.js': '' },
    ['a-1234.js', 'main.js'],
  ],
  [
    'an inline module, by the first of several import maps that can be read',
    `<script type="importmap">{</script>${map({ imports: { a: './a.js' } })}${map({ imports: { a: './z.js', b: './b.js' } })}<script type="module">import "a"; import "b"</script>`,
    { 'a.js': '', 'b.js': '', 'z.js': '' },
    ['a.js', 'b.js'],
  ],
  [
    'CSS imports in every form, in a circle, and not in a comment',
    '<style>@import url(css/a.css);</style>',
    {
      'css/a.css': '/* @import "z.css"; */ @IMPORT url( "b.css" ) layer(x); @import"/c.css"screen;',
      'css/b.css': "@import '../d%20e.css?v=1'; @import 'a.css'; a { unclosed",
      'css/z.css': '',
      'c.css': '',
      'd e.css': '',
    },
    ['c.css', 'css/a.css', 'css/b.css', 'd e.css'],
  ],
  [
    'its tags, and not through text that looks like them',
    `<!-- ${module('z.js')} --><svg><title/></svg><a title=it's data-code='${module('z.js')}'></a><textarea>${module('z.js')}</textarea><script>'<link rel=stylesheet href=z.js>'</script><SCRIPT SRC=a.js></SCRIPT ><link title="a > b" rel=stylesheet href=b.css>`,
    { 'a.js': '', 'b.css': '', 'z.js': '' },
    ['a.js', 'b.css'],
  ],
  [
    "Astro's islands that load at once",
    '<astro-island client="load" component-url="/a.js" renderer-url="/r.js"></astro-island><astro-island client="visible" component-url="/z.js"></astro-island>',
    { 'a.js': '', 'r.js': '', 'z.js': '' },
    ['a.js', 'r.js'],
  ],
  [
    'a file that is not matched, without taking its namesake for it',
    module('/unmatched/a.js'),
    { 'unmatched/a.js': '', 'a.js': '' },
    [],
  ],
])('a page loads what it names through %s', (_, page, files, expected) => {
  expect(loaded(page, files)).toEqual(expected);
});

test.each([
  [module('/app.js'), 'app.js'],
  [module('app.js'), 'guide/app.js'],
  [module('/base/guide/app.js'), 'guide/app.js'],
  [module('https://cdn.example/v2/app.js'), 'app.js'],
  [`<base href="/base/">${module('app.js')}`, 'app.js'],
])('in a page below the top of the site, %s is %s', (page, file) => {
  expect(loaded(page, { 'app.js': '', 'guide/app.js': '' }, 'guide/index.html')).toEqual([file]);
});
