import { once } from 'node:events';
import { createServer } from 'node:net';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { connectTo, prepare, send } from '../../../../../src/checks/load/workloads/requests/client.ts';

const PACK = {
  identity: (body) => body,
  gzip: (body) => gzipSync(body, { level: 1 }),
  br: (body) => brotliCompressSync(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } }),
};
const LARGE = Buffer.concat([Buffer.alloc(4e7, 'a'), Buffer.from('Grüße')]);

/** The reply to one request, from a server that writes these parts and then closes the connection. */
async function replyTo(contains, headers, ...parts) {
  const server = createServer((socket) =>
    socket.once('data', async () => {
      socket.setNoDelay().write(`HTTP/1.1 200 OK\r\n${headers.map((line) => `${line}\r\n`).join('')}\r\n`);
      for (const part of parts) await new Promise((done) => socket.write(part, () => setTimeout(done, 5)));
      socket.end();
    }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const client = connectTo(url);
  const reply = await send(
    client,
    prepare(url, { method: 'GET', path: '/', headers: {}, expect: { contains } }),
    true,
  );
  await client.destroy();
  server.close();
  return reply;
}

describe('the text that `contains` names', () => {
  test.each(Object.keys(PACK))('is looked for to the end of a huge answer in %s', async (encoding) => {
    const body = PACK[encoding](LARGE);
    const headers = [`content-encoding: ${encoding}`, 'connection: close'];
    const replies = [
      await replyTo('aGrüße', [...headers, `content-length: ${body.length}`], body),
      await replyTo('aGrüße', headers, body),
      await replyTo('aaa', headers, body),
      await replyTo('Tschüss', headers, body),
    ];
    expect(replies.map(({ lacksText, size }) => [lacksText, size])).toEqual(
      [false, false, false, true].map((lacks) => [lacks, body.length]),
    );
  });

  test('is found across chunks, even within a letter', async () => {
    const bytes = [...Buffer.from('Viele Grüße!')].map((byte) => Buffer.of(byte));
    expect(await replyTo('Grüße', [], ...bytes)).toMatchObject({ status: 200, lacksText: false });
  });

  test('is missing from an answer that is not packed as it says', async () => {
    expect(await replyTo('Grüße', ['content-encoding: gzip'], 'Grüße')).toMatchObject({ lacksText: true });
  });
});

test('a huge answer is not kept', async () => {
  const { body, size } = await replyTo(undefined, [], LARGE);
  expect([body.length, size]).toEqual([0, LARGE.length]);
});
