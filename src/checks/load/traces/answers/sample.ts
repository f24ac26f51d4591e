import type { IncomingHttpHeaders } from 'node:http';
import { withoutIds } from '../../../../model/ids.ts';
import { type BodyKind, contentOf } from './content.ts';

/** A request, as far as it tells which answers belong together. */
export interface Asked {
  method: string;
  /** Without its query. */
  path: string;
  /** Tells apart requests that differ only in what else they send. */
  variant?: number;
  /** Only for a request that the check lists. */
  endpoint?: string;
  graphql?: boolean;
}

export interface Response {
  status: number;
  headers: IncomingHttpHeaders;
  /** Of one that is too large to keep, it holds less than `size` bytes. */
  body: Buffer;
  size: number;
  /** Whether the check asked for this status. Unknown for a script, whose tool only tells afterwards. */
  expected?: boolean | undefined;
}

export interface Answer extends BodyKind, Pick<Response, 'status' | 'expected'> {
  /** The path that a redirect leads to. */
  location?: string | undefined;
}

/** Some of a side's answers to one request, drawn from `count` in all. */
export interface Answers extends Asked {
  count: number;
  drawn: Answer[];
}

const MOST_REQUESTS = 200;
/** As many are drawn for a request as fit in these bytes. */
const DRAWN = { bytes: 1e6, least: 5, most: 500 };

export function answerOf(
  { status, expected, headers, body, size }: Response,
  content = contentOf(headers, body, size),
): Answer {
  const location = headers.location && URL.parse(headers.location, 'http://localhost')?.pathname;
  return { ...content, status, expected, location: location && withoutIds(location) };
}

/** Draws answers at random as they pass, so that those of a whole run are equally likely to be kept. */
export class AnswerSample {
  readonly #requests = new Map<string, Answers>();
  #last: [Buffer, BodyKind] | undefined;

  /** Only the kind of a body is kept, and one that is like the last is not read again. */
  #answerOf(response: Response): Answer {
    const { headers, body, size } = response;
    if (size > body.length) return answerOf(response);
    if (!this.#last?.[0].equals(body)) this.#last = [body, contentOf(headers, body, size)];
    return answerOf(response, this.#last[1]);
  }

  add(asked: Asked, response: Response): void {
    const key = JSON.stringify(asked);
    if (!this.#requests.has(key) && this.#requests.size < MOST_REQUESTS)
      this.#requests.set(key, { ...asked, count: 0, drawn: [] });
    const request = this.#requests.get(key);
    if (!request) return;
    const { drawn } = request;
    const room = Math.min(DRAWN.most, Math.max(DRAWN.least, DRAWN.bytes / response.size));
    // Room is only given until one has been passed over. Later, it would favour small answers.
    const fits = request.count++ === drawn.length && drawn.length < room;
    const place = fits ? drawn.length : Math.floor(Math.random() * request.count);
    if (fits || place < drawn.length) drawn[place] = this.#answerOf(response);
  }

  read(): Answers[] {
    return [...this.#requests.values()];
  }
}
