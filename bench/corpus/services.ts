import { listen } from '../../__tests__/support/apps.ts';
import { startPostgres } from '../../__tests__/support/postgres.ts';
import { startRedis } from '../../__tests__/support/redis.ts';
import { type App, filesOf } from './change.ts';

type Env = Record<string, string | { base: string; head: string }>;

export interface Services {
  /** Does work with a server's `env`, whose database and Redis are new. */
  withFreshData<T>(app: App, work: (env: Env) => Promise<T>): Promise<T>;
  stop(): Promise<void>;
}

/** What the apps call: PostgreSQL, Redis, and a partner's API that answers after 30 ms, or after `wait`. */
export async function startServices(apps: App[]): Promise<Services> {
  const postgres = await startPostgres();
  const isServed = (app: App): boolean => 'seed.sql' in filesOf(app);
  for (const app of apps.filter(isServed)) {
    await postgres.query('postgres', `create database ${app.name}`);
    const files = filesOf(app);
    await postgres.query(app.name, `${files['seed.sql']}${app.small ? files['small.sql'] : ''}`);
  }
  const partner = await listen((request, response) => {
    const wait = Number(new URL(request.url, partner.url).searchParams.get('wait') ?? 30);
    setTimeout(() => response.setHeader('content-type', 'application/json').end('{"value":5}'), wait);
  });
  return {
    async withFreshData(app, work) {
      if (!isServed(app)) return work({});
      const copy = (): Promise<{ name: string; url: string }> =>
        postgres.database({ extension: false, template: app.name });
      const [base, head, redis] = [await copy(), await copy(), await startRedis()];
      const perSide = (one: string, other: string): Env[string] =>
        app.shared ? one : { base: one, head: other };
      try {
        return await work({
          DATABASE_URL: perSide(base.url, head.url),
          REDIS_URL: perSide(`${redis.url}/0`, `${redis.url}/1`),
          PARTNER_URL: partner.url,
        });
      } finally {
        await redis.stop();
        for (const { name } of [base, head])
          await postgres.query('postgres', `drop database ${name} with (force)`);
      }
    },
    async stop() {
      partner.close();
      await postgres.stop();
    },
  };
}
