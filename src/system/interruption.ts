import { asGateError, GateError } from '../model/errors.ts';

/** Aborts, with the error to report, on a signal or on a crash that nothing else caught. */
export function watchForInterruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const) {
    process.on(signal, () => controller.abort(new GateError(`The run was stopped by ${signal}.`)));
  }
  process.on('uncaughtException', (error) => controller.abort(asGateError(error)));
  // A reader that has gone away, such as `head`, is no reason to leave servers running.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  return controller.signal;
}

/** Settles as `work` does, or rejects as soon as the signal aborts. */
export function untilAborted<T>(signal: AbortSignal, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) reject(signal.reason);
    signal.addEventListener('abort', () => reject(signal.reason), { once: true });
    work.then(resolve, reject);
  });
}

/** Ends the process once its output has been written, whatever is still pending. */
export async function exitWith(code: number): Promise<never> {
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write('', resolve))),
  );
  process.exit(code);
}
