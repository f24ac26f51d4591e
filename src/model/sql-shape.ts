import { shorten } from './format.ts';

export type Dialect = 'postgres' | 'mysql' | 'sqlite';

// A statement may have been cut short, so a literal or a comment also ends with the text.
const COMMENT = String.raw`--[^\n]*|/\*[^]*?(?:\*/|$)`;
const WORD = String.raw`[\p{L}_][\p{L}\p{N}_$]*`;
const NUMBER = String.raw`\$\d+|\.?\d[\w.]*|(?:true|false)\b`;
const escaping = (quote: string): string =>
  String.raw`${quote}(?:[^${quote}\\]|\\[^]?|${quote}${quote})*(?:${quote}|$)`;

const TOKENS: Record<Dialect, string> = {
  postgres: String.raw`(${COMMENT})|(e${escaping("'")}|(?:u&|[bnx])?'(?:[^']|'')*(?:'|$)|(?<tag>\$(?:[\p{L}_][\p{L}\p{N}_]*)?\$)[^]*?(?:\k<tag>|$)|${NUMBER})|"[^"]*"|${WORD}`,
  mysql: String.raw`((?:--\s|#)[^\n]*|/\*[^]*?(?:\*/|$))|([bnx]?${escaping("'")}|${escaping('"')}|${NUMBER}|\?)|\x60[^\x60]*\x60|${WORD}`,
  sqlite: String.raw`(${COMMENT})|(x?'(?:[^']|'')*(?:'|$)|\?\d*|[:@$]\w+|${NUMBER})|"(?:[^"]|"")*(?:"|$)|\x60[^\x60]*\x60|${WORD}`,
};
const PATTERNS = new Map(
  Object.entries(TOKENS).map(([dialect, tokens]) => [dialect, new RegExp(tokens, 'giu')]),
);
const LONGEST = 1000;

/** A statement in which `edit` has replaced each comment, literal, parameter and name. */
export function editTokens(
  statement: string,
  dialect: Dialect,
  edit: (token: string, kind: 'comment' | 'literal' | 'name') => string,
): string {
  return statement.replace(
    PATTERNS.get(dialect) as RegExp,
    (token: string, comment?: string, literal?: string) =>
      edit(token, comment ? 'comment' : literal ? 'literal' : 'name'),
  );
}

/** A statement on one line, with `?` for each literal and parameter. */
export function masked(statement: string, dialect: Dialect): string {
  return editTokens(statement, dialect, (token, kind) => ({ comment: ' ', literal: '?', name: token })[kind])
    .replace(/\s+/g, ' ')
    .replace(/^ |[ ;]+$/g, '');
}

function withoutLists(text: string): string {
  return text
    .replace(/\?(?: ?, ?\?)+/g, '?')
    .replace(/\(\?\)(?: ?, ?\(\?\))+/g, '(?)')
    .replace(/\b(savepoint|deallocate|declare) \S+/gi, '$1 ?');
}

/** A statement with `?` for each literal and parameter, and without what varies from call to call or hides its point. */
export function sqlShape(statement: string, dialect: Dialect): string {
  const shape = withoutLists(masked(statement, dialect));
  return shorten(shape.replace(/^(select) (?:(?! from ).){40,}(?= from )/i, '$1 …'), LONGEST);
}

/** The same for two statements that differ only in their values, and in the columns that they return or write. */
export function queryOf(statement: string, dialect: Dialect): string {
  return withoutLists(masked(statement, dialect))
    .toLowerCase()
    .replace(/\bselect (?:(?! from | ?\( ?select ).)*(?= from )/g, 'select')
    .replace(/^(update \S+) set (?:(?! where | from ).)*/, '$1')
    .replace(/^(insert into [^\s(]+) ?\([^)]*\)| returning .*/g, '$1');
}
