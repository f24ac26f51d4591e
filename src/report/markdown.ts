import { plural, quoted } from '../model/format.ts';
import { type Result, warningsOf } from '../model/result.ts';
import { ICONS, partCells, sparkline } from './cells.ts';
import { cell, codeBlock, inline } from './markdown-text.ts';
import { needsAttention, type TableLine, type Outline, outlineOf, type Reason } from './outline.ts';

interface MarkdownOptions {
  /** The most characters that the whole may have. */
  limit?: number;
  /** The run's page on GitHub, which has the full report. */
  link?: string | undefined;
}

const FILES_A_CHECK = 20;
const PAGES_A_CHECK = 10;
/** For the heading, the footer, and the lines that say what was left out. */
const RESERVED = 2500;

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

function reasonItem({ verdict, subject, text, log }: Reason): string {
  const item = `${ICONS[verdict]} ${inline(`${subject}: ${text}`)}\n`;
  return log ? `${item}\n${folded('Log', codeBlock(log))}\n` : item;
}

function fileRows({ checks }: Result, { subjectOf }: Outline): string[] {
  return checks.flatMap((check) =>
    (check.files ?? []).slice(0, FILES_A_CHECK).map((file) => {
      return `| ${[subjectOf(check), quoted(file.name), ...partCells(file)].map(cell).join(' | ')} |`;
    }),
  );
}

/** The comment, the job summary and report.md. It leads with the verdict and what broke, and folds the rest. */
export function renderMarkdown(result: Result, { limit = Infinity, link }: MarkdownOptions = {}): string {
  const outline = outlineOf(result, PAGES_A_CHECK);
  const space = new Space(limit);
  const failures = result.errors.map(({ message, log }) => {
    const text = message.split('\n').slice(0, 25).map(inline).join('<br>');
    return `${ICONS.error} ${text}\n${log ? `\n${codeBlock(log)}\n` : ''}`;
  });
  const reasons = (skipped: boolean): string[] =>
    outline.reasons.filter(({ verdict }) => (verdict === 'skipped') === skipped).map(reasonItem);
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
    rowTable(space, outline.attention, 0.6),
    unlisted(true),
    space.section('', reasons(false), 0.4),
    space.section(
      '**Why**\n',
      outline.briefWhy.map((text) => `- ${inline(text)}`),
      0.4,
    ),
    space.section(
      '**This change loosens budgets**\n\n| Budget | Base | Head |\n|---|---|---|\n',
      loosened,
      0.5,
    ),
    space.section('', warned(others.map(({ message }) => message)), 0.3),
  ];
  // A remark on a line of a budgets file is the same on every pull request, so it is folded away.
  const notes = [...warningsOf(result, 'file'), ...outline.breaches, ...outline.notes];
  const details = [
    rowTable(space, outline.rest, 0.6),
    unlisted(false),
    space.section('', reasons(true), 0.4),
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
  const footer = [...outline.footer.map(inline), ...(link ? [`[full report](${encodeURI(link)})`] : [])].join(
    ' · ',
  );
  const blocks = [
    `### ${outline.icon} perf-gate: ${outline.headline}`,
    ...top,
    details.length > 0 && folded(outline.restSummary, details.join('\n\n')),
    `<sub>${[footer, ...outline.legend].join(' · ')}</sub>`,
  ];
  // A text that was cut may end in half a character, which GitHub's API refuses.
  return `${blocks.flatMap((block) => (block ? block.trimEnd() : [])).join('\n\n')}\n`.toWellFormed();
}
