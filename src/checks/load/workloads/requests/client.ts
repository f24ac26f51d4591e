import { randomBytes } from 'node:crypto';
import type { Dispatcher } from 'undici';
import Client from 'undici/lib/dispatcher/client.js';
import Pool from 'undici/lib/dispatcher/pool.js';
import { without } from '../../../../model/arithmetic.ts';
import { type Request, UNIQUE } from '../../../../model/plan.ts';
import { trustOf, urlAt, withLoginAsHeader } from '../../../../sides/urls.ts';
import { LARGEST_BODY } from '../../traces/answers/content.ts';
import type { Response } from '../../traces/answers/sample.ts';
import { TextSearch } from './text-search.ts';

/** How one request ended. A status of 0 is no whole response. Times are by `performance.now()`. */
export interface Reply extends Response {
  began: number;
  firstByte: number;
  ended: number;
  /** With the headers. */
  bytes: number;
  /** Why there is no whole response. */
  trouble?: 'no response' | 'closed' | 'endless';
  lacksText?: boolean;
}

export interface Prepared {
  /** Gives what to send, each time anew. */
  options(): Dispatcher.DispatchOptions;
  /** The text that the answer must hold. */
  contains: string | undefined;
}

export const REQUEST_TIMEOUT = 10_000;

const NO_BODY = Buffer.alloc(0);
/** The client itself frames a request. */
const FRAMING = /^(content-length|transfer-encoding|keep-alive|upgrade|expect)$/;
/** Stands for `${UNIQUE}` while a URL is encoded. */
const MARK = 'perfgateuniquemark';
/** The status line without its reason, and the line that ends the headers. */
const AROUND_HEADERS = 'HTTP/1.1 200 \r\n\r\n'.length;

const prefix = randomBytes(4).toString('hex');
let uniques = 0;

/** One connection, or a pool of at most so many. A request that finds none free waits, and that counts as latency. */
export function connectTo(url: string, connections = 1): Dispatcher {
  const options = { connect: trustOf(url), maxHeaderSize: 1e6 };
  const { origin } = new URL(url);
  return connections > 1 ? new Pool(origin, { ...options, connections }) : new Client(origin, options);
}

export function prepare(serverUrl: string, request: Request): Prepared {
  const address = urlAt(serverUrl, request.path.replaceAll(UNIQUE, MARK));
  const { url, headers } = withLoginAsHeader(address, without(request.headers, FRAMING));
  const { pathname, search } = new URL(url);
  const { method, body } = request;
  // undici would close the connection after a HEAD.
  const fixed = { method, path: pathname + search, headers, body, reset: false };
  const unique = (): Dispatcher.DispatchOptions => {
    const word = `u${prefix}${(uniques++).toString(36).padStart(6, '0')}`;
    const fill = (text: string): string => text.replaceAll(UNIQUE, word);
    return {
      ...fixed,
      path: fixed.path.replaceAll(MARK, word),
      headers: Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, fill(value)])),
      body: body && fill(body),
    };
  };
  return {
    options: JSON.stringify(request).includes(UNIQUE) ? unique : () => fixed,
    contains: request.expect.contains,
  };
}

/** Sends a request and reads its answer to the end. Never rejects. A body over `LARGEST_BODY` is not kept. */
export function send(client: Dispatcher, request: Prepared, keepBody: boolean): Promise<Reply> {
  return new Promise((resolve) => {
    const began = performance.now();
    const reply: Reply = {
      status: 0,
      headers: {},
      body: NO_BODY,
      size: 0,
      bytes: 0,
      began,
      firstByte: 0,
      ended: 0,
    };
    const chunks: Buffer[] = [];
    let [controller, isLate]: [Dispatcher.DispatchController?, boolean?] = [];
    let search: TextSearch | undefined;
    const end = (trouble?: Reply['trouble']): void => {
      clearTimeout(timer);
      reply.ended = performance.now();
      reply.firstByte ||= reply.ended;
      const found = search?.end();
      if (trouble) return resolve({ ...reply, status: 0, trouble });
      if (chunks.length > 0) reply.body = Buffer.concat(chunks);
      resolve(found?.then((has) => ({ ...reply, lacksText: !has })) ?? reply);
    };
    const timer = setTimeout(() => {
      isLate = true;
      end(reply.status > 0 ? 'endless' : 'no response');
      controller?.abort(new Error('timeout'));
    }, REQUEST_TIMEOUT);
    client.dispatch(request.options(), {
      onRequestStart(given) {
        controller = given;
        if (isLate) given.abort(new Error('timeout'));
      },
      // This is also called for `103 Early Hints`, which the answer itself then replaces.
      onResponseStart(answer, status, headers, reason = '') {
        Object.assign(reply, { status, headers });
        reply.bytes += AROUND_HEADERS + reason.length;
        for (const text of answer.rawHeaders as Buffer[]) reply.bytes += text.length + 2;
        if (status >= 200 && request.contains !== undefined)
          search = new TextSearch(request.contains, headers, answer);
      },
      onResponseData(_, chunk) {
        reply.firstByte ||= performance.now();
        reply.size += chunk.length;
        reply.bytes += chunk.length;
        search?.add(chunk);
        if (keepBody && Math.max(reply.size, Number(reply.headers['content-length'] ?? 0)) <= LARGEST_BODY)
          chunks.push(chunk);
        else chunks.length = 0;
      },
      onResponseEnd: () => end(),
      onResponseError(_, { code }: NodeJS.ErrnoException) {
        end(
          reply.status === 0 && /^(UND_ERR_SOCKET|ECONNRESET|EPIPE)$/.test(code ?? '')
            ? 'closed'
            : 'no response',
        );
      },
    });
  });
}

/** A server may close an idle connection just as it is used again. A browser then tries a new one. */
export async function sendAfterIdle(
  client: Dispatcher,
  request: Prepared,
  keepBody: boolean,
): Promise<Reply> {
  const first = await send(client, request, keepBody);
  return first.trouble === 'closed'
    ? { ...(await send(client, request, keepBody)), began: first.began }
    : first;
}
