import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodedMappings, type TraceMap } from '@jridgewell/trace-mapping';
import { addTo } from '../../model/arithmetic.ts';
import { isPackage, parseSource, versionIn } from '../../model/source-names.ts';
import type { Side } from '../../sides/side.ts';
import { readManifest } from '../../system/files.ts';
import { type Mapping, mappingOf, placeSource } from '../source-maps.ts';
import { type BundleModules, type PackageCopy, UNMAPPED } from './evidence.ts';
import type { Sizes } from './sizes.ts';

function readMapped(path: string): (Mapping & { code: string }) | undefined {
  if (!/\.([cm]?js|css)$/.test(path)) return undefined;
  const code = readFileSync(path, 'utf8');
  const at = code.lastIndexOf('# sourceMappingURL=');
  const mapping = mappingOf(path, at < 0 ? '' : (/^[^\s*'"`]+/.exec(code.slice(at + 19))?.[0] ?? ''));
  return mapping && { ...mapping, code };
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
      const source = parseSource(
        placeSource(mapped.map.resolvedSources[index] ?? '', mapped.folder, side.folder),
      );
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
