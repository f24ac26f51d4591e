import { frameworkList, type Framework } from '@vercel/frameworks';

/** Tools that stand beside a project's own app, or that build no site. */
const LEFT_OUT = /^(storybook|sanity|ash$|eve$|factory-eve|xmcp|mastra|scully|sveltekit$|docusaurus$)/;

/** These are told by what a file holds, which comes to the same as these packages. */
const PACKAGES: Record<string, string> = {
  'sveltekit-1': '@sveltejs/kit',
  'react-router': '@react-router/dev',
};

function rowOf({ slug, name, detectors, supersedes, settings, useRuntime, defaultRoutes }: Framework) {
  const packagesIn = (items = []) => items.flatMap(({ matchPackage }) => matchPackage ?? []);
  const [every, some] = [packagesIn(detectors?.every), packagesIn(detectors?.some)];
  const packages = slug in PACKAGES ? [[PACKAGES[slug]]] : [...every.map((each) => [each]), some];
  const output = settings.outputDirectory.value;
  const isServed = useRuntime || output === '.output' || supersedes?.includes('vite');
  const spa = [defaultRoutes].flat().some((route) => route?.dest === '/index.html' && !route.status);
  return {
    slug,
    name: name.replace(/ \(.*/, ''),
    packages: packages.filter((choices) => choices.length > 0),
    supersedes,
    build: settings.buildCommand.value,
    output: isServed ? undefined : output,
    spa: spa || undefined,
  };
}

/** The source of init's table: the frameworks that a package gives away, and that build something. */
export function frameworkTable(): string {
  const rows = frameworkList
    .filter(({ slug }) => slug && !LEFT_OUT.test(slug))
    .map(rowOf)
    .filter(({ packages, build }) => packages.length > 0 && build);
  return [
    "import type { KnownFramework } from './shape.ts';",
    '',
    '/** Facts from @vercel/frameworks (Apache-2.0). `npm run bundle` writes this file. */',
    'export const FRAMEWORK_TABLE: KnownFramework[] = [',
    ...rows.map((row) => `  ${JSON.stringify(row)},`),
    '];',
    '',
  ].join('\n');
}
