import type pg from 'pg';
import { only } from '../../../../model/arithmetic.ts';
import { escapeRegExp } from '../../../../model/format.ts';
import { connectToPostgres } from '../../../../system/postgres.ts';
import type { Statement, TableRead } from '../../traces/call.ts';
import { indexesByTable, type PlanReader } from './plan-reader.ts';

interface PlanNode {
  'Node Type': string;
  'Relation Name'?: string;
  Alias?: string;
  'Index Name'?: string;
  'Index Cond'?: string;
  'Recheck Cond'?: string;
  Filter?: string;
  'Parent Relationship'?: string;
  Plans?: PlanNode[];
}

type Scan = Pick<TableRead, 'table' | 'how' | 'index'> & { alias: string; conditions: string };
/** A `plain` index is a B-tree of all rows, which begins with a column. */
type IndexRow = Parameters<typeof indexesByTable>[0][number] & { plain: boolean };

const TIMEOUT = 5000;
const BEGIN =
  "BEGIN READ ONLY; SET LOCAL lock_timeout = '1ms'; SET LOCAL jit = off; SET LOCAL enable_seqscan = off";
/** A bitmap is only made for a condition. Other scans may read all of an index, which tables that look empty make cheap. */
const BY_CONDITIONS = 'SET LOCAL enable_indexscan = off; SET LOCAL enable_indexonlyscan = off';
const BY_ORDER = 'SET LOCAL enable_sort = off; SET LOCAL enable_bitmapscan = off';
const INDEXES = `SELECT tables.relname AS table, indexes.relname AS index, attname AS column,
  amname = 'btree' AND indpred IS NULL AND attname IS NOT NULL AS plain
  FROM pg_class tables LEFT JOIN pg_index ON indrelid = tables.oid LEFT JOIN pg_class indexes ON indexes.oid = indexrelid
  LEFT JOIN pg_am ON pg_am.oid = indexes.relam LEFT JOIN pg_attribute ON attrelid = tables.oid AND attnum = indkey[0]
  WHERE tables.relkind IN ('r', 'p', 'm') AND tables.relnamespace::regnamespace::text NOT IN ('pg_catalog', 'information_schema')`;
/** These take in all their rows before they give the first. */
const WAITS_FOR_ALL = /^(Sort|Hash|Aggregate|SetOp)$/;

function indexIn(node: PlanNode): string | undefined {
  return (
    node['Index Name'] ?? node.Plans?.filter((each) => each['Node Type'].startsWith('Bitmap')).map(indexIn)[0]
  );
}

/** `limited` says that a limit above stops this part of the plan. */
function scansIn(node: PlanNode, limited = false): Scan[] {
  const [type, table] = [node['Node Type'], node['Relation Name']];
  const stops = type === 'Limit' || (limited && !WAITS_FOR_ALL.test(type));
  const below = (node.Plans ?? []).flatMap((each) =>
    scansIn(each, stops && !each['Parent Relationship']?.endsWith('Plan')),
  );
  if (!table || !type.endsWith('Scan')) return below;
  const isOrdered = limited && type.startsWith('Index');
  const isLookup = node['Index Cond'] ?? node['Recheck Cond'] ?? type.startsWith('Tid');
  const how = isLookup ? 'lookup' : !isOrdered ? 'whole' : node.Filter ? 'sifted' : 'ordered';
  const [index, conditions] = [
    how === 'whole' ? undefined : indexIn(node),
    [node['Index Cond'], node['Recheck Cond'], node.Filter].join(' '),
  ];
  return [{ table, alias: node.Alias ?? table, how, index, conditions }, ...below];
}

/**
 * A condition on an index's later column reads all of that index. That is only certain for a statement on one table,
 * since in a join the statistics decide which conditions a table gets.
 */
function withoutLaterColumns(scans: Scan[], indexes: IndexRow[]): Scan[] {
  const scan = only(scans);
  const mayLead = ({ table, column, plain }: IndexRow): boolean =>
    table === scan?.table &&
    (!plain || new RegExp(`(?<!\\w)${escapeRegExp(column ?? '')}(?!\\w)`).test(scan.conditions));
  return scan?.index && !indexes.some(mayLead) ? [{ ...scan, how: 'whole', index: undefined }] : scans;
}

async function explain(client: pg.Client, statement: Statement, settings: string): Promise<Scan[]> {
  try {
    await client.query(`${BEGIN}; ${settings}`);
    // pg takes one option for the parameters' types and for the parsers of the result. This protocol refuses a second statement.
    const types = Object.assign([...(statement.types ?? [])], { getTypeParser: () => JSON.parse });
    const query = {
      text: `EXPLAIN (FORMAT JSON, COSTS OFF) ${statement.text}`,
      values: statement.parameters(),
      types,
      queryMode: 'extended',
    };
    const { rows } = await client.query<{ 'QUERY PLAN': [{ Plan: PlanNode }] }>(query);
    return rows.flatMap((row) => scansIn(row['QUERY PLAN'][0].Plan));
  } finally {
    await client.query('ROLLBACK');
  }
}

export async function openPostgres(url: string): Promise<PlanReader> {
  const client = await connectToPostgres(url, { query_timeout: TIMEOUT });
  const close = (): Promise<void> => client.end().catch(() => {});
  const { rows } = await client
    .query<IndexRow>(INDEXES)
    .catch((error: unknown) => close().then(() => Promise.reject(error as Error)));
  const tables = indexesByTable(rows);
  return {
    async readsOf(statement, { ranks }) {
      const planned = await explain(client, statement, BY_CONDITIONS);
      // A limit may stop the read of an index early.
      const scans = ranks ? planned : withoutLaterColumns(planned, rows);
      const ordered =
        ranks && scans.some(({ how }) => how === 'whole') ? await explain(client, statement, BY_ORDER) : [];
      return scans.flatMap((scan) => {
        const better = ordered.find(
          ({ alias, how }) => alias === scan.alias && scan.how === 'whole' && /ordered|sifted/.test(how),
        );
        const [{ table, how, index }, indexes] = [better ?? scan, tables.get(scan.table)];
        return indexes ? { table, how, index, indexes } : [];
      });
    },
    close,
  };
}
