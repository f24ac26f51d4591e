import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { glob } from 'tinyglobby';
import { readManifest, type Manifest } from '../../system/files.ts';
import { MANIFEST_KEYS } from '../../budgets/import/detect.ts';
import { isLoadScript } from './load-scripts.ts';

interface Shape {
  framework?: string | undefined;
  bundle?: { files: string; entry?: string | undefined } | undefined;
  server?: { static: string; spa?: boolean } | { start: string; port?: number | undefined } | undefined;
  hasPages?: boolean;
  /** A path for the built-in engine to load. */
  loadPath?: string | undefined;
}

/** What a project looks like from outside. */
export interface Survey extends Shape {
  /** The text of each JavaScript and TypeScript file. */
  sources: ReadonlyMap<string, string>;
  /** Other tools' configs, relative to the working directory. */
  configs: string[];
}

/** By the dependency that gives each away, and in this order, since several are built on Vite. */
const STATIC_FRAMEWORKS: [dependency: string, name: string, folder: string, spa: boolean][] = [
  ['astro', 'Astro', 'dist', false],
  ['gatsby', 'Gatsby', 'public', false],
  ['@docusaurus/core', 'Docusaurus', 'build', false],
  ['@11ty/eleventy', 'Eleventy', '_site', false],
  ['@sveltejs/adapter-static', 'SvelteKit', 'build', false],
  ['react-scripts', 'Create React App', 'build', true],
  ['@vue/cli-service', 'Vue CLI', 'dist', true],
];

const SERVED_FRAMEWORKS: [dependency: string, name: string, files: string, start: string][] = [
  ['next', 'Next.js', '.next/static/**/*.js', 'next start'],
  ['nuxt', 'Nuxt', '.output/public/_nuxt/**/*.js', 'node .output/server/index.mjs'],
  ['@sveltejs/adapter-node', 'SvelteKit', 'build/client/**/*.js', 'node build'],
  ['@react-router/serve', 'React Router', 'build/client/**/*.js', 'react-router-serve build/server/index.js'],
];

const EXTENSIONS = (names: string[], extensions: string[]): string[] =>
  extensions.flatMap((extension) => names.map((name) => name + extension));

/** Each tool's places, in the order in which it looks. */
const CONFIG_PLACES = [
  EXTENSIONS(['.lighthouserc', 'lighthouserc'], ['.cjs', '.js', '.json', '.yml', '.yaml']),
  EXTENSIONS(['.size-limit'], ['.json', '.jsonc', '', '.js', '.mjs', '.cjs', '.ts', '.mts', '.cts']),
  EXTENSIONS(
    ['.bundlewatch.config', 'bundlewatch.config', '.bundlewatch', 'bundlewatch'],
    ['.json', '.js', '.cjs'],
  ),
  ['bundlesize.config.json'],
  EXTENSIONS(
    ['', '.github/', '.github/lighthouse/', '.github/workflows/'],
    ['budget.json', 'budgets.json', 'lighthouse-budget.json'],
  ),
];

const IGNORED = ['**/node_modules/**', 'dist/**', 'build/**', 'out/**', 'public/**', 'perf-gate-results/**'];
const MOST_SOURCES = 3000;
const MOST_SOURCE_BYTES = 200_000;

async function readSources(folder: string): Promise<[file: string, text: string][]> {
  const files = (await glob(['**/*.{js,mjs,cjs,ts}', 'bin/www'], { cwd: folder, ignore: IGNORED, deep: 4 }))
    .toSorted()
    .slice(0, MOST_SOURCES);
  const small = files.filter((file) => statSync(join(folder, file)).size <= MOST_SOURCE_BYTES);
  return small.map((file) => [file, readFileSync(join(folder, file), 'utf8')]);
}

function staticSite(framework: string | undefined, folder: string, spa: boolean, hasScripts = true): Shape {
  const bundle = hasScripts
    ? { files: `${folder}/**/*.js`, entry: spa ? `${folder}/index.html` : undefined }
    : undefined;
  return { framework, bundle, server: { static: folder, ...(spa && { spa }) }, hasPages: true };
}

/** A Node server, by what its sources say about their port and their routes. */
function nodeServer(start: string, sources: string[]): Shape {
  const listening = sources.filter((text) => /\.listen\(/.test(text));
  const fixed = listening
    .map((text) => /(?:\.listen\(\s*(?:\{\s*port:\s*)?|\bport\s*=\s*)(\d{2,5})\b/i.exec(text)?.[1])
    .find(Boolean);
  const port =
    listening.some((text) => /\bPORT\b/.test(text) && /\benv\b/.test(text)) || !fixed
      ? undefined
      : Number(fixed);
  const routes = sources.flatMap((text) =>
    [...text.matchAll(/\b(?:app|router|server|fastify)\.get\(\s*['"`](\/[\w/.-]*)['"`]/g)].map(
      ([, path = '/']) => path,
    ),
  );
  return { server: { start, port }, loadPath: routes.includes('/') ? '/' : (routes[0] ?? '/') };
}

async function shapeOf(
  folder: string,
  manifest: Manifest | undefined,
  sources: Map<string, string>,
  run: (script: string) => string,
): Promise<Shape> {
  const uses = (name: string): boolean => name in { ...manifest?.dependencies, ...manifest?.devDependencies };
  const config = (prefix: string): string =>
    [...sources].find(([file]) => file.startsWith(prefix))?.[1] ?? '';
  if (uses('next') && /output:\s*['"]export/.test(config('next.config')))
    return staticSite('Next.js', 'out', false);
  const [, framework, files = '', command = ''] =
    SERVED_FRAMEWORKS.find(([dependency]) => uses(dependency)) ?? [];
  if (framework) return { framework, bundle: { files }, server: { start: command }, hasPages: true };
  const generated = STATIC_FRAMEWORKS.find(([dependency]) => uses(dependency));
  if (generated)
    return staticSite(
      generated[1],
      generated[2],
      generated[3],
      !['Astro', 'Eleventy'].includes(generated[1]),
    );
  if (uses('vite') && existsSync(join(folder, 'index.html'))) {
    return staticSite('Vite', /outDir:\s*['"]([^'"]+)/.exec(config('vite.config'))?.[1] ?? 'dist', true);
  }
  const main = [manifest?.main ?? [], 'server.js', 'app.js', 'index.js']
    .flat()
    .find((file) => /\.listen\(/.test(sources.get(file.replace(/^\.\//, '')) ?? ''));
  const start = manifest?.scripts?.start ? run('start') : main && `node ${main}`;
  if (start)
    return {
      framework: ['express', 'fastify', 'koa', 'hono'].find(uses),
      ...nodeServer(start, [...sources.values()]),
    };
  const built = ['dist', 'build', 'out', '_site', 'public'].find((name) =>
    existsSync(join(folder, name, 'index.html')),
  );
  if (built)
    return staticSite(
      undefined,
      built,
      false,
      (await glob('**/*.js', { cwd: join(folder, built) })).length > 0,
    );
  return manifest?.scripts?.build || existsSync(join(folder, 'dist'))
    ? {
        bundle: {
          files: `${/^(?:\.\/)?([\w-]+)\//.exec(manifest?.main ?? '')?.[1] ?? 'dist'}/**/*.{js,mjs,cjs}`,
        },
      }
    : {};
}

/** `run` gives the command for a package script. */
export async function surveyProject(folder: string, run: (script: string) => string): Promise<Survey> {
  const manifest = readManifest(folder);
  const all = await readSources(folder);
  const shape = await shapeOf(folder, manifest, new Map(all.filter(([, text]) => !isLoadScript(text))), run);
  const inManifest = MANIFEST_KEYS.some((key) => manifest?.[key]) ? ['package.json'] : [];
  return {
    ...shape,
    sources: new Map(all),
    configs: [
      ...inManifest,
      ...CONFIG_PLACES.flatMap((places) => places.find((place) => existsSync(join(folder, place))) ?? []),
    ],
  };
}
