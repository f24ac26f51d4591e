import type { Result, Row, Verdict } from '../model/result.ts';

export const EXIT_CODES: Record<Verdict, number> = { pass: 0, warn: 0, fail: 1, error: 2 };

const SEVERITY: Verdict[] = ['error', 'fail', 'warn', 'pass'];

export function worstOf(verdicts: Verdict[]): Verdict {
  return SEVERITY.find((verdict) => verdicts.includes(verdict)) ?? 'pass';
}

function weightOf({ verdict }: Row): Verdict {
  if (verdict === 'inconclusive') return 'warn';
  return verdict === 'skipped' || verdict === 'info' ? 'pass' : verdict;
}

/** The run's verdict. `atLeast` is for what no row shows, such as a base that could not be measured. */
export function verdictOf(
  { rows, errors }: Pick<Result, 'rows' | 'errors'>,
  atLeast: Verdict = 'pass',
): Verdict {
  return errors.length > 0 ? 'error' : worstOf([atLeast, ...new Set(rows.map(weightOf))]);
}

export function hasFailed({ verdict, rows }: Result): boolean {
  return verdict === 'fail' || rows.some((row) => row.verdict === 'fail');
}

/** Turns a failure, of a budget or for want of a base, into warnings that stay visible. Errors are never accepted. */
export function accept(result: Result, label: string): Result {
  const rows = result.rows.map((row): Row => {
    const reason = `${row.reason} Accepted by the label \`${label}\`.`;
    return row.verdict === 'fail' ? { ...row, verdict: 'warn', accepted: true, reason } : row;
  });
  return { ...result, rows, verdict: verdictOf({ rows, errors: result.errors }, 'warn') };
}
