import { distinct } from '../model/arithmetic.ts';
import { quoted } from '../model/format.ts';
import type { Shared } from './shared-state.ts';
import type { Vocabulary } from '../source/vocabulary.ts';

/** The name of each table and index, by its whole definition. */
type Schema = Map<string, string>;

const MOST_NAMED = 4;

const DEFINITIONS = `
  SELECT relname AS name, concat_ws(' ', nspname, relname, CASE WHEN relkind IN ('i', 'I') THEN pg_get_indexdef(c.oid) END,
    (SELECT string_agg(attname || ' ' || format_type(atttypid, atttypmod), ',' ORDER BY attname)
     FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped)) AS definition
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relkind IN ('r', 'p', 'i', 'I', 'v', 'm') AND nspname !~ '^(pg_|information_schema$)'`;

/** Undefined when the database cannot be read, which the app itself will then report. */
async function schemaAt(url: string): Promise<Schema | undefined> {
  const { withPostgres } = await import('../system/postgres.ts');
  return withPostgres(url, async (client) => {
    const { rows } = await client.query<{ name: string; definition: string }>(DEFINITIONS);
    return new Map(rows.map(({ name, definition }) => [definition, name]));
  }).catch(() => undefined);
}

function changedBetween(before: Schema, after: Schema): string[] {
  const changed = [...before, ...after].filter(
    ([definition]) => before.has(definition) !== after.has(definition),
  );
  return distinct(changed.map(([, name]) => name));
}

/** Those of the shared databases whose schema can be read. */
export function watchable(shared: Shared[]): Shared[] {
  return shared.filter(({ type }) => type === 'postgres');
}

/** Notes the schemas as they are. What it gives tells, as warnings, how head has changed them since. */
export async function watchSchemas(
  databases: Shared[],
  vocabulary: Vocabulary,
): Promise<() => Promise<string[]>> {
  const schemas = await Promise.all(databases.map(({ source }) => schemaAt(source)));
  const warningFor = async ({ variable, source }: Shared, index: number): Promise<string[]> => {
    const before = schemas[index];
    const after = before && (await schemaAt(source));
    const changed = after ? changedBetween(before, after) : [];
    if (changed.length === 0) return [];
    const words = await Promise.all(changed.slice(0, MOST_NAMED).map((each) => vocabulary.word(each)));
    return [
      `Head changed the schema (${words.map(quoted).join(', ')}) of the database in \`${variable}\`, which base uses too. Base was measured on head's schema, so a regression from that change cannot show. Give each side its own, with \`isolate\` or \`{ head, base }\`.`,
    ];
  };
  return async () => (await Promise.all(databases.map(warningFor))).flat();
}
