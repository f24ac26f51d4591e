import type { Problem } from '../../model/errors.ts';
import { quoted } from '../../model/format.ts';
import { suggest } from '../../model/nearest.ts';
import { type Check, isEndpoint, type LoadCheck, ofKind } from '../../model/plan.ts';

const ANY = /^\*|^(\w+ )?[/.]?\*+$/;
const NO_PATTERNS =
  "An endpoint's name is not a pattern. Name each one, or put the budget under the check's `budgets`.";

/** Why no request of a check can have this name. What a script requests is only known once it has run. */
function whyUnmatched({ traffic }: LoadCheck, endpoint: string): string | undefined {
  if (traffic?.engine !== 'built-in') return ANY.test(endpoint) ? NO_PATTERNS : undefined;
  const names = traffic.requests.map((request) => request.endpoint);
  // Base's file is read with its variables as they are written.
  if (names.some((name) => isEndpoint(name, endpoint) || /\$\{(?!UNIQUE\})/.test(name))) return undefined;
  return endpoint.includes('*') ? NO_PATTERNS : suggest(endpoint, names);
}

/** The budgets under `endpoints` that would judge nothing. */
export function unmatchedEndpoints(checks: Check[]): Problem[] {
  return ofKind('load', checks).flatMap((check) =>
    check.budgets.flatMap(({ endpoint, origin }) => {
      const why = endpoint && whyUnmatched(check, endpoint);
      const message = `load.${check.name}.endpoints has ${quoted(endpoint ?? '')}, which is none of the check's requests. ${why}`;
      return why ? { origin, message } : [];
    }),
  );
}
