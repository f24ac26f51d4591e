import { readFileSync } from 'node:fs';
import type { Runtime } from 'node:inspector';
import { relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { originalPositionFor, sourceContentFor } from '@jridgewell/trace-mapping';
import { tried } from '../../../../../model/errors.ts';
import { functionNameAt } from '../../../../../model/function-name.ts';
import { withoutHash } from '../../../../../model/hashed-names.ts';
import { parseSource } from '../../../../../model/source-names.ts';
import { toPosix } from '../../../../../system/paths.ts';
import { type Mapping, mappingOf, placeSource } from '../../../../source-maps.ts';
import { type Frame, GARBAGE, ownFrame, packageFrame } from '../../../traces/profiles/profile.ts';

/** Names the frames of V8's profiles, through source maps where there are any. Node's own frames have no name. */
export class NodeFrames {
  readonly #folder: string;
  readonly #mapUrls: Record<string, string>;
  readonly #mappings = new Map<string, Mapping | undefined>();
  readonly #lines = new Map<string, string[]>();

  constructor(folder: string, mapUrls: Record<string, string>) {
    this.#folder = folder;
    this.#mapUrls = mapUrls;
  }

  #linesOf({ map }: Mapping, source: string, file: string): string[] {
    const read = (): string =>
      sourceContentFor(map, source) ?? tried(() => readFileSync(resolve(this.#folder, file), 'utf8')) ?? '';
    const lines = this.#lines.get(file) ?? read().split('\n');
    this.#lines.set(file, lines);
    return lines;
  }

  #mapped(
    { functionName, url, lineNumber, columnNumber }: Runtime.CallFrame,
    path: string,
  ): Frame | undefined {
    if (!this.#mappings.has(url)) this.#mappings.set(url, mappingOf(path, this.#mapUrls[url] ?? ''));
    const mapping = this.#mappings.get(url);
    const original =
      mapping &&
      tried(() => originalPositionFor(mapping.map, { line: lineNumber + 1, column: columnNumber }));
    if (!mapping || !original?.source) return undefined;
    const source = parseSource(placeSource(original.source, mapping.folder, this.#folder));
    if (source.package) return packageFrame(source.package.name);
    const text = this.#linesOf(mapping, original.source, source.path)[original.line - 1];
    const name = text ? functionNameAt(text, original.column) : (original.name ?? functionName);
    return ownFrame(name, source.path, original.line);
  }

  of(frame: Runtime.CallFrame): Frame | undefined {
    const { functionName, url, lineNumber } = frame;
    if (functionName === '(garbage collector)') return GARBAGE;
    if (!/^(file:|\/|[a-z]:\\|webpack)/i.test(url) || /node-(preload|agent)\.cjs$/.test(url))
      return undefined;
    const path = url.startsWith('file:') ? fileURLToPath(url) : url;
    const source = parseSource(url.startsWith('webpack') ? url : toPosix(relative(this.#folder, path)));
    if (source.package) return packageFrame(source.package.name);
    return (
      this.#mapped(frame, path) ??
      ownFrame(functionName, source.path, lineNumber + 1, withoutHash(source.path))
    );
  }
}
