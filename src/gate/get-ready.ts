import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findLoosened, findRebudgeted } from '../budgets/changes.ts';
import { basePlanOf, readPlan } from '../budgets/load-plan.ts';
import { unmatchedRules, unrunnable } from '../budgets/merge/suspicious.ts';
import { Measurers } from '../checks/measurers.ts';
import { countTests } from '../judge/risk.ts';
import type { Check, Plan } from '../model/plan.ts';
import { addWarning, type Result, type Rules } from '../model/result.ts';
import { Builds } from '../sides/builds.ts';
import { compare, type Comparison } from '../sides/comparison.ts';
import type { BaseRule } from '../sides/find-base.ts';
import type { Credentials } from '../source/git.ts';
import { neededServers } from '../sides/needed-servers.ts';
import type { Context } from '../system/context.ts';
import { expandPages } from './expand-pages.ts';
import { neverTriggered, onlyNamed, whySkipped } from './selection.ts';
import { byServer, checksOfShard, digestOf, type Shard } from './shards.ts';

export interface GateOptions {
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
  /** Whether the run will pass even if a budget fails, as with a label. */
  isAccepted?: (() => Promise<boolean>) | undefined;
  credentials?: Credentials | undefined;
}

/** All that comes before the first measurement. */
interface Ready {
  plan: Plan;
  /** This run's checks, with their pages found. */
  checks: Check[];
  /** Why a check is skipped, if it is. */
  skipped(check: Check): string | undefined;
  builds: Builds;
  measurers: Measurers;
  rules: Rules;
  changed: Comparison['changed'];
}

/** Reads the budgets, finds and builds the sides, and installs the tools. What it learns goes into `result` at once. */
export async function getReady(context: Context, options: GateOptions, result: Result): Promise<Ready> {
  const plan = await readPlan(context, options.folder, options.budgets);
  const named = onlyNamed(plan.checks, options.only ?? []);
  const comparison = await compare(context, options.folder, options.base, options.credentials);
  const { commits, folder, repository } = comparison;
  Object.assign(result, { commits, workingDirectory: folder, creepCommits: plan.creepCommits });
  if (options.budgets) result.budgetsFile = plan.file;
  const unseen = (messages: string[]): void => messages.forEach((each) => addWarning(result, 'unseen', each));
  unseen([...comparison.warnings, ...plan.blindSpots]);
  for (const message of plan.warnings) addWarning(result, 'file', message);
  const basePlan = await basePlanOf(context, comparison.base?.folder, plan.file);
  if (!basePlan && comparison.base && existsSync(join(comparison.base.folder, plan.file)))
    addWarning(
      result,
      'run',
      `Base's \`${plan.file}\` could not be read, so budgets that this change loosens are not listed.`,
    );
  result.loosened = basePlan ? findLoosened(basePlan, plan) : [];

  const builds = new Builds(context, plan, comparison, await neededServers(plan, repository));
  // A change to a check's budgets is measured against them, or the next change would be the first to break them.
  const rebudgeted = basePlan && findRebudgeted(basePlan, plan);
  const skipped = (check: Check): string | undefined =>
    rebudgeted?.has(check.name) ? undefined : whySkipped(check, comparison);
  unseen(await neverTriggered(named.filter(skipped), comparison));
  const all = await expandPages(context, named, builds, skipped);
  unseen(unmatchedRules(plan, [...plan.checks.filter((check) => !named.includes(check)), ...all]));
  const mine = byServer(options.shard ? checksOfShard(all, options.shard) : all).flat();
  const measured = mine.filter((check) => !skipped(check));
  result.planDigest = digestOf(all, plan);

  // What is known to be amiss is said now, while the user can still save the wait.
  for (const text of [...unrunnable({ checks: measured }, options.folder), comparison.missing ?? []].flat())
    context.log.say(text);

  // Set-up overlaps. Measurement never does.
  const measurers = new Measurers(context, measured);
  await Promise.all([
    builds.both(measured, () => measurers.getAhead(comparison.head.folder)),
    measurers.install(),
  ]);

  const rules = {
    policy: plan.policy,
    tests: countTests(all),
    baseWanted: options.base.rule !== 'none',
    recorded: options.recorded ?? false,
  };
  return { changed: comparison.changed, plan, checks: mine, skipped, builds, measurers, rules };
}
