import { expect } from '@jest/globals';
import { plant } from '../../examples/regressions.ts';
import { NO_SLOW_DEFAULTS } from './apps.ts';
import { copyOfShop, repository } from './project.ts';

export async function planted(change, checks, server = {}) {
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
  return shop.gate();
}

export function expectFirst(row, cause) {
  expect([row.verdict, row.causes[0]]).toMatchObject(['fail', cause]);
}

export const BUNDLE = {
  bundles: { app: { files: 'dist/**/*.js', budgets: { size: { tolerance: '1 kB' }, duplicates: 0 } } },
};

export const home = (budgets) => ({ pages: { home: { defaults: !budgets, budgets } } });

export const api = (path, budgets) => ({
  ...(budgets && NO_SLOW_DEFAULTS),
  load: { api: { path, budgets } },
});
