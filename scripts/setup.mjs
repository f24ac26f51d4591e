// Installs what the checkout needs, unless it is there. This runs on the machine's own Node, 20 or later;
// the install brings Node 24, which npm scripts then use.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');

function install(folder, ...flags) {
  const cwd = join(root, folder);
  const digest = createHash('sha256')
    .update(readFileSync(join(cwd, 'package-lock.json')))
    .digest('hex');
  const stamp = join(cwd, 'node_modules', '.installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  console.log(`Installing the dependencies of ${folder === '.' ? 'perf-gate' : folder}`);
  const command = ['npm ci --prefer-offline --no-audit --no-fund --loglevel=error', ...flags].join(' ');
  const { status } = spawnSync(command, { cwd, shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, digest);
}

install('.');
// Some of these would download a browser of their own.
for (const folder of process.argv.slice(2)) install(folder, '--ignore-scripts');
