import { shorten } from './format.ts';

// A statement may have been cut short, so a literal or a comment also ends with the text.
const COMMENT = String.raw`--[^\n]*|/\*[^]*?(?:\*/|$)`;
const WORD = String.raw`[\p{L}_][\p{L}\p{N}_$]*`;
const NUMBER = String.raw`\$\d+|\.?\d[\w.]*|(?:true|false)\b`;
const escaping = (quote: string): string =>
  String.raw`${quote}(?:[^${quote}\\]|\\[^]?|${quote}${quote})*(?:${quote}|$)`;

const TOKENS = {
  postgres: String.raw`(?<comment>${COMMENT})|(?<literal>e${escaping("'")}|(?:u&|[bnx])?'(?:[^']|'')*(?:'|$)|(?<tag>\$(?:[\p{L}_][\p{L}\p{N}_]*)?\$)[^]*?(?:\k<tag>|$)|${NUMBER})|"[^"]*"|${WORD}`,
  mysql: String.raw`(?<comment>(?:--\s|#)[^\n]*|/\*[^]*?(?:\*/|$))|(?<literal>[bnx]?${escaping("'")}|${escaping('"')}|${NUMBER})|\x60[^\x60]*\x60|${WORD}`,
};
const PATTERNS = { postgres: new RegExp(TOKENS.postgres, 'giu'), mysql: new RegExp(TOKENS.mysql, 'giu') };
const LONGEST = 1000;

/** A statement with `?` for each literal and parameter, and without what varies from call to call or hides its point. */
export function sqlShape(statement: string, dialect: keyof typeof TOKENS): string {
  const masked = statement.replace(PATTERNS[dialect], (token: string, comment?: string, literal?: string) =>
    comment ? ' ' : literal ? '?' : token,
  );
  const shape = masked
    .replace(/\s+/g, ' ')
    .replace(/^ |[ ;]+$/g, '')
    .replace(/\?(?: ?, ?\?)+/g, '?')
    .replace(/\(\?\)(?: ?, ?\(\?\))+/g, '(?)')
    .replace(/\b(savepoint|deallocate|declare) \S+/gi, '$1 ?')
    .replace(/^(select) (?:(?! from ).){40,}(?= from )/i, '$1 …');
  return shorten(shape, LONGEST);
}
