// Runs the gate on a pull request that gives examples/shop an N+1 query, with a PostgreSQL of its own.
import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { plant } from '../examples/regressions.ts';
import setup from '../__tests__/support/setup.js';
import teardown from '../__tests__/support/teardown.js';

// The helpers take their temporary folder from this as they load.
setup();
const { INSTALLED, startPostgres } = await import('../__tests__/support/postgres.ts');
const { copyOfShop, repository, temporary } = await import('../__tests__/support/project.ts');

/** The folder of PostgreSQL's programs, if micromamba can put them in a temporary one. */
function fromCondaForge(): string | undefined {
  const folder = temporary('conda');
  // PostgreSQL's user must be able to pass through it.
  chmodSync(folder, 0o711);
  const prefix = join(folder, 'postgresql');
  const { status } = spawnSync('micromamba', [
    'create',
    '-qy',
    '-p',
    prefix,
    '-c',
    'conda-forge',
    'postgresql',
  ]);
  return status === 0 ? join(prefix, 'bin') : undefined;
}

const postgres = await startPostgres({ binaries: INSTALLED[0]?.binaries ?? fromCondaForge() });
try {
  const { url } = await postgres.database({ extension: false });
  const shop = repository({}, undefined, copyOfShop({ installed: true }));
  plant(shop.folder, 'N+1 query');
  console.log('The pull request fetches the product of each order with a query of its own.\n');
  const { child, done } = shop.start(['run', '--budgets', 'perf-gate.database.yml'], {
    env: { DATABASE_URL: url },
  });
  child.stdout.pipe(process.stdout);
  child.stderr.pipe(process.stderr);
  const { code, output } = await done;
  const caught = code === 1 && output.includes('an N+1 query');
  console.log(
    caught
      ? '\nThe gate caught it, and named the query.'
      : `\nThe demo failed: the gate exited with ${code}.`,
  );
  process.exitCode = caught ? 0 : 1;
} finally {
  await postgres.stop();
  teardown();
}
