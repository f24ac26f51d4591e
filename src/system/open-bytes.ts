import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';

const CHUNK = 2 ** 18;

/** The bytes of a file that may be gzipped, and their encoding. */
export async function openBytes(path: string): Promise<{ bytes: Readable; encoding: string }> {
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(2), 0, 2, 0).finally(() => file.close());
  const raw = createReadStream(path, { highWaterMark: CHUNK });
  if (buffer[0] !== 0x1f || buffer[1] !== 0x8b)
    return { bytes: raw, encoding: getBOMEncoding(buffer) ?? 'utf-8' };
  // With room for more than one chunk, zlib's thread inflates the next while this one is read.
  const options = { chunkSize: CHUNK, readableHighWaterMark: 2 * CHUNK };
  // An error on the way reaches the reader through the last stream.
  return { bytes: pipeline(raw, createGunzip(options), () => {}), encoding: 'utf-8' };
}
