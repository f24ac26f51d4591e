import type { DatabaseSync } from 'node:sqlite';

/** Node's own SQLite, where it has one. It warns that it is new, which is no news to someone who did not ask for it. */
export function builtInSqlite(): typeof DatabaseSync | undefined {
  const { emitWarning } = process;
  process.emitWarning = (): void => {};
  try {
    return process.getBuiltinModule?.('node:sqlite')?.DatabaseSync;
  } finally {
    process.emitWarning = emitWarning;
  }
}
