import * as z from 'zod';
import { CATALOGUE } from '../../model/catalogue.ts';
import { GateError } from '../../model/errors.ts';
import { listNames } from '../../model/format.ts';
import { findMetric } from '../../model/metrics.ts';
import type { PageCheck } from '../../model/plan.ts';
import { readJson, type Figure, type ResultFile } from '../ready-made.ts';
import { valuesOfReport } from './lhr-values.ts';
import { routeOf } from './same-page.ts';

const lhr = z.object({
  lighthouseVersion: z.string(),
  gatherMode: z.string().optional(),
  runtimeError: z.object({ code: z.string(), message: z.string() }).nullish(),
  finalDisplayedUrl: z.string().optional(),
  finalUrl: z.string().optional(),
  audits: z.record(
    z.string(),
    z.object({
      score: z.number().nullish(),
      scoreDisplayMode: z.string().optional(),
      numericValue: z.number().optional(),
      details: z.unknown().optional(),
    }),
  ),
  categories: z.record(z.string(), z.object({ score: z.number().nullable() })),
});

/** A result by itself, the steps of a user flow, or an answer of PageSpeed Insights. */
const file = z.union([
  lhr.transform((one) => [one]),
  z
    .object({ steps: z.array(z.object({ lhr })).min(1) })
    .transform(({ steps }) => steps.map((step) => step.lhr)),
  z.object({ lighthouseResult: lhr }).transform(({ lighthouseResult }) => [lighthouseResult]),
]);

type FlowStep = z.infer<typeof lhr>;

/** A URL or a path without its origin and query. */
function placeOf(address: string): string {
  const url = URL.parse(address, 'http://site');
  return url ? url.pathname + routeOf(url) : address;
}

function pathOf(step: FlowStep | undefined): string {
  return placeOf(step?.finalDisplayedUrl ?? step?.finalUrl ?? '');
}

/** Of a flow that loads several pages, the steps on the check's own. */
function stepsOn({ path }: PageCheck, steps: FlowStep[], name: string): FlowStep[] {
  const loaded = new Set(steps.filter(({ gatherMode }) => gatherMode === 'navigation').map(pathOf));
  if (loaded.size < 2) return steps;
  if (loaded.has(placeOf(path))) return steps.filter((step) => pathOf(step) === placeOf(path));
  throw new GateError(
    `\`${name}\` is a flow through ${listNames([...loaded])}. Set \`path\` to one of them.`,
  );
}

/** Each metric's worst value among the steps. The other kinds of step only add what no navigation has. */
function worstValues(check: PageCheck, steps: FlowStep[], metrics: string[]): Figure[] {
  const measured = steps.map((step) => ({ step, values: valuesOfReport(step, metrics, check.firstParty) }));
  return metrics.flatMap((metric) => {
    const having = measured.filter(({ values }) => values.has(metric));
    const loads = having.filter(({ step }) => step.gatherMode === 'navigation');
    const values = (loads.length > 0 ? loads : having).flatMap((each) => each.values.get(metric) ?? []);
    const worst = findMetric('page', metric)?.better === 'higher' ? Math.min : Math.max;
    return values.length > 0 ? { metric, value: worst(...values) } : [];
  });
}

/** Reads Lighthouse's JSON results. Each file is one run of the page. */
export function readPageResults(check: PageCheck, files: ResultFile[]): Figure[] {
  const headlines = CATALOGUE.page.filter(({ headline }) => headline).map(({ name }) => name);
  const metrics = [...new Set([...check.budgets.map(({ metric }) => metric.name), ...headlines])];
  const pages = new Set<string>();
  return files.flatMap((each) => {
    const steps = file.safeParse(readJson(each)).data;
    if (!steps)
      throw new GateError(
        `\`${each.name}\` is not a Lighthouse result. Run Lighthouse with \`--output json\`.`,
      );
    const failure = steps.find(
      ({ runtimeError }) => runtimeError && runtimeError.code !== 'NO_ERROR',
    )?.runtimeError;
    if (failure)
      throw new GateError(`\`${each.name}\` is of a run that failed (${failure.code}): ${failure.message}`);
    const own = stepsOn(check, steps, each.name);
    pages.add(pathOf(own[0]));
    if (pages.size > 1)
      throw new GateError(
        `\`${each.name}\` is of another page than \`${files[0]?.name}\`. Give each page a check of its own.`,
      );
    return worstValues(check, own, metrics);
  });
}
