import * as z from 'zod';
import { GateError } from '../../model/errors.ts';
import { CATALOGUE } from '../../model/metrics.ts';
import type { PageCheck } from '../../model/plan.ts';
import { readJson, type Figure, type ResultFile } from '../result-files.ts';
import { valuesOfReport } from './lhr-values.ts';

const lhr = z.object({
  lighthouseVersion: z.string(),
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

/** Reads Lighthouse's JSON results. Each file is one run of the page. */
export function readPageResults(check: PageCheck, files: ResultFile[]): Figure[] {
  const headlines = CATALOGUE.page.filter(({ headline }) => headline).map(({ name }) => name);
  const metrics = [...new Set([...check.budgets.map(({ metric }) => metric.name), ...headlines])];
  const pages = new Set<string | undefined>();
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
    pages.add(URL.parse(steps[0]?.finalDisplayedUrl ?? steps[0]?.finalUrl ?? '')?.pathname);
    if (pages.size > 1)
      throw new GateError(
        `\`${each.name}\` is of another page than \`${files[0]?.name}\`. Give each page a check of its own.`,
      );
    // Where steps have the same metric, the first one's counts: that is the navigation.
    const values = new Map(
      steps.toReversed().flatMap((step) => [...valuesOfReport(step, metrics, check.firstParty)]),
    );
    return [...values].map(([metric, value]) => ({ metric, value }));
  });
}
