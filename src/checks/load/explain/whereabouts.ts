import { sum } from '../../../model/arithmetic.ts';
import { quoted } from '../../../model/format.ts';
import { growthOf } from '../../../model/parts.ts';
import type { Cause } from '../../../model/result.ts';
import type { SourceLine } from '../../../model/source-names.ts';
import { isNewLine } from '../../../source/hunks.ts';
import type { Trace } from '../traces/traces.ts';
import { guessedPlaceOf, seenPlaceOf, writtenPlaceOf } from './call-places.ts';
import type { Evidence } from './evidence.ts';

type Whereabouts = Pick<Cause, 'endpoint' | 'file' | 'line' | 'advice'>;

/** An endpoint is named when it has this much of what is asked about. A timer's call may fall into any request. */
const NEARLY_ALL = 0.9;
/** Calls that are made within so many lines of each other have one place. */
const TOGETHER = 10;

/** The endpoint that makes these calls, or else the one that makes all the additional ones. */
function endpointOf(names: string[], { traces }: Evidence): string | undefined {
  const countIn = (requests: Trace[]): number =>
    sum(requests.map(({ calls }) => calls.filter(({ name }) => names.includes(name)).length));
  const counts = [...traces].map(([endpoint, { base = [], head }]) => {
    const part = { base: (countIn(base) * head.length) / (base.length || 1), head: countIn(head) };
    return { endpoint, made: part.head, added: growthOf(part) > 0.1 * part.base ? growthOf(part) : 0 };
  });
  const holding = (key: 'made' | 'added'): string | undefined =>
    counts.find((each) => each[key] > NEARLY_ALL * sum(counts.map((other) => other[key])))?.endpoint;
  return holding('made') ?? holding('added');
}

/** A line that has not changed is where it shows, and the fault is elsewhere. */
function withGuess(cause: Cause, place: SourceLine | undefined, { sources }: Evidence): Whereabouts {
  if (place && isNewLine(place, sources)) return place;
  const guess = guessedPlaceOf(`${cause.name} ${cause.finding?.match(/`.*?`/g) ?? ''}`, sources);
  const isBeside = place && guess?.file === place.file && Math.abs(guess.line - place.line) <= 1;
  if (!guess || isBeside) return place ?? {};
  const said = place
    ? `The change behind it may be at ${quoted(`${guess.file}:${guess.line}`)}.`
    : 'The line is a guess, from the words of the change.';
  return { ...(place ?? guess), advice: [cause.advice ?? [], said].flat().join(' ') };
}

function ofCalls(cause: Cause, evidence: Evidence): Whereabouts {
  const { name, type } = cause;
  const shapes = [...new Map([...evidence.head.loaded.calls, ...evidence.head.alone.calls])].filter(
    ([shape]) => (type === 'serial' ? `, ${name}, `.includes(`, ${shape}, `) : shape === name),
  );
  const names = shapes.map(([shape]) => shape);
  const endpoint = cause.endpoint ?? endpointOf(names, evidence);
  if (shapes.length === 0) return { endpoint };
  const counted = [...evidence.counted].flatMap(([each, { head }]) =>
    (endpoint ?? each) === each ? head.flatMap(({ calls }) => calls) : [],
  );
  const others = counted.filter((call) => !names.includes(call.name));
  const places = shapes.map(([shape, { service }]) => {
    const written = writtenPlaceOf(shape, service, evidence.sources);
    return (
      seenPlaceOf(
        counted.filter((call) => call.name === shape),
        others,
        evidence.sources,
        written,
      ) ?? written
    );
  });
  const [first] = places;
  const agree =
    first &&
    places.every((each) => each?.file === first.file && Math.abs(each.line - first.line) <= TOGETHER);
  return { endpoint, ...withGuess(cause, agree ? first : undefined, evidence) };
}

/** A cause's endpoint and its place in head. A built file is no place: nobody can open it in the pull request. */
export function whereaboutsOf(cause: Cause, evidence: Evidence): Whereabouts {
  const { file, line } = cause;
  if (!file) return ofCalls(cause, evidence);
  const isThere =
    evidence.sources.has(file) && !!line && line <= evidence.sources.linesOf('head', file).length;
  return isThere ? { file, line } : {};
}
