import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { describeProblem } from '../../model/errors.ts';
import { formatLimit, quoted } from '../../model/format.ts';
import { type Budget, byKind, type Check, ofKind, type Plan, SCRIPT_TOOLS } from '../../model/plan.ts';
import { sizeLimitAt, whyTooOld } from '../import/size-limit-version.ts';

/** No page or script comes near these, so such a limit was surely meant in another unit. */
const ABSURD = { bytes: 100e6, ms: 600_000, cls: 10 };

function whyItNeverFails({ metric, max, min, warn }: Budget): string | undefined {
  const limit = max ?? (metric.better === 'lower' ? warn : undefined);
  if (metric.better === 'higher' && min === 0) return 'a minimum of 0 can never fail';
  if (limit === undefined) return undefined;
  const never = `a limit of ${formatLimit(limit, metric.unit)} can never fail`;
  if (metric.name === 'cls' && limit >= ABSURD.cls)
    return `${never}: CLS has no unit, and 0.25 is already poor`;
  if (metric.unit === 'bytes' && metric.name !== 'memory' && limit >= ABSURD.bytes)
    return `${never}. Were bytes typed where KiB are meant?`;
  if (metric.unit === 'ms' && limit >= ABSURD.ms) return `${never}. Is the unit right?`;
  if (metric.unit === 'fraction' && limit >= 1) return never;
  return metric.unit === 'points' && limit >= 100 ? `${never}: a score takes \`min\`` : undefined;
}

/** Warnings about limits that look like a slip. */
export function suspiciousLimits(checks: Check[]): string[] {
  const written = checks.flatMap(({ budgets }) => budgets).filter(({ optional }) => !optional);
  return written.flatMap((budget) => {
    const why = whyItNeverFails(budget)?.replace(/[^?]$/, '$&.');
    return why
      ? describeProblem({ origin: budget.origin, message: `\`${budget.metric.name}\`: ${why}` })
      : [];
  });
}

/** Warnings about the checks that the project's size-limit is too old for. */
export function unrunnable({ checks }: Pick<Plan, 'checks'>, folder: string): string[] {
  return ofKind('bundle', checks).flatMap(({ sizeLimit: entry, origin }) => {
    const message =
      entry && whyTooOld(sizeLimitAt(resolve(folder, typeof entry.cwd === 'string' ? entry.cwd : '.')));
    return message ? describeProblem({ origin, message }) : [];
  });
}

/** Warnings about scripts that are not in the working directory. A run only looks for them after the build. */
export function missingScripts(checks: Check[]): string[] {
  return checks.flatMap((check) => {
    const [setting, file] = byKind<[string?, (string | undefined)?]>(check, {
      bundle: () => [],
      page: ({ setup, results }) => (results ? [] : ['setup', setup]),
      load: ({ traffic }) =>
        !traffic || traffic.engine === 'built-in'
          ? ['setup', traffic?.setup]
          : [SCRIPT_TOOLS[traffic.engine].setting, traffic.script],
    });
    if (!file || existsSync(file)) return [];
    const message = `\`${setting}\` names ${quoted(file)}, which does not exist. Correct the path, unless your build makes that file.`;
    return describeProblem({ origin: check.origin, message });
  });
}

/** Warnings about imported budgets that apply to no page. That cannot be told while pages are still to be found. */
export function unmatchedRules({ pageRules }: Plan, checks: Check[]): string[] {
  const pages = ofKind('page', checks);
  if (pages.some(({ discover }) => discover)) return [];
  return pageRules
    .filter((rule) => !pages.some(({ path }) => rule.matches(path)))
    .map(({ origin, pattern }) =>
      describeProblem({
        origin,
        message: `${quoted(pattern)} matches no page that is measured, so its budgets judge nothing. Add such a page, or remove them.`,
      }),
    );
}
