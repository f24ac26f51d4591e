import { spawn } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import getPort from 'get-port';
import pg from 'pg';
import { Database } from '../../../../../../src/checks/load/observers/statistics/database.ts';
import { findProgram } from '../../../../../../src/system/environment.ts';
import { hasPostgres, startPostgres } from '../../../../../support/postgres.ts';
import { ENV, folderWith, repository, ROOT, until } from '../../../../../support/project.ts';

let postgres;
beforeAll(async () => (postgres = hasPostgres ? await startPostgres() : undefined));
afterAll(() => postgres?.stop());

const server = (times) => ({
  'server.cjs': `const pool = new (require('${ROOT}node_modules/pg').Pool)({ connectionString: process.env.DB });
require('http').createServer(async (_, response) => {
  for (let index = 0; index < ${times}; index++) await pool.query('UPDATE hits SET count = 1 WHERE false');
  response.end();
}).listen(process.env.PORT, '127.0.0.1');`,
});
const gate = (used, watched, budgets) =>
  repository(
    {
      'perf-gate.json': {
        servers: { api: { start: 'node server.cjs', env: { DB: used }, postgres: watched } },
        load: { api: { path: '/', time: '2 s', defaults: !budgets, budgets } },
      },
      ...server(1),
    },
    server(3),
  ).gate();

async function database() {
  const made = await postgres.database();
  await postgres.query(made.name, 'CREATE TABLE hits (count int)');
  return made;
}

(hasPostgres ? describe : describe.skip)('with PostgreSQL (needs postgresql)', () => {
  test('a written budget on a database in which neither side runs a statement is a warning', async () => {
    const { result } = await gate((await database()).url, (await database()).url, {
      queries: { tolerance: 0 },
    });
    expect([result.verdict, result.warnings]).toEqual([
      'warn',
      [expect.stringContaining('Neither side ran a statement')],
    ]);
  });

  test('our own statements cannot write', async () => {
    const { name, url } = await postgres.database({ extension: false });
    await postgres.query(
      name,
      `CREATE EXTENSION pg_stat_statements; CREATE SEQUENCE writes;
ALTER VIEW pg_stat_statements RENAME TO original; CREATE VIEW pg_stat_statements AS SELECT * FROM original WHERE nextval('writes') > 0`,
    );
    const opened = await Database.open(url);
    await expect(opened.statements().finally(() => opened.close())).rejects.toThrow('read-only transaction');
  });
});

const pgbouncer = findProgram('pgbouncer', { PATH: `${ENV.PATH}:/usr/sbin` });

(hasPostgres && pgbouncer ? describe : describe.skip)(
  'with PgBouncer (skipped unless you `apt-get install postgresql pgbouncer`)',
  () => {
    test('counts are exact and the app can still write', async () => {
      const [direct, port] = [new URL((await database()).url), await getPort()];
      const files = folderWith({
        'pgbouncer.ini': `[databases]\n* = host=127.0.0.1 port=${direct.port} user=shop\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\nauth_type = any\npool_mode = transaction\ndefault_pool_size = 1\n`,
      });
      chmodSync(files.folder, 0o755);
      // It refuses to run as root.
      const pooler = spawn(pgbouncer, ['pgbouncer.ini'], {
        cwd: files.folder,
        ...(process.getuid() === 0 && { uid: 65_534 }),
      });
      let log = '';
      pooler.stderr.on('data', (text) => (log += text));
      try {
        await until(() => log.includes('process up'));
        const url = Object.assign(direct, { port }).href;
        const { row } = await gate(url, url, { queries: { tolerance: 0 } });
        expect([row('api', 'queries'), row('api', 'errors')]).toMatchObject([
          { base: 1, head: 3, verdict: 'fail' },
          { head: 0 },
        ]);
        const client = new pg.Client(url);
        await client.connect();
        expect((await client.query('SHOW transaction_read_only').finally(() => client.end())).rows).toEqual([
          { transaction_read_only: 'off' },
        ]);
      } finally {
        pooler.kill();
      }
    });
  },
);
