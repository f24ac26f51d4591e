import { expect, test } from '@jest/globals';
import { ConfigValues } from '../../../src/commands/init/config-values.ts';

test.each([
  ["export default defineConfig({ base: '/a/' })", '/a/', true],
  ['export default defineConfig(({ mode }) => ({ "base": `/a/` as const }))', '/a/', true],
  ["export default () => { if (x) { y(); } return { base: '/a/' }; }", '/a/', true],
  ["const base = '/a/'\nexport default { plugins: [], base }", '/a/', true],
  [
    "export default {\n // base: '/old/',\n /* base: '/older/', */ site: 'https://x/*', base: '/a/' }",
    '/a/',
    true,
  ],
  [
    "export default { test: /['({]\\/[/]/, plugins: [pwa({ base: '/b/' })], alias: { base: '/c/' }, base: '/a/' }",
    '/a/',
    true,
  ],
  ["export default { base: path.resolve(__dirname, '..', 'www') }", '../www', true],
  ["export default { base: fileURLToPath(new URL('./www', import.meta.url)) }", 'www', true],
  ["export default { base: command === 'build' ? '/a/' : '/' }", '/a/', false],
  ["export default { base: mode !== 'production' ? '/' : '/a/' }", '/a/', false],
  ["export default { base: isDev ? '/' : '/a/' }", '/a/', false],
  ["export default { base: process.env.PAGES ? '/a/' : '/' }", '/', false],
  ["export default { base: process.env.BASE ?? '/a/' }", '/a/', false],
  ['export default { base: `/${name}/` }', undefined, false],
  ["export default { base: baseFor('a') }", undefined, false],
  ['let a = b, b = a; export default { base: a }', undefined, false],
])('%s', (source, text, sure) => {
  expect(new ConfigValues(source).get('base')).toEqual({ text, sure });
});

test('a setting is found by its whole path, or by the end of it', () => {
  const values = new ConfigValues(
    "export default { plugins: [kit({ paths: { base: '/a' } })], b: { c: 'd' } }",
  );
  expect(['base', 'c', '*.paths.base', 'b.c'].map((path) => values.get(path)?.text)).toEqual([
    undefined,
    undefined,
    '/a',
    'd',
  ]);
});
