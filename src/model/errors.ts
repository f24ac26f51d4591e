import type { Failure, Origin, SideName } from './result.ts';

/** A failure that we can explain. Its message says what happened, where, and what to do next. */
export class GateError extends Error {
  /** The end of a child's output, when that is where the cause is. */
  readonly log: string | undefined;

  constructor(message: string, log?: string) {
    super(message);
    this.log = log?.trim() ? log : undefined;
  }
}

/** One side could not be built or measured. Head's is an error; base's leaves the hard limits in force. */
export class SideError extends GateError {
  readonly side: SideName;

  constructor(side: SideName, message: string, log?: string) {
    super(message, log);
    this.side = side;
  }
}

/** The machine is at fault, so neither side is blamed and nothing is tried again. It is no `GateError`, which callers recover from. */
export class MachineError extends Error {
  readonly log: string;

  constructor(message: string, log: string) {
    super(message);
    this.log = log;
  }
}

export interface Problem {
  origin: Origin;
  message: string;
}

const MOST_PROBLEMS_SHOWN = 20;

/** Mistakes in a file that the user wrote, each with its line. */
export class InputError extends GateError {
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    const shown = problems.slice(0, MOST_PROBLEMS_SHOWN);
    const rest = problems.length - shown.length;
    super([...shown.map(describeProblem), ...(rest > 0 ? [`… and ${rest} more.`] : [])].join('\n'));
    this.problems = shown;
  }
}

export function describeProblem({ origin, message }: Problem): string {
  return `${origin.file}:${origin.line}: ${message}`;
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** Anything can be thrown. What is not ours is a fault of perf-gate, and keeps its stack for the bug report. */
export function asGateError(thrown: unknown): GateError {
  if (thrown instanceof GateError) return thrown;
  if (thrown instanceof MachineError) return new GateError(thrown.message, thrown.log);
  const stack = thrown instanceof Error ? thrown.stack : undefined;
  return new GateError(`perf-gate stopped unexpectedly: ${messageOf(thrown)}`, stack);
}

export function failureOf(thrown: unknown): Failure {
  const error = asGateError(thrown);
  return {
    message: error.message,
    log: error.log,
    problems: error instanceof InputError ? error.problems : undefined,
  };
}

/** Runs work for one side, so that a failure we can explain is known to be that side's. */
export async function blame<T>(side: SideName, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof GateError && !(error instanceof SideError)) {
      throw Object.assign(new SideError(side, error.message, error.log), { cause: error });
    }
    throw error;
  }
}

/** What `work` gives, or undefined if it throws. Only for where a failure is itself the answer. */
export function tried<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
