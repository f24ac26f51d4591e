import { readPlan } from '../budgets/load-plan.ts';
import type { Scope } from '../checks/measurer.ts';
import { Measurers } from '../checks/measurers.ts';
import { expandPages } from '../gate/expand-pages.ts';
import { Observations } from '../gate/observations.ts';
import { ordersFor } from '../gate/sampling.ts';
import { onlyNamed } from '../gate/selection.ts';
import { changeOf } from '../judge/change.ts';
import { countTests } from '../judge/risk.ts';
import { type Series } from '../judge/series.ts';
import { FEWEST_VALUES } from '../judge/statistics.ts';
import { roundUp } from '../model/arithmetic.ts';
import { GateError } from '../model/errors.ts';
import { formatAmount, formatChange, formatDelta, formatTolerance, formatValue } from '../model/format.ts';
import { type Check, firstMetrics, labelOf, type Server, serverNameOf } from '../model/plan.ts';
import { textTable } from '../report/text-table.ts';
import { Builds } from '../sides/builds.ts';
import { compare } from '../sides/comparison.ts';
import { neededServers } from '../sides/needed-servers.ts';
import { type Context, takeOver } from '../system/context.ts';

interface CalibrateOptions {
  folder: string;
  budgets: string | undefined;
  only: string[];
  /** In place of each check's own `time`. */
  time: number | undefined;
}

function bothHead(server: Server): Server {
  const { source } = server;
  return source.type === 'url'
    ? { ...server, source: { ...source, url: { head: source.url.head, base: source.url.head } } }
    : server;
}

/** Samples for all of a check's time, on fresh servers for every round, as a close call would. */
async function observe(check: Check, scope: Scope, measurers: Measurers, time: number): Promise<Series[]> {
  const [observations, orders] = [new Observations(check), ordersFor(check, Date.now())];
  const measurer = await measurers.open(check, scope);
  const deadline = Date.now() + time;
  try {
    const ask = { metrics: firstMetrics(check), endpoints: [] };
    if (measurer.countsFirst)
      observations.add(
        await measurer.round({ ...ask, step: 'paired', order: orders.next().value, phases: ['counts'] }),
      );
    for (let round = 0; round < FEWEST_VALUES || Date.now() < deadline; round++) {
      observations.add(
        await measurer.round({
          ...ask,
          step: 'fresh',
          order: orders.next().value,
          phases: ['main'],
        }),
      );
    }
  } finally {
    await measurer.close?.();
  }
  return observations.series.filter(
    ({ metric, budget, endpoint }) =>
      metric.nature !== 'share' &&
      (endpoint ? budget && check.budgets.includes(budget) : (budget ?? metric.headline)),
  );
}

/** The tolerance that a row supports is how far from zero its interval reaches when nothing has changed. */
function rowOf(check: Check, series: Series, tests: number): string[][] {
  const { metric, endpoint, budget } = series;
  const change = changeOf(series, {}, tests);
  if (!change?.estimate.range) return [];
  const { base, steady } = change;
  const deltas = change.estimate.range.map((end) => end - base);
  const amount = steady ? 0 : Math.max(...deltas.map(Math.abs), metric.floor);
  const ratio = metric.unit === 'points' || base === 0 ? undefined : amount / Math.abs(base);
  const seen = deltas.map((end) =>
    ratio === undefined ? formatDelta(end, metric.unit) : formatChange(end / Math.abs(base)),
  );
  const supported =
    ratio === undefined ? formatAmount(roundUp(amount), metric.unit) : `${Math.ceil(ratio * 100)}%`;
  const written = budget?.tolerance;
  const tight = written && (written.amount ?? 0) < amount && (written.ratio ?? 0) < (ratio ?? Infinity);
  const yours = written ? formatTolerance(written, metric.unit) + (tight ? ' (too tight)' : '') : '';
  const name = endpoint ? `${endpoint} ${metric.name}` : metric.name;
  return [
    [
      labelOf(check),
      name,
      formatValue(change.head, metric.unit),
      steady ? 'exact' : seen.join(' to '),
      steady ? '0' : supported,
      yours,
    ],
  ];
}

/** Measures head against itself, and tells the least tolerances that this machine can decide. */
export async function calibrate(
  context: Context,
  { folder, budgets, only, time }: CalibrateOptions,
): Promise<string> {
  await takeOver(context, folder);
  const plan = await readPlan(context, folder, budgets);
  const comparison = await compare(context, folder, { rule: 'none' });
  const builds = new Builds(context, plan, comparison, await neededServers(plan, comparison.repository));
  const timed = onlyNamed(plan.checks, only).filter((check) => serverNameOf(check) && !check.results);
  if (timed.length === 0)
    throw new GateError(
      'There is no page or load check to calibrate. Bundle sizes are exact, and support any tolerance.',
    );
  const checks = await expandPages(context, timed, builds, () => false);
  const measurers = new Measurers(context, checks);
  await Promise.all([builds.head(checks), measurers.install()]);

  const rows = [['Check', 'Metric', 'Value', 'Equal code differs by', 'Least tolerance', 'Yours']];
  for (const check of checks) {
    const { head } = builds.sidesFor(check, false);
    const sides = { head, base: { ...head, name: 'base' as const } };
    const scope = {
      context,
      sides,
      servers: builds.serversOf(check).map(bothHead),
      out: context.scratch,
      calibrating: true,
    };
    const series = await context.log.during(`${labelOf(check)}: measuring head against itself`, () =>
      observe(check, scope, measurers, time ?? check.time),
    );
    rows.push(...series.flatMap((each) => rowOf(check, each, countTests(plan.checks))));
  }
  await measurers.stopServers();
  const advice =
    "Set each `tolerance` to at least the figure under Least tolerance. Unchanged code then passes, and a regression of twice that size fails. To lower the figure, raise the check's `time`.";
  return [...textTable(rows, [2, 3, 4]), '', advice].join('\n');
}
