// npm run test:quick [-- JEST ARGUMENTS]. Runs every test file but the *.slow.test.ts.
// It builds and tests a copy of the working tree, so that the committed dist/ stays as it is. The copy lacks
// what git ignores, so a test that needs a peer tool fails here even in a checkout that has them installed.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'perf-gate-quick-')));
const copy = join(folder, 'perf-gate');

function copyWorkingTree(): void {
  const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: root,
    encoding: 'utf8',
  });
  for (const file of listed.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  }
  for (const path of ['node_modules', '../shared']) {
    if (existsSync(join(root, path))) symlinkSync(join(root, path), join(copy, path));
  }
}

function npm(...args: string[]): number {
  // A test that starts a browser fails with this name in its message.
  const env = { ...process.env, CHROME_PATH: join(folder, 'only-slow-tests-have-a-browser') };
  return spawnSync('npm', ['--silent', ...args], { cwd: copy, env, stdio: 'inherit' }).status ?? 1;
}

// Ctrl+C ends the child, and this process lives on to remove the copy.
process.on('SIGINT', () => {});
try {
  copyWorkingTree();
  const jest = [...process.argv.slice(2), '--testPathIgnorePatterns', String.raw`\.slow\.test\.ts$`];
  // Without its scripts, `npm test` does not install the peers.
  process.exitCode = npm('run', 'bundle') || npm('test', '--ignore-scripts', '--', ...jest);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
