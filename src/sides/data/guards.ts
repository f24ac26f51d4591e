import { setTimeout as sleep } from 'node:timers/promises';
import { GateError } from '../../model/errors.ts';
import type { Context } from '../../system/context.ts';
import type { Clone } from '../../system/copies/store.ts';
import type { Environment } from '../../system/environment.ts';
import { type SqliteFile, writtenDatabases } from './bypasses.ts';
import { isListening, type Obstacle } from './clones.ts';
import type { Outcome } from './copier.ts';
import { type Database, DATABASE_VARIABLE } from './databases.ts';
import { NodeGuard } from './node-guard.ts';

// What stops a run that could write to a database which has no copy.

/** Watches the commands of a writer. */
export interface Guard {
  /** The environment to run one in. */
  adapt(env: Environment): Environment;
  /** Is called before a server first starts. What it gives throws if that start went to an original after all. */
  watchStart(): Promise<() => Promise<void>>;
  /** Throws if it has had to end one, which is then the cause of whatever else went wrong. */
  assertNoRefusal(): void;
}

/** A health check's session is gone again after so many ms. */
const SETTLING = 150;
const FIXES = {
  check:
    'Or give the server a database for tests in its `env`, or set `isolate: false` on it to let the check change this one.',
  install: 'Or write an `install` that leaves it alone.',
  build: 'Or write a `build` that leaves it alone.',
};
const USE_A_VARIABLE =
  'Have the app take every address from a variable, and let the environment win over `.env`.';

export type Writer = keyof typeof FIXES;

function harm(writer: Writer, place: string, why: string): GateError {
  return new GateError(
    `The ${writer} may write to the database in \`${place}\`, which cannot be copied. ${why} ${FIXES[writer]}`,
  );
}

export function notCopied({ variable }: Database, { why }: Obstacle): GateError {
  return new GateError(`\`isolate\` could not copy the database in \`${variable}\`: ${why}`);
}

/** Refuses what `isolate` asks for and did not get, and what a `writer` could harm. */
export function assertCopied(outcomes: Outcome[], writer: Writer | undefined): void {
  for (const { database, obstacle, asked, precious } of outcomes) {
    if (!obstacle || obstacle.absent) continue;
    if (asked) throw notCopied(database, obstacle);
    if (writer && precious) throw harm(writer, database.variable, obstacle.why);
  }
}

/** Refuses an app that has a database which none of its variables names. */
export async function assertNoOther(
  context: Context,
  writer: Writer,
  folder: string,
  known: Database[],
  files: SqliteFile[],
): Promise<void> {
  const why = 'No variable leads to it, so have the app read its address from one.';
  // What is named beside a database's variable is what the app falls back on without that. Frameworks read some by themselves.
  const isFallback = (text: string, cache: boolean): boolean =>
    known.some(
      ({ type, variable }) =>
        (type === 'redis') === cache &&
        (text.includes(variable) ||
          (variable === 'DATABASE_URL' && /adapter: |database_url|env\.db\(/.test(text))),
    );
  for (const { file, path, namedIn } of files)
    if (!known.some(({ key }) => key === path) && !namedIn.some((text) => isFallback(text, false)))
      throw harm(writer, file, why);
  for (const { file, text, url, onlyDriver } of await writtenDatabases(context, folder)) {
    const cache = url.type === 'redis';
    const isKnown = known.some(({ type, variable }) =>
      onlyDriver ? (type === 'redis') === cache : type === url.type && DATABASE_VARIABLE.test(variable),
    );
    if (!isKnown && !isFallback(text, cache) && (await isListening(url))) throw harm(writer, file, why);
  }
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

async function watchStart(outcomes: Outcome[]): Promise<() => Promise<void>> {
  const guarded = outcomes.filter(({ precious }) => precious);
  const watches = await Promise.all(
    guarded.map(async ({ clones: [clone] }) => clone && watchSessions(clone)),
  );
  return async () => {
    for (const [index, { database, obstacle }] of guarded.entries()) {
      const place =
        database.type === 'redis' ? 'the original or another number of that Redis' : 'the original';
      if (await watches[index]?.())
        throw harm(
          'check',
          database.variable,
          `As the server started, something connected to ${place}. ${USE_A_VARIABLE}`,
        );
      if (obstacle?.absent === 'server' && database.url && (await isListening(database.url)))
        throw harm(
          'check',
          database.variable,
          'It only came up with the server, so start it before perf-gate.',
        );
    }
  };
}

/** A `wary` guard also keeps Node from the databases that we know nothing of. */
export function guardOf(context: Context, writer: Writer, outcomes: Outcome[], wary: boolean): Guard {
  const node = wary ? new NodeGuard(context, outcomes) : undefined;
  return {
    adapt: (env) => node?.adapt(env) ?? env,
    watchStart: () => watchStart(outcomes),
    assertNoRefusal(): void {
      const type = node?.takeRefusal();
      if (!type) return;
      throw new GateError(
        `The ${writer} was stopped before it could write to a ${type} database that is not a copy. ${USE_A_VARIABLE} ${FIXES[writer]}`,
      );
    },
  };
}
