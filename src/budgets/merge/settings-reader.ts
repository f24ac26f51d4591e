import { GateError } from '../../model/errors.ts';
import type { PerSide } from '../../model/plan.ts';
import type { Origin } from '../../model/result.ts';
import { parseServiceUrl } from '../../model/service-url.ts';
import type { Locate, Path } from '../read/document.ts';
import type { Problems } from '../problems.ts';
import type { Expand, Use } from './variables.ts';

export interface Resolving {
  problems: Problems;
  expand: Expand;
}

/** Reads the settings of one server or check: fills in variables, and reports mistakes at their line. */
export class SettingsReader {
  readonly #resolving: Resolving;
  readonly #at: Locate;
  readonly #path: Path;

  constructor(resolving: Resolving, at: Locate, ...path: Path) {
    this.#resolving = resolving;
    this.#at = at;
    this.#path = path;
  }

  get origin(): Origin {
    return this.#at(...this.#path);
  }

  /** `message` continues a sentence about the setting at `path`. */
  refuse(path: Path, message: string): void {
    this.#resolving.problems.add(this.#at, [...this.#path, ...path], message);
  }

  /** Refuses those of `keys` that are set, since they would be ignored. */
  refuseAll<S extends object>(settings: S, keys: (keyof S)[], message: string): void {
    for (const key of keys) if (settings[key] !== undefined) this.refuse([key], message);
  }

  attempt<T>(path: Path, read: () => T): T | undefined {
    return this.#resolving.problems.attempt(this.#at, [...this.#path, ...path], read);
  }

  /** `kept` is a variable that is filled in later. */
  #expand(written: string, use: Use, kept?: string): string {
    return (kept ? written.split(kept) : [written])
      .map((part) => this.#resolving.expand(part, use))
      .join(kept);
  }

  text(path: Path, written: string, use: Use, kept?: string): string {
    return this.attempt(path, () => this.#expand(written, use, kept)) ?? written;
  }

  url(path: Path, written: string, type: 'http' | 'postgres'): string {
    const url = this.text(path, written, 'url');
    const valid = parseServiceUrl(url)?.type === type && (type !== 'http' || URL.canParse(url));
    if (!valid && !url.includes('${'))
      this.refuse(path, `is not a URL that starts with \`${type === 'http' ? 'https' : type}://\`.`);
    return url;
  }

  headers(
    key: string,
    written: Record<string, string> = {},
    within: Path = [],
    kept?: string,
  ): Record<string, string> {
    const read = (value: string): string => {
      const expanded = this.#expand(value, 'credential', kept).trim();
      if (/[^\t\x20-\x7e\x80-\xff]/.test(expanded))
        throw new GateError('holds a line break or another character that HTTP does not allow.');
      return expanded;
    };
    const name = (each: string): string => (key === 'headers' ? each.toLowerCase() : each);
    return Object.fromEntries(
      Object.entries(written).map(([each, value]) => [
        name(each),
        this.attempt([...within, key, each], () => read(value)) ?? '',
      ]),
    );
  }

  env(written: Record<string, PerSide<string>> = {}, use: Use = 'env'): Record<string, PerSide<string>> {
    const read = (name: string, value: string): string => this.text(['env', name], value, use);
    return Object.fromEntries(
      Object.entries(written).map(([name, { head, base }]) => [
        name,
        { head: read(name, head), base: read(name, base) },
      ]),
    );
  }
}
