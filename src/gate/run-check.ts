import type { Ask, Details, Measurer, Scope } from '../checks/measurer.ts';
import type { Measurers } from '../checks/measurers.ts';
import { unmeasuredRows, withFaults } from '../judge/check.ts';
import { doubtsOf } from '../judge/doubts.ts';
import { leansPast } from '../judge/row.ts';
import type { Series } from '../judge/series.ts';
import { groupBy } from '../model/arithmetic.ts';
import type { Clue } from '../model/catalogue.ts';
import { failureOf, messageOf, SideError } from '../model/errors.ts';
import { listNames, plural } from '../model/format.ts';
import { type Check, idOf, labelOf } from '../model/plan.ts';
import type { CheckResult, Row, Rules } from '../model/result.ts';
import type { Context } from '../system/context.ts';
import { sample } from './sampling.ts';

interface Outcome {
  rows: Row[];
  details: CheckResult;
  /** Ways in which a regression could have gone unseen. */
  warnings: string[];
  /** Why base could not be measured, when it was wanted. */
  baseProblem?: SideError | undefined;
}

interface CheckRun {
  scope: Scope;
  measurers: Measurers;
  rules: Rules;
  seed: number;
  isAccepted?: (() => Promise<boolean>) | undefined;
  /** Told the rows as they stand, so that an interrupted run can save them. */
  onRows: (rows: Row[]) => void;
}

const MOST_CAUSES = 20;
const STEPS: Record<Ask['step'], string> = {
  screen: 'measuring some more',
  paired: 'measuring some more',
  fresh: 'restarting and measuring again',
  alone: 'measuring head by itself',
};

export function unmeasured(
  check: Check,
  verdict: 'error' | 'skipped',
  failure: { message: string; log?: string | undefined },
): Outcome {
  const error = verdict === 'error' ? failure : undefined;
  const details = { ...idOf(check), notes: [], rounds: 0, seconds: 0, error };
  return { rows: unmeasuredRows(check, verdict, failure.message), details, warnings: [] };
}

/** Evidence is only collected for a row that is past its budget, and trouble in collecting it changes no verdict. */
async function explain(
  check: Check,
  rows: Row[],
  series: Series[],
  measurer: Measurer,
  { log }: Context,
): Promise<string[]> {
  const hasFailed = rows.some(({ verdict }) => verdict === 'fail');
  const isPast = (row: Row): boolean =>
    row.verdict === 'fail' ||
    (row.verdict === 'warn' && row.observations.some(({ caveat }) => caveat)) ||
    (row.verdict === 'inconclusive' && !hasFailed && leansPast(row));
  const clues = new Map(series.map(({ metric }) => [metric.name, metric.explainedBy]));
  const cluesOf = (row: Row): Clue[] => clues.get(row.metric) ?? [];
  const failing = rows.filter((row) => isPast(row) && row.base !== null && cluesOf(row).length > 0);
  if (failing.length === 0) return [];
  try {
    const causesOf = await log.during(`${labelOf(check)}: looking for causes`, async () =>
      measurer.explain?.(failing, new Set(failing.flatMap(cluesOf))),
    );
    for (const row of failing)
      row.causes = cluesOf(row)
        .flatMap((clue) => causesOf?.(clue, row) ?? [])
        .slice(0, MOST_CAUSES);
    return [];
  } catch (error) {
    return [`Causes could not be collected: ${messageOf(error)}`];
  }
}

/** Names the budgets that have no row, each with the reason. A default that asks for another setting does not apply. */
function leftOut({ budgets }: Check, rows: Row[], measurer: Measurer): string[] {
  const shown = new Set(rows.map(({ metric }) => metric));
  const hasBase = rows.some(({ base }) => base !== null);
  const missing = budgets.filter(
    ({ metric, origin }) =>
      !shown.has(metric.name) &&
      (origin.preset !== 'default' || (hasBase && (metric.needs ?? 'own-server') === 'own-server')),
  );
  return [...groupBy(missing, ({ metric }) => measurer.whyMissing(metric, undefined))].map(
    ([reason, some]) => {
      const names = [...new Set(some.map(({ metric }) => metric.name))];
      return `${listNames(names, Infinity)} ${names.length > 1 ? 'were' : 'was'} not measured. ${reason}`;
    },
  );
}

function sameOnBothSides({ results }: Check, { sides, servers: [server] }: Scope): string[] {
  const url = server?.source.type === 'url' ? server.source.url : undefined;
  const same = results ? results.base.join() === results.head.join() : url && url.base === url.head;
  return same && sides.base
    ? [
        `Its \`${results ? 'results' : 'url'}\` is the same for base and head, so head was compared with itself and no regression could show. Give \`base\` and \`head\` different values.`,
      ]
    : [];
}

async function measure(
  check: Check,
  { scope, measurers, rules, seed, isAccepted, onRows }: CheckRun,
): Promise<Outcome> {
  const started = Date.now();
  const { log } = scope.context;
  const measurer = await measurers.open(check, scope);
  try {
    let said = '';
    const onRound = (rows: Row[], next: Omit<Ask, 'order'> | undefined): void => {
      onRows(rows);
      const late = Date.now() - started > check.time ? " (this needs longer than the check's `time`)" : '';
      const news =
        next &&
        `${labelOf(check)}: ${STEPS[next.step]}, to be sure of ${listNames(next.metrics, 4).replaceAll('`', '')}${late}`;
      if (news && news !== said) log.say((said = news));
    };
    const hasBase = scope.sides.base !== undefined;
    const { rounds, series, ...sampled } = await log.during(
      `${labelOf(check)}: measuring ${hasBase ? 'base and head' : 'head'}`,
      () => sample({ check, measurer, hasBase, rules, seed, now: Date.now, isAccepted, onRound }),
    );
    const { warnings, faults = [] } = measurer.concerns(sampled.rows);
    const judged = withFaults(check, sampled.rows, faults);
    const rows = measurer.abridge?.(judged) ?? judged;
    const broken = judged.filter(({ verdict }) => verdict === 'fail').length;
    if (broken > 0) log.say(`${labelOf(check)}: ${plural(broken, 'budget')} broken`);
    const troubles = await explain(check, rows, series, measurer, scope.context);
    // The rows stand, even if a tool's own report cannot be written.
    const { notes = [], ...details } = await measurer.details().catch((error: unknown): Details => ({
      notes: [`Its details could not be saved: ${messageOf(error)}`],
    }));
    const seconds = (Date.now() - started) / 1000;
    notes.push(...leftOut(check, judged, measurer), ...troubles);
    return {
      rows,
      details: { ...idOf(check), ...details, notes, rounds, seconds, rules },
      warnings: [...warnings, ...doubtsOf(check, judged), ...sameOnBothSides(check, scope)],
    };
  } finally {
    await measurer.close?.();
  }
}

/** Measures and judges one check. When base cannot be measured, head is measured again by itself. */
export async function runCheck(check: Check, run: CheckRun): Promise<Outcome> {
  try {
    return await measure(check, run);
  } catch (error) {
    const { head, base } = run.scope.sides;
    if (!base || !(error instanceof SideError) || error.side !== 'base')
      return unmeasured(check, 'error', failureOf(error));
    const outcome = await runCheck(check, { ...run, scope: { ...run.scope, sides: { head } } });
    // When head fails too, that is all there is to say.
    return { ...outcome, baseProblem: outcome.details.error ? undefined : error };
  }
}
