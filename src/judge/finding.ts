/**
 * What the judge asks the sampling loop for.
 * - `paired`: another round of both sides.
 * - `fresh`: the same, on newly started servers in swapped order.
 * - `alone`: a round of head by itself.
 */
export interface Need {
  step: 'paired' | 'fresh' | 'alone';
  /** No verdict can do without it, so it is taken even past the time cap. Only ever asked a few times. */
  essential: boolean;
}

/** What one part of a budget says about a row. */
export interface Finding {
  verdict: 'fail' | 'inconclusive' | 'warn' | 'skipped' | 'pass';
  reason: string;
  need?: Need | undefined;
}

/** Lets "equal passes" hold for figures such as 105 / 100 - 1, which floating point puts above 0.05. */
export function exceeds(value: number, limit: number): boolean {
  return value - limit > 1e-9 * Math.max(1, Math.abs(limit));
}

/** Something that head does wrong whatever the budgets say, and that makes its other figures look good. */
export interface Fault {
  /** The name of its row, which counts how often it happened. */
  metric: string;
  count: number;
  reason: string;
}
