import { groupBy } from '../../model/arithmetic.ts';
import { plural } from '../../model/format.ts';
import { type Cause, checkKey } from '../../model/result.ts';
import { causeText } from '../cells.ts';
import { byMerit } from '../top-findings.ts';
import type { Outline, TableLine } from '../outline.ts';
import { type Content, folded, type Html, markup, prose, verdictMark } from './markup.ts';

/** The verdicts' table has the other rows, and the other causes are folded away. */
const SHOWN = { rows: 3, causes: 2 };

function causeList(causes: Cause[], start: number): Html {
  const items = causes.map(
    (cause) =>
      markup`<li>${prose(causeText(cause, 1000))}.${cause.advice && markup` <span class="advice">${prose(cause.advice)}</span>`}</li>`,
  );
  return markup`<ol start="${start}">${items}</ol>`;
}

function figures({ row, subject, metric, base, head, budget }: TableLine, check: string): Html {
  const name = prose(row.endpoint ? `${metric} of ${subject.slice(check.length + 1)}` : metric);
  return markup`<div><dt>${name}</dt><dd>${row.base !== null && `${base} → `}<b class="${row.verdict}">${head}</b>${budget && markup`<small>Budget: ${budget}</small>`}</dd></div>`;
}

/** The top of the page: for each check that is past a budget, what broke and why. `anchors` lead to the checks' pictures. */
export function findings({ attention, why, subjectOf }: Outline, anchors: Map<string, string>): Content {
  const causesOf = new Map(why.map(({ subject, causes }) => [subject, causes]));
  const past = attention.filter(({ row }) => row.verdict === 'fail' || row.verdict === 'warn');
  return [...groupBy(past, ({ row }) => checkKey(row))].map(([key, lines]) => {
    const { row } = lines[0] as TableLine;
    const subject = subjectOf({ ...row, endpoint: undefined });
    const [causes = [], anchor] = [causesOf.get(subject), anchors.get(key)];
    const shown = byMerit(lines.filter((line) => line.row.verdict === row.verdict)).slice(0, SHOWN.rows);
    const [moreRows, moreCauses] = [lines.length - shown.length, causes.slice(SHOWN.causes)];
    return markup`<section class="finding is-${row.verdict}"><h2>${verdictMark(row)} ${prose(subject)} <span class="faint">${row.kind} check</span></h2>
<dl>${shown.map((line) => figures(line, subject))}</dl>
${moreRows > 0 && markup`<p class="faint">The table below has ${plural(moreRows, 'more row')} of this check.</p>`}
${causes.length > 0 ? causeList(causes.slice(0, SHOWN.causes), 1) : markup`<p>${prose(row.reason)}</p>`}
${moreCauses.length > 0 && folded(plural(moreCauses.length, 'more cause'), causeList(moreCauses, SHOWN.causes + 1))}
${anchor && markup`<p><a href="#${anchor}">See the evidence</a></p>`}</section>`;
  });
}
