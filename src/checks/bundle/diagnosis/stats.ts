import { statSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import * as z from 'zod';
import { addTo, groupBy } from '../../../model/arithmetic.ts';
import { tried } from '../../../model/errors.ts';
import { readText } from '../../../system/files.ts';
import { foldersUpTo } from '../../../system/paths.ts';
import type { Built } from '../built.ts';

/** What the bundler wrote of its own work, by matched file. */
export interface BundlerStats {
  /** The bytes of each source. They are uncompressed, and with webpack not yet minified. */
  contents: Map<string, Map<string, number>>;
  /** The source that a chunk was made for. */
  origins: Map<string, string>;
}

interface Output {
  /** Relative to a folder that the stats may not name. */
  path: string;
  bytes?: number | undefined;
  contents?: Map<string, number>;
  origin?: string | undefined;
}

const NAMES = ['*{stats,meta}*.json', '.vite/manifest.json', 'manifest.json'];
const MOST_BYTES = 300e6;
const MOST_FOLDERS = 50;
/** A build may add a comment to a file after it has written its stats. */
const SLACK_BYTES = 200;

const metafile = z
  .object({
    outputs: z.record(
      z.string(),
      z.object({
        bytes: z.number(),
        entryPoint: z.string().optional(),
        inputs: z.record(z.string(), z.object({ bytesInOutput: z.number() })),
      }),
    ),
  })
  .transform(({ outputs }) =>
    Object.entries(outputs).map(([path, { bytes, entryPoint, inputs }]): Output => ({
      path,
      bytes,
      origin: entryPoint,
      contents: new Map(Object.entries(inputs).map(([source, { bytesInOutput }]) => [source, bytesInOutput])),
    })),
  );

const chunkId = z.union([z.string(), z.number()]).nullable();
const webpackModule = z.object({
  name: z.string().optional(),
  size: z.number().default(0),
  moduleType: z.string().optional(),
  chunks: z.array(chunkId).default([]),
  /** Those that were concatenated into this one. */
  get modules(): z.ZodOptional<z.ZodArray<typeof webpackModule>> {
    return z.array(webpackModule).optional();
  },
});
const compilation = z.object({
  assets: z.array(z.object({ name: z.string(), size: z.number(), chunks: z.array(chunkId).default([]) })),
  modules: z.array(webpackModule).optional(),
  chunks: z
    .array(z.object({ id: chunkId.optional(), modules: z.array(webpackModule).optional() }))
    .default([]),
});

function webpackOutputs({ assets, modules, chunks }: z.infer<typeof compilation>): Output[] {
  const placed =
    modules?.flatMap((module) => module.chunks.map((id) => ({ id, module }))) ??
    chunks.flatMap(({ id, modules: own = [] }) => own.map((module) => ({ id, module })));
  const byChunk = groupBy(placed, ({ id }) => id);
  return assets.map(({ name: path, size: bytes, chunks: ids }) => {
    const contents = new Map<string, number>();
    for (const { module } of ids.flatMap((id) => byChunk.get(id) ?? [])) {
      const { moduleType = '' } = module;
      if (moduleType === 'runtime' || moduleType.startsWith('css') !== /\.css(\?|$)/.test(path)) continue;
      for (const { name, size } of module.modules ?? [module])
        if (name) addTo(contents, name.replace(/^css |^.*!| \+ \d+ modules?$/g, ''), size);
    }
    return { path: path.replace(/\?.*/, ''), bytes, contents };
  });
}

const webpackStats = z.union([
  compilation.transform(webpackOutputs),
  z.object({ children: z.array(compilation) }).transform(({ children }) => children.flatMap(webpackOutputs)),
]);

const viteManifest = z
  .record(z.string(), z.object({ file: z.string(), src: z.string().optional() }))
  .transform((chunks) => Object.values(chunks).map(({ file, src }): Output => ({ path: file, origin: src })));

const FORMATS = z.union([metafile, webpackStats, viteManifest]);

/** Stats are looked for beside the matched files, and in the folders above them. */
async function statsFiles({ side, sizes }: Built): Promise<string[]> {
  const own = new Set([...sizes.keys()].map((file) => resolve(side.folder, file, '..')));
  const folders = new Set([side.folder, ...[...own].flatMap((folder) => foldersUpTo(folder, side.folder))]);
  const nearest = [...folders].toSorted((a, b) => a.length - b.length).slice(0, MOST_FOLDERS);
  const found = nearest.map(async (cwd) =>
    (await glob(NAMES, { cwd })).toSorted().map((name) => join(cwd, name)),
  );
  return (await Promise.all(found)).flat();
}

/** Reads the stats of webpack, esbuild's metafile and Vite's manifest, where the build has left them. */
export async function readStats(built: Built): Promise<BundlerStats> {
  const stats: BundlerStats = { contents: new Map(), origins: new Map() };
  const byName = groupBy(built.sizes.keys(), (file) => posix.basename(file));
  const fileOf = ({ path, bytes }: Output): string | undefined =>
    byName.get(posix.basename(path))?.find((file) => {
      if (!`/${file}`.endsWith(`/${path}`) && !path.endsWith(`/${file}`)) return false;
      // Stats that give another size are of another build.
      const { size } = statSync(resolve(built.side.folder, file));
      return Math.abs(size - (bytes ?? size)) <= SLACK_BYTES;
    });
  for (const path of await statsFiles(built)) {
    const { data = [] } = FORMATS.safeParse(tried(() => JSON.parse(readText(path, path, MOST_BYTES))));
    for (const output of data) {
      const file = fileOf(output);
      if (file && output.contents?.size) stats.contents.set(file, output.contents);
      if (file && output.origin) stats.origins.set(file, output.origin);
    }
  }
  return stats;
}
