import { setTimeout as sleep } from 'node:timers/promises';
import { GateError } from '../../model/errors.ts';
import type { Context } from '../../system/context.ts';
import type { Clone } from '../../system/copies/store.ts';
import { type SqliteFile, writtenDatabases } from './bypasses.ts';
import { isListening, type Obstacle } from './clones.ts';
import type { Database } from './databases.ts';

// What stops a run that could write to a database which has no copy.

/** What came of copying one database. */
export interface Outcome {
  database: Database;
  /** Head's. */
  clone: Clone | undefined;
  obstacle: Obstacle | undefined;
  /** `isolate` names it. */
  asked: boolean;
  /** For all we know it is a developer's own: neither the budgets file nor a CI job gave it to us to change. */
  precious: boolean;
}

/** A health check's session is gone again after so many ms. */
const SETTLING = 150;
const FIXES = {
  check:
    'Or give the server a database for tests in its `env`, or set `isolate: false` on it to let the check change this one.',
  install: 'Or write an `install` that leaves it alone.',
  build: 'Or write a `build` that leaves it alone.',
};

type Writer = keyof typeof FIXES;

function harm(writer: Writer, place: string, why: string): GateError {
  return new GateError(
    `The ${writer} may write to the database in \`${place}\`, which cannot be copied. ${why} ${FIXES[writer]}`,
  );
}

/** Refuses what `isolate` asks for and did not get, and what a `writer` could harm. */
export function assertCopied(outcomes: Outcome[], writer: Writer | undefined): void {
  for (const { database, obstacle, asked, precious } of outcomes) {
    if (!obstacle || obstacle.absent) continue;
    if (asked) throw notCopied(database, obstacle);
    if (writer && precious) throw harm(writer, database.variable, obstacle.why);
  }
}

export function notCopied({ variable }: Database, { why }: Obstacle): GateError {
  return new GateError(`\`isolate\` could not copy the database in \`${variable}\`: ${why}`);
}

/** Refuses an app that has a database which none of its variables names. One that a variable does name is taken to replace it. */
export async function assertNoOther(
  context: Context,
  folder: string,
  known: Database[],
  files: SqliteFile[],
): Promise<void> {
  const why = 'No variable leads to it, so have the app read its address from one.';
  const has = (cache: boolean): boolean =>
    known.some(({ type }) => (type === 'redis') === cache && type !== 'memcached');
  // A file that is named beside a database's variable is what the app falls back on without that.
  const isReplaced = ({ path, namedIn }: SqliteFile): boolean =>
    known.some(
      ({ key, type, variable }) =>
        key === path ||
        (type !== 'redis' &&
          namedIn.some(
            (text) =>
              text.includes(variable) ||
              (variable === 'DATABASE_URL' && /adapter: |database_url|env\.db\(/.test(text)),
          )),
    );
  const file = files.find((each) => !isReplaced(each));
  if (file) throw harm('check', file.file, why);
  for (const { file: source, url } of await writtenDatabases(context, folder))
    if (!has(url.type === 'redis') && (await isListening(url))) throw harm('check', source, why);
}

/** Notes who is connected to the user's own data. What it gives tells whether anyone has joined them since. */
async function watchSessions(clone: Clone): Promise<() => Promise<boolean>> {
  const sessions = (): Promise<string[]> => clone.otherSessions().catch(() => []);
  const before = await sessions();
  return async () => {
    const joined = (await sessions()).filter((id) => !before.includes(id));
    if (joined.length === 0) return false;
    await sleep(SETTLING);
    return (await sessions()).some((id) => joined.includes(id));
  };
}

/** Is called before a server starts. What it gives throws if that start went to an original after all. */
export async function guardStart(outcomes: Outcome[]): Promise<() => Promise<void>> {
  const guarded = outcomes.filter(({ precious }) => precious);
  const watches = await Promise.all(guarded.map(async ({ clone }) => clone && watchSessions(clone)));
  return async () => {
    for (const [
      index,
      {
        database: { variable, type, url },
        obstacle,
      },
    ] of guarded.entries()) {
      const place = type === 'redis' ? 'the original or another number of that Redis' : 'the original';
      if (await watches[index]?.())
        throw harm(
          'check',
          variable,
          `As the server started, something connected to ${place}. Have the app take every address from a variable.`,
        );
      if (obstacle?.absent === 'server' && url && (await isListening(url)))
        throw harm('check', variable, 'It only came up with the server, so start it before perf-gate.');
    }
  };
}
