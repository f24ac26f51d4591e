import * as z from 'zod';

// The schema of result.json. Users store these files, so within version 1 a field may only be added,
// and only as optional. docs/result.md describes the fields.

export const KINDS = ['bundle', 'page', 'load'] as const;
export const SIDES = ['base', 'head'] as const;
/**
 * The phases of a load check beside its own load. A result names one in `look`.
 * - `turns`: each side on all CPUs, in short turns.
 * - `steady`: requests leave on schedule, answered or not.
 * - `kept`: memory and open files are read between steps of requests.
 * - `counts`: one request at a time, with the server's calls going through taps.
 * - `visits`: one request at a time, timed.
 * - `threads`: the threads that are ready to run are counted under load.
 * - `start`: the servers' own start is timed.
 */
export const PHASES = ['turns', 'steady', 'kept', 'counts', 'visits', 'threads', 'start'] as const;

const kind = z.enum(KINDS);
export const unitSchema = z.enum(['bytes', 'ms', 'count', 'points', 'fraction', 'number']);
const value = z.number().nullable();
const pair = z.tuple([z.number(), z.number()]);
const device = z.enum(['mobile', 'desktop']);

const origin = z.object({ file: z.string(), line: z.int(), preset: z.string().optional() });

const tolerance = z.object({ ratio: z.number().optional(), amount: z.number().optional() });

const limits = z.object({
  max: z.number().optional(),
  min: z.number().optional(),
  warn: z.number().optional(),
  /** Head fails when it is worse than base by more than every part that is given. */
  tolerance: tolerance.optional(),
  /** How much worse the default branch may get over many commits before a warning. */
  creep: tolerance.optional(),
});

/**
 * How an observation was taken.
 * - `exact`: counted from files, so one is enough.
 * - `race`: both sides at once on the same CPUs, which inflates their timings.
 * - `turns`: one side after the other, in random order.
 * - `together`: both sides at once, on all CPUs and with room to spare.
 * - `alone`: head only.
 * - `identical`: head only, standing for both sides because they serve the same bytes.
 * - `unpaired`: one side only, from a file that was made elsewhere.
 */
const method = z.enum(['exact', 'race', 'turns', 'together', 'alone', 'identical', 'unpaired']);

const look = z.enum(PHASES);

const observation = z.object({
  method,
  /** Absent for the check's own load. */
  look: look.optional(),
  /** Which start of the servers this came from, counting from 0. */
  start: z.int(),
  base: value,
  head: value,
  /** The same statistic for consecutive time windows of the round, as [base, head]. */
  windows: z.array(pair).optional(),
  /** For a share, how many events it is a share of, as [base, head]. */
  trials: pair.optional(),
  /** For a threshold of a k6 script, whether head crossed it, whether base did, and the figure that it names. */
  crossed: z.boolean().optional(),
  baseCrossed: z.boolean().optional(),
  bound: z.number().optional(),
  /** Why this figure can only warn, or this threshold is skipped. */
  caveat: z.string().optional(),
  /** It is of this screen, counting from 1. A screen can pass a row, and never fails one. */
  screen: z.int().optional(),
  /** Why a worse figure is no regression here. */
  excuse: z.string().optional(),
});

const cause = z.object({
  type: z.string(),
  name: z.string(),
  base: value,
  head: value,
  unit: unitSchema.optional(),
  /** What happened to `name`, as the rest of a sentence that starts with it. */
  finding: z.string().optional(),
  advice: z.string().optional(),
  /** It is inferred, and no source map or bundler's stats prove it. Its figures are estimates. */
  likely: z.boolean().optional(),
  /** How much of the change it accounts for, from 0 to 1. */
  share: z.number().optional(),
  /** The endpoint whose requests it is in, such as `GET /products`. */
  endpoint: z.string().optional(),
  /** Where it is in head, relative to the working directory. */
  file: z.string().optional(),
  line: z.int().optional(),
});

const checkId = {
  kind,
  check: z.string(),
  path: z.string().optional(),
  device: device.optional(),
};

const row = z.object({
  ...checkId,
  endpoint: z.string().optional(),
  metric: z.string(),
  unit: unitSchema,
  base: value,
  head: value,
  /** head / base - 1. Null when base is 0 or missing. */
  change: value,
  interval: pair.nullable().default(null),
  /** The interval of head - base, in the row's unit. */
  deltaInterval: pair.optional(),
  method: method.optional(),
  /** The phase that decided the row and gave its figures, unless that is the check's own load. */
  look: look.optional(),
  /** Head's value outside the race, when a limit had to be measured again. */
  headAlone: z.number().optional(),
  budget: limits.extend({ origin }).optional(),
  verdict: z.enum(['fail', 'warn', 'inconclusive', 'skipped', 'error', 'pass', 'info']),
  reason: z.string(),
  accepted: z.boolean().optional(),
  causes: z.array(cause).default([]),
  observations: z.array(observation).default([]),
  /** What the judge knew of the metric. */
  traits: z
    .object({
      nature: z.enum(['counted', 'timed', 'share']),
      better: z.enum(['lower', 'higher']),
      floor: z.number(),
    })
    .optional(),
  /** Head's values on the default branch, oldest first. */
  history: z.array(z.number()).optional(),
});

const part = z.object({ name: z.string(), base: value, head: value });

const flame = z.object({
  name: z.string(),
  depth: z.int(),
  base: z.number(),
  head: z.number(),
});

/** One request, and the calls that it made. Times are in ms since it was sent. */
const tracedRequest = z.object({
  duration: z.number(),
  /** How many calls it made in all, and how many of them followed one another. */
  count: z.int(),
  waits: z.int(),
  /** Its calls by shape. `spans` has when the first of them began and ended. */
  calls: z.array(z.object({ service: z.string(), name: z.string(), count: z.int(), spans: z.array(pair) })),
});

const waterfall = z.object({
  endpoint: z.string(),
  /** Each reply was held back for a moment, so the order is exact and the times are too long. */
  held: z.boolean().optional(),
  base: tracedRequest.optional(),
  head: tracedRequest,
});

/** For each interval of a run, in ms, of the requests that were sent in it. Null where there was none. */
const latencies = z.object({ median: z.array(value), slowest: z.array(value) });

const latencyOverTime = z.object({
  method,
  look: look.optional(),
  /** The ms that each interval lasts. */
  intervalLength: z.number(),
  base: latencies.optional(),
  head: latencies,
});

/** After each step: the requests so far, and by how many bytes the server has grown. */
const keptMemory = z.object({
  /** Garbage could not be collected, so this is resident memory. */
  resident: z.boolean().optional(),
  base: z.array(pair).optional(),
  head: z.array(pair),
});

const failure = z.object({
  message: z.string(),
  log: z.string().optional(),
  /** For mistakes in a budgets file, each with its line. */
  problems: z.array(z.object({ origin, message: z.string() })).optional(),
});

const severity = z.enum(['warn', 'fail']);

const rules = z.object({
  policy: z.object({ inconclusive: severity, noBase: severity, inherited: severity }),
  /** How many budgets share the run's risk of a false alarm. */
  tests: z.int(),
  /** Whether a base was asked for. One that was is missed when it is not there. */
  baseWanted: z.boolean(),
  /** The run goes into the history. */
  recorded: z.boolean(),
});

const check = z.object({
  ...checkId,
  notes: z.array(z.string()).default([]),
  rounds: z.int().default(0),
  seconds: z.number().default(0),
  error: failure.optional(),
  /** What its rows were judged by, besides their own budgets. */
  rules: rules.optional(),
  compression: z.enum(['gzip', 'brotli', 'none']).optional(),
  /** The files of a bundle that changed. */
  files: z.array(part).optional(),
  /** A bundle's bytes by package and source file. */
  modules: z.array(part).optional(),
  /** A bundle's rows that stand for several pages: how many those are, and the first of them. */
  sharedRows: z
    .array(z.object({ endpoint: z.string(), count: z.int(), pages: z.array(z.string()) }))
    .optional(),
  /** CPU time by call stack in ms a request, in depth-first order. */
  profile: z.array(flame).optional(),
  /** A typical request to each of a few endpoints, those whose calls changed most first. */
  waterfalls: z.array(waterfall).optional(),
  /** One run of each phase that is long enough to show a stall. */
  latencyOverTime: z.array(latencyOverTime).optional(),
  keptMemory: keptMemory.optional(),
  /** The tools' own reports, relative to the output folder. */
  reports: z.array(z.object({ side: z.enum(SIDES), file: z.string() })).optional(),
});

export const resultSchema = z.object({
  version: z.literal(1),
  verdict: z.enum(['pass', 'warn', 'fail', 'error']),
  warnings: z.array(z.string()),
  /** The same, each with its type: one of `WarningType`, or of a later release's. */
  warningDetails: z.array(z.object({ type: z.string(), message: z.string() })).default([]),
  /** What stopped the run as a whole. */
  errors: z.array(failure).default([]),
  rows: z.array(row),
  checks: z.array(check).default([]),
  /** Budgets that head loosened or removed. */
  loosened: z.array(z.object({ name: z.string(), base: z.string(), head: z.string() })).default([]),
  commits: z
    .object({
      base: z.string().nullable(),
      head: z.string().nullable(),
      /** Head had uncommitted changes. */
      dirty: z.boolean().optional(),
      /** Its own `head` is the second parent, where the `head` above is its merge commit. */
      pullRequest: z.object({ number: z.int(), head: z.string().optional() }).optional(),
      /** When head was committed. */
      committedAt: z.iso.datetime().optional(),
    })
    .default({ base: null, head: null }),
  /** The working directory, relative to the top of the repository. Budgets' origins are relative to it. */
  workingDirectory: z.string().optional(),
  /** The budgets file, relative to the working directory, when one was named. */
  budgetsFile: z.string().optional(),
  /** How many commits back a `creep` budget looks. */
  creepCommits: z.int().optional(),
  /** A digest of the checks and budgets in force. */
  planDigest: z.string().optional(),
  shard: z.object({ index: z.int().min(1), total: z.int().min(1).max(256) }).optional(),
  /** It was made from other results, and so is not one of them. */
  merged: z.boolean().optional(),
  seed: z.int().optional(),
  startedAt: z.string().optional(),
  seconds: z.number().default(0),
  tools: z.record(z.string(), z.string()).default({}),
  machine: z.record(z.string(), z.union([z.string(), z.number()])).default({}),
});

export type Kind = (typeof KINDS)[number];
export type SideName = (typeof SIDES)[number];
export type Unit = z.infer<typeof unitSchema>;
export type Device = z.infer<typeof device>;
export type Origin = z.infer<typeof origin>;
export type Limits = z.infer<typeof limits>;
export type Tolerance = NonNullable<Limits['tolerance']>;
export type Method = z.infer<typeof method>;
export type Phase = (typeof PHASES)[number];
export type Observation = z.infer<typeof observation>;
export type Rules = z.infer<typeof rules>;
export type Cause = z.infer<typeof cause>;
export type Row = z.infer<typeof row>;
export type Part = z.infer<typeof part>;
export type Flame = z.infer<typeof flame>;
export type TracedRequest = z.infer<typeof tracedRequest>;
export type Waterfall = z.infer<typeof waterfall>;
export type LatencyOverTime = z.infer<typeof latencyOverTime>;
export type KeptMemory = z.infer<typeof keptMemory>;
export type Failure = z.infer<typeof failure>;
export type CheckResult = z.infer<typeof check>;
export type Result = z.infer<typeof resultSchema>;
export type Warning = Result['warningDetails'][number];
/**
 * - `file`: a remark on a line of a budgets file.
 * - `run`: a remark on the run.
 * - `unseen`: a regression could have gone unseen, so the verdict is at least `warn`.
 * - `no-base`: the same, because base could not be measured.
 */
export type WarningType = 'file' | 'run' | 'unseen' | 'no-base';
export type Verdict = Result['verdict'];
export type CheckId = Pick<Row, 'kind' | 'check' | 'path' | 'device'>;

/** Head's value, and base's where there is a base. */
export interface BySide<T> {
  head: T;
  base?: T | undefined;
}

export const LIMIT_KEYS = ['max', 'min', 'warn'] as const;
export const TOLERANCE_KEYS = ['tolerance', 'creep'] as const;
export const BUDGET_KEYS = [...LIMIT_KEYS, ...TOLERANCE_KEYS];

/**
 * Those of one phase's observations that count. A screen picked its row for looking bad, so it gives way to what
 * is measured afterwards. The screens of the check's own load add up, and of the others the last and warmest stands.
 */
export function observationsInForce(all: Observation[]): Observation[] {
  const hasPair = (some: Observation[]): boolean =>
    some.some(({ base, head }) => base !== null && head !== null);
  const later = all.filter(({ screen }) => !screen);
  if (hasPair(later) || (later.length > 0 && !hasPair(all))) return later;
  const last = all.findLast(({ screen }) => screen)?.screen;
  return all.filter(({ look, screen = last }) => !look || screen === last);
}

/** The observations that a row's figures come from. */
export function observationsShown({ observations, look: shown }: Row): Observation[] {
  return observationsInForce(observations.filter((each) => each.look === shown));
}

export function checkKey(id: CheckId): string {
  return JSON.stringify([id.kind, id.check, id.path ?? '', id.device ?? '']);
}

export function rowKey(id: CheckId & Pick<Row, 'endpoint' | 'metric'>): string {
  return JSON.stringify([id.kind, id.check, id.path ?? '', id.device ?? '', id.endpoint ?? '', id.metric]);
}

/** A result in which nothing has been measured yet. It is an error until something says otherwise. */
export function emptyResult(): Result {
  // Compiling a parser takes longer than using it once.
  return resultSchema.parse({ version: 1, verdict: 'error', warnings: [], rows: [] }, { jitless: true });
}

/** Adds a warning to a result that is being made, once. */
export function addWarning({ warningDetails }: Result, type: WarningType, message: string): void {
  if (!warningDetails.some((each) => each.message === message)) warningDetails.push({ type, message });
}

export function warningsOf(
  { warningDetails }: Pick<Result, 'warningDetails'>,
  ...types: WarningType[]
): string[] {
  return warningDetails.flatMap(({ type, message }) => (types.includes(type as WarningType) ? message : []));
}

/** Both of a result's lists of warnings. */
export function warningFields(warningDetails: Warning[]): Pick<Result, 'warnings' | 'warningDetails'> {
  return { warningDetails, warnings: warningDetails.map(({ message }) => message) };
}
