import { describe, expect, test } from '@jest/globals';
import { NodeGuard } from '../../../src/sides/data/node-guard.ts';
import { driver } from '../../support/databases.ts';
import { hasMariaDb, startMariaDb } from '../../support/mariadb.ts';
import { hasMongod, startMongod } from '../../support/mongodb.ts';
import { run, temporary } from '../../support/project.ts';
import { hasRedis, startRedis } from '../../support/redis.ts';

const DRIVERS = {
  MySQL: [
    hasMariaDb,
    startMariaDb,
    `(await ${driver('mysql2/promise')}.createConnection(url)).query('SELECT 1')`,
  ],
  MongoDB: [
    hasMongod,
    startMongod,
    `(await ${driver('mongodb')}.MongoClient.connect(url)).db().command({ ping: 1 })`,
  ],
  Redis: [hasRedis, startRedis, `new (${driver('ioredis')})(url).set('a', 1)`],
};

for (const [name, [installed, start, work]] of Object.entries(DRIVERS)) {
  (installed ? describe : describe.skip)(`Node's real driver for ${name} (needs its server)`, () => {
    test('is ended before it works on a database that it was not given, and only then', async () => {
      const { url, stop } = await start();
      const given = { database: { type: name.toLowerCase() }, clones: [], precious: false };
      const seen = [];
      for (const outcomes of [[], [given]]) {
        const guard = new NodeGuard({ scratch: temporary() }, outcomes);
        const script = `(async (url) => ${work})('${url}').then(() => process.exit(0))`;
        seen.push([
          (await run(process.execPath, ['-e', script], { env: guard.adapt({}) })).code,
          guard.takeRefusal(),
        ]);
      }
      await stop();
      expect(seen).toEqual([
        [1, name],
        [0, undefined],
      ]);
    });
  });
}
