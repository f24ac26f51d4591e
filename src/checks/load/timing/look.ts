import type { Budget, LoadCheck } from '../../../model/plan.ts';
import type { BySide, SideName } from '../../../model/result.ts';
import type { Vocabulary } from '../../../source/vocabulary.ts';
import type { Reading } from '../../measurer.ts';
import type { Pictures } from '../explain/pictures/pictures.ts';
import type { Prober } from '../observers/probes/prober.ts';
import type { Recording } from '../traces/recording/recording.ts';
import type { LoadRunner } from '../load-runner.ts';
import type { Taps } from '../observers/taps/taps.ts';

/** What a second look works with. */
export interface Setting {
  check: LoadCheck;
  /** What this look judges of the check's budgets. There is at least one. */
  budgets: Budget[];
  runner: LoadRunner;
  prober: Prober;
  taps: Taps;
  vocabulary: Vocabulary;
  /** Its server is one that `start` runs, and needs none that is deployed. */
  own: boolean;
  notes: Set<string>;
  /** Ways in which a regression could have gone unseen. */
  warnings: Set<string>;
}

/** How the main look went. */
export interface MainRuns {
  raced: boolean;
  /** Its last runs. */
  runs: BySide<Recording>;
}

/** A way of loading servers that are not pinned, which sees what the main look cannot. */
export interface SecondLook {
  /** What it needs of the servers besides being unpinned: that their garbage can be collected, or ones of its own. */
  readonly needs?: 'collection' | 'own-start' | undefined;
  /** It may go on for long the first time, and must leave the other rows their time. */
  readonly lengthy?: boolean | undefined;
  /** Whether it can see anything here. If it cannot and that is worth knowing, it leaves a note. */
  suits(order: SideName[], main: MainRuns): boolean;
  /** Its readings for one start. Only those of its budgets are kept. */
  take(order: SideName[]): Promise<Reading[]>;
  /** What it has seen, for the report to draw. */
  pictures?(): Pictures;
}

/** Whether a run did enough of its work for its latency to mean anything. */
export function isSound({ requests, failed }: Recording): boolean {
  return failed < requests / 2;
}
