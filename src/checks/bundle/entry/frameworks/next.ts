import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import * as z from 'zod';
import { decoded } from '../../../../model/service-url.ts';
import { GateError, tried } from '../../../../model/errors.ts';
import type { Side } from '../../../../sides/side.ts';
import type { Context } from '../../../../system/context.ts';
import { readText } from '../../../../system/files.ts';
import { type ServerFramework, MOST_MANIFEST_BYTES, type Route } from './framework.ts';

const TIMEOUT = 120_000;
const NOT_PAGES = new Set(['/_app', '/_error', '/_document']);

const names = z.array(z.string());
const buildSchema = z.object({
  pages: z.record(z.string(), names),
  rootMainFiles: names.default([]),
  lowPriorityFiles: names.default([]),
});
const appRoutesSchema = z.record(z.string(), z.string());
/** For each page of the app router, the lists of files that its client components and its segments need. */
const listsSchema = z.record(
  z.string(),
  z.object({ modules: z.array(names), styles: z.record(z.string(), names) }),
);

type Lists = z.infer<typeof listsSchema>[string];

/** The app router's manifests are scripts, which the build wrote. So they run in a process like the build's. */
const READ_MANIFESTS = `
const { readFileSync } = require('node:fs');
const pages = Object.keys(JSON.parse(readFileSync('app-path-routes-manifest.json', 'utf8')));
const lists = pages.filter((page) => page.endsWith('/page')).map((page) => {
  const scope = (globalThis.self = globalThis);
  scope.__RSC_MANIFEST = {};
  (0, eval)(readFileSync('server/app' + page.replaceAll('%5F', '_') + '_client-reference-manifest.js', 'utf8'));
  const [written] = Object.values(scope.__RSC_MANIFEST);
  const { clientModules, entryCSSFiles = {} } = typeof written === 'string' ? JSON.parse(written) : written;
  const modules = new Map(Object.values(clientModules).map(({ chunks }) => [chunks.join(), chunks.map(String)]));
  const styles = Object.entries(entryCSSFiles).map(([segment, sheets]) =>
    [segment, sheets.flatMap((sheet) => (sheet.inlined ? [] : (sheet.path ?? sheet)))]);
  return [page, { modules: [...modules.values()], styles: Object.fromEntries(styles) }];
});
console.log(JSON.stringify(Object.fromEntries(lists)));`;

function readManifestOf<T>(side: Side, file: string, schema: z.ZodType<T>): T {
  const text = readText(join(side.folder, file), file, MOST_MANIFEST_BYTES);
  const { data } = schema.safeParse(tried(() => JSON.parse(text)));
  if (data) return data;
  throw new GateError(`\`${file}\` is not a manifest of Next.js that perf-gate can read. Build again.`);
}

/** With webpack, a page's manifest also holds the lists of the pages above it, which it does not load. */
function ownFiles(page: string, { modules, styles }: Lists): string[] {
  const isOthers = (segment: string | undefined): boolean =>
    segment !== undefined && segment.endsWith('/page') && !segment.endsWith(`app${page}`);
  const chunks = modules
    .map((list) =>
      list.flatMap((chunk) => /static\/[^?]*/.exec(decoded(chunk).replace(/^.*\/_next\//, ''))?.[0] ?? []),
    )
    .filter((list) => !list.some((file) => isOthers(/^static\/chunks\/(app\/.*)-\w+\.js$/.exec(file)?.[1])));
  const sheets = Object.entries(styles).filter(([segment]) => !isOthers(segment.replaceAll('\\', '/')));
  return [...chunks.flat(), ...sheets.flatMap(([, files]) => files)];
}

function htmlOf(router: 'app' | 'pages', route: string): string {
  return `server/${router}${route === '/' ? '/index' : route}.html`;
}

async function appRoutes(context: Context, side: Side, build: string, shared: string[]): Promise<Route[]> {
  const listing = posix.join(build, 'app-path-routes-manifest.json');
  if (!existsSync(join(side.folder, listing))) return [];
  const routes = readManifestOf(side, listing, appRoutesSchema);
  const child = await context.processes.attempt({
    what: 'Reading the manifests of Next.js',
    command: [process.execPath, '--input-type=commonjs', '--eval', READ_MANIFESTS],
    cwd: join(side.folder, build),
    env: side.env,
    timeout: TIMEOUT,
    capture: true,
  });
  const { data } = listsSchema.safeParse(tried(() => JSON.parse(child.stdout)));
  if (!data)
    throw new GateError(
      `The manifests in \`${build}/server/app\` could not be read. They must be of Next.js 13.5 or later.`,
      child.log,
    );
  return Object.entries(data).map(([page, lists]) => {
    const route = routes[page] ?? page;
    return { route, html: htmlOf('app', route), files: [...shared, ...ownFiles(page, lists)] };
  });
}

export const NEXT: ServerFramework = {
  pages: 'server',
  marks: ['build-manifest.json', 'server/pages-manifest.json'],

  routeOf: (html) => /^server\/(?:app|pages)(\/.*)\.html$/.exec(html)?.[1]?.replace(/^\/index$/, '/'),

  async routes(build, side, context) {
    const manifest = readManifestOf(side, posix.join(build, 'build-manifest.json'), buildSchema);
    const shared = [...(manifest.pages['/_app'] ?? []), ...manifest.lowPriorityFiles];
    const ofPagesRouter = Object.entries(manifest.pages)
      .filter(([route]) => !NOT_PAGES.has(route))
      .map(([route, files]) => ({ route, html: htmlOf('pages', route), files: [...shared, ...files] }));
    return [...ofPagesRouter, ...(await appRoutes(context, side, build, manifest.rootMainFiles))];
  },
};
