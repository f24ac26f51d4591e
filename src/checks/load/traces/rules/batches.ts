import { tried } from '../../../../model/errors.ts';
import { editTokens, masked } from '../../../../model/sql-shape.ts';
import type { Call, Statement } from '../call.ts';

const MANY_ROWS = /\) ?, ?\( ?(\?|default)/i;
const LIST = /\bin ?\( ?\?[^(),]*,/i;
const FOR_MANY = /^(H?MGET|MSET|[HSZ]?SCAN|getMore)$/;

/** How many different things these calls ask for. One whose values are unknown counts as different. */
export function varietyOf(calls: Call[]): number {
  return new Set(calls.map((call) => tried(() => call.values?.()) ?? call)).size;
}

/** A statement's values, but for those that say which chunk or page it is. */
function ownValues({ text, dialect, parameters }: Statement, hasLists: boolean): string {
  const [given, values] = [tried(parameters) ?? [], [] as unknown[]];
  let next = 0;
  editTokens(text, dialect, (token, role) => {
    // A parameter that has a name stands for all of them.
    const parameter = (): unknown =>
      token === '?' ? given[next++] : (given[Number(token.slice(1)) - 1] ?? given);
    if (role === 'literal') values.push(/^[?$:@]/.test(token) ? parameter() : token);
    return token;
  });
  const shape = masked(text, dialect);
  const openings = [
    /any ?\( ?|limit |offset /,
    hasLists && /\bin ?\( ?/,
    /\border by\b.*\blimit\b/i.test(shape) && /[<>]=? ?/,
  ];
  const opens = new RegExp(`(${openings.flatMap((each) => (each ? each.source : [])).join('|')})$`, 'i');
  let isOfChunk = false;
  const own = shape.split('?').map((before, index) => {
    isOfChunk = opens.test(before) || (isOfChunk && /^[^(), ]* ?, ?$/.test(before));
    return isOfChunk ? undefined : values[index];
  });
  return JSON.stringify(own.filter((value) => value !== undefined));
}

/** Whether calls of one kind do one job in chunks or pages, and not one job each. */
export function isBatch(calls: Call[]): boolean {
  const statements = calls.flatMap(({ statement }) => statement ?? []);
  if (statements.length === 0)
    return calls.every(
      ({ verb, service, values }) =>
        FOR_MANY.test(verb) || (service === 'mongodb' && !!tried(() => values?.().includes('"$in"'))),
    );
  const has = (pattern: RegExp): boolean =>
    statements.some(({ text, dialect }) => pattern.test(masked(text, dialect)));
  const hasLists = has(LIST);
  return (
    has(MANY_ROWS) ||
    (varietyOf(calls) > 1 && new Set(statements.map((each) => ownValues(each, hasLists))).size === 1)
  );
}
