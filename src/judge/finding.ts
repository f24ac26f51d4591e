import type { Phase } from '../model/result.ts';

/**
 * How much a row needs another round.
 * - `wanted`: while the check's `time` lasts.
 * - `earned`: also past it, within a bound, because head looks far past its budget.
 * - `owed`: even when the check has already failed. A row only ever asks this of its first few starts.
 */
export type RetryPriority = 'wanted' | 'earned' | 'owed';

/**
 * What the judge asks the sampling loop for.
 * - `screen`: another screen, on the servers that the last one used.
 * - `paired`: another round of both sides, on the servers that are up.
 * - `fresh`: the same, on newly started servers in swapped order.
 * - `alone`: a round of head by itself, newly started.
 */
export interface Need {
  step: 'screen' | 'paired' | 'fresh' | 'alone';
  priority: RetryPriority;
  /** Absent for the check's own load. */
  phase?: Phase | undefined;
}

/** What one part of a budget says about a row. */
export interface Finding {
  verdict: 'fail' | 'inconclusive' | 'warn' | 'skipped' | 'pass';
  reason: string;
  /** What to do about it, without a full stop. A row gives the advice of only one of its findings. */
  advice?: string;
  need?: Need | undefined;
}

/** The advice for a row that wanted more rounds than it got. */
export const RAISE_TIME = "To be sure, raise the check's `time`";

/** A figure that head must not cross: a limit, or base with its tolerance added. */
export interface Boundary {
  value: number;
  /** Which way it is crossed. */
  past: 'above' | 'below';
}

/** Equal passes, also where floating point puts a figure such as 1.1 * 100 a hair off. */
export function breaks(value: number, line: Boundary): boolean {
  const beyond = line.past === 'above' ? value - line.value : line.value - value;
  return beyond > 1e-12 * Math.max(1, Math.abs(line.value));
}

/** The line that lies further the bad way by an amount. */
export function moved({ value, past }: Boundary, amount: number): Boundary {
  return { value: past === 'above' ? value + amount : value - amount, past };
}

/** Something that head does wrong whatever the budgets say, and that makes its other figures look good. */
export interface Fault {
  /** The name of its row, which counts how often it happened. */
  metric: string;
  count: number;
  reason: string;
}
