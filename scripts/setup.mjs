// Installs what the checkout needs, unless it is there. This runs on the machine's own Node, 20 or later;
// the install brings Node 24, which npm scripts then use.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');

async function install(folder, ...flags) {
  const cwd = join(root, folder);
  const digest = createHash('sha256')
    .update(readFileSync(join(cwd, 'package-lock.json')))
    .digest('hex');
  const stamp = join(cwd, 'node_modules', '.installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  console.log(`Installing the dependencies of ${folder === '.' ? 'perf-gate' : folder}`);
  const command = ['npm ci --prefer-offline --no-audit --no-fund --loglevel=error', ...flags].join(' ');
  const [status] = await once(spawn(command, { cwd, shell: true, stdio: 'inherit' }), 'exit');
  if (status !== 0) process.exitCode = 1;
  else writeFileSync(stamp, digest);
}

// Some of the other folders' packages would download a browser of their own.
await Promise.all([
  install('.'),
  ...process.argv.slice(2).map((folder) => install(folder, '--ignore-scripts')),
]);
