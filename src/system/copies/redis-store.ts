import { randomUUID } from 'node:crypto';
import { Redis } from 'ioredis';
import { groupBy } from '../../model/arithmetic.ts';
import { GateError } from '../../model/errors.ts';
import {
  databaseNameIn,
  formatServiceUrl,
  parseServiceUrl,
  type ServiceUrl,
  withDatabase,
} from '../../model/service-url.ts';
import { assertSmall, type Copy, type Store } from './store.ts';

const TIMEOUT = 10_000;
const CLAIM = 'perf-gate:claim';
/** Apps take the low numbers, and 0 without being told. */
const NUMBERS = Array.from({ length: 15 }, (_, index) => String(15 - index));
const KEYS_A_STEP = 500;
/** So many more `SELECT`s than we make ourselves come from an app that connects for each request. */
const MANY_SELECTS = 40;

// A script runs as one step, so no other client can come between its test and its write.
const TAKE = "if redis.call('dbsize') > 0 then return 0 end redis.call('set', KEYS[1], ARGV[1]) return 1";
const EMPTY =
  "if redis.call('get', KEYS[1]) == ARGV[1] then redis.call('flushdb') end return redis.call('dbsize')";

const OUR_NAME = 'perf-gate';

/** The number is chosen by a command of our own, since the driver would carry on in 0 when it is refused. */
async function withRedis<T>(url: string, number: string, work: (redis: Redis) => Promise<T>): Promise<T> {
  const parsed = withDatabase(parseServiceUrl(url) as ServiceUrl, '0');
  const scheme = /^(redis|valkey)s/i.test(parsed.scheme) ? 'rediss' : 'redis';
  const redis = new Redis(formatServiceUrl({ ...parsed, scheme }), {
    connectionName: OUR_NAME,
    lazyConnect: true,
    retryStrategy: null,
    connectTimeout: TIMEOUT,
    commandTimeout: TIMEOUT,
  });
  let cause: unknown;
  redis.on('error', (error) => (cause ??= error));
  try {
    await redis.connect().catch((error: unknown) => Promise.reject(cause ?? error));
    await redis.select(number);
    return await work(redis);
  } finally {
    redis.disconnect();
  }
}

/** Each client, with the number that it is in. Empty where the server does not tell. */
async function clientsOf(redis: Redis): Promise<{ id: string; ours: boolean; number: string }[]> {
  const clients = String(await redis.client('LIST').catch(() => ''));
  return [...clients.matchAll(/^id=(\d+) .* name=(\S*) .* db=(\d+)/gm)].map(
    ([, id = '', name, number = '']) => ({
      id,
      ours: name === OUR_NAME,
      number,
    }),
  );
}

/** An app may choose a second number by itself, so every number that is no run's copy counts. */
async function otherSessions(redis: Redis): Promise<string[]> {
  const ids: string[] = [];
  const theirs = (await clientsOf(redis)).filter(({ ours }) => !ours);
  for (const [number, clients] of groupBy(theirs, (client) => client.number)) {
    await redis.select(number);
    if (!(await redis.exists(CLAIM))) ids.push(...clients.map(({ id }) => id));
  }
  return ids;
}

async function selectsSoFar(redis: Redis): Promise<number> {
  return Number(/cmdstat_select:calls=(\d+)/.exec(await redis.info('commandstats'))?.[1] ?? 0);
}

function numberIn(url: string): string {
  return databaseNameIn(parseServiceUrl(url) as ServiceUrl);
}

async function claimNumber(redis: Redis, source: string, record: (copy: Copy) => void): Promise<string> {
  const taken = new Set([numberIn(source), ...(await clientsOf(redis)).map(({ number }) => number)]);
  const claim = randomUUID();
  for (const name of NUMBERS.filter((number) => !taken.has(number))) {
    // What is recorded is later taken for a copy, so a number that holds the user's keys never is.
    if (!(await redis.select(name).catch(() => false)) || (await redis.dbsize()) > 0) continue;
    record({ source, name, claim });
    if (await redis.eval(TAKE, 1, CLAIM, claim)) return name;
  }
  throw new GateError(
    'Redis has no empty database number from 1 to 15 for a copy. Empty one for each side, or give each side its own Redis with `{ head, base }`.',
  );
}

async function copyKeys(from: Redis, to: Redis): Promise<void> {
  const copyKey = async (key: Buffer): Promise<void> => {
    const [value, life] = await Promise.all([from.dumpBuffer(key), from.pttl(key)]);
    // -1 is for ever, and any other that is not positive has just expired.
    if (value && (life > 0 || life === -1) && String(key) !== CLAIM)
      await to.restore(key, Math.max(0, life), value, 'REPLACE');
  };
  for await (const keys of from.scanBufferStream({ count: KEYS_A_STEP }))
    await Promise.all((keys as Buffer[]).map(copyKey));
}

export const REDIS_STORE: Store = {
  copy: (source, { record, largest }) =>
    withRedis(source, '0', async (to) => {
      assertSmall(
        Number(/used_memory:(\d+)/.exec(await to.info('memory').catch(() => ''))?.[1] ?? 0),
        largest,
      );
      const name = await claimNumber(to, source, record);
      await withRedis(source, numberIn(source), (from) => copyKeys(from, to));
      const [size, selects] = [await to.dbsize(), await selectsSoFar(to).catch(() => 0)];
      const isUsed = async (redis: Redis): Promise<boolean> => {
        const clients = (await clientsOf(redis)).filter(({ number }) => number === name);
        // One of them is this connection, and with none the server does not tell.
        if (clients.length !== 1 || (await redis.dbsize()) > size) return true;
        return (await selectsSoFar(redis)) - selects > MANY_SELECTS;
      };
      return {
        name,
        isUsed: () => withRedis(source, name, isUsed),
        isOutdated: async () => false,
        otherSessions: () => withRedis(source, '0', otherSessions),
      };
    }),

  async drop({ source, name, claim = '' }) {
    if (await withRedis(source, name, (redis) => redis.eval(EMPTY, 1, CLAIM, claim)))
      throw new GateError(`its key \`${CLAIM}\` is gone, so the keys in it may not be this run's`);
  },
};
