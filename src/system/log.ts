import { stripVTControlCharacters } from 'node:util';
import { formatDuration } from '../model/format.ts';
import type { Secrets } from '../model/secrets.ts';

/** Text from anywhere, made unable to move the cursor or to issue a command to GitHub's runner. */
export function harmless(text: string): string {
  return stripVTControlCharacters(text)
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')
    .replace(/[^\P{Cc}\n\t]/gu, '')
    .replace(/^([\p{Z}\p{Cf}\t]*):(?=\p{Cf}*:)/gmu, '$1: ')
    .replace(/#(?=\p{Cf}*#\p{Cf}*\[)/gu, '# ');
}

const HEARTBEAT = 15_000;

/** Progress for whoever is watching. */
export class Log {
  readonly #write: (text: string) => void;
  readonly #secrets: Secrets;

  constructor(write: (text: string) => void, secrets: Secrets) {
    this.#write = write;
    this.#secrets = secrets;
  }

  say(text: string): void {
    this.#write(`${harmless(this.#secrets.hide(stripVTControlCharacters(text)))}\n`);
  }

  /** Announces work, and shows that it is still going for as long as it takes. */
  async during<T>(label: string, work: () => Promise<T>): Promise<T> {
    const started = Date.now();
    this.say(label);
    const beat = (): void => this.say(`${label} (${formatDuration((Date.now() - started) / 1000)} so far)`);
    const timer = setInterval(beat, HEARTBEAT).unref();
    try {
      return await work();
    } finally {
      clearInterval(timer);
    }
  }
}
