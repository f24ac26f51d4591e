import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import getPort from 'get-port';
import { MongoClient } from 'mongodb';
import { start, temporary, until } from './project.ts';

export const hasMongod = spawnSync('mongod', ['--version']).status === 0;

/** A real MongoDB of the test's own, on loopback. It is a replica set of one node, as transactions need. */
export async function startMongod() {
  const port = await getPort();
  const flags = [
    '--bind_ip=127.0.0.1',
    `--port=${port}`,
    '--nounixsocket',
    '--replSet=shop',
    `--dbpath=${temporary('mongod')}`,
  ];
  const { child, seen, done } = start('mongod', flags);
  await Promise.race([until(() => seen.stdout.includes('Waiting for connections')), done]);
  const url = `mongodb://127.0.0.1:${port}/shop`;
  const client = await MongoClient.connect(url, { directConnection: true });
  const admin = client.db('admin');
  await admin.command({ replSetInitiate: { _id: 'shop', members: [{ _id: 0, host: `127.0.0.1:${port}` }] } });
  while (!(await admin.command({ hello: 1 })).isWritablePrimary) await sleep(50);
  await client.close();
  return { url, stop: () => (child.kill('SIGKILL'), done) };
}
