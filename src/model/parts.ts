import type { Part } from './result.ts';

/** Lines up two sides' totals by name. A name that one side lacks is null there. */
export function partsOf(base: Map<string, number>, head: Map<string, number>): Part[] {
  return [...new Set([...head.keys(), ...base.keys()])].map((name) => ({
    name,
    base: base.get(name) ?? null,
    head: head.get(name) ?? null,
  }));
}

export function growthOf({ base, head }: Pick<Part, 'base' | 'head'>): number {
  return (head ?? 0) - (base ?? 0);
}
