import { posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { isRecord, parseText } from '../../budgets/read/document.ts';
import { tried } from '../../model/errors.ts';
import { type BuildSettings, folderOf, prefixOf } from './build-settings.ts';
import type { Inspection } from './inspection.ts';
import { startCommand } from './languages/node.ts';
import { BLANK_START, type KnownFramework, type ServerShape, type ProjectShape, shellWord } from './shape.ts';

// What the table of frameworks lacks: where each one's config moves its output, and how its server is started.

const ASSETS = '**/*.{js,mjs,css}';
const SVELTE_OUTPUT = '.svelte-kit/output';

/** Undefined when the project builds no site with that framework. */
type Reader = (settings: BuildSettings, framework: KnownFramework) => ProjectShape | undefined;

export function staticSite(
  folder: string,
  { spa, base }: { spa?: boolean | undefined; base?: string | undefined } = {},
): ProjectShape {
  return {
    bundle: { files: folderOf(folder, ASSETS), entry: folderOf(folder, '**/*.html') },
    server: { static: folderOf(folder), spa: spa || undefined, prefix: prefixOf(base) },
    page: '/',
  };
}

function servedSite(server: ServerShape, assets: string, base?: string, entry?: string): ProjectShape {
  return { bundle: { files: folderOf(assets, ASSETS), entry }, server, page: `${prefixOf(base) ?? ''}/` };
}

const next: Reader = (settings) => {
  const { get, source } = settings.config('next.config');
  const [base, folder] = [get('basePath'), get('distDir')];
  if (get('output') === 'export') return staticSite(folder ?? 'out', { base });
  if (/\bnext export\b/.test(settings.project.script('build'))) return staticSite('out', { base });
  const built = folder ?? '.next';
  const site = servedSite(
    { start: 'next start' },
    `${built}/static`,
    base,
    folderOf(built, 'server/{app,pages}/**/*.html'),
  );
  // It redirects from a base path with a slash to the one without, unless it is told the opposite.
  const keepsSlash = /trailingSlash:\s*true/.test(source);
  return keepsSlash ? site : { ...site, page: prefixOf(base) ?? '/' };
};

const nuxt: Reader = (settings) => {
  const { get, source } = settings.config('nuxt.config');
  const [base, folder = '.output'] = [get('app.baseURL'), get('nitro.output.dir')];
  const preset = settings.flag('--preset') ?? get('nitro.preset') ?? 'node';
  if (/\bgenerate\b|--prerender/.test(settings.command) || /static|github.pages/.test(preset))
    return staticSite(`${folder}/public`, { base, spa: /\bssr:\s*false/.test(source) });
  if (!preset.startsWith('node')) return { server: { start: BLANK_START }, page: '/' };
  return servedSite({ start: `node ${shellWord(`${folder}/server/index.mjs`)}` }, `${folder}/public`, base);
};

const astro: Reader = (settings, { output = '' }) => {
  const { get, source } = settings.config('astro.config');
  const [base, folder] = [settings.flag('--base') ?? get('base'), settings.flag('--outDir') ?? get('outDir')];
  const built = folderOf(folder ?? output);
  if (!/\badapter\s*[:,]/.test(source)) return staticSite(built, { base });
  const isStandalone = source.includes('@astrojs/node') && get('*.mode') !== 'middleware';
  const start = isStandalone ? `node ${shellWord(`${built}/server/entry.mjs`)}` : BLANK_START;
  const site = (entry?: string): ProjectShape => servedSite({ start }, `${built}/client`, base, entry);
  if (get('output') !== 'server') return site(`${built}/client/**/*.html`);
  // With no page built and no UI framework, the build may hold no file to measure.
  return /@astrojs\/(p?react|vue|svelte|solid-js)/.test(source) ? site() : { ...site(), bundle: undefined };
};

const svelteKit: Reader = (settings) => {
  const { get, source } = settings.config('svelte.config', 'vite.config');
  const base = get('*.paths.base');
  if (source.includes('@sveltejs/adapter-static'))
    return staticSite(get('*.pages') ?? 'build', { base, spa: get('*.fallback') === 'index.html' });
  const start = source.includes('@sveltejs/adapter-node')
    ? `node ${shellWord(get('*.adapter.out') ?? 'build')}`
    : settings.project.guess(
        'vite preview --host 127.0.0.1 --port $PORT --strictPort',
        'The site is served with `vite preview`, because your SvelteKit adapter builds for a host that cannot run here.',
      );
  return servedSite(
    { start },
    `${SVELTE_OUTPUT}/client`,
    base,
    `${SVELTE_OUTPUT}/prerendered/pages/**/*.html`,
  );
};

const reactRouter: Reader = (settings) => {
  const { get, source } = settings.config('react-router.config');
  const [base, folder = 'build'] = [get('basename'), get('buildDirectory')];
  if (/\bssr:\s*false/.test(source)) return staticSite(`${folder}/client`, { base, spa: true });
  const start = settings.project.uses('@react-router/serve')
    ? `react-router-serve ${shellWord(`${folder}/server/index.js`)}`
    : BLANK_START;
  return servedSite({ start }, `${folder}/client`, base);
};

/** The folder that follows `build` in a command. */
function rootIn({ command }: BuildSettings): string | undefined {
  return /\sbuild\s+([\w.][\w./-]*)/.exec(command)?.[1];
}

const vite: Reader = (settings, { output = '' }) => {
  const { get, source } = settings.config(posix.join(rootIn(settings) ?? '.', 'vite.config'));
  const root = rootIn(settings) ?? get('root') ?? '.';
  const hasPage = settings.project.find(`${root}/index.html`) ?? /\.html['"`]/.test(source);
  if (!hasPage || /\blib:\s*\{/.test(source)) return undefined;
  const written = settings.flag('--outDir') ?? get('build.outDir') ?? output;
  // A path that is built from the config's own folder does not start at the root.
  const folder = /\boutDir:\s*[\w.]*(\(|__dirname)/.test(source) ? written : folderOf(root, written);
  return staticSite(folder, { base: settings.flag('--base') ?? get('base'), spa: get('appType') !== 'mpa' });
};

const vitePress: Reader = (settings) => {
  const root = rootIn(settings) ?? '.';
  const { get } = settings.config(`${root}/.vitepress/config`, `${root}/.vitepress/config/index`);
  const folder = settings.flag('--outDir') ?? folderOf(root, get('outDir') ?? '.vitepress/dist');
  return staticSite(folder, { base: settings.flag('--base') ?? get('base') });
};

const eleventy: Reader = (settings, { output = '' }) => {
  const { get, source } = settings.config('.eleventy', 'eleventy.config');
  const set = /^[^/\n]*\.setOutputDirectory\(\s*['"]([^'"]+)/m.exec(source)?.[1];
  return staticSite(settings.flag('--output') ?? get('dir.output') ?? set ?? output, {
    base: settings.flag('--pathprefix') ?? get('pathPrefix'),
  });
};

function recordAt(value: unknown, ...keys: unknown[]): Record<string, unknown> {
  const found = keys.reduce((each, key) => (isRecord(each) ? each[String(key)] : undefined), value);
  return isRecord(found) ? found : {};
}

const angular: Reader = (settings) => {
  const { project } = settings;
  const workspace = tried(() => parseText(project.read('angular.json'), 'angular.json').value);
  const projects = recordAt(workspace, 'projects');
  const apps = Object.keys(projects).filter((each) => recordAt(projects, each).projectType !== 'library');
  const name = apps.find((each) => each === rootIn(settings)) ?? apps[0];
  if (!name) return undefined;
  if (apps.length > 1 && name !== rootIn(settings))
    project.guess(name, `Of the applications in angular.json, the build is taken to make \`${name}\`.`);
  const target = {
    ...recordAt(projects, name, 'architect', 'build'),
    ...recordAt(projects, name, 'targets', 'build'),
  };
  const chosen = String(settings.flag('--configuration', '-c') ?? target.defaultConfiguration).split(',');
  const options = Object.assign(
    {},
    target.options,
    ...chosen.map((each) => recordAt(target, 'configurations', each)),
  ) as Record<string, unknown>;
  const path = settings.flag('--output-path') ?? options.outputPath ?? `dist/${name.replace(/^@/, '')}`;
  const { base: top, browser = 'browser' } = isRecord(path) ? path : { base: path, browser: undefined };
  const folder = folderOf(
    String(top),
    String(target.builder).endsWith(':application') ? String(browser) : '',
  );
  const index = project.read(`${String(recordAt(projects, name).sourceRoot ?? 'src')}/index.html`);
  const base = String(
    settings.flag('--base-href') ?? options.baseHref ?? /<base\s+href=["']([^"']*)/.exec(index)?.[1] ?? '/',
  );
  if (!options.ssr || options.outputMode === 'static') return staticSite(folder, { base, spa: true });
  const start = `node ${shellWord(folderOf(String(top), 'server/server.mjs'))}`;
  const env = { NG_ALLOWED_HOSTS: '127.0.0.1' };
  return servedSite({ start, env }, folder, base, folderOf(folder, '**/*.html'));
};

/** The site of a bundler that writes to `folder`, and with a plugin may write the page too. */
function bundledSite(
  project: Inspection,
  folder: string,
  writesPage: boolean,
  base?: string,
): ProjectShape | undefined {
  if (writesPage || globSync('*.html', { cwd: `${project.folder}/${folder}` }).length > 0)
    return staticSite(folder, { base, spa: true });
  // The page is written by hand, and stands above the scripts.
  const above = posix.dirname(folder);
  if (!project.find(`${above}/index.html`)) return undefined;
  return {
    ...staticSite(above),
    bundle: { files: folderOf(folder, ASSETS), entry: folderOf(above, 'index.html') },
  };
}

const webpack: Reader = (settings, { output = '' }) => {
  const { project } = settings;
  // A config for production is often merged from one that all modes share.
  const configs = [settings.config('webpack.config'), settings.shared('webpack.common', 'webpack.base')];
  const get = (path: string): string | undefined => configs.map((each) => each.get(path)).find(Boolean);
  const folder = folderOf(settings.flag('--output-path', '-o') ?? get('output.path') ?? output);
  return bundledSite(project, folder, project.uses('html-webpack-plugin'), get('output.publicPath'));
};

const rollup: Reader = (settings) => {
  const { project } = settings;
  // Most often it builds a library, or a server.
  if (project.isLibrary || startCommand(project)) return undefined;
  const { get, source } = settings.config('rollup.config');
  const file = settings.flag('--file', '-o') ?? get('output.file');
  const folder = settings.flag('--dir', '-d') ?? get('output.dir') ?? (file && posix.dirname(file));
  return folder ? bundledSite(project, folderOf(folder), /plugin-html\b/.test(source)) : undefined;
};

/** A framework that only needs to be asked for its output folder and its base path. */
function configured(file: string, folderKey: string | undefined, baseKey: string): Reader {
  return (settings, { output = '', spa }) => {
    const { get } = settings.config(file);
    return staticSite((folderKey && get(folderKey)) ?? output, { base: get(baseKey), spa });
  };
}

const parcel: Reader = (settings, { output = '' }) =>
  JSON.stringify([settings.command, settings.project.manifest?.source]).includes('.html')
    ? staticSite(settings.flag('--dist-dir') ?? output, { base: settings.flag('--public-url'), spa: true })
    : undefined;

const createReactApp: Reader = ({ project }, { output = '', spa }) => {
  const homepage = String(project.manifest?.homepage ?? '');
  return staticSite(output, { base: URL.parse(homepage)?.pathname ?? homepage, spa });
};

/** By the table's slug. */
export const SITE_READERS: Record<string, Reader> = {
  nextjs: next,
  nuxtjs: nuxt,
  astro,
  'sveltekit-1': svelteKit,
  'react-router': reactRouter,
  vite,
  vitepress: vitePress,
  eleventy,
  angular,
  'ionic-angular': angular,
  parcel,
  webpack,
  rollup,
  'create-react-app': createReactApp,
  vue: configured('vue.config', 'outputDir', 'publicPath'),
  'docusaurus-2': configured('docusaurus.config', undefined, 'baseUrl'),
};
