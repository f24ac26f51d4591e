import { existsSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { decoded } from '../../../model/service-url.ts';
import { groupBy } from '../../../model/arithmetic.ts';

/** Stands for wherever the site is served. Nothing is ever requested from it. */
const ORIGIN = 'https://site.invalid';

/** The folders that hold a path, the nearest first. */
function foldersAbove(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

/** Tells which of a check's files a URL means, without knowing where the site is served. */
export class SiteFiles {
  readonly #folder: string;
  readonly #files: Set<string>;
  readonly #byName: Map<string, string[]>;
  readonly #existing = new Map<string, boolean>();

  constructor(folder: string, files: Iterable<string>) {
    this.#folder = folder;
    this.#files = new Set(files);
    this.#byName = groupBy(this.#files, (file) => posix.basename(file));
  }

  has(file: string): boolean {
    return this.#files.has(file);
  }

  /** The URL that a file would have if `root` were served. */
  urlOf(file: string, root: string): string {
    return `${ORIGIN}/${posix.relative(root, file).split('/').map(encodeURIComponent).join('/')}`;
  }

  #exists(path: string): boolean {
    const exists = this.#existing.get(path) ?? existsSync(resolve(this.#folder, path));
    this.#existing.set(path, exists);
    return exists;
  }

  /**
   * The file that a URL in the file `from` means. A base path or a CDN's origin may stand before it, so the
   * longest ending of its path decides. `root` is the likeliest top of the site.
   */
  locate(url: URL, from: string, root: string): string | undefined {
    const segments = decoded(url.pathname).split('/').filter(Boolean);
    const namesakes = this.#byName.get(segments.at(-1) ?? '');
    if (!namesakes) return undefined;
    const endings = segments.map((_, index) => segments.slice(index).join('/'));
    const above = foldersAbove(from);
    const below = above.slice(0, Math.max(0, above.indexOf(root))).toReversed();
    const tops = [root, ...below, ...foldersAbove(root)];
    for (const ending of endings) {
      const file = tops.map((top) => posix.join(top, ending)).find((path) => this.#files.has(path));
      // A file that is there and is not matched must not be taken for its namesake.
      if (file ?? this.#exists(posix.join(root, ending))) return file;
    }
    // Some builds keep their pages and their scripts in different folders. A bare name there could be anyone's file.
    const nested = endings.filter((ending) => ending.includes('/') || segments.length === 1);
    return nested.flatMap((ending) => namesakes.find((file) => file.endsWith(`/${ending}`)) ?? [])[0];
  }
}
