import * as z from 'zod';
import { distinct } from '../../model/arithmetic.ts';
import { GateError } from '../../model/errors.ts';
import { listNames } from '../../model/format.ts';
import type { PageCheck } from '../../model/plan.ts';
import type { Device } from '../../model/result.ts';
import { readJson, type ResultFile } from '../ready-made.ts';
import { isSamePage, routeOf } from './same-page.ts';

const lhr = z.object({
  lighthouseVersion: z.string(),
  gatherMode: z.string().optional(),
  runtimeError: z.object({ code: z.string(), message: z.string() }).nullish(),
  finalDisplayedUrl: z.string().optional(),
  finalUrl: z.string().optional(),
  requestedUrl: z.string().optional(),
  configSettings: z
    .object({ formFactor: z.string().optional(), emulatedFormFactor: z.string().optional() })
    .optional(),
  runWarnings: z.array(z.string()).optional().catch([]),
  i18n: z.object({ icuMessagePaths: z.record(z.string(), z.unknown()).optional() }).optional(),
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

export type FlowStep = z.infer<typeof lhr>;

/** One run of one page, from a file. */
export interface SavedRun {
  name: string;
  steps: FlowStep[];
  /** The step that loaded the page, or else the first. */
  load: FlowStep;
}

/** A URL or a path, on a made-up origin. */
function siteUrl(address = ''): URL {
  const { pathname = '/', search = '', hash = '' } = URL.parse(address, 'http://site') ?? {};
  return new URL(`http://site${pathname}${search}${hash}`);
}

function reachedBy(step: FlowStep): URL {
  return siteUrl(step.finalDisplayedUrl ?? step.finalUrl ?? step.requestedUrl);
}

/** Where a step ended, without its origin and query. */
export function pathOf(step: FlowStep): string {
  return reachedBy(step).pathname + routeOf(reachedBy(step));
}

function names(path: string, url: URL): boolean {
  return isSamePage(siteUrl(path).href, url.href);
}

/** Whether a step ended on a page. */
export function isAt(path: string, step: FlowStep): boolean {
  return names(path, reachedBy(step));
}

function askedFor(path: string, { requestedUrl }: FlowStep): boolean {
  return !!requestedUrl && names(path, siteUrl(requestedUrl));
}

/** A path with no route in its hash fits every route, so those with none come first. */
function closest<T>(path: string, items: T[], stepOf: (item: T) => FlowStep): T[] {
  const exact = items.filter((item) => routeOf(reachedBy(stepOf(item))) === routeOf(siteUrl(path)));
  return exact.length > 0 ? exact : items;
}

export function deviceOf({ load: { configSettings } }: SavedRun): string | undefined {
  return configSettings?.formFactor ?? configSettings?.emulatedFormFactor;
}

/** Of a flow that loads several pages, the run is the steps on the check's own. */
function readRun({ path }: PageCheck, saved: ResultFile): SavedRun {
  const { name } = saved;
  const all = file.safeParse(readJson(saved)).data;
  if (!all)
    throw new GateError(`\`${name}\` is not a Lighthouse result. Run Lighthouse with \`--output json\`.`);
  const isLoad = ({ gatherMode }: FlowStep): boolean => gatherMode === 'navigation';
  const loaded = distinct(all.filter(isLoad).map(pathOf));
  const steps =
    loaded.length < 2
      ? all
      : closest(
          path,
          all.filter((step) => isAt(path, step)),
          (step) => step,
        );
  const load = steps.find(isLoad) ?? steps[0];
  if (load) return { name, steps, load };
  throw new GateError(`\`${name}\` is a flow through ${listNames(loaded)}. Set \`path\` to one of them.`);
}

function onPath(path: string, runs: SavedRun[]): SavedRun[] {
  const asked = runs.filter(({ load }) => isAt(path, load) || askedFor(path, load));
  const diverted = asked.find(({ load }) => !isAt(path, load));
  if (diverted)
    throw new GateError(
      `In \`${diverted.name}\`, \`${path}\` led to \`${pathOf(diverted.load)}\`, which would be scored in its place. Log in before Lighthouse runs, or set \`path\` to where it leads.`,
    );
  if (asked.length === 0)
    throw new GateError(
      `\`path\` is \`${path}\`, but the results are of ${listNames(distinct(runs.map(({ load }) => pathOf(load))))}.`,
    );
  // Pages may differ by their query alone.
  const { search } = siteUrl(path);
  const exact = asked.filter(({ load }) =>
    [reachedBy(load), siteUrl(load.requestedUrl ?? load.finalDisplayedUrl)].some(
      (url) => url.search === search,
    ),
  );
  if (search && exact.length === 0)
    throw new GateError(`\`path\` is \`${path}\`, but no result has that query.`);
  return closest(path, exact.length > 0 ? exact : asked, ({ load }) => load);
}

function onDevice(device: Device, runs: SavedRun[]): SavedRun[] {
  const own = runs.filter((run) => (deviceOf(run) ?? device) === device);
  if (own.length > 0 || !runs[0]) return own;
  throw new GateError(
    `\`device\` is \`${device}\`, but \`${runs[0].name}\` was measured as \`${deviceOf(runs[0])}\`.`,
  );
}

/** The runs in one side's files that are of a check's page. The `path` and `device` that the user wrote choose them. */
export function savedRuns(check: PageCheck, files: ResultFile[]): SavedRun[] {
  let runs = files.map((each) => readRun(check, each));
  const assertRan = ({ name, steps }: SavedRun): void => {
    const failure = steps.find(
      ({ runtimeError }) => runtimeError && runtimeError.code !== 'NO_ERROR',
    )?.runtimeError;
    if (failure)
      throw new GateError(`\`${name}\` is of a run that failed (${failure.code}): ${failure.message}`);
  };
  // A run that failed may not have reached any page, so it counts as this one's unless it asked for another.
  for (const run of runs)
    if (!check.written.path || !run.load.requestedUrl || askedFor(check.path, run.load)) assertRan(run);
  if (check.written.path) runs = onPath(check.path, runs);
  if (check.written.device) runs = onDevice(check.device, runs);
  const [first] = runs as [SavedRun];
  for (const run of runs) {
    assertRan(run);
    if (!isAt(pathOf(first.load), run.load) || !isAt(pathOf(run.load), first.load))
      throw new GateError(
        `\`${run.name}\` is of another page than \`${first.name}\`. Set \`path\` to choose one.`,
      );
    if (deviceOf(run) !== deviceOf(first))
      throw new GateError(
        `\`${run.name}\` is of another device than \`${first.name}\`. Set \`device\` to choose one.`,
      );
  }
  return runs;
}
