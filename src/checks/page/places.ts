import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { groupBy, only } from '../../model/arithmetic.ts';
import { tried } from '../../model/errors.ts';
import { Git } from '../../source/git.ts';
import type { Running } from '../../sides/servers.ts';
import { type Checkout, CheckoutFiles } from '../../source/checkout-files.ts';
import type { Context } from '../../system/context.ts';
import { type Counts, type Definition, bodyDigest, type Loaded } from './browser/visit.ts';
import type { CausePlace } from './causes/evidence.ts';
import { nameOfRequest } from './page-facts.ts';

// Neither a URL nor a source map says which folder of the repository it starts from. So a file is looked for by
// its name, and is only given when no other fits as well.

/** A file's name up to where a build would add a hash, with its extension. */
function stemOf(path: string): string {
  return posix.basename(path).replace(/(?<=.)[-._].*/s, '') + posix.extname(path);
}

/** The tracked files of a side, named from the top of its checkout. */
export class TrackedFiles {
  readonly #files: CheckoutFiles;
  readonly #byStem: Map<string, string[]>;
  readonly #digests = new Map<string, string | undefined>();

  constructor(side: Checkout, files: string[]) {
    this.#files = new CheckoutFiles(side);
    this.#byStem = groupBy(files, stemOf);
  }

  #digestOf(file: string): string | undefined {
    if (!this.#digests.has(file))
      this.#digests.set(file, bodyDigest(tried(() => readFileSync(this.#files.pathOf(file)))));
    return this.#digests.get(file);
  }

  #nameOf(file: string): string {
    return this.#files.nameOf(this.#files.pathOf(file));
  }

  /** Of files that fit equally, the one within the working directory. */
  #place(files: string[], line?: number): CausePlace | undefined {
    const names = files.map((file) => this.#nameOf(file));
    const file = only(names) ?? only(names.filter((name) => !name.startsWith('../')));
    return file ? { file, line } : undefined;
  }

  placeOfFunction({ path, line, text, mapped }: Definition): CausePlace | undefined {
    const wanted = posix.join('/', path);
    const named = (this.#byStem.get(stemOf(path)) ?? []).filter(
      (file) => `/${file}`.endsWith(wanted) || wanted.endsWith(`/${file}`),
    );
    const holds = (file: string): boolean => {
      const found = line ? this.#files.linesOf(this.#nameOf(file))[line - 1] : undefined;
      return found !== undefined && found.trim().startsWith(text?.trim() ?? '');
    };
    // A map may be of a file that was compiled once before, whose lines are not the repository's.
    return this.#place(named.filter(holds), line) ?? (mapped ? this.#place(named) : undefined);
  }

  /** The file that was served as it stands. */
  placeOfResponse({ url, digest }: Pick<Loaded, 'url' | 'digest'>): CausePlace | undefined {
    const { pathname } = new URL(url);
    const named = this.#byStem.get(stemOf(tried(() => decodeURI(pathname)) ?? pathname)) ?? [];
    return this.#place(named.filter((file) => digest && this.#digestOf(file) === digest));
  }
}

/** Where in the repository a page's functions and requests come from, by their names. */
export async function placesIn(
  context: Context,
  running: Running,
  counts: Counts,
): Promise<Map<string, CausePlace>> {
  const files = await new Git(context, running.side.root).list(['ls-files', '-z']);
  const tracked = new TrackedFiles(running.side, files);
  const places = [
    ...[...(counts.detail?.definitions ?? [])].map(
      ([name, at]) => [name, tracked.placeOfFunction(at)] as const,
    ),
    ...counts.loaded.map(
      (each) => [nameOfRequest(each.url, running), tracked.placeOfResponse(each)] as const,
    ),
  ];
  return new Map(places.flatMap(([name, place]) => (place ? [[name, place]] : [])));
}
