import { GateError, SideError } from '../../../../model/errors.ts';
import { formatValue, quoted } from '../../../../model/format.ts';
import type { BySide } from '../../../../model/result.ts';
import { isRedirect, RATE_LIMITED, type Recording, type Stray, TOO_MANY_REQUESTS } from './recording.ts';

const BROKEN_BASE = 0.2;
const MOSTLY = 0.5;
const MORE_EXCEPTIONS = 0.02;

/** The statuses that turn most of an endpoint's requests away before any work is done. */
function turnedAway(recording: Recording | undefined): Stray[] {
  return (recording?.strays ?? []).filter(
    ({ status, share }) => share > MOSTLY && (status === TOO_MANY_REQUESTS || isRedirect(status)),
  );
}

function describe({ status, share, endpoint }: Stray): string {
  const requests = `${formatValue(share, 'fraction')} of the requests${endpoint ? ` to ${quoted(endpoint)}` : ''}`;
  return `${requests} got ${isRedirect(status) ? `a ${status} redirect` : `status ${status}`}`;
}

function nothingMeasured(stray: Stray): GateError {
  const fix = isRedirect(stray.status)
    ? 'If it leads to a login, add `setup` or `headers`. Otherwise load the path that it leads to, or name the status in `expect`.'
    : RATE_LIMITED;
  return new GateError(`${describe(stray)}, so the server's work was not measured. ${fix}`);
}

/**
 * Refuses a run whose timings are of something else than the work. Where only head turns requests away, that is
 * a regression, which the row `answers` fails if it is gated.
 */
export function assertComparable({ base, head }: BySide<Recording>, answersGated: boolean): void {
  const [ofBase, ofHead] = [turnedAway(base), turnedAway(head)];
  const onBoth = ({ endpoint }: Stray): boolean => !base || ofBase.some((each) => each.endpoint === endpoint);
  const unmeasured = ofHead.find((stray) => (answersGated ? onBoth(stray) : stray.share === 1));
  if (unmeasured) throw nothingMeasured(unmeasured);
  // Errors are fast, so a base that fails much more than head would make the repair look like a regression.
  const share = base ? base.failed / base.requests : 0;
  const mended = ofBase.find(({ endpoint }) => !ofHead.some((each) => each.endpoint === endpoint));
  const why =
    share - head.failed / head.requests > BROKEN_BASE
      ? `It failed ${formatValue(share, 'fraction')} of its requests`
      : mended && describe(mended);
  if (why) throw new SideError('base', `${why}, so its timings cannot be compared with head's.`);
}

/** An iteration that throws makes no more requests, and none of those that it made need have failed. */
export function moreExceptions({ base, head: { thrown } }: BySide<Recording>): string[] {
  return base && thrown && thrown.share - (base.thrown?.share ?? 0) > MORE_EXCEPTIONS
    ? [`The script throws more often against head than against base: ${thrown.exception}.`]
    : [];
}
