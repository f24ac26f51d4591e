import type { HistoryRecord } from '../model/history.ts';

/** Of the records that may lie before a gap, the latest that no other of them was built on. */
function beforeGap(candidates: HistoryRecord[]): HistoryRecord | undefined {
  const bases = new Set(candidates.map(({ base }) => base));
  return candidates
    .filter(({ commit }) => !bases.has(commit))
    .toSorted((a, b) => a.time - b.time)
    .at(-1);
}

/**
 * The records that lead up to one, oldest first. Each names its base, which is trusted before any date. Where a
 * base has no record, dates decide. Records of later commits, and of ones that were pushed over, are left out.
 */
export function lineageOf(current: HistoryRecord, records: HistoryRecord[]): HistoryRecord[] {
  // Of two records of one commit, the later is a re-run.
  const left = new Map(records.map((record) => [record.commit, record]));
  const drop = (commit: string | null): void => {
    left.delete(commit ?? '');
    for (const child of left.values()) if (commit && child.base === commit) drop(child.commit);
  };
  const lineage: HistoryRecord[] = [];
  drop(current.commit);
  for (let later = { ...current, time: current.time || Infinity }; ;) {
    const parent = left.get(later.base ?? '');
    drop(later.commit);
    drop(later.base);
    const earlier = parent ?? beforeGap([...left.values()].filter(({ time }) => time <= later.time));
    if (!earlier) return lineage.toReversed();
    lineage.push((later = earlier));
  }
}
