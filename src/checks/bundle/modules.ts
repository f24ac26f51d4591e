import { resolve } from 'node:path';
import { addTo } from '../../model/arithmetic.ts';
import { isPackage, parseSource, versionIn } from '../../model/source-names.ts';
import type { Side } from '../../sides/side.ts';
import { readManifest } from '../../system/files.ts';
import type { BundleModules, PackageCopy } from './evidence.ts';

/** The package's own manifest knows best, where it is on disk. */
function copyAt(side: Side, { name, place }: Pick<PackageCopy, 'name' | 'place'>): PackageCopy {
  const manifest = readManifest(resolve(side.folder, place));
  const own = manifest?.name && isPackage(name, manifest.name) ? manifest.name : name;
  return { name: own, place, version: manifest?.version ?? versionIn(place), bytes: 0 };
}

/** Sorts the bytes of each source, as a bundler names it, into packages and the project's own files. */
export function modulesFrom(side: Side, bySource: Map<string, number>, mapped: Set<string>): BundleModules {
  const packages = new Map<string, PackageCopy>();
  const sources = new Map<string, number>();
  for (const [name, bytes] of bySource) {
    const source = parseSource(name);
    if (!source.package) {
      addTo(sources, source.path, bytes);
      continue;
    }
    const { place } = source.package;
    const copy = packages.get(place) ?? copyAt(side, source.package);
    packages.set(place, { ...copy, bytes: copy.bytes + bytes });
  }
  return {
    mapped,
    packages: [...packages.values()].map((copy) => ({ ...copy, bytes: Math.round(copy.bytes) })),
    sources: new Map([...sources].map(([name, bytes]) => [name, Math.round(bytes)])),
  };
}
