import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { FlattenMap, type TraceMap } from '@jridgewell/trace-mapping';
import { tried } from '../model/errors.ts';
import { toPosix } from '../system/paths.ts';

const MOST_MAP_BYTES = 200e6;

export interface Mapping {
  map: TraceMap;
  /** The folder that the map's sources are relative to. */
  folder: string;
}

/** The URL of the source map that a file's text names, or else nothing. */
export function mapUrlIn(code: string): string {
  const at = code.lastIndexOf('# sourceMappingURL=');
  return at < 0 ? '' : (/^[^\s*'"`]+/.exec(code.slice(at + 19))?.[0] ?? '');
}

/** The map at the URL that a file names, or else the one beside it, which is where a hidden map is. */
export function mappingOf(path: string, url: string): Mapping | undefined {
  // A broken map tells no more than a missing one.
  return tried(() => {
    if (url.startsWith('data:')) {
      const json = Buffer.from(url.slice(url.indexOf(',') + 1), 'base64').toString();
      return { map: new FlattenMap(json), folder: dirname(path) };
    }
    const file = [url ? join(dirname(path), decodeURIComponent(url)) : [], `${path}.map`]
      .flat()
      .find(existsSync);
    if (!file || statSync(file).size > MOST_MAP_BYTES) return undefined;
    return { map: new FlattenMap(readFileSync(file, 'utf8')), folder: dirname(file) };
  });
}

/** A source's name relative to a side's working directory, so that it is the same on both sides. */
export function placeSource(source: string, mapFolder: string, workingFolder: string): string {
  const path = source.replace(/^file:\/\//, '');
  if (/^[a-z]+:\/\//i.test(path)) return path;
  return toPosix(relative(workingFolder, isAbsolute(path) ? path : resolve(mapFolder, path)));
}
