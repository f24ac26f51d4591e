// Makes a base and a bad pull request from examples/shop in a temporary repository, and runs the gate on them.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { plant, replaceIn } from '../examples/regressions.ts';
import { KINDS, type Result } from '../src/model/result.ts';
import { findProgram } from '../src/system/environment.ts';

const root = join(import.meta.dirname, '..');
const out = join(root, 'perf-gate-results');
const shop = mkdtempSync(join(tmpdir(), 'perf-gate-demo-'));
const identity = ['-c', 'user.name=Demo', '-c', 'user.email=demo@example.com', '-c', 'commit.gpgsign=false'];
const git = (...args: string[]): unknown =>
  execFileSync('git', [...identity, ...args], { cwd: shop, stdio: 'pipe' });

try {
  cpSync(join(root, 'examples', 'shop'), shop, {
    recursive: true,
    filter: (path) => !['node_modules', 'dist'].includes(basename(path)),
  });
  const hasK6 = Boolean(process.env.K6_PATH ?? findProgram('k6', process.env));
  if (!hasK6) replaceIn(join(shop, 'perf-gate.yml'), 'script: load/browse.js', 'path: /api/orders');
  git('init', '--initial-branch=main');
  git('add', '.');
  git('commit', '--message=Open the shop');
  git('switch', '--create', 'bad-pull-request');
  plant(shop, 'whole lodash', 'needless re-render', 'hot function');
  git('commit', '--all', '--message=Add search and a fraud score');

  console.log('The pull request imports all of lodash, renders twice, and adds a slow function to the API.');
  console.log(`The load comes from ${hasK6 ? 'k6' : 'the built-in engine, since k6 is not installed'}.\n`);
  const { status } = spawnSync(process.execPath, [join(root, 'dist', 'cli.js'), 'run', '--out', out], {
    cwd: shop,
    stdio: 'inherit',
  });
  const { rows } = JSON.parse(readFileSync(join(out, 'result.json'), 'utf8')) as Result;
  const missed = KINDS.filter((kind) => !rows.some((row) => row.kind === kind && row.verdict === 'fail'));
  const caught = status === 1 && missed.length === 0;
  console.log(
    caught
      ? '\nThe gate caught the regressions in the bundle, the page and the API.'
      : `\nThe demo failed: the gate exited with ${status}, and missed: ${missed.join(', ') || 'nothing'}.`,
  );
  process.exitCode = caught ? 0 : 1;
} finally {
  rmSync(shop, { recursive: true, force: true });
}
