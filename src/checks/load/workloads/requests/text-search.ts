import type { IncomingHttpHeaders } from 'node:http';
import { PassThrough, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import type { Dispatcher } from 'undici';

async function holds(body: AsyncIterable<Buffer>, text: Buffer): Promise<boolean> {
  let tail = Buffer.alloc(0);
  for await (const chunk of body) {
    const seen = Buffer.concat([tail, chunk]);
    if (seen.includes(text)) return true;
    tail = seen.subarray(-text.length);
  }
  return text.length === 0;
}

/** Looks for a text in an answer as that arrives, so that none of it is kept. */
export class TextSearch {
  readonly #body: Transform;
  readonly #found: Promise<boolean>;
  readonly #answer: Dispatcher.DispatchController;

  constructor(text: string, headers: IncomingHttpHeaders, answer: Dispatcher.DispatchController) {
    const encoding = String(headers['content-encoding'] ?? 'identity').toLowerCase();
    this.#body =
      encoding === 'identity'
        ? new PassThrough()
        : encoding === 'br'
          ? createBrotliDecompress()
          : createUnzip();
    this.#answer = answer;
    for (const event of ['drain', 'close']) this.#body.on(event, () => answer.resume());
    this.#found = holds(this.#body, Buffer.from(text)).catch(() => false);
  }

  add(chunk: Buffer): void {
    if (!this.#body.destroyed && !this.#body.write(chunk)) this.#answer.pause();
  }

  /** Whether the text was there. */
  end(): Promise<boolean> {
    this.#body.end();
    return this.#found;
  }
}
