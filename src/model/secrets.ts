import { stripVTControlCharacters } from 'node:util';
import { credentialsIn, isSecretName, MASK, withoutCredentials } from './credentials.ts';
import { escapeRegExp } from './format.ts';
import type { Result } from './result.ts';
import { decoded } from './service-url.ts';

/** Everyone knows these, and they are common words. They are still hidden within an address. */
const STOCK_PASSWORD = /^(postgres(ql)?|password|mariadb|mongodb)$/;
/** Hiding anything shorter would mangle ordinary words and numbers. */
const SHORTEST = 6;
/** Fields of a result that hold one of a few fixed words, which a secret could only equal by chance. */
const OUR_WORDS = new Set([
  'kind',
  'verdict',
  'unit',
  'method',
  'look',
  'device',
  'side',
  'compression',
  'type',
]);

/** A URL's user name and password, if it has either, as basic authentication sends them. */
export function basicLoginOf({ username, password }: URL): string | undefined {
  const plain = [username, password].map(decoded);
  return username || password ? Buffer.from(plain.join(':')).toString('base64') : undefined;
}

/** The values that must not reach any output, and the means to take them out. */
export class Secrets {
  readonly #forms = new Set<string>();
  #pattern: RegExp | undefined;

  add(secret: string): void {
    for (const value of [secret, ...secret.split(/\r?\n/)].map((text) => text.trim())) {
      if (value.length < SHORTEST) continue;
      const json = JSON.stringify(value).slice(1, -1);
      const forms = [
        value,
        json,
        json.replaceAll('<', '\\u003c'),
        encodeURIComponent(Buffer.from(value).toString()),
        encodeURI(Buffer.from(value).toString()),
        Buffer.from(value).toString('base64').replace(/=+$/, ''),
      ];
      for (const form of forms) this.#forms.add(form);
    }
    this.#pattern = undefined;
  }

  /** The value of a header, whose credentials can also turn up without their scheme, or its cookies one by one. */
  addHeader(value: string): void {
    this.add(value);
    this.add((/^(?:Bearer|Basic|Token) (.+)$/i.exec(value) ?? /^[\w-]+ (\S*\d\S*)$/.exec(value))?.[1] ?? '');
    for (const [, cookie = ''] of value.matchAll(/(?:^|; ?)[\w.-]+=([^;]+)/g)) this.add(cookie);
  }

  /** An address or a connection string is not a secret, but its password is, and so may be the values in its query. */
  addUrl(text: string, { query }: { query: boolean }): void {
    for (const written of credentialsIn(text)) {
      if (STOCK_PASSWORD.test(written)) continue;
      this.add(written);
      this.add(decoded(written));
    }
    const url = URL.parse(text);
    if (url?.protocol.startsWith('http')) this.add(basicLoginOf(url) ?? '');
    // A token may stand in the user's place.
    if (url?.username && !url.password && /^(http|redis|nats)/.test(url.protocol))
      this.add(`${url.username}@`);
    if (query) for (const value of url?.searchParams.values() ?? []) this.add(value);
  }

  addEnvironment(env: Record<string, string | undefined>): void {
    for (const [name, value = ''] of Object.entries(env)) {
      if (isSecretName(name)) this.add(value);
      this.addUrl(value, { query: false });
    }
  }

  hide(text: string): string {
    if (this.#forms.size === 0) return withoutCredentials(text);
    this.#pattern ??= new RegExp(
      [...this.#forms]
        .toSorted((a, b) => b.length - a.length)
        .map(escapeRegExp)
        .join('|'),
      'g',
    );
    return withoutCredentials(text.replace(this.#pattern, MASK));
  }

  /** Its commits stay as they are, even when a setting reads one from the environment: a report is checked by them. */
  hideInResult(result: Result): Result {
    return { ...this.hideIn(result), commits: result.commits };
  }

  /** A copy of JSON data with the secrets taken out of its strings, and the colour codes that could split one. */
  hideIn<T>(data: T, further = (text: string): string => text): T {
    const hidden = (key: string, value: unknown): unknown =>
      typeof value === 'string' && !OUR_WORDS.has(key)
        ? further(this.hide(stripVTControlCharacters(value)))
        : value;
    return JSON.parse(JSON.stringify(data, hidden)) as T;
  }
}
