import { distinct } from '../model/arithmetic.ts';
import { listNames } from '../model/format.ts';
import type { Server } from '../model/plan.ts';
import type { BySide } from '../model/result.ts';
import { DATABASE_VARIABLE, type Database } from './data/databases.ts';
import { serverSurroundings } from './data/variables.ts';
import type { Side } from './side.ts';

/** A database or cache that both sides use. */
export type Shared = Pick<Database, 'variable' | 'type' | 'source'>;

const BY_SIDE = /\$\{?(PORT\b|PERF_GATE_)/;
const MIGRATION =
  /(^|\/)(migrations?|migrate|alembic\/versions)\/.+\.(?!md$)\w+$|(^|\/)(schema\.(prisma|rb|sql)|structure\.sql)$/i;

function isCache({ type }: Shared): boolean {
  return type === 'redis' || type === 'memcached';
}

function sharedBy(server: Server, head: Side, base: Side): Shared[] {
  const { postgres, source, env } = server;
  const [ours, theirs] =
    source.type === 'start' ? [head, base].map((side) => serverSurroundings(server, side)) : [];
  const named = (ours?.databases ?? []).filter(({ variable, type, key, source: address }) => {
    // The job's own variables may be meant for another program, so there the name must say what it is.
    const isOwn =
      DATABASE_VARIABLE.test(variable) ||
      variable in env ||
      !head.env[variable] ||
      !head.env[variable].includes('://');
    const same = theirs?.databases.some((other) => other.key === key) && !BY_SIDE.test(address);
    // Where `postgres` differs, the app has some other way of telling the sides apart.
    const overruled = type === 'postgres' && postgres && postgres.head !== postgres.base;
    return isOwn && same && !overruled && type !== 'sqlite';
  });
  return postgres && postgres.head === postgres.base
    ? [...named, { variable: 'postgres', type: 'postgres', source: postgres.head }]
    : named;
}

export function sharedState(servers: Server[], { head, base }: BySide<Side>): Shared[] {
  return distinct(
    base ? servers.flatMap((server) => sharedBy(server, head, base)) : [],
    ({ source }) => source,
  );
}

function namesOf(shared: Shared[]): string {
  return listNames(shared.map(({ variable }) => variable));
}

/** What the report says of it. */
export function describeShared(shared: Shared[]): string[] {
  const fix =
    'Give each side its own, with `{ head, base }` in `env`, or name it in `isolate` if it is PostgreSQL or Redis.';
  const caches = shared.filter(isCache);
  const databases = shared.filter((each) => !caches.includes(each));
  return [
    databases.length > 0 &&
      `The sides share the database in ${namesOf(databases)}. That hides a change to its indexes, tables or rows, which slows both alike. ${fix}`,
    caches.length > 0 &&
      `The sides share the cache in ${namesOf(caches)}. That hides a head that no longer fills it, since base does. ${fix}`,
  ].filter((sentence) => sentence !== false);
}

/** A migration may have run before any server started, where watching the database cannot show it. */
export function migrationDoubt(servers: Server[], sides: BySide<Side>, changed: string[] = []): string[] {
  const migrations = changed.filter((file) => MIGRATION.test(file));
  const databases = migrations.length > 0 ? sharedState(servers, sides).filter((each) => !isCache(each)) : [];
  if (databases.length === 0) return [];
  return [
    `Head changes ${listNames(migrations, 3)}, and the sides share the database in ${namesOf(databases)}, so both were measured on one schema. Give each side its own, and migrate in \`build\` or \`start\`.`,
  ];
}
