import { spawnSync } from 'node:child_process';
import { createServer } from 'node:net';
import { deserialize, Long, serialize } from 'bson';
import getPort from 'get-port';
import { start as startProgram, temporary, until } from './project.ts';

const [QUERY, REPLY, MESSAGE] = [2004, 1, 2013];
const HELLO = {
  ok: 1,
  helloOk: true,
  ismaster: true,
  isWritablePrimary: true,
  minWireVersion: 0,
  maxWireVersion: 21,
  maxBsonObjectSize: 16_777_216,
  maxMessageSizeBytes: 48_000_000,
  maxWriteBatchSize: 100_000,
};

const refusal = (code, errmsg) => ({ ok: 0, code, errmsg });
const documentAt = (bytes, at) => deserialize(bytes.subarray(at, at + bytes.readInt32LE(at)));

/** A stand-in for MongoDB's server, for the real driver: `insert`, `find` by equality, and `getMore`. */
export async function startMongoDb() {
  const [collections, cursors, sockets] = [new Map(), new Map(), new Set()];
  const batchOf = (key, ns, documents, size, id = cursors.size + 1) => {
    cursors.set(id, documents.slice(size));
    return {
      ok: 1,
      cursor: { [key]: documents.slice(0, size), ns, id: Long.fromNumber(documents.length > size ? id : 0) },
    };
  };
  const answer = (command) => {
    const [[name, subject]] = Object.entries(command);
    const [stored, { filter = {}, batchSize, $db }] = [collections.get(subject) ?? [], command];
    if (!$db) return refusal(40_571, 'OP_MSG requests require a $db argument');
    if (/^(hello|ismaster)$/i.test(name)) return HELLO;
    if (name === 'ping' || name === 'endSessions') return { ok: 1 };
    if (name === 'insert')
      return (
        collections.set(subject, [...stored, ...command.documents]),
        { ok: 1, n: command.documents.length }
      );
    if (name === 'find') {
      const found = stored.filter((each) =>
        Object.entries(filter).every(([key, value]) => each[key] === value),
      );
      return batchOf('firstBatch', `${$db}.${subject}`, found.slice(0, command.limit), batchSize ?? 101);
    }
    if (name !== 'getMore') return refusal(59, `no such command: '${name}'`);
    const rest = cursors.get(subject);
    return rest
      ? batchOf('nextBatch', `${$db}.${command.collection}`, rest, batchSize ?? Infinity, subject)
      : refusal(43, 'cursor not found');
  };
  /** The old operation is only answered for the handshake. */
  const replyTo = (message) => {
    const isOld = message.readInt32LE(12) === QUERY;
    const command = documentAt(message, isOld ? message.indexOf(0, 20) + 9 : 21);
    const old = command.ismaster || command.hello ? HELLO : refusal(352, 'Unsupported OP_QUERY command');
    const [start, body] = [Buffer.alloc(isOld ? 36 : 21), serialize(isOld ? old : answer(command))];
    start.writeInt32LE(start.length + body.length);
    start.writeInt32LE(message.readInt32LE(4), 8);
    start.writeInt32LE(isOld ? REPLY : MESSAGE, 12);
    if (isOld) start.writeInt32LE(1, 32);
    return Buffer.concat([start, body]);
  };
  const server = createServer((socket) => {
    let unread = Buffer.alloc(0);
    sockets.add(socket.on('error', () => {}));
    socket.on('data', (chunk) => {
      unread = Buffer.concat([unread, chunk]);
      for (
        ;
        unread.length >= 16 && unread.length >= unread.readInt32LE();
        unread = unread.subarray(unread.readInt32LE())
      ) {
        if (![QUERY, MESSAGE].includes(unread.readInt32LE(12))) return void socket.destroy();
        socket.write(replyTo(unread));
      }
    });
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `mongodb://127.0.0.1:${server.address().port}/shop`,
    stop: () => (server.close(), sockets.forEach((socket) => socket.destroy())),
  };
}

export const hasMongod = spawnSync('mongod', ['--version']).status === 0;

/** The real server, on loopback, which holds the stand-in to the same tests. */
export async function startMongod() {
  const port = await getPort();
  const flags = [
    '--bind_ip=127.0.0.1',
    `--port=${port}`,
    '--nounixsocket',
    `--dbpath=${temporary('mongod')}`,
  ];
  const { child, seen, done } = startProgram('mongod', flags);
  await Promise.race([until(() => seen.stdout.includes('Waiting for connections')), done]);
  return { url: `mongodb://127.0.0.1:${port}/shop`, stop: () => (child.kill(), done) };
}
