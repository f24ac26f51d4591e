import { listNames, plural, quoted, shorten } from '../model/format.ts';
import { type Cause, type Result, warningsOf } from '../model/result.ts';
import { ICONS, partCells, sparkline } from './cells.ts';
import { topFindingsOf } from './top-findings.ts';
import { cell, codeBlock, inline, link } from './markdown-text.ts';
import {
  type Explanation,
  isUnjudged,
  needsAttention,
  type Outline,
  outlineOf,
  type Reason,
  type TableLine,
} from './outline.ts';

/** What only the service that runs the gate can know. */
export interface Hosting {
  /** The names that tell this gate from others on the same pull request. */
  gate?: string[];
  /** Where report.html opens. */
  reportUrl?: string | undefined;
  /** The run's page, which stands in for the report where that was not uploaded. */
  runUrl?: string;
  urlOf?: (cause: Cause) => string | undefined;
  /** What the author can do about a failure. `command` measures the same on their machine. */
  remedies?: { acceptLabel?: string | undefined; command?: string | undefined };
}

interface MarkdownOptions extends Hosting {
  /** The most characters that the whole may have. */
  limit?: number;
}

const FILES_A_CHECK = 20;
const PAGES_A_CHECK = 10;
/** For the heading, what to do, the footer, and the lines that say what was left out. */
const RESERVED = 4000;

/** Hands out the characters that are left, so that the sections asked for first are the ones that are whole. */
class Space {
  #left: number;

  constructor(limit: number) {
    this.#left = limit - RESERVED;
  }

  /** A section with as many of its items as fit in `share` of what is left. */
  section(heading: string, items: string[], share = 1): string {
    const room = this.#left * share;
    let used = heading.length + 2;
    const kept: string[] = [];
    for (const item of items) {
      if (used + item.length + 1 > room) break;
      used += item.length + 1;
      kept.push(item);
    }
    if (kept.length === 0) return items.length > 0 ? `… and ${items.length} more in the full report.` : '';
    this.#left -= used;
    const more =
      kept.length < items.length ? `\n\n… and ${items.length - kept.length} more in the full report.` : '';
    return `${heading}${kept.join('\n')}${more}`;
  }
}

function rowTable(space: Space, lines: TableLine[], share?: number): string {
  const trends = lines.some(({ row }) => row.history);
  const heading = `| | Check | Metric | Base | Head | Change | Budget |${trends ? ' Trend |' : ''}\n|---|---|---|--:|--:|--:|---|${trends ? '---|' : ''}\n`;
  // A figure is not parted from its unit.
  const whole = (text: string): string => text.replace(/(\d) (?=(?:[kM]?B|m?s|pt)\b)|([≤≥]) /g, '$1$2\u00a0');
  const rows = lines.map(({ row, subject, metric, base, head, change, budget }) => {
    const trend = trends ? [sparkline(row.history?.slice(-20) ?? [])] : [];
    return `| ${[ICONS[row.verdict], subject, metric, ...[base, head, change, budget].map(whole), ...trend].map(cell).join(' | ')} |`;
  });
  return space.section(heading, rows, share);
}

function folded(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

function reasonItem({ row, subject, text, log }: Reason): string {
  const item = `${ICONS[row.verdict]} ${inline(`${subject}: ${text}`)}\n`;
  return log ? `${item}\n${folded('Log', codeBlock(log))}\n` : item;
}

function fileRows({ checks }: Result, { subjectOf }: Outline): string[] {
  return checks.flatMap((check) =>
    (check.files ?? []).slice(0, FILES_A_CHECK).map((file) => {
      return `| ${[subjectOf(check), quoted(file.name), ...partCells(file)].map(cell).join(' | ')} |`;
    }),
  );
}

function causeItem({ text, cause }: Explanation, { urlOf }: Hosting): string {
  const url = urlOf?.(cause);
  const place = [cause.file?.split('/').at(-1), cause.line].filter(Boolean).join(':');
  return `- ${inline(text)}${url ? ` ${link(quoted(place), url)}` : ''}`;
}

function whatToDo({ verdict, rows }: Result, { remedies, reportUrl }: Hosting): string {
  // An error of the whole run has its fix in its own message.
  if (!remedies || !(verdict === 'fail' || rows.some((row) => row.verdict === 'error'))) return '';
  const { acceptLabel, command } = remedies;
  const orAccept = acceptLabel
    ? `, or accept it with the label ${inline(quoted(acceptLabel))} (re-run the job if that does not start it)`
    : ', or raise the budget if the cost is intended';
  const first =
    verdict === 'fail' ? `Fix it and push${orAccept}.` : 'Fix what could not be measured, and push.';
  const evidence = reportUrl ? ` ${link('The full report', reportUrl)} has the details.` : '';
  const local = command ? ` To check a fix on your machine:\n\n${codeBlock(command, 'sh')}` : '';
  return `**What to do**\n\n${first}${evidence}${local}`;
}

/** The comment, the job summary and report.md. It leads with what broke, why, and what to do, and folds the rest. */
export function renderMarkdown(
  result: Result,
  { limit = Infinity, ...hosting }: MarkdownOptions = {},
): string {
  const outline = outlineOf(result, PAGES_A_CHECK);
  const space = new Space(limit);
  const { lines, reasons, why } = topFindingsOf(outline);
  const causes = (items: Explanation[]): string =>
    space.section(
      '**Why**\n',
      items.map((item) => causeItem(item, hosting)),
      0.4,
    );
  const failures = result.errors.map(({ message, log }) => {
    const text = message.split('\n').slice(0, 25).map(inline).join('<br>');
    return `${ICONS.error} ${text}\n${log ? `\n${codeBlock(log)}\n` : ''}`;
  });
  const told = (items: Reason[]): string => space.section('', items.map(reasonItem), 0.4);
  const loosened = result.loosened.map(
    ({ name, base, head }) => `| ${[name, base, head].map((text) => cell(quoted(text))).join(' | ')} |`,
  );
  const warned = (texts: string[]): string[] => texts.map((text) => `${ICONS.warn} ${inline(text)}\n`);
  const others = result.warningDetails.filter(({ type }) => type !== 'file' && type !== 'no-base');
  const unlisted = (urgent: boolean): string => {
    const { length } = outline.unlisted.filter((row) => needsAttention(row) === urgent);
    return length > 0 ? `… and ${plural(length, 'more row')} of pages in the full report.` : '';
  };
  const top = [
    space.section('', warned(outline.uncompared), 0.2),
    space.section('', failures, 0.3),
    rowTable(space, lines.shown, 0.6),
    told(reasons.shown),
    causes(why.shown),
    whatToDo(result, hosting),
    space.section(
      '**This change loosens budgets**\n\n| Budget | Base | Head |\n|---|---|---|\n',
      loosened,
      0.5,
    ),
    space.section('', warned(others.map(({ message }) => message)), 0.3),
  ];
  const more = [
    rowTable(space, lines.folded, 0.6),
    unlisted(true),
    told(reasons.folded),
    causes(why.folded),
  ].filter(Boolean);
  const hidden = lines.folded.length + outline.unlisted.filter(needsAttention).length;
  const moreSummary = hidden > 0 ? `${plural(hidden, 'more row')} that did not pass` : 'More reasons';
  // A remark on a line of a budgets file is the same on every pull request, so it is folded away.
  const notes = [...warningsOf(result, 'file'), ...outline.breaches, ...outline.notes];
  const details = [
    rowTable(space, outline.rest, 0.6),
    unlisted(false),
    told(outline.reasons.filter(({ row }) => isUnjudged(row))),
    space.section(
      '**Changed files**\n\n| Check | File | Base | Head | Change |\n|---|---|--:|--:|--:|\n',
      fileRows(result, outline),
      0.6,
    ),
    space.section(
      '**Notes**\n',
      notes.map((note) => `- ${inline(note)}`),
    ),
  ].filter(Boolean);
  const { gate = [], reportUrl, runUrl } = hosting;
  const report = reportUrl ?? runUrl;
  const footer = [...outline.footer.map(inline), ...(report ? [link('full report', report)] : [])].join(
    ' · ',
  );
  const blocks = [
    `### ${outline.icon} perf-gate: ${outline.headline}`,
    gate.length > 0 && inline(`For ${shorten(listNames(gate), 300)}`),
    ...top,
    more.length > 0 && folded(moreSummary, more.join('\n\n')),
    details.length > 0 && folded(outline.restSummary, details.join('\n\n')),
    `<sub>${[footer, ...outline.legend].join(' · ')}</sub>`,
  ];
  // A text that was cut may end in half a character, which GitHub's API refuses.
  return `${blocks.flatMap((block) => (block ? block.trimEnd() : [])).join('\n\n')}\n`.toWellFormed();
}
