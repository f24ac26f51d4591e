import { byKind, ofKind, type Budget, type Check, type Plan, type Server } from '../../model/plan.ts';
import { LIMIT_KEYS, type Unit } from '../../model/result.ts';

export type Sections = Record<'servers' | 'bundles' | 'pages' | 'load', Record<string, object>>;

/** More budgets than this would not make a short file. */
const MOST_BUDGETS = 40;

/** A limit as text that reads back as exactly the same number. */
function writeLimit(value: number, unit: Unit): string | number {
  if (unit === 'ms') return `${value} ms`;
  if (unit === 'points' && value > 0 && value <= 1) return `${value} pt`;
  if (unit !== 'bytes') return value;
  if (value > 0 && value % 1024 === 0) return `${value / 1024} KiB`;
  return value >= 1000 && value % 10 === 0 ? `${value / 1000} kB` : `${value} B`;
}

function writeBudget(budget: Budget): unknown {
  const parts = LIMIT_KEYS.flatMap((key) =>
    budget[key] === undefined ? [] : [[key, writeLimit(budget[key], budget.metric.unit)] as const],
  );
  const [only] = parts;
  return parts.length === 1 && only?.[0] !== 'warn' ? only?.[1] : Object.fromEntries(parts);
}

function unlessEmpty<T extends object>(value: T): T | undefined {
  return Object.keys(value).length > 0 ? value : undefined;
}

function writeCheck(check: Check): object {
  const budgets = Object.fromEntries(
    check.budgets.map((budget) => [budget.metric.name, writeBudget(budget)]),
  );
  const settings = byKind<object>(check, {
    bundle: ({ sizeLimit, files, compression }) =>
      sizeLimit ? { 'size-limit': sizeLimit } : { files: files.length === 1 ? files[0] : files, compression },
    page: ({ server, path, device, lighthouse }) => ({
      server,
      path,
      device,
      lighthouse: unlessEmpty(lighthouse),
    }),
    load: () => ({}),
  });
  return { ...settings, budgets };
}

function writeServer({ source, port }: Server): object {
  if (source.type === 'static') return { static: source.folder, spa: source.spa || undefined };
  return source.type === 'start' ? { start: source.command, port } : { url: source.url.head };
}

/** Whether a check can be written out in our own terms, with nothing lost and no secret copied. */
function isPlain(check: Check): boolean {
  if (check.budgets.some(({ optional }) => optional)) return false;
  return byKind(check, {
    // An absolute path would be this machine's.
    bundle: ({ sizeLimit = {} }) => !sizeLimit.from && !/"([a-z]:)?[\\/]/i.test(JSON.stringify(sizeLimit)),
    page: ({ discover, headers }) => !discover && !unlessEmpty(headers),
    load: () => false,
  });
}

/** The plan of another tool's file as sections of our own, if it is short and plain enough for that. */
export function convert({ checks, servers }: Plan): Partial<Sections> | undefined {
  if (!checks.every(isPlain) || checks.flatMap(({ budgets }) => budgets).length > MOST_BUDGETS)
    return undefined;
  const section = (kind: Check['kind']): Record<string, object> =>
    Object.fromEntries(ofKind(kind, checks).map((check) => [check.name, writeCheck(check)]));
  return {
    servers: Object.fromEntries(servers.map((server) => [server.name, writeServer(server)])),
    bundles: section('bundle'),
    pages: section('page'),
  };
}
