import { distinct, groupBy, inTurn } from '../model/arithmetic.ts';
import { formatDuration, plural, quoted, shortCommit } from '../model/format.ts';
import { findMetric } from '../model/metrics.ts';
import { growthOf } from '../model/parts.ts';
import {
  type Cause,
  type CheckId,
  checkKey,
  type CheckResult,
  type Result,
  type Row,
  warningsOf,
} from '../model/result.ts';
import { causeText, type Cells, cellsOf, ICONS, legendOf } from './cells.ts';

// What every report says, and in what order. In its texts, backticks mark what is the user's own.

export interface TableLine extends Cells {
  row: Row;
  /** The check, with its page or endpoint where that tells rows apart. */
  subject: string;
}

export interface Reason {
  /** The first of the rows that it is about. */
  row: Row;
  subject: string;
  text: string;
  log?: string | undefined;
}

export interface Explanation {
  subject: string;
  cause: Cause;
  text: string;
}

export interface Outline {
  icon: string;
  headline: string;
  /** What was not compared with base, and why. */
  uncompared: string[];
  /** Rows that a reader must see, the worst first. */
  attention: TableLine[];
  rest: TableLine[];
  /** Why rows are errors, undecided or skipped, once for each check. */
  reasons: Reason[];
  /** Each check's causes, taken in turn from its rows. */
  why: { subject: string; causes: Cause[] }[];
  /** The first few of those as sentences. */
  briefWhy: Explanation[];
  /** For each broken limit or tolerance, the judge's reason. */
  breaches: string[];
  /** What the measurers had to say. */
  notes: string[];
  restSummary: string;
  /** Rows of a bundle's pages that are in neither table, to keep them short. */
  unlisted: Row[];
  footer: string[];
  legend: string[];
  isMoot(row: Row): boolean;
  subjectOf(id: CheckId & Pick<Row, 'endpoint'>): string;
}

const URGENCY: Row['verdict'][] = ['fail', 'error', 'inconclusive', 'warn', 'pass', 'skipped', 'info'];
const ATTENTION = URGENCY.slice(0, 4);
const BRIEF_CAUSES = 3;
const MOST_NAMED = 10;

/** Tells the undecided rows of a check that has failed anyway, which add nothing to what a reader must do. */
function mootAmong(rows: Row[]): (row: Row) => boolean {
  const failed = new Set(rows.filter(({ verdict }) => verdict === 'fail').map(checkKey));
  return (row) => row.verdict === 'inconclusive' && failed.has(checkKey(row));
}

function headlineOf(result: Result, isMoot: Outline['isMoot']): string {
  const { rows, errors, verdict, loosened } = result;
  const count = (wanted: (row: Row) => boolean): number => rows.filter(wanted).length;
  const unmeasured = new Set(rows.filter((row) => row.verdict === 'error').map(checkKey)).size;
  const counted: [number, (count: number) => string][] = [
    [count((row) => row.verdict === 'fail'), (n) => `${plural(n, 'budget')} broken`],
    [unmeasured, (n) => `${plural(n, 'check')} could not be measured`],
    [count((row) => row.accepted === true), (n) => `${plural(n, 'broken budget')} accepted`],
    [count((row) => row.verdict === 'inconclusive' && !isMoot(row)), (n) => `${n} inconclusive`],
    [
      count((row) => row.verdict === 'warn' && !row.accepted) + warningsOf(result, 'unseen').length,
      (n) => plural(n, 'warning'),
    ],
  ];
  const parts = counted.flatMap(([n, say]) => (n > 0 ? say(n) : []));
  if (errors.length > 0) parts.unshift('the run could not finish');
  const uncompared = rows.some(({ base }) => base !== null)
    ? 'not everything could be compared with base'
    : 'nothing was compared with base';
  if (warningsOf(result, 'no-base').length > 0 && errors.length === 0) parts.unshift(uncompared);
  if (parts.length === 0) {
    const passed = count((row) => row.verdict === 'pass');
    if (verdict !== 'pass') parts.push(uncompared);
    else if (passed > 0)
      parts.push(['the budget holds', 'both budgets hold'][passed - 1] ?? `all ${passed} budgets hold`);
    else if (rows.every((row) => row.head === null)) parts.push('nothing to measure for this change');
    else
      parts.push(
        `measured, with no ${rows.some(({ budget }) => budget) ? 'base to compare with' : 'budget to judge'}`,
      );
  }
  return [...parts, ...(loosened.length > 0 ? [`${plural(loosened.length, 'budget')} loosened`] : [])].join(
    ', ',
  );
}

function isFault({ verdict, budget, method }: Row): boolean {
  return verdict === 'fail' && !budget && method === 'exact';
}

/** It has a budget for this run, which was not judged. */
export function isUnjudged({ verdict, budget }: Row): boolean {
  const isDue = [budget?.max, budget?.min, budget?.warn, budget?.tolerance].some(
    (part) => part !== undefined,
  );
  return verdict === 'skipped' || (verdict === 'info' && isDue);
}

function reasonsOf(lines: TableLine[], checks: Map<string, CheckResult>): Reason[] {
  const told = lines.filter(
    ({ row }) =>
      ['error', 'inconclusive'].includes(row.verdict) ||
      isUnjudged(row) ||
      row.accepted ||
      // A fault has no budget to show what is wrong with it.
      isFault(row) ||
      row.causes.some(({ type }) => type === 'commit'),
  );
  return [...groupBy(told, ({ row }) => checkKey(row) + row.reason).values()].flatMap(
    ([first, ...others]): Reason[] => {
      if (!first) return [];
      const error = first.row.head === null ? checks.get(checkKey(first.row))?.error : undefined;
      const subject = others.length > 0 || error ? first.subject : `${first.subject} ${first.metric}`;
      return [{ row: first.row, subject, text: first.row.reason, log: error?.log }];
    },
  );
}

/** The cause that is first for most rows leads. Otherwise each row has its turn, and one that explains nothing is last. */
function causesOf(rows: Row[]): Cause[] {
  const firsts = groupBy(rows, ({ causes }) => causes[0]?.name);
  const votes = ({ name, type }: Cause): number =>
    type === 'unexplained' ? -1 : (firsts.get(name)?.length ?? 0);
  const all = distinct(inTurn(rows.map(({ causes }) => causes)), ({ name }) => name);
  return all.toSorted((a, b) => votes(b) - votes(a));
}

function briefly({ subject, causes }: Outline['why'][number]): Explanation[] {
  return causes.slice(0, BRIEF_CAUSES).map((cause, index) => {
    const repeated = causes.slice(0, index).some(({ advice }) => advice === cause.advice);
    const advice = cause.advice && !repeated ? ` ${cause.advice}` : '';
    return { subject, cause, text: `${subject}: ${causeText(cause, 120)}.${advice}` };
  });
}

function restSummaryOf(rest: Row[]): string {
  const count = (verdict: Row['verdict']): number => rest.filter((row) => row.verdict === verdict).length;
  const parts = [
    count('pass') > 0 && `${plural(count('pass'), 'budget')} passed`,
    count('skipped') > 0 && `${count('skipped')} skipped`,
    count('info') > 0 && `${count('info')} more measured`,
  ];
  return parts.filter(Boolean).join(', ') || 'Details';
}

function uncomparedOf(result: Result, subjectOf: Outline['subjectOf']): string[] {
  const reasons = warningsOf(result, 'no-base');
  const alone = [...groupBy(result.rows, checkKey).values()].filter(
    (rows) => rows.some(({ head }) => head !== null) && rows.every(({ base }) => base === null),
  );
  if (reasons.length === 0 || alone.length === 0) return reasons;
  const names = alone
    .slice(0, MOST_NAMED)
    .map(([row]) => subjectOf({ ...(row as Row), endpoint: undefined }));
  const more = alone.length > MOST_NAMED ? ` and ${alone.length - MOST_NAMED} more` : '';
  return [`Not compared with base: ${names.join(', ')}${more}.`, ...reasons];
}

export function needsAttention({ verdict }: Row): boolean {
  return ATTENTION.includes(verdict);
}

export function byUrgency(a: Row, b: Row): number {
  return URGENCY.indexOf(a.verdict) - URGENCY.indexOf(b.verdict);
}

/** The rows of each bundle's pages that come after the `most` that are worst or grew most. */
function surplusPages(rows: Row[], most: number): Set<Row> {
  const ofPages = rows.filter(({ kind, metric, endpoint }) => endpoint && findMetric(kind, metric)?.perPage);
  return new Set(
    [...groupBy(ofPages, checkKey).values()].flatMap((each) =>
      each.toSorted((a, b) => byUrgency(a, b) || growthOf(b) - growthOf(a)).slice(most),
    ),
  );
}

/** `mostPages` is how many rows to list for the pages of one bundle. */
export function outlineOf(result: Result, mostPages = Infinity): Outline {
  const checks = new Map(result.checks.map((check) => [checkKey(check), check]));
  const namesakes = groupBy(result.rows, ({ kind, check }) => `${kind} ${check}`);
  const varying = new Map(
    [...namesakes].map(([name, rows]) => [
      name,
      (['path', 'device'] as const).filter((key) => rows.some((row) => row[key] !== rows[0]?.[key])),
    ]),
  );
  const subjectOf = (id: CheckId & { endpoint?: string | undefined }): string => {
    const names = [
      id.check,
      ...(varying.get(`${id.kind} ${id.check}`) ?? []).map((key) => id[key]),
      id.endpoint,
    ];
    const shared = checks.get(checkKey(id))?.sharedRows?.find(({ endpoint }) => endpoint === id.endpoint);
    const others = shared ? [`and ${plural(shared.count - 1, 'more page')}`] : [];
    return [...names.flatMap((part) => (part ? quoted(part) : [])), ...others].join(' ');
  };
  const isMoot = mootAmong(result.rows);
  const unlisted = surplusPages(result.rows, mostPages);
  const lines = result.rows
    .filter((row) => !unlisted.has(row))
    .toSorted(byUrgency)
    .map((row): TableLine => ({ ...cellsOf(row, checks.get(checkKey(row))), row, subject: subjectOf(row) }));
  const rest = lines.filter(({ row }) => !needsAttention(row));
  const explained = groupBy(
    lines.map(({ row }) => row).filter(({ causes }) => causes.length > 0),
    checkKey,
  );
  const why = [...explained.values()].map((rows) => ({
    subject: subjectOf({ ...(rows[0] as Row), endpoint: undefined }),
    causes: causesOf(rows),
  }));
  const { base, head, dirty } = result.commits;
  const commits = [base, head].flatMap((commit) => (commit ? quoted(shortCommit(commit)) : [])).join(' → ');
  return {
    icon: ICONS[result.verdict],
    headline: headlineOf(result, isMoot),
    uncompared: uncomparedOf(result, subjectOf),
    // A check that could not be measured has no figures, and is told once among the reasons.
    attention: lines.filter(
      ({ row }) => needsAttention(row) && !(row.head === null && checks.get(checkKey(row))?.error),
    ),
    rest,
    reasons: reasonsOf(lines, checks),
    why,
    briefWhy: why.flatMap(briefly),
    breaches: lines
      .filter(
        ({ row }) => !isFault(row) && (row.verdict === 'fail' || (row.verdict === 'warn' && !row.accepted)),
      )
      .map(({ subject, metric, row }) => `${subject} ${metric}: ${row.reason}`),
    notes: result.checks.flatMap((check) => check.notes.map((note) => `${subjectOf(check)}: ${note}`)),
    restSummary: restSummaryOf(result.rows.filter((row) => !needsAttention(row))),
    unlisted: [...unlisted],
    footer: [
      ...(commits ? [commits + (dirty ? ' with uncommitted changes' : '')] : []),
      ...(result.shard ? [`shard ${result.shard.index}/${result.shard.total}`] : []),
      formatDuration(result.seconds),
    ],
    legend: legendOf(result.rows),
    isMoot,
    subjectOf,
  };
}
