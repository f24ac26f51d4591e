import { readFileSync, statSync } from 'node:fs';
import { decodedMappings, TraceMap } from '@jridgewell/trace-mapping';
import { build } from 'esbuild';
import { folderWith } from '../../__tests__/support/project.ts';
import { SourceMaps } from '../../src/checks/bundle/source-maps.ts';
import { report, sideBySide, timed } from '../harness.ts';

const PACKAGES = 520;

export default async function measure(runs = 6): Promise<void> {
  const code = Array.from(
    { length: 300 },
    (_, index) => `export function f${index}(a, b) { return a.map((x) => x * ${index} + b.length); }`,
  ).join('\n');
  const names = Array.from({ length: PACKAGES }, (_, index) => `p${index}`);
  const project = folderWith({
    ...Object.fromEntries(names.map((name) => [`node_modules/${name}/index.js`, code])),
    'main.js': names.map((name) => `export * as ${name} from '${name}';`).join('\n'),
  });
  await build({
    absWorkingDir: project.folder,
    entryPoints: ['main.js'],
    outdir: 'dist',
    format: 'esm',
    bundle: true,
    minify: true,
    sourcemap: true,
  });
  const map = project.path('dist/main.js.map');
  const { text } = await sideBySide(
    runs,
    async () =>
      (
        await timed(() =>
          new SourceMaps({ name: 'head', root: project.folder, folder: project.folder, env: {} }).modules(
            new Map([['dist/main.js', 1e6]]),
          ),
        )
      ).seconds,
    async () =>
      (await timed(() => decodedMappings(new TraceMap(JSON.parse(readFileSync(map, 'utf8')))))).seconds,
  );
  report(
    `Packages from a source map of ${Math.round(statSync(map).size / 1e6)} MB, against parsing and decoding it`,
    'under 3×',
    text,
  );
}
