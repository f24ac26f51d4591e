import { sum } from '../../../model/arithmetic.ts';
import { growthOf } from '../../../model/parts.ts';
import type { Cause } from '../../../model/result.ts';
import type { Trace } from '../traces/traces.ts';
import { placeOfCall } from './call-places.ts';
import type { Study } from './study.ts';

type Whereabouts = Pick<Cause, 'endpoint' | 'file' | 'line'>;

/** An endpoint is named when it has this much of what is asked about. A timer's call may fall into any request. */
const NEARLY_ALL = 0.9;
/** Calls that are made within so many lines of each other have one place. */
const TOGETHER = 10;

/** The endpoint that makes these calls, or else the one that makes all the additional ones. */
function endpointOf(names: string[], { traces }: Study): string | undefined {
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

function ofCalls({ name, type }: Cause, study: Study): Whereabouts {
  const calls = [...new Map([...study.head.loaded.calls, ...study.head.alone.calls])].filter(([shape]) =>
    type === 'serial' ? `, ${name}, `.includes(`, ${shape}, `) : shape === name,
  );
  const places = calls.map(([shape, { service }]) => placeOfCall(shape, service, type === 'n+1', study));
  const [first] = places;
  const agree =
    first &&
    places.every((each) => each?.file === first.file && Math.abs(each.line - first.line) <= TOGETHER);
  return {
    endpoint: endpointOf(
      calls.map(([shape]) => shape),
      study,
    ),
    ...(agree ? first : {}),
  };
}

/** A cause's endpoint and its place in head. A built file is no place: nobody can open it in the pull request. */
export function whereaboutsOf(cause: Cause, study: Study): Whereabouts {
  const { endpoint, file, line } = cause;
  if (!file) return endpoint ? { endpoint } : ofCalls(cause, study);
  const isThere = study.sources.has(file) && !!line && line <= study.sources.linesOf('head', file).length;
  return isThere ? { file, line } : {};
}
