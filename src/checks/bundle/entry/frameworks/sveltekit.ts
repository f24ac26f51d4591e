import { join, posix } from 'node:path';
import { GateError } from '../../../../model/errors.ts';
import { readText } from '../../../../system/files.ts';
import { type ServerFramework, MOST_MANIFEST_BYTES } from './framework.ts';

// Its manifests are modules that import the app's own, so they are read as text.

const MANIFEST = 'server/manifest-full.js';
const PAGE =
  /\bid: "((?:[^"\\]|\\.)*)",(?:\n[^\n]*){1,3}?\n\s*page: \{ layouts: \[([\d,\s]*)\], errors: \[[\d,\s]*\], leaf: (\d+)/g;

function filesIn(text: string): string[] {
  const lists = [...text.matchAll(/\b(?:imports|stylesheets)"?\s*[:=]\s*\[((?:\s*"[^"]*",?)*)/g)];
  return lists.flatMap(([, list = '']) =>
    [...list.matchAll(/"([^"]+)"/g)].map(([, file]) => `client/${file}`),
  );
}

export const SVELTEKIT: ServerFramework = {
  pages: 'prerendered',
  marks: [MANIFEST, 'server/nodes'],

  routeOf: (html) =>
    /^prerendered\/pages(\/.*)\.html$/
      .exec(html)?.[1]
      ?.replace(/\/index$/, '')
      .replace(/^$/, '/'),

  async routes(build, { folder }) {
    const read = (file: string): string =>
      readText(join(folder, build, file), posix.join(build, file), MOST_MANIFEST_BYTES);
    const manifest = read(MANIFEST);
    const shared = filesIn(manifest);
    const pages = [...manifest.matchAll(PAGE)];
    if (shared.length === 0 || pages.length !== manifest.match(/^\s*page: \{/gm)?.length)
      throw new GateError(
        `\`${posix.join(build, MANIFEST)}\` is not a manifest of SvelteKit that perf-gate can read.`,
      );
    return pages.map(([, id = '', layouts = '', leaf = '']) => {
      const route = id.replace(/\/\([^/]*\)(?=\/|$)/g, '') || '/';
      const nodes = [...(layouts.match(/\d+/g) ?? []), leaf];
      return {
        route,
        html: `prerendered/pages${route === '/' ? '/index' : route}.html`,
        files: [...shared, ...nodes.flatMap((node) => filesIn(read(`server/nodes/${node}.js`)))],
      };
    });
  },
};
