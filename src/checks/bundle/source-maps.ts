import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { decodedMappings, FlattenMap, type TraceMap } from '@jridgewell/trace-mapping';
import { addTo } from '../../model/arithmetic.ts';
import { isPackage, parseSource, versionIn } from '../../model/source-names.ts';
import type { Side } from '../../sides/side.ts';
import { readManifest } from '../../system/files.ts';
import { toPosix } from '../../system/paths.ts';
import { type BundleModules, type PackageCopy, UNMAPPED } from './evidence.ts';
import type { Sizes } from './sizes.ts';

const MOST_MAP_BYTES = 200e6;

interface Mapped {
  code: string;
  map: TraceMap;
  /** The folder that the map's sources are relative to. */
  folder: string;
}

/** The map that a file names, or else the one beside it, which is where a hidden map is. */
function readMapped(path: string): Mapped | undefined {
  if (!/\.([cm]?js|css)$/.test(path)) return undefined;
  const text = readFileSync(path, 'utf8');
  const at = text.lastIndexOf('# sourceMappingURL=');
  const url = at < 0 ? '' : (/^[^\s*'"`]+/.exec(text.slice(at + 19))?.[0] ?? '');
  try {
    if (url.startsWith('data:')) {
      const json = Buffer.from(url.slice(url.indexOf(',') + 1), 'base64').toString();
      return { code: text, map: new FlattenMap(json), folder: dirname(path) };
    }
    const file = [url ? join(dirname(path), decodeURIComponent(url)) : [], `${path}.map`]
      .flat()
      .find(existsSync);
    if (!file || statSync(file).size > MOST_MAP_BYTES) return undefined;
    return { code: text, map: new FlattenMap(readFileSync(file, 'utf8')), folder: dirname(file) };
  } catch {
    // A broken map tells no more than a missing one.
    return undefined;
  }
}

/** How many characters of the output come from each of the map's sources. */
function charactersBySource(code: string, map: TraceMap): number[] {
  const totals = map.sources.map(() => 0);
  let lineStart = 0;
  for (const segments of decodedMappings(map)) {
    const found = code.indexOf('\n', lineStart);
    const length = Math.max(0, (found < 0 ? code.length : found) - lineStart);
    for (let index = 0; index < segments.length; index++) {
      const source = segments[index]?.[1];
      if (source === undefined) continue;
      const end = Math.min(length, segments[index + 1]?.[0] ?? length);
      totals[source] = (totals[source] ?? 0) + Math.max(0, end - (segments[index]?.[0] ?? 0));
    }
    lineStart += length + 1;
  }
  return totals;
}

/** A source's name relative to the working directory, so that it is the same on both sides. */
function placeSource(source: string, mapFolder: string, side: Side): string {
  const path = source.replace(/^file:\/\//, '');
  if (/^[a-z]+:\/\//i.test(path)) return path;
  return toPosix(relative(side.folder, isAbsolute(path) ? path : resolve(mapFolder, path)));
}

/** The package's own manifest knows best, where it is on disk. */
function copyAt(side: Side, { name, place }: Pick<PackageCopy, 'name' | 'place'>): PackageCopy {
  const manifest = readManifest(resolve(side.folder, place));
  const own = manifest?.name && isPackage(name, manifest.name) ? manifest.name : name;
  return { name: own, place, version: manifest?.version ?? versionIn(place), bytes: 0 };
}

/**
 * Shares each file's compressed size out among its sources, in proportion to the characters that each
 * gives to the file. Undefined when no file has a map.
 */
export function modulesOf(side: Side, sizes: Sizes): BundleModules | undefined {
  const packages = new Map<string, PackageCopy>();
  const sources = new Map<string, number>();
  const withMap = new Set<string>();
  for (const [file, size] of sizes) {
    const mapped = readMapped(resolve(side.folder, file));
    if (mapped) withMap.add(file);
    let rest = size;
    for (const [index, characters] of mapped ? charactersBySource(mapped.code, mapped.map).entries() : []) {
      if (!mapped || characters === 0) continue;
      const bytes = (size * characters) / mapped.code.length;
      const source = parseSource(placeSource(mapped.map.resolvedSources[index] ?? '', mapped.folder, side));
      rest -= bytes;
      if (!source.package) {
        addTo(sources, source.path, bytes);
        continue;
      }
      const { place } = source.package;
      const copy = packages.get(place) ?? copyAt(side, source.package);
      packages.set(place, { ...copy, bytes: copy.bytes + bytes });
    }
    addTo(sources, UNMAPPED, rest);
  }
  if (withMap.size === 0) return undefined;
  return {
    mapped: withMap,
    packages: [...packages.values()].map((copy) => ({ ...copy, bytes: Math.round(copy.bytes) })),
    sources: new Map([...sources].map(([name, bytes]) => [name, Math.round(bytes)])),
  };
}
