import { constants, existsSync, statSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { GateError } from '../../model/errors.ts';
import { assertSmall, type Store } from './store.ts';

/** What has been committed may still be in the write-ahead log, and what has not may need the journal to undo it. */
const PARTS = ['', '-wal', '-journal'];
const ATTEMPTS = 3;

function stampOf(file: string): string {
  const stats = PARTS.map((part) => statSync(file + part, { throwIfNoEntry: false }));
  return stats.map((each) => (each?.size ? `${each.size} ${each.mtimeMs}` : '')).join();
}

/** The files are copied without opening the database, since closing it again could write to it. */
export const SQLITE_STORE: Store = {
  async copy(source, { folder, largest }) {
    if (!existsSync(source)) return undefined;
    assertSmall(statSync(source).size, largest);
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const [name, stamp] = [join(folder, `${attempt}-${basename(source)}`), stampOf(source)];
      for (const part of PARTS.filter((each) => existsSync(source + each)))
        await copyFile(source + part, name + part, constants.COPYFILE_FICLONE);
      if (stampOf(source) !== stamp) continue;
      const fresh = stampOf(name);
      return {
        name,
        isUsed: async () => stampOf(name) !== fresh,
        isOutdated: async () => stampOf(source) !== stamp,
        otherSessions: async () => [],
      };
    }
    throw new GateError('Another program keeps writing to it. Stop that first.');
  },

  // The copy goes with the run's temporary folder, and is in no ledger.
  async drop() {},
};
