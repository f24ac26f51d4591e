import { expect, test } from '@jest/globals';
import { initIn, using } from '../../support/init.ts';
import { planIn } from '../../support/plans.ts';

const config = (name, settings) => ({ [name]: `export default { ${settings} };` });
const vite = { ...using('vite', { build: 'vite build' }), 'index.html': '' };
const angular = (builder, options, production = {}) => ({
  ...using('@angular/cli', { start: 'ng serve', build: 'ng build' }),
  'angular.json': {
    projects: {
      parts: { projectType: 'library' },
      shop: {
        architect: {
          build: { builder, options, configurations: { production }, defaultConfiguration: 'production' },
        },
      },
    },
  },
});
const kit = (adapter, settings) => ({
  ...using('@sveltejs/kit vite', { build: 'vite build' }),
  'svelte.config.js': `import adapter from '@sveltejs/adapter-${adapter}'; export default { kit: { ${settings} } };`,
});

test.each([
  [
    'Vite, by its config',
    { ...vite, ...config('vite.config.ts', "base: '/a/', build: { outDir: 'www' }") },
    'www',
    '/a',
  ],
  ['Vite, with a relative base', { ...vite, ...config('vite.config.js', "base: './'") }, 'dist'],
  [
    'Vite, with a root',
    {
      ...vite,
      'src/index.html': '',
      ...config('vite.config.js', "root: 'src', build: { outDir: '../www' }"),
    },
    'www',
  ],
  [
    'Vite, by the flags of a script that another runs',
    {
      ...vite,
      ...using('vite', { build: 'run-p check "only {@}"', only: 'vite build --base=/a/ --outDir www' }),
    },
    'www',
    '/a',
  ],
  [
    'Vite, beside its documentation',
    { ...vite, ...using('vitepress vite', { build: 'vite build', docs: 'vitepress build docs' }) },
    'dist',
  ],
  [
    'Next.js',
    { ...using('next'), ...config('next.config.ts', "output: 'export', basePath: '/a', distDir: 'www'") },
    'www',
    '/a',
  ],
  [
    'Astro',
    { ...using('astro vite'), ...config('astro.config.mjs', "base: 'a', outDir: './www'") },
    'www',
    '/a',
  ],
  ['SvelteKit', kit('static', "adapter: adapter({ pages: 'www' }), paths: { base: '/a' }"), 'www', '/a'],
  [
    'Nuxt',
    { ...using('nuxt', { build: 'nuxi generate' }), ...config('nuxt.config.ts', "app: { baseURL: '/a/' }") },
    '.output/public',
    '/a',
  ],
  [
    'Angular',
    angular('@angular/build:application', { outputPath: 'www' }, { baseHref: '/a/' }),
    'www/browser',
    '/a',
  ],
  [
    'Angular, with no browser folder',
    angular('@angular/build:application', { outputPath: { base: 'www', browser: '' } }),
    'www',
  ],
  [
    'Angular, with its older builder',
    angular('@angular-devkit/build-angular:browser', { outputPath: 'dist/shop' }),
    'dist/shop',
  ],
  [
    'webpack',
    {
      ...using('webpack html-webpack-plugin', { start: 'webpack serve', build: 'webpack -c prod.js' }),
      'prod.js': "module.exports = merge(common, { output: { publicPath: '/a/' } })",
      'webpack.common.js': "module.exports = { output: { path: path.join(__dirname, 'www') } }",
    },
    'www',
    '/a',
  ],
  [
    'Rollup with a plugin that writes the page',
    {
      ...using('rollup', { start: 'rollup -c -w', build: 'rollup -c' }),
      'rollup.config.mjs':
        "import html from '@rollup/plugin-html'; export default { output: { dir: './www/' }, plugins: [html()] };",
    },
    'www',
  ],
  [
    'VitePress',
    {
      ...using('vitepress', { build: 'vitepress build guide' }),
      ...config('guide/.vitepress/config.mts', "base: '/a/'"),
    },
    'guide/.vitepress/dist',
    '/a',
  ],
  [
    'Eleventy',
    {
      ...using('@11ty/eleventy'),
      '.eleventy.js':
        "module.exports = function (c) { return { pathPrefix: '/a/', dir: { output: 'www' } }; }",
    },
    'www',
    '/a',
  ],
  ['Create React App', using('react-scripts', {}, { homepage: 'https://example.com/a' }), 'build', '/a'],
  ['Gatsby, by the table alone', using('gatsby'), 'public'],
])('a static site is served from where it is built: %s', async (_, files, folder, prefix = undefined) => {
  const { project, server, budgets } = await initIn(files);
  expect([server.static, server.prefix, budgets.load]).toEqual([folder, prefix, undefined]);
  expect((await planIn(project.folder)).checks).toMatchObject([
    { files: [`${folder}/**/*.{js,mjs,css}`], entry: [`${folder}/**/*.html`] },
    { path: '/' },
  ]);
});

test.each([
  [
    { ...using('next'), ...config('next.config.js', "/* output: 'export', */ basePath: '/a'") },
    'next start',
    '/a',
    '.next/static',
  ],
  [using('nuxt'), 'node .output/server/index.mjs', '/', '.output/public'],
  [
    kit('node', "adapter: adapter({ out: 'my app' }), paths: { base: '/a' }"),
    "node 'my app'",
    '/a/',
    '.svelte-kit/output/client',
  ],
  [
    {
      ...using('astro'),
      'astro.config.mjs': "import node from '@astrojs/node'; export default { adapter: node() }",
    },
    'node dist/server/entry.mjs',
    '/',
    'dist/client',
  ],
  [{ ...using('astro'), ...config('astro.config.mjs', 'adapter: cloud()') }, null, '/', 'dist/client'],
])('a framework with a server has it started: %#', async (files, start, path, assets) => {
  expect((await initIn(files)).budgets).toMatchObject({
    servers: { app: { start } },
    bundles: { app: { files: `${assets}/**/*.{js,mjs,css}` } },
    pages: { home: { path } },
  });
});

test('the site is built by the script that builds it, or else by the framework itself', async () => {
  const buildOf = async (...manifest) => (await initIn(using(...manifest))).budgets.build;
  expect(await buildOf('vitepress', { dev: 'vitepress dev', site: 'vitepress build' })).toBe('npm run site');
  expect(await buildOf('@11ty/eleventy', { start: 'eleventy --serve' })).toBe('npx @11ty/eleventy');
  expect(await buildOf('astro', { build: 'astro check && astro build' })).toBeUndefined();
});

test.each([
  ['webpack', { start: 'webpack serve', build: 'webpack' }],
  ['rollup', { start: 'rollup -c -w', build: 'rollup -c' }],
  ['vite vitepress', { start: 'vite', build: 'vite build', docs: 'vitepress build' }],
  ['next', { start: 'tsc --watch', build: 'tsc' }],
])('a library that uses %s gets a bundle check, and no load test of its tools', async (packages, scripts) => {
  const { budgets } = await initIn(using(packages, scripts, { exports: { '.': './lib/index.js' } }));
  expect(budgets).toEqual({ bundles: { app: { files: 'lib/**/*.{js,mjs,cjs}' } } });
});

test('a page that is written by hand above what Rollup builds is a site, unless a server runs the project', async () => {
  const files = (scripts) => ({
    ...using('rollup', { build: 'rollup -c', ...scripts }),
    ...config('rollup.config.js', "input: 'src/main.js', output: [{ file: 'public/js/app.js' }]"),
    'public/index.html': '',
  });
  expect((await initIn(files({ start: 'serve public' }))).budgets).toMatchObject({
    servers: { app: { static: 'public' } },
    bundles: { app: { files: 'public/js/**/*.{js,mjs,css}', entry: 'public/index.html' } },
  });
  expect((await initIn(files({ start: 'node server.js' }))).server.start).toBe('npm run start');
});

test('it says what it guessed, and nothing of what it read', async () => {
  const saidOf = async (base) =>
    (await initIn({ ...vite, '.nvmrc': '22', ...config('vite.config.js', `base: ${base}`) })).said;
  expect(await saidOf("isProduction ? '/a/' : '/'")).toContain(
    'Guessed:\n- `base` in vite.config.js is computed, and was taken to be `/a/`.',
  );
  expect(await saidOf("'/a/'")).not.toContain('Guessed');
});
