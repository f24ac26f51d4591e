import { distance } from 'fastest-levenshtein';
import { listNames } from './format.ts';

/** Swapped letters are the usual slip, and plain edit distance counts them twice. */
function gap(written: string, name: string): number {
  const letters = (text: string): string => [...text].toSorted().join('');
  return letters(written) === letters(name) ? 0.5 : distance(written, name);
}

/** The end of a message about a wrong name: the nearest valid one, or else all of them. */
export function suggest(written: string, names: readonly string[]): string {
  const lower = written.toLowerCase().slice(0, 100);
  const [nearest] = names
    .map((name) => ({ name, gap: gap(lower, name.toLowerCase()) }))
    .toSorted((a, b) => a.gap - b.gap);
  if (!nearest) return 'There are none.';
  const close = nearest.gap <= Math.max(1, Math.ceil(lower.length / 3));
  return close
    ? `Did you mean \`${nearest.name}\`?`
    : `The nearest is \`${nearest.name}\`, of ${listNames([...names], 24)}.`;
}
