import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodedMappings, type TraceMap } from '@jridgewell/trace-mapping';
import { addTo, sum } from '../../model/arithmetic.ts';
import type { Side } from '../../sides/side.ts';
import { type Mapping, mappingOf, mapUrlIn, placeSource } from '../source-maps.ts';
import { type BundleModules, UNMAPPED } from './evidence.ts';
import { modulesFrom } from './modules.ts';
import type { Sizes } from './sizes.ts';

function readMapped(path: string): (Mapping & { code: string }) | undefined {
  if (!/\.([cm]?js|css)$/.test(path)) return undefined;
  const code = readFileSync(path, 'utf8');
  const mapping = mappingOf(path, mapUrlIn(code));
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

/** The part of a file that each of its sources gives, by their characters. Undefined when it has no map. */
function sharesOf(side: Side, file: string): Map<string, number> | undefined {
  const mapped = readMapped(resolve(side.folder, file));
  if (!mapped) return undefined;
  const shares = new Map<string, number>();
  for (const [index, characters] of charactersBySource(mapped.code, mapped.map).entries()) {
    if (characters === 0) continue;
    const source = placeSource(mapped.map.resolvedSources[index] ?? '', mapped.folder, side.folder);
    addTo(shares, source, characters / mapped.code.length);
  }
  return shares;
}

/** The source maps of one side, each read once. */
export class SourceMaps {
  readonly #side: Side;
  readonly #shares = new Map<string, Map<string, number> | undefined>();

  constructor(side: Side) {
    this.#side = side;
  }

  /** Shares each file's compressed size out among its sources. Undefined when no file has a map. */
  modules(sizes: Sizes): BundleModules | undefined {
    const bytes = new Map<string, number>();
    const mapped = new Set<string>();
    for (const [file, size] of sizes) {
      if (!this.#shares.has(file)) this.#shares.set(file, sharesOf(this.#side, file));
      const shares = this.#shares.get(file);
      if (shares) mapped.add(file);
      for (const [source, share] of shares ?? []) addTo(bytes, source, size * share);
      addTo(bytes, UNMAPPED, size * (1 - sum(shares?.values() ?? [])));
    }
    return mapped.size > 0 ? modulesFrom(this.#side, bytes, mapped) : undefined;
  }
}
