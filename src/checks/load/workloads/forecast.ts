import { formatDuration } from '../../../model/format.ts';
import type { Outlook } from './engine.ts';
import { SHORT_RUN_SECONDS } from './script-engine.ts';

/** About how many brief runs follow one another in a check that passes, and in the search for causes. */
const BRIEF_RUNS = { passing: 6, causes: 6 };
/** The starts that a failure often takes after the first. */
const MORE_STARTS = 5;

/** How long a script's check will take, where `turns` runs make a round. */
export function forecast({ whole, brief, lengths }: Outlook, turns: number): string {
  if (whole === undefined) return 'the length of its script is not known';
  const passing = turns * whole + BRIEF_RUNS.passing * brief;
  const again = lengths.includes('sketch') ? SHORT_RUN_SECONDS.longest : whole;
  const failing = passing + MORE_STARTS * (turns * again + brief) + BRIEF_RUNS.causes * brief;
  const [run, pass, fail] = [
    Math.max(1, whole),
    ...[passing, failing].map((each) => 10 * Math.ceil(each / 10)),
  ].map(formatDuration);
  return `one run of its script takes ${run}, so expect about ${pass} if it passes and ${fail} if it fails`;
}
