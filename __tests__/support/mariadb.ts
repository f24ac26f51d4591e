import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { userInfo } from 'node:os';
import getPort from 'get-port';
import { start, temporary, until } from './project.ts';

const SERVER = '/usr/sbin/mariadbd';

export const hasMariaDb = existsSync(SERVER);

/** A real MariaDB of the test's own, on loopback. It takes any password. */
export async function startMariaDb() {
  const [folder, port] = [temporary('mariadb'), await getPort()];
  const common = [
    '--no-defaults',
    `--datadir=${folder}/data`,
    `--user=${userInfo().username}`,
    '--innodb-log-file-size=4M',
  ];
  execFileSync('mariadb-install-db', common, { stdio: 'ignore' });
  const { child, seen, done } = start(SERVER, [
    ...common,
    '--bind-address=127.0.0.1',
    `--port=${port}`,
    `--socket=${folder}/socket`,
    '--skip-grant-tables',
    '--max-allowed-packet=64M',
  ]);
  await Promise.race([until(() => seen.stderr.includes('ready for connections')), done]);
  return { url: `mysql://shop:hunter2-my-password@127.0.0.1:${port}/test`, stop: () => (child.kill(), done) };
}
