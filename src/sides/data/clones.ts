import { GateError, MachineError, messageOf } from '../../model/errors.ts';
import type { SideName } from '../../model/result.ts';
import {
  formatServiceUrl,
  hostOf,
  isOnThisMachine,
  parseServiceUrl,
  type ServiceUrl,
  withDatabase,
} from '../../model/service-url.ts';
import type { Context } from '../../system/context.ts';
import { isCopyable } from '../../system/copies/copies.ts';
import type { Clone } from '../../system/copies/store.ts';
import { isPortTaken } from '../../system/ports.ts';
import type { Database } from './databases.ts';

/** The most that is copied without being asked for. */
const LARGEST = 1e9;
const MYSQL_PORT = 3306;

/** A database as one side names it. */
export interface Use {
  side: SideName;
  database: Database;
}

/** Why a database has no copy. One that is `absent` holds nothing to lose. */
export interface Obstacle {
  why: string;
  absent?: 'server' | 'database';
}

export async function isListening(url: ServiceUrl): Promise<boolean> {
  return hostOf(url) !== 'localhost' || url.port === 0 || isPortTaken(url.port);
}

/** Each side's copies, which it keeps for all checks. */
export class Clones {
  readonly #context: Context;
  readonly #made = new Map<string, Clone>();
  readonly #refused = new Map<string, Obstacle>();
  readonly #oneBuild: boolean;

  /** With `oneBuild`, any base runs head's build, and so needs what that did to head's copies. */
  constructor(context: Context, oneBuild: boolean) {
    this.#context = context;
    this.#oneBuild = oneBuild;
  }

  get none(): boolean {
    return this.#made.size === 0;
  }

  of(side: SideName, key: string): Clone | undefined {
    return this.#made.get(`${side} ${key}`);
  }

  async #copy({ type, source, url, pointAt, guessed }: Database, asked: boolean): Promise<Clone | Obstacle> {
    if (source.includes('${')) return { why: 'Its address is only filled in by the app.' };
    if (url && !(await isListening(url)) && !(guessed && (await isPortTaken(MYSQL_PORT))))
      return { why: 'Its server does not answer.', absent: 'server' };
    if (!isCopyable(type))
      return { why: 'Only PostgreSQL, Redis and SQLite can be, by a URL, a name or a file.' };
    if (!pointAt) return { why: 'No variable holds its name or its number.' };
    if (url && !asked && !isOnThisMachine(url))
      return { why: 'It is on another machine, so it is only copied when `isolate` names it.' };
    const { copies, processes, env } = this.#context;
    try {
      const clone = await copies.make(type, source, { processes, env, largest: asked ? Infinity : LARGEST });
      return clone ?? { why: 'It does not exist.', absent: 'database' };
    } catch (error) {
      if (error instanceof MachineError) throw error;
      const why =
        error instanceof GateError ? error.message : `${messageOf(error) || 'The connection was refused'}.`;
      return { why: guessed ? `It was taken for PostgreSQL: ${why}` : why };
    }
  }

  /** Copies one database for all the sides that use it, or for none. `asked` lifts the limits on size and place. */
  async make(uses: Use[], asked: boolean): Promise<Obstacle | undefined> {
    const made = new Map<string, Clone>();
    for (const { side, database } of uses) {
      const id = `${side} ${database.key}`;
      if (this.#made.has(id) || made.has(id)) continue;
      const outcome = this.#refused.get(database.key) ?? (await this.#copy(this.#sourceFor(database), asked));
      if ('why' in outcome && !outcome.absent) this.#refused.set(database.key, outcome);
      if ('why' in outcome) return outcome;
      made.set(id, outcome);
    }
    for (const [id, clone] of made) this.#made.set(id, clone);
    if (made.size > 0)
      this.#context.log.say(
        `Copied the database in \`${uses[0]?.database.variable}\`, so that the original stays as it is`,
      );
    return undefined;
  }

  #sourceFor(database: Database): Database {
    const built = this.#oneBuild && this.of('head', database.key);
    if (!built) return database;
    const url = parseServiceUrl(database.source);
    return { ...database, source: url ? formatServiceUrl(withDatabase(url, built.name)) : built.name };
  }

  /** A build that finds its database by itself has filled the original, and the copies from before it lack that. */
  async forgetOutdated(): Promise<void> {
    for (const [id, clone] of this.#made)
      if ((await clone.isOutdated()) && !(await clone.isUsed())) this.#made.delete(id);
  }
}
