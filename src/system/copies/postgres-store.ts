import { randomBytes } from 'node:crypto';
import type pg from 'pg';
import { GateError } from '../../model/errors.ts';
import { withPostgres } from '../postgres.ts';
import type { Store } from './store.ts';

const FIXES: Record<string, string> = {
  '55006':
    'PostgreSQL cannot copy a database while it is in use. Close the other connections to it first, such as a running app, a pooler or psql.',
  '42501':
    'Its user may not copy it. That takes a superuser, or the owner of the database with `ALTER ROLE … CREATEDB`.',
};
/** The database `postgres` is missing, or closed to this user. */
const NO_ENTRY = ['3D000', '42501', '28000', '08P01'];
const FIRST_WITH_FORCE = 130_000;

const codeOf = (error: unknown): string => (error as { code?: string }).code ?? '';

function nameIn({ pathname, searchParams, username }: URL): string {
  return searchParams.get('dbname') ?? decodeURIComponent(pathname.slice(1) || username);
}

function pointAt(url: URL, name: string): string {
  const moved = Object.assign(new URL(url), { pathname: `/${name}` });
  if (moved.searchParams.has('dbname')) moved.searchParams.set('dbname', name);
  return moved.href;
}

/** Works from the database that is there for such tasks, or else from the source, which serves as well. */
async function beside<T>(source: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  let entered = false;
  return withPostgres(pointAt(new URL(source), 'postgres'), (client) => {
    entered = true;
    return work(client);
  }).catch((error: unknown) =>
    entered || !NO_ENTRY.includes(codeOf(error)) ? Promise.reject(error) : withPostgres(source, work),
  );
}

/** A template does not pass on what `ALTER DATABASE … SET` gave it, such as a search path. */
async function copySettings(client: pg.Client, from: string, to: string): Promise<void> {
  const { rows } = await client.query<{ setting: string }>(
    `SELECT unnest(setconfig) AS setting FROM pg_db_role_setting JOIN pg_database d ON d.oid = setdatabase
     WHERE datname = $1 AND setrole = 0`,
    [from],
  );
  for (const { setting } of rows) {
    const [name = '', ...value] = setting.split('=');
    const set = `SELECT set_config(${client.escapeLiteral(name)}, ${client.escapeLiteral(value.join('='))}, true)`;
    await client.query(`${set}; ALTER DATABASE ${to} SET ${client.escapeIdentifier(name)} FROM CURRENT`);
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

export const POSTGRES_STORE: Store = {
  nameIn,
  pointAt,
  defaultPort: 5432,

  async copy(source, record) {
    const [from, name] = [nameIn(new URL(source)), `perf_gate_${randomBytes(8).toString('hex')}`];
    await beside(source, async (client) => {
      record({ source, name });
      await client
        .query(`CREATE DATABASE ${name} TEMPLATE ${client.escapeIdentifier(from)}`)
        .catch((error: unknown) => {
          const fix = FIXES[codeOf(error)];
          throw fix ? new GateError(fix) : error;
        });
      await copySettings(client, from, name);
    });
    const ours = new Set<number>();
    return () => beside(source, (client) => isUsed(client, name, ours));
  },

  drop: ({ source, name }) =>
    beside(source, async (client) => {
      const { rows } = await client.query<{ version: string }>(
        "SELECT current_setting('server_version_num') AS version",
      );
      const force = Number(rows[0]?.version) >= FIRST_WITH_FORCE ? 'WITH (FORCE)' : '';
      await client.query(`DROP DATABASE IF EXISTS ${client.escapeIdentifier(name)} ${force}`);
    }),
};
