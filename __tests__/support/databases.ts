import { join } from 'node:path';
import { handlerFile, NO_SLOW_DEFAULTS } from './apps.ts';
import { repository, ROOT } from './project.ts';

export const driver = (name) => `require(${JSON.stringify(join(ROOT, 'node_modules', name))})`;

/** A project whose load deletes. Its `.env` files are ignored by git, as a developer's are. */
export function deleting({ handler, top = '', files = {}, server = {}, check = {}, plan = {} }) {
  const load = { requests: ['DELETE /books'], time: '600 ms', budgets: { errors: '0%' }, ...check };
  return repository(
    {
      '.gitignore': '.env*\n*.db*\n',
      'server.cjs': handlerFile(
        `${handler}; response.end();`,
        `try { process.loadEnvFile(); } catch {} ${top}`,
      ),
      'perf-gate.json': {
        ...NO_SLOW_DEFAULTS,
        servers: { api: { start: 'node server.cjs', ready: '/health', ...server } },
        load: { api: load },
        ...plan,
      },
      ...files,
    },
    { other: '' },
  );
}
