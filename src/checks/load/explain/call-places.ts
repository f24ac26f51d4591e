import { only } from '../../../model/arithmetic.ts';
import { escapeRegExp } from '../../../model/format.ts';
import type { SourceLine } from '../../../model/source-names.ts';
import { sqlShape } from '../../../model/sql-shape.ts';
import { byFunction, type Total } from '../traces/profiles/functions.ts';
import type { Service } from '../traces/call.ts';
import type { Sources } from '../../../source/sources.ts';
import { bySide, type Study } from './study.ts';

// Where head's code makes a call. No place is better than a wrong one, so each way gives one only when it finds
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
/** A function must spend this many times as long in libraries as on base, and in this many samples. */
const IN_LIBRARIES = { longer: 2, samples: 3 };

/** A word that the code which makes a call must hold: a statement's table, or the start of a key or a path. */
export function keywordOf(name: string, service: Service): string | undefined {
  return (service === 'sql' ? TABLE : FIXED_START).exec(name)?.[1];
}

function isNew({ file, line }: SourceLine, sources: Sources): boolean {
  const text = sources.linesOf('head', file)[line - 1]?.trim();
  return sources.isChanged(file) && !sources.linesOf('base', file).some((each) => each.trim() === text);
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

/** A line, and those below it that are indented further: a function's body, or the rest of a statement. */
function blockAt({ file, line }: SourceLine, sources: Sources): SourceLine[] {
  const [first = '', ...rest] = sources.linesOf('head', file).slice(line - 1);
  const end = rest.findIndex((text) => text.trim() !== '' && text.search(/\S/) <= first.search(/\S/));
  return Array.from({ length: 1 + (end < 0 ? rest.length : end) }, (_, at) => ({ file, line: line + at }));
}

/** An ORM's statement is written nowhere. It is on a new line that names its table, in a function that now keeps a library busy. */
function throughLibrary(table: string, study: Study): SourceLine | undefined {
  const { sources } = study;
  const totals = bySide(study, ({ profile }) =>
    byFunction((profile?.running ?? []).filter(({ frames }) => !frames.at(-1)?.file)),
  );
  const each = (side: 'base' | 'head', total: Total | undefined): number =>
    (total?.amount ?? 0) / study[side].loaded.requests;
  // `shop_categories` is named by `category` and `getCategory`.
  const stem = (
    table
      .toLowerCase()
      .match(/[a-z]{3,}/g)
      ?.at(-1) ?? table
  ).replace(/(?<=...)(ies|es|s|y)$/, '');
  const lines = [...totals.head].flatMap(([name, total]) => {
    const { file, line } = total.frame;
    const isBusier = each('head', total) > IN_LIBRARIES.longer * each('base', totals.base.get(name));
    return file && line && isBusier && total.count >= IN_LIBRARIES.samples
      ? blockAt({ file, line }, sources)
      : [];
  });
  const naming = lines.filter(
    (place) =>
      sources.linesOf('head', place.file)[place.line - 1]?.toLowerCase().includes(stem) &&
      isNew(place, sources),
  );
  return study.base.profile && only(naming);
}

/** `repeated` says that the call is made in a loop, which a profile can see. */
export function placeOfCall(
  name: string,
  service: Service,
  repeated: boolean,
  study: Study,
): SourceLine | undefined {
  const { sources } = study;
  const keyword = keywordOf(name, service);
  if (!keyword) return undefined;
  if (service !== 'sql') {
    // A key or a path says less than a statement, so it must be both new and the only one.
    const place = only(search(sources, new RegExp(`["'\`}]${escapeRegExp(keyword)}(?![a-zA-Z_/:-])`, 'g')));
    return place && isNew(place, sources) ? place : undefined;
  }
  const written = writtenOut(name, sources);
  if (written.length === 0) return repeated ? throughLibrary(keyword, study) : undefined;
  const sole = only(written);
  // Outside the working directory, an old one may be another app's.
  return (
    only(written.filter((place) => isNew(place, sources))) ??
    (sole?.file.startsWith('../') ? undefined : sole)
  );
}
