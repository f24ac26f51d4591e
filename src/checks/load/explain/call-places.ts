import { groupBy, only } from '../../../model/arithmetic.ts';
import { escapeRegExp } from '../../../model/format.ts';
import type { SourceLine } from '../../../model/source-names.ts';
import { sqlShape } from '../../../model/sql-shape.ts';
import { hunksOf, isNewLine } from '../../../source/hunks.ts';
import type { Call, Service } from '../traces/call.ts';
import type { Sources } from '../../../source/sources.ts';

// Where head's code makes a call. No place is better than a wrong one, so a search gives one only when it finds
// no second.

const CODE = /\.([cm]?[jt]sx?|py|go|rb|php|java|kt|scala|cs|rs|exs?)$/;
const TEST = /(^|[/._-])(_*tests?_*|specs?|fixtures|_*mocks_*|examples|docs)[/._-]/i;
/** A string that starts as a statement does. */
const STATEMENT = /("{3}|'{3}|["'`])\s*((?:select|insert|update|delete|with)\b[^]{0,5000}?)(?<!\\)\1/gi;
/** How languages and drivers leave room for a value. */
const PLACEHOLDER = /[$#]?\{[^{}]*\}|%(\(\w+\))?[sd]|(?<![:\w])[:@][a-z_]\w*/gi;
const TABLE = /\b(?:from|into|update)\s+(?:["`]?\w+["`]?\.)?["`]?(\w{3,})/i;
/** Of a key or a path, what comes before its first id. */
const FIXED_START = /^\S+ ([^*\s]{4,})/;
const BESIDE_CODE = /\.(sql|prisma|html?|erb|jinja2?|twig)$/;
const KEYWORD =
  /^(select|from|where|and|not|null|join|inner|left|outer|order|group|limit|asc|desc|into|values|set)$/;
/** A statement is written within so many lines of the call that it is given to. */
const NEAR = 3;
const MOST_FILES = 200;

/** A word that the code which makes a call must hold: a statement's table, or the start of a key or a path. */
export function keywordOf(name: string, service: Service): string | undefined {
  return (service === 'sql' ? TABLE : FIXED_START).exec(name)?.[1];
}

/** Where a pattern matches in the code, and is accepted. */
function search(
  sources: Sources,
  pattern: RegExp,
  accept = (_: RegExpExecArray): boolean => true,
): SourceLine[] {
  return sources.candidates
    .filter((file) => CODE.test(file) && !TEST.test(file))
    .flatMap((file) => {
      const text = sources.linesOf('head', file).join('\n');
      return [...text.matchAll(pattern)]
        .filter(accept)
        .map(({ index }) => ({ file, line: text.slice(0, index).split('\n').length }));
    });
}

/** The strings that are this very statement. */
function writtenOut(name: string, sources: Sources): SourceLine[] {
  return search(sources, STATEMENT, ([, , text = '']) => {
    const plain = text
      .replace(/\\[nt\n]/g, ' ')
      .replace(/\\(.)/g, '$1')
      .replace(PLACEHOLDER, '?');
    return (['postgres', 'mysql'] as const).some(
      (dialect) => sqlShape(plain, dialect).toLowerCase() === name.toLowerCase(),
    );
  });
}

/** Without an agent, a call is looked for in the text of the code. */
export function writtenPlaceOf(name: string, service: Service, sources: Sources): SourceLine | undefined {
  const keyword = keywordOf(name, service);
  if (!keyword) return undefined;
  if (service !== 'sql') {
    // A key or a path says less than a statement, so it must be both new and the only one.
    const place = only(search(sources, new RegExp(`["'\`}]${escapeRegExp(keyword)}(?![a-zA-Z_/:-])`, 'g')));
    return place && isNewLine(place, sources) ? place : undefined;
  }
  const written = writtenOut(name, sources);
  const sole = only(written);
  // Outside the working directory, an old one may be another app's.
  return (
    only(written.filter((place) => isNewLine(place, sources))) ??
    (sole?.file.startsWith('../') ? undefined : sole)
  );
}

/**
 * The line to name among those that an agent saw on the way to some calls: a new one, the one where the call is
 * `written` out, or else the innermost that no other kind of call comes through, since that is a helper's.
 */
export function seenPlaceOf(
  calls: Call[],
  others: Call[],
  sources: Sources,
  written?: SourceLine,
): SourceLine | undefined {
  const stacks = groupBy(
    calls.flatMap(({ stack }) => (stack ? [stack] : [])),
    (stack) => JSON.stringify(stack.slice(0, 2)),
  );
  const [commonest = []] = [...stacks.values()].toSorted((a, b) => b.length - a.length);
  const stack = (commonest[0] ?? []).filter(({ file }) => sources.has(file));
  const shared = new Set(
    others.flatMap((call) => call.stack ?? []).map(({ file, line }) => `${file}:${line}`),
  );
  const place =
    stack.find((each) => isNewLine(each, sources)) ??
    stack.find(({ file, line }) => file === written?.file && Math.abs(line - written.line) <= NEAR) ??
    stack.find(({ file, line }) => !shared.has(`${file}:${line}`)) ??
    stack[0];
  return place && { file: place.file, line: place.line };
}

/** `shop_categories` is named by `category` and `getCategory`. */
function stemsOf(text: string): Set<string> {
  const words =
    text
      .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
      .toLowerCase()
      .match(/[a-z]{3,}/g) ?? [];
  return new Set(
    words.filter((word) => !KEYWORD.test(word)).map((word) => word.replace(/(?<=...)(ies|es|e|s|y)$/, '')),
  );
}

/** The changed lines that most likely hold what a text is about: the only ones, or those that share most of its words. */
export function guessedPlaceOf(text: string, sources: Sources): SourceLine | undefined {
  const wanted = stemsOf(text);
  const hunks = sources.changed
    .filter((file) => (CODE.test(file) || BESIDE_CODE.test(file)) && !TEST.test(file))
    .slice(0, MOST_FILES)
    .flatMap((file) => hunksOf(file, sources));
  const shared = (lines: string[]): number =>
    [...stemsOf(lines.join(' '))].filter((stem) => wanted.has(stem)).length;
  const [best, next] = hunks
    .map((hunk) => ({ hunk, score: shared([...hunk.added, ...hunk.removed]) }))
    .toSorted((a, b) => b.score - a.score);
  if (!best || best.score === next?.score) return undefined;
  const { file, line, added } = best.hunk;
  const scores = added.map((each) => shared([each]));
  return { file, line: line + Math.max(0, scores.indexOf(Math.max(...scores))) };
}
