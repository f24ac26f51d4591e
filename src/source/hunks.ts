import type { SourceLine } from '../model/source-names.ts';
import type { Sources } from './sources.ts';

/** Lines that were added or removed together. Its line is head's: the first that was added, or the one after those that went. */
interface Hunk extends SourceLine {
  added: string[];
  removed: string[];
}

/** Whether a line of head is one that base's file does not have. */
export function isNewLine({ file, line }: SourceLine, sources: Sources): boolean {
  const text = sources.linesOf('head', file)[line - 1]?.trim();
  return sources.isChanged(file) && !sources.linesOf('base', file).some((each) => each.trim() === text);
}

/** A line that only moved, or was indented anew, is no change. */
export function hunksOf(file: string, sources: Sources): Hunk[] {
  const [base = [], head = []] = (['base', 'head'] as const).map((side) =>
    sources.linesOf(side, file).map((text) => text.trim()),
  );
  const [inBase, inHead] = [new Set(base), new Set(head)];
  const hunks: Hunk[] = [];
  for (let [before, at] = [0, 0]; before < base.length || at < head.length;) {
    const hunk: Hunk = { file, line: Math.min(at + 1, head.length), added: [], removed: [] };
    while (before < base.length && !inHead.has(base[before] as string))
      hunk.removed.push(base[before++] as string);
    while (at < head.length && !inBase.has(head[at] as string)) hunk.added.push(head[at++] as string);
    if (hunk.added.length + hunk.removed.length > 0) hunks.push(hunk);
    // Both files have these two lines. Where they differ, the one that comes again later waits for its twin.
    const [ahead, behind] = [
      head.indexOf(base[before] ?? '', at) - at,
      base.indexOf(head[at] ?? '', before) - before,
    ];
    if (ahead > 0 && (behind < 0 || ahead <= behind)) at++;
    else if (behind > 0) before++;
    else [before, at] = [before + 1, at + 1];
  }
  return hunks;
}
