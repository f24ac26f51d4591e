import { GateError } from '../../../../model/errors.ts';
import type { Stretch } from '../../workloads/stretch.ts';
import type { Recording } from '../../traces/recording/recording.ts';

const MORE_FAILURES = 0.25;

/** Throws if a side fails many more of its requests through the taps than it did in a run without them. */
export function assertWorks({ exchanges }: Stretch, without: Recording | undefined): void {
  const failed = exchanges.filter(({ status }) => status >= 500).length / exchanges.length;
  if (failed > (without ? without.failed / without.requests : 0) + MORE_FAILURES)
    throw new GateError('Its requests failed.');
}
