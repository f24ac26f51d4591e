import { spawnSync } from 'node:child_process';
import getPort from 'get-port';
import { start, temporary, until } from './project.ts';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

/** A real Redis of the test's own, on loopback. */
export async function startRedis(...flags) {
  const port = await getPort();
  const { child, seen, done } = start(
    'redis-server',
    ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', ...flags],
    { cwd: temporary('redis') },
  );
  await Promise.race([until(() => seen.stdout.includes('Ready to accept')), done]);
  return { url: `redis://127.0.0.1:${port}`, stop: () => (child.kill(), done) };
}
