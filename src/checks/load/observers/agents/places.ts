import { isAbsolute, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { originalPositionFor } from '@jridgewell/trace-mapping';
import { tried } from '../../../../model/errors.ts';
import { parseSource } from '../../../../model/source-names.ts';
import { sourceText } from '../../../../source/checkout-files.ts';
import { toPosix } from '../../../../system/paths.ts';
import { type Mapping, mappingOf, mapUrlIn, placeSource } from '../../../source-maps.ts';
import type { Place } from '../../traces/call.ts';
import type { RawFrame } from './report.ts';

/** Turns the frames that one side's agents give into lines of its source, through source maps where there are any. */
export class Places {
  /** By script, the URL of a source map that is not on disk. */
  readonly mapUrls: Record<string, string> = {};
  readonly #folder: string;
  readonly #mappings = new Map<string, Mapping | undefined>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  #mappingOf(script: string, path: string): Mapping | undefined {
    if (!this.#mappings.has(script)) {
      const inMemory = Object.entries(this.mapUrls).find(
        ([url]) => url === script || pathOf(url) === path,
      )?.[1];
      const url = inMemory ?? (/\.[cm]?js$/.test(path) ? mapUrlIn(sourceText(path)) : undefined);
      this.#mappings.set(script, url === undefined ? undefined : mappingOf(path, url));
    }
    return this.#mappings.get(script);
  }

  /** None for a package that was bundled in, or for a compiler's own helper. */
  #placeOf([script, line, column, within, awaits = false]: RawFrame): Place | [] {
    const path = pathOf(script);
    const mapping = this.#mappingOf(script, path);
    if (!mapping) {
      const file = isAbsolute(path) ? toPosix(relative(this.#folder, path)) : parseSource(path).path;
      return { file, line, column, within, awaits };
    }
    const original = tried(() => originalPositionFor(mapping.map, { line, column: column - 1 }));
    const source =
      original?.source && parseSource(placeSource(original.source, mapping.folder, this.#folder));
    if (!source || source.package || !original.line) return [];
    return { file: source.path, line: original.line, column: original.column, within, awaits };
  }

  of(stack: RawFrame[] | null | undefined): Place[] | undefined {
    const places = stack?.flatMap((frame) => this.#placeOf(frame));
    return places?.length ? places : undefined;
  }
}

function pathOf(script: string): string {
  return (script.startsWith('file:') && tried(() => fileURLToPath(script))) || script;
}
