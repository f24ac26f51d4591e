import { createConnection, type RowDataPacket } from 'mysql2/promise';
import {
  databaseNameIn,
  decoded,
  isOnThisMachine,
  optionOf,
  parseServiceUrl,
  type ServiceUrl,
} from '../../../../model/service-url.ts';
import { editTokens } from '../../../../model/sql-shape.ts';
import type { Statement, TableRead } from '../../traces/call.ts';
import { indexesByTable, type PlanReader, tableNamed } from './plan-reader.ts';

const TIMEOUT = 5000;
const INDEXES = `SELECT tables.table_name AS \`table\`, index_name AS \`index\`, column_name AS \`column\`
  FROM information_schema.tables tables LEFT JOIN information_schema.statistics indexes
  ON indexes.table_schema = DATABASE() AND indexes.table_name = tables.table_name AND seq_in_index = 1
  WHERE tables.table_schema = DATABASE()`;
/** MySQL waits a second for a lock at least, and MariaDB not at all. */
const SESSION = ['SET SESSION lock_wait_timeout = 0', 'SET SESSION TRANSACTION READ ONLY'];

/** The `SELECT` that reads the same rows, since a session that may only read cannot explain a write, or a read that locks. */
function asRead({ text, parameters }: Statement, escape: (value: unknown) => string): string {
  const [values, literals] = [parameters().toReversed(), [] as string[]];
  const bare = editTokens(text, 'mysql', (token, role) => {
    if (role !== 'literal') return role === 'name' ? token : ' ';
    const value = token === '?' ? values.pop() : undefined;
    return `\0${literals.push(token === '?' ? escape(value) : token) - 1}\0`;
  });
  return bare
    .replace(/^\s*update\b(.*?)\bset\b.*?(?=\bwhere\b)/is, 'SELECT 1 FROM $1')
    .replace(/^\s*delete\b.*?\bfrom\b/is, 'SELECT 1 FROM')
    .replace(/^\s*insert\b.*?\bselect\b/is, 'SELECT')
    .replace(/\b(for (update|share)|lock in share mode|on duplicate key|returning)\b.*/is, '')
    .replace(/\b(limit|offset) +\0\d+\0( *, *\0\d+\0)?/gi, '$1 10')
    .replace(/\0(\d+)\0/g, (_, index: string) => literals[Number(index)] ?? '');
}

export async function openMysql(address: string): Promise<PlanReader> {
  const url = parseServiceUrl(address) as ServiceUrl;
  const [user, ...password] = url.login.slice(0, -1).split(':');
  const connection = await createConnection({
    ...(url.host
      ? { host: url.host, port: url.port }
      : { socketPath: decoded(url.authority.replace(/:\d+$/, '')) }),
    user: decoded(user ?? ''),
    password: decoded(password.join(':')),
    database: databaseNameIn(url),
    connectTimeout: TIMEOUT,
    ...(!isOnThisMachine(url) && optionOf(url, 'sslmode') === 'require' && { ssl: {} }),
  });
  connection.on('error', () => {});
  const close = (): Promise<void> => connection.end().catch(() => {});
  const query = async (sql: string): Promise<RowDataPacket[]> =>
    (await connection.query<RowDataPacket[]>({ sql, timeout: TIMEOUT }))[0];
  const prepare = async (): Promise<RowDataPacket[]> => {
    for (const setting of SESSION) await query(setting);
    return query(INDEXES);
  };
  const rows = await prepare().catch((error: unknown) => close().then(() => Promise.reject(error as Error)));
  const tables = indexesByTable(rows as Parameters<typeof indexesByTable>[0]);
  return {
    // Which indexes are possible does not depend on statistics. Whether one gives the order does, so that is not judged.
    async readsOf(statement, { filters }) {
      const steps = filters
        ? await query(`EXPLAIN ${asRead(statement, (value) => connection.escape(value))}`)
        : [];
      // A lookup by a unique key is made while planning, and leaves no step if it finds nothing.
      const found = steps.some((step) => /const table/i.test(String(step.Extra)))
        ? /\b(?:from|update)\s+\W?(\w+)/i.exec(statement.text)?.[1]
        : undefined;
      return [...steps, ...(found ? [{ table: found, type: 'const' }] : [])].flatMap(
        (step): TableRead | [] => {
          const {
            table: name,
            type,
            possible_keys: possible,
          } = step as Record<string, string | null | undefined>;
          const table = name && tableNamed(name, statement.text, tables.keys());
          const how = !possible && /^(ALL|index)$/.test(type ?? '') ? 'whole' : 'lookup';
          return table
            ? { table, how, index: possible?.split(',')[0], indexes: tables.get(table) ?? new Map() }
            : [];
        },
      );
    },
    close,
  };
}
