import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { requestLines } from '../__tests__/support/k6.ts';
import { temporary } from '../__tests__/support/project.ts';

/** A gzipped stream in k6's layout: nine points a request, over twenty endpoints. */
export async function streamOf(requests: number): Promise<string> {
  function* chunks(): Generator<string> {
    for (let first = 0; first < requests; first += 100) {
      const request = (_: unknown, index: number): string =>
        requestLines(1.7e12 + first + index, Math.round(Math.random() * 1e8) / 1e6, {
          name: `http://127.0.0.1:8080/api/items/${index % 20}`,
        });
      yield Array.from({ length: 100 }, request).join('');
    }
  }
  const path = join(temporary('stream'), 'samples.ndjson.gz');
  await pipeline(chunks, createGzip({ level: 1 }), createWriteStream(path));
  return path;
}
