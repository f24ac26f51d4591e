import { randomInt } from 'node:crypto';
import { findBudgetsFile } from '../budgets/find-file.ts';
import { loadPlan } from '../budgets/load-plan.ts';
import { unrunnable } from '../budgets/suspicious.ts';
import { expander } from '../budgets/variables.ts';
import { countTests } from '../judge/risk.ts';
import { verdictOf } from '../judge/verdict.ts';
import { Measurers } from '../measure/measurers.ts';
import { failureOf, type GateError } from '../model/errors.ts';
import type { Plan } from '../model/plan.ts';
import { emptyResult, type Result, type Row, type Verdict } from '../model/result.ts';
import { renderFailure } from '../report/terminal.ts';
import type { BaseRule } from '../sides/find-base.ts';
import type { Credentials } from '../sides/git.ts';
import { neededServers } from '../sides/needed-servers.ts';
import type { Context } from '../system/context.ts';
import { untilAborted } from '../system/interruption.ts';
import type { K6Installer } from '../system/k6-binary.ts';
import { describeMachine } from '../system/machine.ts';
import { Builds } from './builds.ts';
import { compare, loosenedBudgets } from './comparison.ts';
import { expandPages } from './expand-pages.ts';
import { labelOf, runCheck, unmeasured } from './run-check.ts';
import { onlyNamed, whySkipped } from './selection.ts';
import { checksOfShard, digestOf, type Shard } from './shards.ts';

interface GateOptions {
  /** The working directory. */
  folder: string;
  budgets?: string | undefined;
  base: BaseRule;
  out: string;
  only?: string[] | undefined;
  shard?: Shard | undefined;
  seed?: number | undefined;
  /** The run goes into the history. */
  recorded?: boolean | undefined;
  credentials?: Credentials | undefined;
  installK6?: K6Installer | undefined;
}

/** The result as it grows, so that a run that is stopped still has what it measured. */
interface Progress {
  result: Result;
  /** The rows of the check that is being measured. */
  current: Row[];
  /** The least that the verdict can be, for what no row shows. */
  atLeast: Verdict;
}

export function readPlan(context: Context, folder: string, budgets: string | undefined): Promise<Plan> {
  return loadPlan(
    { context, folder },
    findBudgetsFile(folder, budgets),
    expander(context.env, context.secrets),
  );
}

/** The protocol: budgets, sides, builds, then each check in turn. */
async function measureAll(context: Context, options: GateOptions, progress: Progress): Promise<void> {
  const { result } = progress;
  const plan = await readPlan(context, options.folder, options.budgets);
  const named = onlyNamed(plan.checks, options.only ?? []);
  const comparison = await compare(context, options.folder, options.base, options.credentials);
  const { commits, folder, changed, repository } = comparison;
  Object.assign(result, {
    commits,
    workingDirectory: folder,
    creepCommits: plan.creepCommits,
    warnings: [...comparison.warnings, ...plan.warnings],
  });
  result.loosened = await loosenedBudgets(context, comparison, plan);

  const builds = new Builds(context, plan, comparison, await neededServers(plan, repository));
  const skipped = (check: Plan['checks'][number]): string | undefined => whySkipped(check, changed, folder);
  const all = await expandPages(context, named, builds, skipped);
  const mine = options.shard ? checksOfShard(all, options.shard) : all;
  const measured = mine.filter((check) => !skipped(check));
  result.planDigest = digestOf(all, plan);

  // What is known to be amiss is said now, while the user can still save the wait.
  for (const text of [...unrunnable({ checks: measured }, options.folder), comparison.missing ?? []].flat())
    context.log.say(text);

  // Set-up overlaps. Measurement never does.
  const measurers = new Measurers(context, options.installK6);
  await Promise.all([builds.both(measured), measurers.install(measured)]);

  const rules = {
    policy: plan.policy,
    tests: countTests(all),
    baseWanted: options.base.rule !== 'none',
    recorded: options.recorded ?? false,
  };
  const missBase = (what: string, { message, log }: GateError): void => {
    result.warnings.push(`Base could not be measured${what}, so only hard limits were judged. ${message}`);
    if (log) context.log.say(renderFailure({ message, log }));
    progress.atLeast = plan.policy.noBase;
  };
  if (builds.baseProblem) missBase('', builds.baseProblem);
  for (const check of mine) {
    const reason = skipped(check);
    const scope = {
      context,
      sides: builds.sidesFor(check, rules.baseWanted),
      servers: builds.serversOf(check),
      out: options.out,
    };
    const run = {
      scope,
      measurers,
      rules,
      seed: result.seed ?? 0,
      onRows: (rows: Row[]): unknown => (progress.current = rows),
    };
    const { rows, details, baseProblem } = reason
      ? unmeasured(check, 'skipped', { message: reason })
      : await runCheck(check, run);
    if (baseProblem) missBase(` for \`${labelOf(check)}\``, baseProblem);
    progress.current = [];
    result.rows.push(...rows);
    result.checks.push(details);
  }
}

/** Measures and judges. Whatever goes wrong is in the result: this never throws, and leaves no process running. */
export async function runGate(context: Context, options: GateOptions, signal: AbortSignal): Promise<Result> {
  const started = new Date();
  const seed = options.seed ?? randomInt(2 ** 31);
  const progress: Progress = {
    result: { ...emptyResult(), seed, shard: options.shard, startedAt: started.toISOString() },
    current: [],
    atLeast: 'pass',
  };
  // Work that is abandoned half way must not be able to start anything more.
  const processes = context.processes.branch();
  const errors = await untilAborted(signal, measureAll({ ...context, processes }, options, progress)).then(
    () => [],
    (error: unknown) => [failureOf(error)],
  );
  // Taken before the processes are ended, which would fill it with the errors of checks cut short.
  const result = structuredClone({
    ...progress.result,
    rows: [...progress.result.rows, ...progress.current],
    errors,
  });
  const { atLeast } = progress;
  await processes.close();
  return {
    ...result,
    ...describeMachine(context),
    verdict: verdictOf(result, atLeast),
    seconds: (Date.now() - started.getTime()) / 1000,
  };
}
