import { join, relative } from 'node:path';
import { tried } from '../model/errors.ts';
import { readText } from '../system/files.ts';
import { toPosix } from '../system/paths.ts';

/** The top of one side's checkout, and the working directory within it. */
export interface Checkout {
  root: string;
  folder: string;
}

/** A larger file was not written by hand, nor is it a lock file. */
const MOST_BYTES = 20e6;

/** A file's text, which is empty if it cannot be read. */
export function sourceText(path: string): string {
  return tried(() => readText(path, path, MOST_BYTES)) ?? '';
}

/** The files of one side. Git names them from the top of the checkout, and reports from the working directory. */
export class CheckoutFiles {
  readonly #checkout: Checkout;
  readonly #lines = new Map<string, string[]>();

  constructor(checkout: Checkout) {
    this.#checkout = checkout;
  }

  pathOf(file: string): string {
    return join(this.#checkout.root, file);
  }

  /** A path's name in reports. */
  nameOf(path: string): string {
    return toPosix(relative(this.#checkout.folder, path));
  }

  /** By a name in reports. There are none for a file that cannot be read. */
  linesOf(name: string): string[] {
    if (!this.#lines.has(name)) {
      const text = sourceText(join(this.#checkout.folder, name));
      this.#lines.set(name, text ? text.split(/\r?\n/) : []);
    }
    return this.#lines.get(name) ?? [];
  }
}
