import { expect } from '@jest/globals';
import { plant } from '../../examples/regressions.ts';
import { NO_SLOW_DEFAULTS } from './apps.ts';
import { copyOfShop, repository } from './project.ts';

/** The example shop with a mistake in it. With `once`, the run takes one round. */
export async function planted(change, checks, server = {}, { once = false } = {}) {
  const shop = repository(
    {
      'perf-gate.yml': JSON.stringify({
        servers: { shop: { start: 'npm start', ready: '/health', ...server } },
        ...checks,
      }),
    },
    undefined,
    copyOfShop({ installed: true }),
  );
  plant(shop.folder, ...[change].flat());
  return once ? shop.once() : shop.gate();
}

export const plantedOnce = (change, checks, server) => planted(change, checks, server, { once: true });

/** Only a row that is past its budget has causes. */
export function expectFirst(row, cause) {
  expect(row.causes[0] ?? { none: row.reason }).toMatchObject(cause);
}

export const BUNDLE = {
  bundles: { app: { files: 'dist/**/*.js', budgets: { size: { tolerance: '1 kB' }, duplicates: 0 } } },
};

export const home = (budgets) => ({ pages: { home: { defaults: !budgets, budgets } } });

export const api = (path, budgets) => ({
  ...(budgets && NO_SLOW_DEFAULTS),
  load: { api: { path, budgets } },
});
