import { startPostgres } from '../../__tests__/support/postgres.ts';
import { copyOfShop, repository } from '../../__tests__/support/project.ts';
import { plant } from '../../examples/regressions.ts';
import { report, secondsOf, sideBySide } from '../harness.ts';

/** What counting calls costs a check that passes. */
export default async function measure(runs = 4): Promise<void> {
  const postgres = await startPostgres();
  const [head, base] = [await postgres.database(), await postgres.database()];
  const budgets = (taps: boolean, env: object): object => ({
    servers: { shop: { start: 'npm start', ready: '/health', env, taps } },
    load: { api: { path: '/api/orders' } },
  });
  const cases = {
    'with PostgreSQL': { DATABASE_URL: { head: head.url, base: base.url } },
    'with no URL': {},
  };
  try {
    for (const [name, env] of Object.entries(cases)) {
      const files = { 'with.json': budgets(true, env), 'without.json': budgets(false, env) };
      const shop = repository(files, undefined, copyOfShop({ installed: true }));
      plant(shop.folder, 'harmless');
      const gate = (file: string) => (): Promise<number> => secondsOf(() => shop.gate('--budgets', file));
      const { text } = await sideBySide(runs, gate('with.json'), gate('without.json'));
      const target = 'DATABASE_URL' in env ? 'at most 5 s more, and one start' : 'no more';
      report(`A passing load check of a server ${name}, against \`taps: false\``, target, text);
    }
  } finally {
    await postgres.stop();
  }
}
