import { startPostgres } from '../../__tests__/support/postgres.ts';
import { copyOfShop, repository } from '../../__tests__/support/project.ts';
import { plant } from '../../examples/regressions.ts';
import { report, secondsOf, sideBySide } from '../harness.ts';

/** Causes are only looked for after a failure. What a passing run pays for is the probe that counts queries. */
export default async function measure(runs = 4): Promise<void> {
  const postgres = await startPostgres();
  const [head, base] = [await postgres.database(), await postgres.database()];
  const urls = { head: head.url, base: base.url };
  const budgets = (more: object): object => ({
    servers: { shop: { start: 'npm start', ready: '/health', env: { DATABASE_URL: urls }, ...more } },
    load: { api: { path: '/api/orders' } },
  });
  const shop = repository(
    { 'with.json': budgets({ postgres: urls }), 'without.json': budgets({}) },
    undefined,
    copyOfShop({ installed: true }),
  );
  plant(shop.folder, 'harmless');
  const gate = (file: string) => (): Promise<number> => secondsOf(() => shop.gate('--budgets', file));
  const { text } = await sideBySide(runs, gate('with.json'), gate('without.json')).finally(() =>
    postgres.stop(),
  );
  report('A passing load check with `postgres`, against one without', 'at most 1.15×', text);
}
