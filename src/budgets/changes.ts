import picomatch from 'picomatch';
import { distinct, groupBy } from '../model/arithmetic.ts';
import { describeLimits, formatDuration, formatValue, plural } from '../model/format.ts';
import {
  type Budget,
  budgetFor,
  byKind,
  type Check,
  idOf,
  ofKind,
  USUAL_CONNECTIONS,
  type LoadCheck,
  type Plan,
  type Policy,
  signatureOf,
  serverNameOf,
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

/** How much load a check makes, by setting. A script that is not scaled makes all of its own. */
function amountsOf({ traffic }: LoadCheck): Record<string, number> {
  if (traffic?.engine === 'built-in')
    return traffic.rate
      ? { rate: traffic.rate }
      : { rate: Infinity, connections: traffic.connections ?? USUAL_CONNECTIONS };
  return traffic ? { duration: traffic.duration ?? Infinity, vus: traffic.vus ?? Infinity } : {};
}

/** A lighter or shorter load meets the same limits more easily. */
function lighterLoad(label: string, before: Check, after: Check | undefined): Loosened {
  const [was, now] = ofKind('load', after ? [before, after] : []).map(amountsOf);
  return Object.entries(now ?? {}).flatMap(([name, head]) => {
    const base = was?.[name] ?? 0;
    const say = (amount: number): string => {
      if (amount === Infinity) return name === 'rate' ? 'no limit' : "the script's own";
      return name === 'duration'
        ? formatDuration(amount / 1000)
        : formatValue(amount, 'number') + (name === 'rate' ? '/s' : '');
    };
    return head < base ? { name: `${label} ${name}`, base: say(base), head: say(head) } : [];
  });
}

function compareChecks(label: string, before: Check, after: Check | undefined): Loosened {
  if (!after && before.budgets.length > 1)
    return [{ name: label, base: plural(before.budgets.length, 'budget'), head: 'removed' }];
  const keyOf = ({ endpoint, metric }: Budget): string => [endpoint ?? [], metric.name].flat().join(' ');
  const kept = new Map(after?.budgets.map((budget) => [keyOf(budget), budget]));
  const describe = (budget: Budget): string => describeLimits(budget, budget.metric.unit).join(', ');
  // An endpoint that is now exempt had the check's budget.
  const handedOn = (after?.budgets ?? []).flatMap(({ metric, exempt = [] }) =>
    exempt.flatMap((endpoint) => budgetFor(before.budgets, metric.name, endpoint) ?? []),
  );
  const budgets = distinct([...before.budgets, ...handedOn], keyOf).flatMap((budget) => {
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
  return [...budgets, ...settings, ...lighterLoad(label, before, after)];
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

/** What a check measures, whatever it is called. */
function subjectOf(check: Check): string {
  const own = byKind<unknown>(check, {
    bundle: ({ files, sizeLimit }) => [files, sizeLimit],
    page: ({ path, device }) => [path, device],
    load: ({ traffic }) =>
      traffic?.engine === 'built-in'
        ? traffic.requests.map(({ method, path }) => [method, path])
        : traffic?.script,
  });
  return JSON.stringify([check.kind, check.results, serverNameOf(check), own]);
}

/** The servers whose calls had budgets, and are no longer counted. */
function untapped(base: Plan, head: Plan): Loosened {
  const wasCounted = (name: string): boolean =>
    base.servers.some((server) => server.name === name && server.taps) &&
    ofKind('load', base.checks).some(
      ({ server, budgets }) => server === name && budgets.some(({ metric }) => metric.source === 'taps'),
    );
  return head.servers
    .filter(({ name, taps }) => !taps && wasCounted(name))
    .map(({ name }) => ({ name: `${name} taps`, base: 'true', head: 'false' }));
}

/** What head's budgets let through that base's did not. */
export function findLoosened(base: Plan, head: Plan): Loosened {
  const heads = new Map(head.checks.map((check) => [checkKey(idOf(check)), check]));
  const known = new Set(base.checks.map((check) => checkKey(idOf(check))));
  // A check that is gone has been renamed if a new one measures the same.
  const added = groupBy(
    [...heads].flatMap(([key, check]) => (known.has(key) ? [] : check)),
    subjectOf,
  );
  const namesakes = groupBy(base.checks, ({ kind, name }) => `${kind} ${name}`);
  const checks = base.checks.flatMap((check) => {
    const id = idOf(check);
    const several = (namesakes.get(`${check.kind} ${check.name}`)?.length ?? 0) > 1;
    const label = several ? `${check.name} ${id.path} ${id.device}` : check.name;
    const after = heads.get(checkKey(id)) ?? foundByGlob(check, head) ?? added.get(subjectOf(check))?.shift();
    return compareChecks(label, check, after);
  });
  const switches = (Object.keys(SWITCH_NAMES) as (keyof Policy)[])
    .filter((key) => base.policy[key] === 'fail' && head.policy[key] === 'warn')
    .map((key) => ({ name: SWITCH_NAMES[key], base: 'fail', head: 'warn' }));
  return [...checks, ...untapped(base, head), ...switches];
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
