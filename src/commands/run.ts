import { runGate } from '../gate/gate.ts';
import type { GateOptions } from '../gate/get-ready.ts';
import type { Result } from '../model/result.ts';
import { namedRule } from '../sides/find-base.ts';
import { type Context, takeOver } from '../system/context.ts';
import { untilAborted } from '../system/interruption.ts';
import { clearOut } from './outputs.ts';

type RunFlags = Omit<GateOptions, 'base'> & { base?: string | false | undefined };

/** Measures the working tree against the base that was named, or else against the default branch. */
export async function run(
  context: Context,
  { base, ...options }: RunFlags,
  signal: AbortSignal,
): Promise<Result> {
  await untilAborted(signal, takeOver(context, options.folder));
  clearOut(options.out);
  const named = base === undefined ? undefined : namedRule(base === false ? 'none' : base, false);
  return runGate(context, { ...options, base: named ?? { rule: 'default-branch', orParent: false } }, signal);
}
