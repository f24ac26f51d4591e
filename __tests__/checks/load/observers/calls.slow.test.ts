import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { handlerFile } from '../../../support/apps.ts';
import { expectFailure, gateCounts, USERS } from '../../../support/counted.ts';
import { driver } from '../../../support/databases.ts';
import { hasPostgres, PASSWORD, startPostgres } from '../../../support/postgres.ts';

(hasPostgres ? describe : describe.skip)('a server that has no agent (needs PostgreSQL)', () => {
  let postgres, shop;
  beforeAll(async () => {
    postgres = await startPostgres();
    shop = await postgres.database();
    await postgres.query(shop.name, USERS.join(';'));
  });
  afterAll(() => postgres.stop());

  const start = 'NODE_OPTIONS= node server.cjs';
  const serverOf = (config, handler) => ({
    'server.cjs': handlerFile(`${handler}; json(1);`, `const db = new (${driver('pg')}.Pool)(${config});`),
  });
  const BY_EMAIL = "await db.query('select * from users where email = $1', ['a'])";
  const LOOP =
    "\nfor (let id = 0; id < 6; id++) await db.query('select team from ' + 'users where id = $1', [id])";

  test('is tapped through its host and its port, and a line that is not known is a guess', async () => {
    const config =
      '{ host: process.env.DB_HOST, port: process.env.DB_PORT, database: process.env.DB_NAME, user: process.env.DB_USER }';
    const env = {
      DB_HOST: '127.0.0.1',
      DB_PORT: `${postgres.port}`,
      DB_NAME: shop.name,
      DB_USER: 'shop',
      DB_PASSWORD: PASSWORD,
    };
    const head = serverOf(config, `${BY_EMAIL.replace('email', 'lower(email)')};${LOOP}`);
    const ran = await gateCounts(serverOf(config, BY_EMAIL), head, { start, env, isolate: ['DB_NAME'] });
    expectFailure(ran, 'scans', undefined, {
      file: 'server.cjs',
      line: 5,
      advice: expect.not.stringContaining('guess'),
    });
    expectFailure(ran, 'repeats', undefined, {
      file: 'server.cjs',
      line: 6,
      advice: expect.stringContaining('is a guess'),
    });
  });

  test('has its calls counted by `postgres` for each endpoint, under the same default', async () => {
    const files = (loop, wrapped) =>
      serverOf(
        `{ connectionString: '${shop.url}' }`,
        `if (request.url === '/loop') { ${loop} } else { ${wrapped} }`,
      );
    const head = files(LOOP, `await db.query('begin'); ${BY_EMAIL}; await db.query('commit')`);
    const ran = await gateCounts(files(BY_EMAIL, BY_EMAIL), head, {
      start,
      postgres: shop.url,
      isolate: false,
      paths: ['/loop', '/wrapped'],
    });
    expectFailure(ran, 'calls', '/loop', { type: 'n+1', head: 6, endpoint: 'GET /loop' });
    expect([ran.row('api', 'calls', 'GET /wrapped'), ran.row('api', 'queries')]).toMatchObject([
      { base: 1, head: 3, verdict: 'pass' },
      { verdict: 'info' },
    ]);
  });
});
