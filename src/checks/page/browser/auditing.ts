import { basename } from 'node:path';
import type { Config, Result as Lhr } from 'lighthouse';
import { GateError } from '../../../model/errors.ts';
import { TIMING_AUDITS } from '../../../model/metrics.ts';
import { WorkerCrash } from '../../../system/worker.ts';
import { assertSamePage } from '../same-page.ts';
import { listenForTrouble, navigate, takeSteps } from './navigation.ts';
import { type Session, settingsOf, withPage } from './session.ts';
import type { Visit } from './visit.ts';
import { addWorkerBytes } from './worker-bytes.ts';

export interface Selection {
  audits: string[];
  /** Whole categories, for their scores. */
  categories: string[];
}

/** Trying again cannot mend these. */
const FINAL = ['ERRORED_DOCUMENT_REQUEST', 'NOT_HTML', 'INSECURE_DOCUMENT_REQUEST', 'INVALID_URL'];
const AFTER_NEXT_PAINT = 'new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 200)))';

let benchmarkIndex: number | undefined;

/**
 * Lighthouse spends a second of each run on a CPU benchmark, which only feeds a figure and a warning in its
 * report. That figure is a rate, so the first run takes it over a quarter of the time, and later runs repeat it.
 */
async function shortenBenchmark({ internal }: Session): Promise<void> {
  const { pageFunctions } = await internal<{ pageFunctions: Record<string, unknown> }>(
    'core/lib/page-functions.js',
  );
  const source =
    benchmarkIndex === undefined
      ? String(pageFunctions.computeBenchmarkIndex).replaceAll('start < 500', 'start < 125')
      : `function computeBenchmarkIndex() { return ${benchmarkIndex}; }`;
  pageFunctions.computeBenchmarkIndex = Object.assign((): void => {}, { toString: (): string => source });
}

/** Lighthouse's own configuration without the other audits, all of which it would load and check on every run. */
function configFor(defaultConfig: Config, ids: string[]): Config {
  const categories = Object.entries(defaultConfig.categories ?? {}).map(([name, category]) => [
    name,
    { ...category, auditRefs: category.auditRefs.filter(({ id }) => ids.includes(id)) },
  ]);
  return {
    ...defaultConfig,
    audits: defaultConfig.audits?.filter((path) => typeof path !== 'string' || ids.includes(basename(path))),
    categories: Object.fromEntries(categories),
  };
}

/** One Lighthouse run of only the selected audits. A run that went wrong is never returned. */
export async function audit(session: Session, visit: Visit, selection: Selection): Promise<Lhr> {
  const { default: lighthouse, defaultConfig } = await session.lighthouse;
  await shortenBenchmark(session);
  const inCategories = selection.categories.flatMap(
    (id) => defaultConfig.categories?.[id]?.auditRefs.map((ref) => ref.id) ?? [],
  );
  return withPage(session, visit, async (page) => {
    const trouble = listenForTrouble(page);
    const settings = settingsOf(session, visit);
    // Lighthouse refuses an audit that is both asked for and skipped.
    const onlyAudits = [...new Set([...selection.audits, ...inCategories])].filter(
      (id) => !settings.skipAudits?.includes(id),
    );
    const flags = { ...settings, onlyAudits };
    const { lhr } = (await lighthouse(visit.url, flags, configFor(defaultConfig, onlyAudits), page)) ?? {};
    if (!lhr) throw new WorkerCrash('Lighthouse gave no result.');
    if (lhr.runtimeError) {
      const Failure = FINAL.includes(lhr.runtimeError.code) ? GateError : WorkerCrash;
      throw new Failure(
        `Lighthouse could not measure the page (${lhr.runtimeError.code}): ${lhr.runtimeError.message}`,
        trouble(),
      );
    }
    assertSamePage(visit.url, lhr.finalDisplayedUrl);
    const broken = Object.values(TIMING_AUDITS)
      .map((id) => lhr.audits[id])
      .find((each) => /NO_NAVSTART|NO_TRACING_STARTED|NO_FCP/.test(each?.errorMessage ?? ''));
    if (broken)
      throw new WorkerCrash(`Lighthouse could not compute ${broken.id}: ${broken.errorMessage}`, trouble());
    await addWorkerBytes(page, lhr);
    benchmarkIndex = lhr.environment.benchmarkIndex;
    return lhr;
  });
}

/** Takes the visit's steps on the loaded page, in Lighthouse's timespan mode. */
export function interact(session: Session, visit: Visit): Promise<Lhr> {
  return withPage(session, visit, async (page) => {
    await navigate(session, page, visit);
    const flags = { ...settingsOf(session, visit), onlyAudits: [TIMING_AUDITS.inp] };
    const timespan = await (await session.lighthouse).startTimespan(page, { flags });
    await takeSteps(page, visit.interact);
    await page.evaluate(AFTER_NEXT_PAINT);
    const { lhr } = (await timespan.endTimespan()) ?? {};
    if (!lhr || lhr.runtimeError)
      throw new WorkerCrash(`Lighthouse could not measure the interaction: ${lhr?.runtimeError?.message}`);
    return lhr;
  });
}
