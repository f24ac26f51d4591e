import { Agent, request } from 'node:http';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { Redis } from 'ioredis';
import { MongoClient } from 'mongodb';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { CallLog } from '../../../../../src/checks/load/observers/taps/call-log.ts';
import { addressesIn } from '../../../../../src/checks/load/observers/taps/services.ts';
import { Tap } from '../../../../../src/checks/load/observers/taps/tap.ts';
import { Decoder } from '../../../../../src/checks/load/observers/taps/wire/decoder.ts';
import { listen } from '../../../../support/apps.ts';
import { hasMariaDb, startMariaDb } from '../../../../support/mariadb.ts';
import { hasMongod, startMongod } from '../../../../support/mongodb.ts';
import { hasPostgres, startPostgres } from '../../../../support/postgres.ts';
import { hasRedis, startRedis } from '../../../../support/redis.ts';

const SECRET = 'planted7secret';
const addressOf = (url) => addressesIn({ URL: url }, { env: { URL: url } })[0];
const told = ({ verb, subject, rows, hits, misses }) =>
  [verb, subject, rows && `→ ${rows}`, hits && `${hits} hit`, misses && `${misses} missed`]
    .filter(Boolean)
    .join(' ');

async function serve(onConnection) {
  const server = createServer({ allowHalfOpen: true }, (socket) =>
    onConnection(socket.on('error', () => {})),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { host: `127.0.0.1:${server.address().port}`, close: () => server.close() };
}

/** Does work through a tap. Gives its calls, and for each connection what passed, as [is a reply, bytes]. */
async function tapped(url, work) {
  const [address, log, traffic] = [addressOf(url), new CallLog(), []];
  const recorder = await serve((near) => {
    const [far, events] = [connect(address.port, address.host).on('error', () => near.destroy()), []];
    traffic.push(events);
    near.on('data', (bytes) => events.push([false, bytes])).pipe(far);
    far.on('data', (bytes) => events.push([true, bytes])).pipe(near);
  });
  const tap = await Tap.open(addressOf(address.at(recorder.host).URL), log);
  const { calls } = log.record();
  await work(address.at(tap.host).URL).finally(() => (tap.close(), recorder.close()));
  return { calls, traffic, trouble: tap.trouble, protocol: await address.type.load(), host: recorder.host };
}

/** Has the readers read a connection's traffic. Gives its calls, and the bytes that they passed on each way. */
function replay(protocol, events) {
  const [calls, passed] = [[], [[], []]];
  const begin = (shape) => (calls[calls.length] = { ...shape, rows: 0, hits: 0, misses: 0 });
  const { requests, replies } = protocol({ begin, end() {} }, { tap: 'a', service: 'b' });
  const decoders = [requests, replies].map((reader) => new Decoder(reader, () => {}));
  for (const [isReply, bytes] of events) passed[+isReply].push(decoders[+isReply].write(bytes));
  return {
    calls: calls.map(told),
    passed: passed.map((chunks, way) => Buffer.concat([...chunks, decoders[way].stop()])),
  };
}

const isIntact = (passed, events) =>
  passed.every((bytes, way) =>
    bytes.equals(Buffer.concat(events.flatMap(([isReply, chunk]) => (+isReply === way ? [chunk] : [])))),
  );

function split(events, sizes) {
  let turn = 0;
  return events.flatMap(([isReply, bytes]) => {
    const pieces = [];
    // The middle of a long message tells nothing new.
    for (let at = 0, size; at < bytes.length; at += size) {
      size = sizes[turn++ % sizes.length] * (at > 500 ? 100 : 1);
      pieces.push([isReply, bytes.subarray(at, at + size)]);
    }
    return pieces;
  });
}

const SERVICES = {
  [`PostgreSQL${hasPostgres ? '' : ' (install postgresql)'}`]: {
    missing: !hasPostgres,
    async start() {
      const server = await startPostgres();
      return { ...(await server.database()), stop: server.stop };
    },
    async work(url) {
      const pool = new pg.Pool({ connectionString: url, max: 2 });
      await pool.query(`select '${SECRET}' as a -- ${SECRET}`);
      const prepared = { name: 'some', text: 'select generate_series(1, $1::int)' };
      for (const count of [3, 5000]) await pool.query(prepared, [count]);
      await expect(pool.query('select nothing where $1', [SECRET])).rejects.toThrow('nothing');
      const client = await pool.connect();
      for (const text of ['begin', `select length($$${SECRET.repeat(9000)}$$)`, 'commit'])
        await client.query(text);
      client.release();
      await Promise.all([1, 2].map((each) => pool.query('select $1::int', [each])));
      await pool.end();
    },
    calls: [
      'select ? as a → 1',
      'select generate_series(?::int) → 3',
      'select generate_series(?::int) → 5000',
      'select nothing where ?',
      'begin',
      'select length(? → 1',
      'commit',
      'select ?::int → 1',
      'select ?::int → 1',
    ],
  },
  [`MariaDB${hasMariaDb ? '' : ' (install mariadb-server)'}`]: {
    start: hasMariaDb && startMariaDb,
    async work(url) {
      const client = await mysql.createConnection({ uri: url, multipleStatements: true });
      await client.query(`select "${SECRET}", '' # ${SECRET}`);
      await client.ping();
      for (const most of [3, 900])
        await client.execute('select seq from seq_1_to_1000 where seq <= ?', [most]);
      await expect(client.query('select nothing')).rejects.toThrow('nothing');
      await client.beginTransaction();
      await client.query('select null; do 2; select 3');
      await client.commit();
      await client.end();
    },
    calls: [
      'select ? → 1',
      'select seq from seq_1_to_1000 where seq <= ? → 3',
      'select seq from seq_1_to_1000 where seq <= ? → 900',
      'select nothing',
      'START TRANSACTION',
      'select null; do ?; select ? → 2',
      'COMMIT',
    ],
  },
  [`Redis${hasRedis ? '' : ' (install redis-server)'}`]: {
    async start() {
      const server = await startRedis('--requirepass', SECRET);
      return { ...server, url: server.url.replace('//', `//:${SECRET}@`) };
    },
    missing: !hasRedis,
    async work(url) {
      const redis = new Redis(url);
      await redis.set('price:7', `${SECRET}\r\n`.repeat(9000));
      await redis.ping();
      await redis.pipeline().get('price:7').get('price:8').mget('price:7', 'price:8', 'price:9').exec();
      await redis.multi().rpush('cart:1', SECRET, '').exec();
      await redis.eval(`return redis.call('lrange', KEYS[1], 0, -1) -- ${SECRET}`, 1, 'cart:1');
      await expect(redis.get('cart:1')).rejects.toThrow('WRONGTYPE');
      await redis.quit();
    },
    calls: [
      'SET price:*',
      'GET price:* 1 hit',
      'GET price:* 1 missed',
      'MGET price:* → 3 1 hit 2 missed',
      'MULTI',
      'RPUSH cart:*',
      'EXEC → 1',
      'EVAL cart:* → 2',
      'GET cart:*',
    ],
  },
  'a MongoDB replica set (needs mongod)': {
    start: startMongod,
    missing: !hasMongod,
    async work(url) {
      const client = await MongoClient.connect(url);
      const orders = client.db().collection('orders');
      await orders.insertMany(Array.from({ length: 150 }, () => ({ email: SECRET })));
      await client.db().command({ ping: 1 });
      await orders.find({ email: SECRET }).toArray();
      await expect(client.db().command({ polish: 'orders' })).rejects.toThrow('no such command');
      await client.close();
    },
    calls: ['insert orders', 'find orders{email} → 101', 'getMore orders → 49', 'polish orders'],
  },
  HTTP: {
    async start() {
      const server = await listen(({ url }, response) => {
        if (url.includes('slowly')) {
          response.writeEarlyHints({ link: '</a.css>; rel=preload' });
          response.write('GET / HTTP/1.1\r\n');
        }
        response.end(url.includes('nothing') ? '' : SECRET);
      });
      return { ...server, stop: server.close };
    },
    async work(url) {
      const agent = new Agent({ keepAlive: true });
      const ask = (method, path, body) =>
        new Promise((resolve) => {
          const asking = request(url + path, { method, agent, auth: `me:${SECRET}` }, (answer) =>
            answer.resume().on('end', resolve),
          );
          if (body) asking.write(body);
          asking.end();
        });
      await ask('GET', `/v2/prices/17?token=${SECRET}`);
      await ask('HEAD', '/prices');
      await ask('POST', '/slowly', `Host: ${SECRET}\r\n`.repeat(9000));
      await ask('GET', '/nothing');
      agent.destroy();
    },
    calls: ['GET /v2/prices/*', 'HEAD /prices', 'POST /slowly', 'GET /nothing'],
  },
};

for (const [name, { start, missing, work, calls }] of Object.entries(SERVICES)) {
  (start && !missing ? describe : describe.skip)(`a tap on ${name}`, () => {
    let [service, seen] = [];
    beforeAll(async () => (seen = await tapped((service = await start()).url, work)));
    afterAll(() => service.stop());

    test("reads the real driver's calls to their end, and none of their values", () => {
      expect([seen.calls.map(told), seen.trouble]).toEqual([calls, undefined]);
      expect(seen.calls.filter(({ ended }) => ended === undefined)).toEqual([]);
      // Only an HTTP service is told who it is.
      for (const { headers } of service.requests ?? []) expect(headers.host).toBe(seen.host);
    });

    test('reads the same calls, and passes the same bytes, wherever packets are split', () => {
      const property = fc.property(fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 }), (sizes) => {
        const pieces = seen.traffic.map((events) => split(events, sizes));
        const read = pieces.map((events) => replay(seen.protocol, events));
        expect(read.flatMap((each) => each.calls).toSorted()).toEqual(calls.toSorted());
        expect(read.every(({ passed }, index) => isIntact(passed, pieces[index]))).toBe(true);
      });
      fc.assert(property, { seed: 1, numRuns: 30 });
    });

    test('passes every byte of traffic that is corrupt', () => {
      const damage = fc.array(fc.tuple(fc.nat(), fc.nat(200), fc.nat(255)), { minLength: 1 });
      const property = fc.property(damage, (changes) => {
        for (const whole of seen.traffic) {
          const events = whole.map(([isReply, bytes]) => [isReply, Buffer.from(bytes)]);
          for (const [event, at, byte] of events.length > 0 ? changes : []) {
            const [, bytes] = events[event % events.length];
            bytes[at % bytes.length] = byte;
          }
          expect(isIntact(replay(seen.protocol, events).passed, events)).toBe(true);
        }
      });
      fc.assert(property, { seed: 1, numRuns: 200 });
    });
  });
}

describe.each(['postgres', 'mysql', 'redis', 'mongodb', 'http'])('a %s tap', (scheme) => {
  test('relays TLS untouched and to its end, and says that it cannot read it', async () => {
    const echo = await serve((socket) => socket.pipe(socket));
    const sent = Buffer.concat([Buffer.from([22, 3, 1]), Buffer.alloc(3e6, 'Host: x\r\n')]);
    let received;
    const { calls, trouble } = await tapped(`${scheme}://${echo.host}`, async (url) => {
      received = Buffer.concat(await connect(new URL(url).port, '127.0.0.1').end(sent).toArray());
    });
    echo.close();
    expect([received.equals(sent), calls, trouble]).toEqual([true, [], 'uses TLS']);
  });

  test('holds on to none of a message that never ends', async () => {
    const protocol = await addressOf(`${scheme}://127.0.0.1`).type.load();
    const decoder = new Decoder(protocol({ begin: (shape) => shape }, {}).requests, () => {});
    // As a length, these bytes are over a billion.
    const chunks = Array.from({ length: 8 }, () => {
      const chunk = Buffer.alloc(1e6, 0x51);
      decoder.write(chunk);
      return new WeakRef(chunk.buffer);
    });
    await sleep(10);
    setFlagsFromString('--expose-gc');
    runInNewContext('gc')();
    expect(chunks.filter((chunk) => chunk.deref()).length).toBeLessThan(3);
    expect(decoder.stop()).toHaveLength(0);
  });
});
