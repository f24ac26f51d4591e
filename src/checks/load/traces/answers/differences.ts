import { isRedirect } from '../recording/recording.ts';
import type { Answer, Answers } from './sample.ts';
import { lostIn } from './shape.ts';

/** The ways in which an answer can be of another kind, and whether that surely means that less work was done. */
export const IS_SURE = {
  redirected: true,
  refused: true,
  error: true,
  emptied: true,
  page: true,
  status: false,
  format: false,
  less: false,
};

export type Difference = keyof typeof IS_SURE;

/** An answer, or where a script followed a redirect, the one that it came to. */
export type Reached = Answer & { via?: Answer | undefined };

const MOST_HOPS = 5;
/** The part of base's values that must lie in what head leaves empty. A side list may well be emptied. */
const MAIN_PART = 1 / 3;
/** A body with no shape is compared by its size: a page of a few hundred bytes may vary as it likes. */
const SHRUNK = { to: 0.1, from: 500 };
const LOGIN = /log-?_?in|sign-?_?in|auth|sso/i;

/** A redirect is taken to be followed when the same side answered at the place that it leads to. */
export function followed(answer: Answer, all: Answers[]): Reached {
  let reached = answer;
  for (let hop = 0; hop < MOST_HOPS && isRedirect(reached.status); hop++) {
    const { location } = reached;
    const target = all.filter(({ path }) => path === location).flatMap(({ drawn }) => drawn);
    reached = target.find(({ status }) => !isRedirect(status)) ?? target[0] ?? reached;
  }
  return isRedirect(reached.status) || reached === answer ? answer : { ...reached, via: answer };
}

/**
 * The answer that others are held against: of those that went well, the middle one by how much it holds. A form
 * may only ever answer with a redirect.
 */
export function typicalOf(answers: Reached[], method: string): Reached | undefined {
  const plain = answers.filter(({ status }) => status < 300);
  const sentOn = answers.filter(({ status }) => method !== 'GET' && isRedirect(status));
  const pool = [plain.filter(({ error }) => !error), plain].find((some) => some.length > 0) ?? sentOn;
  const amount = ({ shape, size }: Reached): number => shape?.values ?? size;
  return pool.toSorted((a, b) => amount(a) - amount(b))[Math.floor(pool.length / 2)];
}

function inContent(answer: Answer, typical: Answer): Difference | undefined {
  if (answer.error && !typical.error) return 'error';
  if (answer.format !== typical.format)
    return answer.format === 'page' && typical.format === 'json' ? 'page' : 'format';
  if (!answer.shape || !typical.shape)
    return typical.size >= SHRUNK.from && answer.size < SHRUNK.to * typical.size ? 'less' : undefined;
  const { values } = typical.shape;
  const { emptied, missing } = lostIn(answer.shape, typical.shape);
  if (emptied > MAIN_PART * values) return 'emptied';
  // The same amount under other names is a change of the API, and no less work.
  return emptied + missing > values / 2 && answer.shape.values <= Math.max(1, values / 2)
    ? 'less'
    : undefined;
}

/** After another method than GET a redirect is how a form answers, unless it asks for a login or the same request again. */
function inRedirect({ status, location = '' }: Answer, method: string): Difference {
  return method === 'GET' || status >= 307 || LOGIN.test(location) ? 'redirected' : 'status';
}

export function differenceOf(answer: Reached, typical: Answer, method: string): Difference | undefined {
  const { status, expected, via } = answer;
  // A cache's "not modified" has no body to compare, and a server's own failure is for `errors` to count.
  if (status === 304 || (status >= 500 && !expected)) return undefined;
  if (isRedirect(typical.status) && status < 400) {
    if (status < 300) return 'status';
    if (inRedirect(answer, method) === 'status' || inRedirect(typical, method) !== 'status') return undefined;
  }
  if (status >= 300 && expected) return 'status';
  if (status >= 400) return 'refused';
  if (status >= 300) return inRedirect(answer, method);
  const difference = inContent(answer, typical);
  return difference && via ? inRedirect(via, method) : difference;
}
