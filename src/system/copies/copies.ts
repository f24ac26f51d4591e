import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GateError, messageOf, tried } from '../../model/errors.ts';
import type { Clone, Copy, Copying, Store } from './store.ts';

/** Each type's driver is loaded when it is first needed. */
const STORES = {
  postgres: async (): Promise<Store> => (await import('./postgres-store.ts')).POSTGRES_STORE,
  redis: async (): Promise<Store> => (await import('./redis-store.ts')).REDIS_STORE,
  sqlite: async (): Promise<Store> => (await import('./sqlite-store.ts')).SQLITE_STORE,
};

type Copyable = keyof typeof STORES;

export function isCopyable(type: string): type is Copyable {
  return Object.hasOwn(STORES, type);
}

/** Drops the copies in a ledger. Gives a sentence for each that had to be left. */
export async function dropRecorded(ledger: string): Promise<string[]> {
  const left: string[] = [];
  for (const folder of existsSync(ledger) ? readdirSync(ledger) : []) {
    const copy = tried(
      () => JSON.parse(readFileSync(join(ledger, folder, '.copy'), 'utf8')) as Copy & { type: Copyable },
    );
    if (!copy) continue;
    await STORES[copy.type]()
      .then((store) => store.drop(copy))
      .catch((error: unknown) =>
        left.push(
          `The copy in the database \`${copy.name}\` was left, so remove it yourself: ${messageOf(error)}.`,
        ),
      );
  }
  return left;
}

/** Every copy of a database that a run makes, so that none outlives it. */
export class Copies {
  readonly #ledger: string;
  #making: Promise<unknown> = Promise.resolve();
  #closed = false;

  /** `ledger` gets a folder for each copy, for whoever cleans up after a hard kill. */
  constructor(ledger: string) {
    this.#ledger = ledger;
  }

  /** Gives nothing if the source does not exist. One call must end before the next begins. */
  async make(
    type: Copyable,
    source: string,
    means: Omit<Copying, 'record' | 'folder'>,
  ): Promise<Clone | undefined> {
    const store = await STORES[type]();
    if (this.#closed) throw new GateError('The run has been stopped.');
    mkdirSync(this.#ledger, { recursive: true });
    const folder = mkdtempSync(join(this.#ledger, `${type}-`));
    const record = (copy: Copy): void =>
      writeFileSync(join(folder, '.copy'), JSON.stringify({ ...copy, type }), { mode: 0o600 });
    const making = store.copy(source, { ...means, folder, record });
    this.#making = making.catch(() => {});
    return making;
  }

  /** Drops them all, and lets no new one be made. Gives a sentence for each that had to be left. */
  async close(): Promise<string[]> {
    this.#closed = true;
    await this.#making;
    return dropRecorded(this.#ledger);
  }
}
