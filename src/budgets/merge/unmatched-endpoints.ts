import { type Problem, tried } from '../../model/errors.ts';
import { quoted } from '../../model/format.ts';
import { suggest } from '../../model/nearest.ts';
import { type Check, type LoadCheck, ofKind } from '../../model/plan.ts';

const ANY = /^\*|^(\w+ )?[/.]?\*+$/;
const NO_PATTERNS =
  "An endpoint's name is not a pattern. Name each one, or put the budget under the check's `budgets`.";

function decoded(text: string): string {
  return tried(() => decodeURI(text)) ?? text;
}

/** Why no request of a check can have this name. What a script requests is only known once it has run. */
function whyUnmatched({ traffic }: LoadCheck, endpoint: string): string | undefined {
  if (traffic?.engine !== 'built-in') return ANY.test(endpoint) ? NO_PATTERNS : undefined;
  const sent = traffic.requests.map(({ method, path }) => ({ method, path: path.replace(/[?#].*/s, '') }));
  // The server's own prefix is a part of the name.
  const isSent = sent.some(
    ({ method, path }) =>
      path.includes('${') || (endpoint.startsWith(`${method} `) && decoded(endpoint).endsWith(decoded(path))),
  );
  if (isSent) return undefined;
  const names = sent.map(({ method, path }) => `${method} ${path}`);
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
