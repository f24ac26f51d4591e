import picomatch from 'picomatch';
import { groupBy } from '../model/arithmetic.ts';
import { describeLimits } from '../model/format.ts';
import {
  type Budget,
  byKind,
  type Check,
  idOf,
  ofKind,
  type Plan,
  type Policy,
  signatureOf,
} from '../model/plan.ts';
import { checkKey, type Result, type Tolerance, TOLERANCE_KEYS } from '../model/result.ts';

type Loosened = Result['loosened'];

const SWITCH_NAMES: Record<keyof Policy, string> = {
  inconclusive: 'inconclusive',
  noBase: 'no-base',
  inherited: 'inherited',
};

/** A change must exceed every part of a tolerance, so a new or larger part lets more through. */
function isWider(before: Tolerance | undefined, after: Tolerance | undefined): boolean {
  if (!before || !after) return before !== undefined;
  return (after.ratio ?? 0) > (before.ratio ?? 0) || (after.amount ?? 0) > (before.amount ?? 0);
}

function isLooser(before: Budget, after: Budget): boolean {
  const raised = (key: 'max' | 'warn'): boolean => (after[key] ?? Infinity) > (before[key] ?? Infinity);
  const lowered = (key: 'min' | 'warn'): boolean => (after[key] ?? -Infinity) < (before[key] ?? -Infinity);
  const softer = before.metric.better === 'lower' ? raised('warn') : lowered('warn');
  return (
    raised('max') ||
    lowered('min') ||
    softer ||
    TOLERANCE_KEYS.some((key) => isWider(before[key], after[key]))
  );
}

/** The settings that let more through without touching a budget. Undefined lets nothing through. */
function gatesOf(check: Check): Record<string, string | undefined> {
  const own = byKind<Record<string, string | undefined>>(check, {
    bundle: ({ files, compression }) => ({ files: files.join(', '), compression }),
    page: ({ block }) => ({ block: block.join(', ') || undefined }),
    load: ({ thresholds }) => ({ thresholds: thresholds ? undefined : 'off' }),
  });
  return { 'when-changed': check.whenChanged?.join(', '), ...own };
}

function compareChecks(label: string, before: Check, after: Check | undefined): Loosened {
  const keyOf = ({ endpoint, metric }: Budget): string => [endpoint ?? [], metric.name].flat().join(' ');
  const kept = new Map(after?.budgets.map((budget) => [keyOf(budget), budget]));
  const describe = (budget: Budget): string => describeLimits(budget, budget.metric.unit).join(', ');
  const budgets = before.budgets.flatMap((budget) => {
    const now = kept.get(keyOf(budget));
    if (now && !isLooser(budget, now)) return [];
    return [
      { name: `${label} ${keyOf(budget)}`, base: describe(budget), head: now ? describe(now) : 'removed' },
    ];
  });
  const [was, now] = [gatesOf(before), after ? gatesOf(after) : {}];
  const settings = Object.entries(now).flatMap(([name, head]) =>
    head !== undefined && head !== was[name]
      ? [{ name: `${label} ${name}`, base: was[name] ?? (name === 'block' ? 'nothing' : 'always'), head }]
      : [],
  );
  return [...budgets, ...settings];
}

/** The page as a glob in head's check of the same name would find it. */
function foundByGlob(check: Check, { checks }: Plan): Check | undefined {
  const { path = '', device } = idOf(check);
  const trimmed = (text: string): string => text.replace(/(?<=.)\/$/, '');
  const matches = (pattern: string): boolean => picomatch.isMatch(trimmed(path), trimmed(pattern));
  const page = ofKind('page', checks).find(
    (each) =>
      each.name === check.name &&
      each.device === device &&
      each.discover?.by === 'glob' &&
      matches(each.path) &&
      !each.discover.exclude.some(matches),
  );
  return page?.discover && { ...page, budgets: page.discover.budgetsFor(path) };
}

/** What head's budgets let through that base's did not. */
export function findLoosened(base: Plan, head: Plan): Loosened {
  const heads = new Map(head.checks.map((check) => [checkKey(idOf(check)), check]));
  const namesakes = groupBy(base.checks, ({ kind, name }) => `${kind} ${name}`);
  const checks = base.checks.flatMap((check) => {
    const id = idOf(check);
    const several = (namesakes.get(`${check.kind} ${check.name}`)?.length ?? 0) > 1;
    const label = several ? `${check.name} ${id.path} ${id.device}` : check.name;
    return compareChecks(label, check, heads.get(checkKey(id)) ?? foundByGlob(check, head));
  });
  const switches = (Object.keys(SWITCH_NAMES) as (keyof Policy)[])
    .filter((key) => base.policy[key] === 'fail' && head.policy[key] === 'warn')
    .map((key) => ({ name: SWITCH_NAMES[key], base: 'fail', head: 'warn' }));
  return [...checks, ...switches];
}

/** The names of the checks that are new in head, or whose budgets differ from base's. */
export function findRebudgeted(base: Plan, head: Plan): Set<string> {
  const limitsOf = ({ budgets }: Check): string => JSON.stringify(budgets.map(signatureOf));
  const before = new Map(base.checks.map((check) => [checkKey(idOf(check)), limitsOf(check)]));
  return new Set(
    head.checks
      .filter((check) => before.get(checkKey(idOf(check))) !== limitsOf(check))
      .map(({ name }) => name),
  );
}
