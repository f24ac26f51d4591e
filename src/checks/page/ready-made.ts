import { findMetric } from '../../model/metrics.ts';
import { firstMetrics, type PageCheck, type PerSide } from '../../model/plan.ts';
import type { Concerns } from '../measurer.ts';
import type { Figure, ResultsReader } from '../ready-made.ts';
import { healthOf, NEVER_FINISHES, runNotes, type Sighting, sightingOf, unfinished } from './health.ts';
import { hasFinished, isUnsizedWorker, itemsOf, type NetworkRequest, valuesOfReport } from './lhr-values.ts';
import { deviceOf, type FlowStep, isAt, pathOf, type SavedRun, savedRuns } from './saved-runs.ts';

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

function problemIn({
  statusCode = 0,
  finished,
  resourceType = '',
  mimeType,
}: NetworkRequest): string | undefined {
  if (statusCode >= 400) return `status ${statusCode}`;
  if (!['Script', 'Stylesheet'].includes(resourceType)) return undefined;
  return statusCode < 0 && finished
    ? 'no answer'
    : mimeType === 'text/html'
      ? 'answered with HTML'
      : undefined;
}

function sightingIn({ load }: SavedRun, check: PageCheck): Sighting {
  const asked = itemsOf<NetworkRequest>(load, 'network-requests').map((each) => ({
    url: String(each.url),
    type: String(each.resourceType).toLowerCase(),
    problem: problemIn(each),
  }));
  return sightingOf(check, { asked, exceptions: [] }, [load.finalDisplayedUrl ?? load.finalUrl ?? '']);
}

function concernsAbout(
  check: PageCheck,
  { base: before = [], head: after = [] }: Partial<PerSide<SavedRun[]>>,
): Concerns {
  const [[base], [head]] = [before, after];
  if (!head) return { warnings: [] };
  // A request can fail once by chance, so the healthiest run counts.
  const healths = after.map((run) =>
    healthOf({ base: base && sightingIn(base, check), head: sightingIn(run, check) }),
  );
  const [{ warnings, faults }] = healths.toSorted(
    (a, b) => a.faults.length - b.faults.length || a.warnings.length - b.warnings.length,
  ) as [Required<Concerns>];
  const finished = ({ load }: SavedRun): boolean => hasFinished(load);
  if (base && before.every(finished) && !after.some(finished)) faults.push(unfinished(after.length));
  else if (![...before, ...after].every(finished)) warnings.push(NEVER_FINISHES);
  if (base && deviceOf(base) !== deviceOf(head))
    warnings.push("Base's and head's results are of different devices.");
  if (base && !isAt(pathOf(base.load), head.load))
    warnings.push(
      `Base's result is of \`${pathOf(base.load)}\` and head's of \`${pathOf(head.load)}\`, which is another page.`,
    );
  const workers = itemsOf<NetworkRequest>(head.load, 'network-requests').filter(
    (each) => isUnsizedWorker(each) && (each.resourceSize ?? 0) > 10 * (each.transferSize ?? 0),
  );
  if (workers.length > 0 && check.budgets.some(({ metric }) => /^bytes(\.script)?$/.test(metric.name)))
    warnings.push(
      "Lighthouse gives a Web Worker's script almost no size, so `bytes` leaves it out. Let perf-gate measure the page, or budget the script as a bundle.",
    );
  return { warnings, faults };
}

/** Reads Lighthouse's JSON results. Each file is one run of a page. */
export function pageResults(check: PageCheck): ResultsReader {
  const metrics = firstMetrics(check);
  const runs: Partial<PerSide<SavedRun[]>> = {};
  const notes = new Set<string>();
  return {
    notes,
    async read(files, side) {
      const own = (runs[side] = savedRuns(check, files));
      for (const note of own.flatMap(({ load }) => runNotes(load, side))) notes.add(note);
      return own.flatMap(({ steps }) => worstValues(check, steps, metrics));
    },
    concerns: () => concernsAbout(check, runs),
  };
}
