import { SEGMENT, withoutIds } from '../../../../model/ids.ts';
import { isEndpoint } from '../../../../model/plan.ts';
import type { Vocabulary } from '../../../../source/vocabulary.ts';

/** With more endpoints than this, a script has ids in its paths. */
const FEW = 10;
/** The method and origin, and then the path. A `name` tag that is no path does not match. */
const PATH = /^((?:[A-Z]+ )?(?:[a-z]+:\/\/[^/]*)?)(\/.*)$/s;
/** A word with no digit in it is a route's name where the script spells it out. */
const PLAIN_WORD = /^[\p{L}_.-]{1,32}$/u;
/** A long run of letters and digits, or a UUID, unlike a slug such as `top-10-running-shoes`. */
const TOKEN = /(?=[a-z]*\d)[a-z\d]{16}|[\da-f]{8}(-[\da-f]{4}){3}-/i;

/** Those with budgets keep their names, and so do those that are no path. */
function startAndPath(endpoint: string, written: string[]): [string, string] | undefined {
  const [, start = '', path] = PATH.exec(endpoint) ?? [];
  return path && !written.some((each) => isEndpoint(endpoint, each)) ? [start, path] : undefined;
}

/** For a run that was made elsewhere. Its script and its routes may not be at hand, so only the look of a word tells. */
export function withoutTokens(endpoint: string, written: string[]): string {
  const [start, path] = startAndPath(endpoint, written) ?? [];
  return path ? start + path.replace(SEGMENT, (word) => (TOKEN.test(word) ? '*' : word)) : endpoint;
}

/** Names a script's endpoints for a report. A segment of a path may be a token that the server gave. */
export class EndpointNames {
  readonly #vocabulary: Vocabulary;
  readonly #inScript: Set<string>;
  readonly #written: string[];

  /** `script` is the script's text, and `written` are the endpoints with budgets, which keep their names. */
  constructor(vocabulary: Vocabulary, script: string, written: string[]) {
    this.#vocabulary = vocabulary;
    this.#inScript = new Set(script.match(/[\p{L}\p{N}_.-]+/gu)?.filter((word) => PLAIN_WORD.test(word)));
    this.#written = written;
  }

  /** The name to print for each of a run's endpoints. Several may get the same. */
  async of(endpoints: string[]): Promise<string[]> {
    const parts = endpoints.map((endpoint) => {
      const [start = endpoint, path = ''] = startAndPath(endpoint, this.#written) ?? [];
      return { start, path: endpoints.length > FEW ? withoutIds(path) : path };
    });
    const mask = await this.#vocabulary.masker(
      parts.map(({ path }) => path),
      this.#inScript,
    );
    return parts.map(({ start, path }) => start + mask(path));
  }
}
