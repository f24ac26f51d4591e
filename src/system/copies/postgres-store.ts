import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import type pg from 'pg';
import { GateError } from '../../model/errors.ts';
import { databaseNameIn, parseServiceUrl, type ServiceUrl, withDatabase } from '../../model/service-url.ts';
import { withPostgres } from '../postgres.ts';
import { assertSmall, type Clone, type Copying, type Store } from './store.ts';

const IN_USE =
  'PostgreSQL cannot copy a database while it is in use. Close the other connections to it first, such as a running app, a pooler or psql';
const FIXES: Record<string, string> = {
  '55006': `${IN_USE}.`,
  '42501':
    'Its user may not copy it. That takes a superuser, or the owner of the database with `ALTER ROLE … CREATEDB`.',
};
const DUMP_TIMEOUT = 30 * 60_000;
/** The database `postgres` is missing, or closed to this user. */
const NO_ENTRY = ['3D000', '42501', '28000', '08P01'];
const FIRST_WITH_FORCE = 130_000;

const codeOf = (error: unknown): string => (error as { code?: string }).code ?? '';

/** A database, with the fields that a copy of it needs as SQL. */
interface Original {
  bytes: string;
  /** How many rows have ever been written. */
  writes: string;
  sessions: string[];
  owner: string;
  locale: string;
}

/** Works from the database that is there for such tasks, or else from the source, which serves as well. */
async function beside<T>(source: ServiceUrl, work: (client: pg.Client) => Promise<T>): Promise<T> {
  let entered = false;
  return withPostgres(withDatabase(source, 'postgres'), (client) => {
    entered = true;
    return work(client);
  }).catch((error: unknown) =>
    entered || !NO_ENTRY.includes(codeOf(error)) ? Promise.reject(error) : withPostgres(source, work),
  );
}

async function describe(client: pg.Client, name: string, sized = false): Promise<Original | undefined> {
  const { rows } = await client.query<Original>(
    `SELECT CASE WHEN $2 THEN pg_database_size(d.oid) END AS bytes, tup_inserted + tup_updated + tup_deleted AS writes,
       ARRAY(SELECT pid::text FROM pg_stat_activity a
             WHERE a.datid = d.oid AND usename IS NOT NULL AND application_name <> 'perf-gate') AS sessions,
       datdba::regrole::text AS owner,
       format('ENCODING %s LC_COLLATE %L LC_CTYPE %L', encoding, datcollate, datctype) AS locale
     FROM pg_database d JOIN pg_stat_database s ON s.datid = d.oid WHERE d.datname = $1`,
    [name, sized],
  );
  return rows[0];
}

/** A developer's own app is often connected, which rules out a template. A dump only reads. */
async function dumpInto(
  client: pg.Client,
  from: string,
  to: string,
  { processes, env, folder }: Copying,
): Promise<void> {
  const login = {
    PGHOST: client.host,
    PGPORT: String(client.port),
    PGUSER: client.user,
    PGPASSWORD: client.password ?? undefined,
  };
  const file = join(folder, 'dump');
  const steps: [string, string[]][] = [
    [from, ['pg_dump', '--no-password', '--format=custom', '--compress=0', `--file=${file}`]],
    [to, ['pg_restore', '--no-password', '--exit-on-error', `--dbname=${to}`, file]],
  ];
  for (const [PGDATABASE, command] of steps) {
    const own = { ...env, ...login, PGDATABASE, PGAPPNAME: 'perf-gate' };
    const child = await processes.attempt({
      what: `\`${command[0]}\``,
      command,
      env: own,
      timeout: DUMP_TIMEOUT,
    });
    if (child.ending?.code !== 0)
      throw new GateError(
        `${IN_USE}, or install a \`pg_dump\` of its version: \`${command[0]}\` ${child.ending?.how}.`,
        child.log,
      );
  }
}

/** A template does not pass on what `ALTER DATABASE … SET` gave it or one of its roles, such as a search path. */
async function copySettings(client: pg.Client, from: string, to: string): Promise<void> {
  const { rows } = await client.query<{ setting: string; role: string | null }>(
    `SELECT unnest(setconfig) AS setting, nullif(setrole, 0)::regrole::text AS role
     FROM pg_db_role_setting JOIN pg_database d ON d.oid = setdatabase WHERE datname = $1`,
    [from],
  );
  for (const { setting, role } of rows) {
    const [name = '', ...value] = setting.split('=');
    const set = `SELECT set_config(${client.escapeLiteral(name)}, ${client.escapeLiteral(value.join('='))}, true)`;
    await client.query(
      `${set}; ALTER ${role ? `ROLE ${role} IN ` : ''}DATABASE ${to} SET ${client.escapeIdentifier(name)} FROM CURRENT`,
    );
  }
}

/**
 * Sessions that have ended are only counted from PostgreSQL 14 on. Before that, their transactions show them.
 * `ours` gathers perf-gate's own sessions while they are open.
 */
async function isUsed(client: pg.Client, name: string, ours: Set<number>): Promise<boolean> {
  const { rows } = await client.query<{ pid: number | null; own: boolean; sessions: string }>(
    `SELECT a.pid, application_name = 'perf-gate' AS own, coalesce(to_jsonb(d) ->> 'sessions', xact_commit::text) AS sessions
     FROM pg_stat_database d LEFT JOIN pg_stat_activity a ON a.datid = d.datid AND a.usename IS NOT NULL
     WHERE d.datname = $1`,
    [name],
  );
  for (const { pid, own } of rows) if (pid && own) ours.add(pid);
  return rows.some(({ pid, own, sessions }) => (pid && !own) || Number(sessions) > ours.size);
}

async function copy(source: string, copying: Copying, client: pg.Client): Promise<Clone | undefined> {
  const url = parseServiceUrl(source) as ServiceUrl;
  const [from, name] = [databaseNameIn(url), `perf_gate_${randomBytes(8).toString('hex')}`];
  const original = await describe(client, from, true);
  if (!original) return undefined;
  assertSmall(Number(original.bytes), copying.largest);
  const inUse = original.sessions.length > 0;
  const template = inUse ? `template0 ${original.locale}` : client.escapeIdentifier(from);
  copying.record({ source, name });
  await client
    .query(`CREATE DATABASE ${name} OWNER ${original.owner} TEMPLATE ${template}`)
    .catch((error: unknown) => {
      const fix = FIXES[codeOf(error)];
      throw fix ? new GateError(fix) : error;
    });
  if (inUse) await dumpInto(client, from, name, copying);
  await copySettings(client, from, name);
  // The restore had a session too.
  const ours = new Set(inUse ? [0] : []);
  // A pooler, or a rule in pg_hba.conf, may only let through the names that it knows.
  await withPostgres(withDatabase(url, name), (entered) => isUsed(entered, name, ours));
  const now = (): Promise<Original | undefined> => beside(url, (other) => describe(other, from));
  return {
    name,
    isUsed: () => beside(url, (other) => isUsed(other, name, ours)),
    isOutdated: async () => (await now())?.writes !== original.writes,
    otherSessions: async () => (await now())?.sessions ?? [],
  };
}

export const POSTGRES_STORE: Store = {
  copy: (source, copying) =>
    beside(parseServiceUrl(source) as ServiceUrl, (client) => copy(source, copying, client)),

  drop: ({ source, name }) =>
    beside(parseServiceUrl(source) as ServiceUrl, async (client) => {
      const { rows } = await client.query<{ version: string }>(
        "SELECT current_setting('server_version_num') AS version",
      );
      const force = Number(rows[0]?.version) >= FIRST_WITH_FORCE ? 'WITH (FORCE)' : '';
      await client.query(`DROP DATABASE IF EXISTS ${client.escapeIdentifier(name)} ${force}`);
    }),
};
