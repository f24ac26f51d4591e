import { groupBy } from '../../model/arithmetic.ts';
import { growthOf } from '../../model/parts.ts';
import { isReportFile } from '../../model/report-files.ts';
import { checkKey, type CheckResult, type Failure, type Part, type Result } from '../../model/result.ts';
import { causeText, partCells } from '../cells.ts';
import { outlineOf, type TableLine, type Outline } from '../outline.ts';
import { markup, prose, table, type Content, type Html } from './markup.ts';
import { observationsChart } from './observations-chart.ts';
import { page } from './page.ts';
import { bundleTreemap, flameGraph } from './tile-charts.ts';

const FIGURES = ['Base', 'Head', 'Change'].map((title) => ({ title, figure: true }));

function section(title: string, content: Content[]): Content {
  return content.length > 0 && markup`<h2>${title}</h2>${content}`;
}

function verdictTable(lines: TableLine[]): Content {
  const columns = [
    { title: 'Verdict' },
    { title: 'Check' },
    { title: 'Metric' },
    ...FIGURES,
    { title: 'Budget' },
  ];
  const rows = lines.map(({ row, subject, metric, base, head, change, budget }) => [
    markup`<span class="verdict ${row.verdict}">${row.accepted ? 'accepted' : row.verdict}</span>`,
    prose(subject),
    prose(metric),
    base,
    head,
    change,
    budget,
  ]);
  return lines.length > 0 && table(columns, rows);
}

function failure({ message, log }: Failure): Html {
  return markup`${message.split('\n').map((line) => markup`<p>${prose(line)}</p>`)}${log && markup`<pre>${log}</pre>`}`;
}

function partsTable(title: string, parts: Part[]): Content {
  const changed = parts
    .filter((part) => growthOf(part) !== 0)
    .toSorted((a, b) => Math.abs(growthOf(b)) - Math.abs(growthOf(a)));
  const rows = changed.map((part) => [markup`<code>${part.name}</code>`, ...partCells(part)]);
  return (
    rows.length > 0 &&
    markup`<details><summary>${title} that changed (${rows.length})</summary>${table([{ title: 'Name' }, ...FIGURES], rows)}</details>`
  );
}

function checkSection(check: CheckResult, lines: TableLine[], outline: Outline): Content {
  const sampled = lines.filter(
    ({ row }) =>
      row.observations.length > 0 &&
      (row.deltaInterval ?? (row.budget && row.observations.length > 2 && row.base === null)),
  );
  const [gated, others] = [
    sampled.filter(({ row }) => row.verdict !== 'info'),
    sampled.filter(({ row }) => row.verdict === 'info'),
  ];
  const cards = (shown: TableLine[]): Html =>
    markup`<div class="cards">${shown.map(observationsChart)}</div>`;
  const tiles = check.modules ?? check.files ?? [];
  const reports = (check.reports ?? []).filter(({ file }) => isReportFile(file));
  const body = [
    check.notes.map((note) => markup`<p class="faint">${prose(note)}</p>`),
    reports.length > 0 &&
      markup`<p>${reports.map(({ side, file }, index) => markup`${index > 0 && ' · '}<a href="${file}">Lighthouse report of ${side}</a>`)}</p>`,
    gated.length > 0 && cards(gated),
    others.length > 0 &&
      markup`<details><summary>Metrics with no budget (${others.length})</summary>${cards(others)}</details>`,
    tiles.length > 0 && bundleTreemap(tiles),
    partsTable('Packages and sources', check.modules ?? []),
    partsTable('Files', check.files ?? []),
    check.profile && flameGraph(check.profile),
  ].flat();
  return (
    body.some(Boolean) &&
    markup`<section><h3>${prose(outline.subjectOf(check))} <span class="faint">${check.kind}</span></h3>${body}</section>`
  );
}

/** report.html: everything that the comment leaves out, in one file. */
export function renderHtml(result: Result): string {
  const outline = outlineOf(result);
  const linesByCheck = groupBy([...outline.attention, ...outline.rest], ({ row }) => checkKey(row));
  const facts = Object.entries({ ...result.tools, ...result.machine, seed: result.seed }).flatMap(
    ([name, value]) => (value === undefined ? [] : `${name} ${value}`),
  );
  const why = outline.why.map(
    ({ subject, causes }) =>
      markup`<h3>${prose(subject)}</h3><ol>${causes.map((cause) => markup`<li>${prose(causeText(cause, 1000))}. <span class="faint">${prose(cause.advice ?? '')}</span></li>`)}</ol>`,
  );
  const loosened = result.loosened.map(({ name, base, head }) => [name, base, head]);
  return page(`perf-gate: ${outline.headline}`, [
    markup`<h1><span class="${result.verdict}">perf-gate:</span> ${outline.headline}</h1><p class="faint">${prose(outline.footer.join(' · '))}</p>`,
    result.errors.map(failure),
    verdictTable(outline.attention),
    outline.reasons.map(({ subject, text, log }) => failure({ message: `${subject}: ${text}`, log })),
    result.warnings.map(
      (warning) => markup`<p><span class="verdict warn">warning</span> ${prose(warning)}</p>`,
    ),
    outline.rest.length > 0 &&
      markup`<details${outline.attention.length === 0 && ' open'}><summary>${outline.restSummary}</summary>${verdictTable(outline.rest)}</details>`,
    outline.legend.length > 0 && markup`<p class="faint">${outline.legend.join(' ')}</p>`,
    section('Why', why),
    section(
      'Loosened budgets',
      loosened.length > 0
        ? [table([{ title: 'Budget' }, { title: 'Base' }, { title: 'Head' }], loosened)]
        : [],
    ),
    section(
      'Checks',
      result.checks
        .map((check) => checkSection(check, linesByCheck.get(checkKey(check)) ?? [], outline))
        .filter(Boolean),
    ),
    section('This run', facts.length > 0 ? [markup`<p class="faint">${facts.join(' · ')}</p>`] : []),
  ]);
}
