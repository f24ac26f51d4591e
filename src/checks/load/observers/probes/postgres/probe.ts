import { sum } from '../../../../../model/arithmetic.ts';
import { blame } from '../../../../../model/errors.ts';
import type { Server } from '../../../../../model/plan.ts';
import type { SideName } from '../../../../../model/result.ts';
import { sqlShape } from '../../../../../model/sql-shape.ts';
import type { Running } from '../../../../../sides/servers.ts';
import type { DatabaseFacts, Insight, Probe, Watch } from '../probe.ts';
import { Database, type Statements } from '../../statistics/database.ts';

function perRequest(before: Statements, after: Statements, requests: number): Statements {
  const spent: Statements = new Map();
  for (const [statement, totals] of after) {
    const { calls, ms, rows } = before.get(statement) ?? { calls: 0, ms: 0, rows: 0 };
    if (totals.calls > calls)
      spent.set(statement, {
        calls: (totals.calls - calls) / requests,
        ms: (totals.ms - ms) / requests,
        rows: (totals.rows - rows) / requests,
      });
  }
  return spent;
}

/** Counts and times a server's SQL statements, from its database's own statistics. */
export class PostgresProbe implements Probe<DatabaseFacts> {
  static readonly source = 'postgres';
  static readonly suits = ({ postgres }: Server): boolean => postgres !== undefined;
  readonly #server: Server;
  readonly #databases: Partial<Record<SideName, Database>> = {};
  /** For each side that was watched, whether it ran a statement. */
  readonly #active = new Map<SideName, boolean>();

  constructor(server: Server) {
    this.#server = server;
  }

  async #database(side: SideName): Promise<Database> {
    return (this.#databases[side] ??= await blame(side, () =>
      Database.open(this.#server.postgres?.[side] ?? ''),
    ));
  }

  async watch({ side }: Running): Promise<Watch<DatabaseFacts>> {
    const database = await this.#database(side.name);
    const look = async (): Promise<[string, Statements]> => [
      await database.now(),
      await database.statements(),
    ];
    const first = await look();
    let atMark = first;
    return {
      mark: async () => void (atMark = await look()),
      end: async ({ exchanges, marked }) => {
        const [since, before] = marked ? atMark : first;
        const statements = perRequest(before, await database.statements(), exchanges.length);
        if (!this.#active.get(side.name)) this.#active.set(side.name, statements.size > 0);
        return { statements, connections: await database.connectionsSince(since) };
      },
    };
  }

  values({ statements, connections }: DatabaseFacts): Record<string, number> {
    const total = (key: 'calls' | 'ms'): number => sum([...statements.values()].map((each) => each[key]));
    // Rounded, so that the order of a sum cannot make two equal counts differ.
    const queries = Number(total('calls').toFixed(6));
    return { queries, 'query-time': total('ms'), 'db-connections': connections };
  }

  doubt(): string | undefined {
    if (this.#active.get('head') !== false) return undefined;
    const { base, head } = this.#server.postgres ?? {};
    // In a database that both sides share, base's statements show that it is the right one.
    if (this.#active.get('base') && base === head) return undefined;
    const who = this.#active.get('base') === false ? 'Neither side ran a' : 'Head ran no';
    return `${who} statement in the database that \`postgres\` names, so the budgets on its queries checked nothing. Check that this is the database that the server uses.`;
  }

  insight(facts: DatabaseFacts): Insight {
    const statements: DatabaseFacts['statements'] = new Map();
    for (const [text, { calls, ms, rows }] of facts.statements) {
      const shape = sqlShape(text, 'postgres');
      const alike = statements.get(shape) ?? { calls: 0, ms: 0, rows: 0 };
      statements.set(shape, {
        calls: alike.calls + calls,
        ms: alike.ms + ms,
        rows: alike.rows + rows,
      });
    }
    return { database: { ...facts, statements } };
  }

  async close(): Promise<void> {
    await Promise.all(Object.values(this.#databases).map((database) => database.close()));
  }
}
