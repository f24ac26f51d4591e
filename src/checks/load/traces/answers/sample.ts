import type { IncomingHttpHeaders } from 'node:http';
import { type BodyKind, contentOf } from './content.ts';

/** A request, as far as it tells which answers belong together. */
interface Asked {
  method: string;
  /** Without its query. */
  path: string;
  /** Tells apart requests that differ only in what else they send. */
  variant?: number;
}

export interface Response {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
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

/** A script's paths hold ids that differ from run to run. */
export function patternOf(path: string): string {
  return path.replace(/[?#].*/s, '').replace(/(?<=\/)(?!v\d+(\/|$))[^/]*\d[^/]*/g, '*');
}

function answerOf({ status, expected, headers }: Response, content: BodyKind): Answer {
  const location = headers.location && URL.parse(headers.location, 'http://localhost')?.pathname;
  return { ...content, status, expected, location: location && patternOf(location) };
}

/** Draws answers at random as they pass, so that those of a whole run are equally likely to be kept. */
export class AnswerSample {
  readonly #requests = new Map<string, Asked & { count: number; kept: Response[] }>();

  add(asked: Asked, response: Response): void {
    const key = JSON.stringify(asked);
    if (!this.#requests.has(key) && this.#requests.size < MOST_REQUESTS)
      this.#requests.set(key, { ...asked, count: 0, kept: [] });
    const request = this.#requests.get(key);
    if (!request) return;
    const { kept } = request;
    const room = Math.min(DRAWN.most, Math.max(DRAWN.least, DRAWN.bytes / response.body.length));
    // Room is only given until one has been passed over. Later, it would favour small answers.
    const fits = request.count++ === kept.length && kept.length < room;
    const place = Math.floor(Math.random() * request.count);
    if (fits) kept.push(response);
    else if (place < kept.length) kept[place] = response;
  }

  /** Reads the bodies, which takes a while, so it is left until the load is over. */
  read(): Answers[] {
    return [...this.#requests.values()].map(({ kept, ...request }) => {
      let last: [Buffer, BodyKind] | undefined;
      const drawn = kept.map((response) => {
        if (!last?.[0].equals(response.body))
          last = [response.body, contentOf(response.headers, response.body)];
        return answerOf(response, last[1]);
      });
      return { ...request, drawn };
    });
  }
}
