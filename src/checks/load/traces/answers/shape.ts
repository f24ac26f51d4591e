import { sum } from '../../../../model/arithmetic.ts';

/** JSON without its values. All items of a list are laid over each other. */
export interface Shape {
  /** How many values other than null lie at this place or below it. */
  values: number;
  keys?: Map<string, Shape>;
  items?: Shape;
}

const DEEPEST = 12;
const MOST_KEYS = 100;
const MOST_ITEMS = 200;
const SHOWN = { depth: 4, keys: 6 };

function add(shape: Shape, value: unknown, depth: number): number {
  let found = 0;
  if (typeof value !== 'object' || value === null || depth === DEEPEST) {
    found = Number(value !== null);
  } else if (Array.isArray(value)) {
    const items = (shape.items ??= { values: 0 });
    found = sum(value.slice(0, MOST_ITEMS).map((item) => add(items, item, depth + 1)));
  } else {
    const keys = (shape.keys ??= new Map<string, Shape>());
    for (const [key, item] of Object.entries(value)) {
      if (!keys.has(key) && keys.size < MOST_KEYS) keys.set(key, { values: 0 });
      const inner = keys.get(key);
      if (inner) found += add(inner, item, depth + 1);
    }
  }
  shape.values += found;
  return found;
}

export function shapeOf(json: unknown): Shape {
  const shape = { values: 0 };
  add(shape, json, 0);
  return shape;
}

/** How many of a shape's values are lost in another: in a list or object that it leaves empty, or at a place that it lacks. */
export function lostIn(other: Shape | undefined, shape: Shape): { emptied: number; missing: number } {
  if (!other) return { emptied: 0, missing: shape.values };
  if (other.values === 0) return { emptied: (shape.keys ?? shape.items) ? shape.values : 0, missing: 0 };
  const parts = [...(shape.keys ?? [])].map(([key, inner]) => lostIn(other.keys?.get(key), inner));
  if (shape.items) parts.push(lostIn(other.items, shape.items));
  return {
    emptied: sum(parts.map(({ emptied }) => emptied)),
    missing: sum(parts.map(({ missing }) => missing)),
  };
}

/** Such as `{items: [{id, name}], next}`. `word` gives what may be printed of a key. */
export async function describeShape(
  { keys, items, values }: Shape,
  word: (key: string) => Promise<string>,
  depth = 0,
): Promise<string> {
  if (!keys && !items) return values === 0 ? 'null' : '…';
  if (depth === SHOWN.depth) return '…';
  if (items) return `[${values === 0 ? '' : await describeShape(items, word, depth + 1)}]`;
  const entries = [...(keys ?? [])];
  const shown: string[] = [];
  for (const [key, inner] of entries.slice(0, SHOWN.keys)) {
    const below = await describeShape(inner, word, depth + 1);
    shown.push((await word(key)) + (below === '…' ? '' : `: ${below}`));
  }
  return `{${[...new Set(shown), ...(entries.length > SHOWN.keys ? ['…'] : [])].join(', ')}}`;
}
