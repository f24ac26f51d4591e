import { blame } from '../../../../model/errors.ts';
import type { PerSide } from '../../../../model/plan.ts';
import type { SideName } from '../../../../model/result.ts';
import { sqlShape } from '../../../../model/sql-shape.ts';
import type { Call } from '../../traces/call.ts';
import { Database, type Statements } from './database.ts';

interface Watched {
  database: Database;
  /** The totals when either side last looked. */
  totals: Statements;
}

/** Gives the statements of single requests from the totals that PostgreSQL keeps. They have no values, lines or times. */
export class StatementCounts {
  readonly #urls: PerSide<string>;
  /** Sides that share a database take turns, so what is new in it is that of the side which looks. */
  readonly #byUrl = new Map<string, Promise<Watched>>();

  constructor(urls: PerSide<string>) {
    this.#urls = urls;
  }

  /** `look` gives the calls so far. Those that are new are dated just before it. */
  async watch(side: SideName): Promise<{ look(): Promise<Call[]> }> {
    const url = this.#urls[side];
    if (!this.#byUrl.has(url))
      this.#byUrl.set(
        url,
        blame(side, async () => ({ database: await Database.open(url), totals: new Map() })),
      );
    const watched = await (this.#byUrl.get(url) as Promise<Watched>);
    watched.totals = await watched.database.statements();
    const calls: Call[] = [];
    return {
      look: async () => {
        const [began, totals] = [performance.now(), await watched.database.statements()];
        for (const [text, after] of totals) {
          const before = watched.totals.get(text) ?? { calls: 0, rows: 0 };
          const count = after.calls - before.calls;
          // The totals count the rows that a statement changed as well.
          const rows = /^\s*(select|with)\b/i.test(text) ? (after.rows - before.rows) / count : 0;
          for (let index = 0; index < count; index++)
            calls.push({
              verb: sqlShape(text, 'postgres'),
              service: 'sql',
              connection: 0,
              began,
              rows,
              hits: 0,
              misses: 0,
            });
        }
        watched.totals = totals;
        return calls;
      },
    };
  }

  async close(): Promise<void> {
    for (const opened of await Promise.allSettled(this.#byUrl.values()))
      if (opened.status === 'fulfilled') await opened.value.database.close();
  }
}
