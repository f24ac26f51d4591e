import { execFileSync, spawn } from 'node:child_process';
import { chownSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import getPort from 'get-port';
import pg from 'pg';
import { generate } from 'selfsigned';
import { temporary } from './project.ts';

/** PostgreSQL refuses to run as root. */
const USER = process.getuid() === 0 ? { uid: 65_534, gid: 65_534 } : {};
export const PASSWORD = 'hunter2-pg-password';
const DEBIAN = '/usr/lib/postgresql';

/** Each PostgreSQL on `PATH` or in Debian's place, the newest first. */
export const INSTALLED = [
  ...process.env.PATH.split(delimiter),
  ...(existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : []),
]
  .filter((binaries) => existsSync(join(binaries, 'postgres')))
  .map((binaries) => ({
    binaries,
    version: Number(/\d+/.exec(execFileSync(join(binaries, 'postgres'), ['--version']))),
  }))
  .toSorted((a, b) => b.version - a.version);

export const hasPostgres = INSTALLED.length > 0;

/** A real PostgreSQL of the test's own, on loopback. A `strict` one checks the password, and offers TLS. */
export async function startPostgres({
  binaries = INSTALLED[0]?.binaries,
  preload = true,
  strict = false,
} = {}) {
  if (!binaries) throw new Error("This needs PostgreSQL. Install Debian's or conda-forge's `postgresql`.");
  const folder = temporary('postgres');
  if (USER.uid) chownSync(folder, USER.uid, USER.gid);
  const options = { ...USER, cwd: folder, stdio: 'ignore', env: { LC_ALL: 'C' } };
  writeFileSync(join(folder, 'password'), PASSWORD);
  const auth = strict ? ['--auth=scram-sha-256', '--pwfile=password'] : ['--auth=trust'];
  execFileSync(join(binaries, 'initdb'), ['--pgdata=data', '--username=shop', ...auth, '--no-sync'], options);
  if (strict) {
    const { private: key, cert } = await generate([{ name: 'commonName', value: 'localhost' }]);
    for (const [name, text] of Object.entries({ 'data/server.key': key, 'data/server.crt': cert })) {
      writeFileSync(join(folder, name), text, { mode: 0o600 });
      if (USER.uid) chownSync(join(folder, name), USER.uid, USER.gid);
    }
  }
  const port = await getPort();
  const settings = [
    `port=${port}`,
    'listen_addresses=127.0.0.1',
    'unix_socket_directories=',
    'fsync=off',
    `ssl=${strict}`,
    ...(preload ? ['shared_preload_libraries=pg_stat_statements'] : []),
  ];
  const server = spawn(
    join(binaries, 'postgres'),
    ['-D', 'data', ...settings.flatMap((each) => ['-c', each])],
    options,
  );
  const urlOf = (name, at = port) => `postgres://shop:${PASSWORD}@127.0.0.1:${at}/${name}`;
  const query = async (name, text) => {
    const client = new pg.Client(urlOf(name));
    await client.connect();
    return (await client.query(text).finally(() => client.end())).rows;
  };
  for (let tries = 0; !(await query('postgres', 'SELECT 1').catch(() => false)); tries++) {
    if (tries > 300) throw new Error('PostgreSQL did not start.');
    await sleep(100);
  }

  // A database is usually a network away, and that wait is what a pool of connections hides.
  const distant = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    near.setNoDelay().on('data', (bytes) => setTimeout(() => far.write(bytes), 4));
    far.setNoDelay().pipe(near);
    for (const [one, other] of [
      [near, far],
      [far, near],
    ])
      one.on('error', () => {}).on('close', () => other.destroy());
  });
  await new Promise((resolve) => distant.listen(0, '127.0.0.1', resolve).unref());

  let count = 0;
  return {
    port,
    query,
    async database({ extension = true, template = 'template1' } = {}) {
      const name = `db${++count}`;
      await query('postgres', `CREATE DATABASE ${name} TEMPLATE ${template}`);
      if (extension) await query(name, 'CREATE EXTENSION pg_stat_statements');
      return { name, url: urlOf(name), distantUrl: urlOf(name, distant.address().port) };
    },
    stop() {
      distant.close();
      server.kill('SIGINT');
      return new Promise((resolve) => server.once('exit', resolve));
    },
  };
}
