import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { tried } from '../../model/errors.ts';
import { type Context, scratchFolder } from '../../system/context.ts';
import type { Environment } from '../../system/environment.ts';
import { textOf } from '../../system/files.ts';
import { withPreload } from '../../system/own-files.ts';
import type { Outcome } from './copier.ts';

const GUARDED = { postgres: 'PostgreSQL', redis: 'Redis', mysql: 'MySQL', mongodb: 'MongoDB' };

/** For each type, the databases that may be used, or `true` for all. A refusal is noted in `file`. */
export type Allowed = Record<keyof typeof GUARDED, string[] | true> & { file: string };

/** Ends a Node process of the user's before it logs in to a database that is neither a copy nor given to us to change. */
export class NodeGuard {
  readonly #allowed: Allowed;

  constructor(context: Context, outcomes: Outcome[]) {
    const namesOf = (type: string): string[] | true => {
      const own = outcomes.filter(({ database }) => database.type === type || database.guessed);
      if (own.some(({ clones, precious }) => clones.length === 0 && !precious)) return true;
      // One that is yet to be made is made from `postgres`.
      return own.flatMap(({ clones, obstacle, name }) =>
        obstacle?.absent === 'database' ? [name, 'postgres'] : clones.map((clone) => clone.name),
      );
    };
    const names = Object.fromEntries(Object.keys(GUARDED).map((type) => [type, namesOf(type)]));
    this.#allowed = { ...names, file: join(scratchFolder(context, 'guard'), 'refused') } as Allowed;
  }

  /** An environment in which Node loads the guard. */
  adapt(env: Environment): Environment {
    return { ...withPreload(env, 'data-preload'), PERF_GATE_DATA: JSON.stringify(this.#allowed) };
  }

  /** The type of database that a process was kept from since this was last asked, if any was. */
  takeRefusal(): string | undefined {
    const type = tried(() => textOf(this.#allowed.file));
    rmSync(this.#allowed.file, { force: true });
    return type && GUARDED[type as keyof typeof GUARDED];
  }
}
