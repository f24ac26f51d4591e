import type { Fault, Need } from '../judge/finding.ts';
import type { Clue, Metric } from '../model/catalogue.ts';
import type { Server } from '../model/plan.ts';
import type {
  BySide,
  Cause,
  CheckResult,
  Phase,
  Method,
  Observation,
  Row,
  SideName,
} from '../model/result.ts';
import type { Side } from '../sides/side.ts';
import type { Context } from '../system/context.ts';

/** What the sampling loop wants from the next round. */
export interface Ask {
  step: Need['step'];
  /** The sides to measure, in the order drawn for this round. */
  order: SideName[];
  /** The metrics that are still wanted. A measurer may give more. */
  metrics: string[];
  /** The phases that they are wanted from. A measurer takes those that it can. */
  phases: (Phase | 'main')[];
  /** The endpoints whose visits are wanted, the likeliest regression first. None stands for all. */
  endpoints: string[];
  /** What is wanted is so far past its budget that a short load will show it. */
  gross?: boolean;
}

export interface Reading {
  /** A name in the catalogue, or the description of a metric that only the measurer knows of. */
  metric: string | Metric;
  endpoint?: string | undefined;
  observation: Observation;
}

export type Details = Partial<
  Pick<CheckResult, 'notes' | 'compression' | 'files' | 'modules' | 'sharedRows' | 'profile' | 'reports'>
>;

/** Gives the causes that one clue gives for a row, the likeliest first. */
export type CauseFinder = (clue: Clue, row: Row) => Cause[];

/** What a measurer has against its own figures. */
export interface Concerns {
  /** Ways in which a regression could have gone unseen. */
  warnings: string[];
  faults?: Fault[];
}

/** Measures one check, a round at a time. */
export interface Measurer {
  /** Whether another round could tell anything new. */
  readonly repeatable: boolean;
  /** Its counts are judged before anything is timed. */
  readonly countsFirst?: boolean;
  /** It has put off a part of its screen for a gross regression, and wants to be asked for all once more. */
  readonly putOff?: boolean;
  /** The ms that it has spent on something that the check's `time` does not cover. */
  readonly overtime?: number | undefined;
  round(ask: Ask): Promise<Reading[]>;
  /** Why head has no value for a metric, and what to do about it. */
  whyMissing(metric: Metric, endpoint: string | undefined): string;
  /** Collects evidence from both sides, in passes of its own. Called only when a row needs a cause. */
  explain?(rows: Row[], clues: Set<Clue>): Promise<CauseFinder | undefined>;
  concerns(rows: Row[]): Concerns;
  /** Of more judged rows than anyone could read, those to keep. The worst are among them. */
  abridge?(rows: Row[]): Row[];
  /** What there is to say about the check besides its rows. Writes the tools' own reports. */
  details(): Promise<Details>;
  close?(): Promise<void>;
}

/** What a measurer works with. */
export interface Scope {
  context: Context;
  sides: BySide<Side>;
  /** The servers that the check starts, its own first. */
  servers: Server[];
  /** The files that differ, relative to the top of the repository. */
  changed?: string[] | undefined;
  /** The output folder. */
  out: string;
  /** Both sides are head, to see how far apart equal code measures, so no short cut may be taken. */
  calibrating?: boolean;
}

export type Values = Map<string, number>;

/** Those of the entries that have a number. */
export function knownValues(entries: [string, number | null | undefined][]): Values {
  return new Map(entries.filter((entry): entry is [string, number] => Number.isFinite(entry[1])));
}

/** A reading for each metric that either side has a value for. */
export function readingsOf(values: BySide<Values>, method: Method, start: number): Reading[] {
  const names = new Set([...values.head.keys(), ...(values.base?.keys() ?? [])]);
  return [...names].map((metric) => {
    const { base = null, head = null } = mapSides(values, (each) => each.get(metric));
    return { metric, observation: { method, start, base, head } };
  });
}

export function mapSides<T, U>(sides: BySide<T>, convert: (value: T, side: SideName) => U): BySide<U> {
  return {
    head: convert(sides.head, 'head'),
    base: sides.base === undefined ? undefined : convert(sides.base, 'base'),
  };
}

/** Waits for both sides, so that neither is still running when the other fails. Head's failure comes first. */
export async function bothSides<T>(work: BySide<Promise<T>>): Promise<BySide<T>> {
  const [head, base] = await Promise.allSettled([work.head, work.base]);
  if (head.status === 'rejected') throw head.reason;
  if (base.status === 'rejected') throw base.reason;
  return { head: head.value, base: base.value };
}
