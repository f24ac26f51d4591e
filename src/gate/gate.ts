import { randomInt } from 'node:crypto';
import { needsBase } from '../judge/doubts.ts';
import { verdictOf, worstOf } from '../judge/verdict.ts';
import { distinct } from '../model/arithmetic.ts';
import { failureOf, GateError } from '../model/errors.ts';
import { listNames } from '../model/format.ts';
import { type Check, labelOf } from '../model/plan.ts';
import {
  addWarning,
  emptyResult,
  type Result,
  type Row,
  type Verdict,
  warningFields,
  warningsOf,
} from '../model/result.ts';
import { renderFailure } from '../report/terminal.ts';
import type { Context } from '../system/context.ts';
import { assertRoom } from '../system/disk.ts';
import { untilAborted } from '../system/interruption.ts';
import { describeMachine } from '../system/machine.ts';
import { type GateOptions, getReady } from './get-ready.ts';
import { runCheck, unmeasured } from './run-check.ts';

/** The result as it grows, so that a run that is stopped still has what it measured. */
interface Progress {
  result: Result;
  /** The rows of the check that is being measured. */
  current: Row[];
  /** The least that the verdict can be, for what no row shows. */
  atLeast: Verdict;
}

/** The protocol: budgets, sides and builds, then each check in turn. */
async function measureAll(context: Context, options: GateOptions, progress: Progress): Promise<void> {
  const { result } = progress;
  const { plan, checks, skipped, builds, measurers, rules, changed } = await getReady(
    context,
    options,
    result,
  );
  const missBase = (what: string, { message, log }: GateError): void => {
    assertRoom(context.scratch, log);
    addWarning(
      result,
      'no-base',
      `Base could not be measured${what}, so only hard limits were judged. ${message}`,
    );
    if (log) context.log.say(renderFailure({ message, log }));
    progress.atLeast = plan.policy.noBase;
  };
  const onRows = (rows: Row[]): unknown => (progress.current = rows);
  if (builds.baseProblem) missBase('', builds.baseProblem);
  const unjudged: Check[] = [];
  for (const check of checks) {
    const reason = skipped(check);
    const sides = builds.sidesFor(check, rules.baseWanted);
    const scope = {
      context,
      sides,
      servers: builds.serversOf(check),
      out: options.out,
      changed,
    };
    const { rows, details, baseProblem, warnings } = reason
      ? unmeasured(check, 'skipped', { message: reason })
      : await runCheck(check, {
          scope,
          measurers,
          rules,
          seed: result.seed ?? 0,
          isAccepted: options.isAccepted,
          onRows,
        });
    const wanted = rules.baseWanted && !reason && !details.error;
    const problem = baseProblem ?? (wanted ? builds.baseLeftOut(check) : undefined);
    if (problem) missBase(` for \`${labelOf(check)}\``, problem);
    for (const message of warnings) addWarning(result, 'unseen', `\`${labelOf(check)}\`: ${message}`);
    for (const message of sides.base?.doubts ?? []) addWarning(result, 'unseen', message);
    if (!rules.baseWanted && !reason && needsBase(check, rows)) unjudged.push(check);
    if (details.error && builds.isolation.hint) addWarning(result, 'run', builds.isolation.hint);
    progress.current = [];
    result.rows.push(...rows);
    result.checks.push(details);
  }
  await measurers.stopServers();
  // Another shard may hold the limits, and a run for the history is there for its figures.
  if (unjudged.length > 0 && unjudged.length === checks.length && !options.shard && !rules.recorded) {
    throw new GateError(
      'Nothing was judged, because there is no base and the budgets are all tolerances. Compare with a base, or write a hard limit such as `max`.',
    );
  }
  if (unjudged.length > 0) {
    const names = listNames(distinct(unjudged.map(({ name }) => name)));
    addWarning(
      result,
      'unseen',
      `Nothing was judged for ${names}, because there is no base and no hard limit.`,
    );
  }
  // A check that was cut short may not have come to need its database.
  if (!result.checks.some(({ error }) => error)) await builds.isolation.assertUsed();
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
  const atLeast = worstOf([progress.atLeast, warningsOf(result, 'unseen').length > 0 ? 'warn' : 'pass']);
  await processes.close();
  return {
    ...result,
    ...warningFields(result.warningDetails),
    ...describeMachine(context),
    verdict: verdictOf(result, atLeast),
    seconds: (Date.now() - started.getTime()) / 1000,
  };
}
