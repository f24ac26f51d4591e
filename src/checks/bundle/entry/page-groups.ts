import { groupBy } from '../../../model/arithmetic.ts';
import type { BySide } from '../../../model/result.ts';

export interface EntryPage {
  /** The matched files that it loads at once. */
  files: Set<string>;
  /** Those that the build's manifest gives for it. For a page with no HTML, this is `files` itself. */
  declared?: Set<string> | undefined;
}

/** By the page's file, or its route. */
export type EntryPages = Map<string, EntryPage>;

/** Pages that load the same files as each other in head, and did in base. */
export interface PageGroup extends BySide<Set<string>> {
  /** The first gives the row its name. */
  pages: string[];
}

export interface Grouping {
  groups: PageGroup[];
  /** Base's pages that head lacks. */
  removed: string[];
}

function keyOf(files: Set<string> | undefined): string {
  return files ? `${files.size}\n${[...files].toSorted().join('\n')}` : '';
}

/** The page nearest the top of the site comes first, so that a row keeps its name as pages are added. */
function byNearness(a: string, b: string): number {
  const rank = (page: string): number =>
    2 * page.replace(/\/index\.html?$|\/$/, '').split('/').length +
    Number(/\/(404|500|_[\w-]+)\b/.test(page)) * 3;
  return rank(a) - rank(b) || (a < b ? -1 : 1);
}

/** HTML tells more than a manifest, so a route that has it on one side only is compared by the manifests. */
function comparable(head: EntryPage, base: EntryPage | undefined): BySide<Set<string>> {
  const onDemand = [head, base].some((page) => page && page.files === page.declared);
  return onDemand && head.declared && base?.declared
    ? { head: head.declared, base: base.declared }
    : { head: head.files, base: base?.files };
}

/**
 * Finds what a new page was called in base: the removed page that shares most files with it, of those that no
 * remaining page loaded. `nameOf` gives a file the name that it has on both sides.
 */
function formerNames(
  { base, head }: Record<'base' | 'head', EntryPages>,
  nameOf: (file: string) => string,
): (page: EntryPage) => string | undefined {
  const owners = new Map<string, string>();
  for (const [name, { files }] of base)
    if (!head.has(name)) for (const file of files) owners.set(nameOf(file), name);
  if (owners.size > 0)
    for (const [name, { files }] of base)
      if (head.has(name)) for (const file of files) owners.delete(nameOf(file));
  return ({ files }) => {
    const shared = groupBy(files, (file) => owners.get(nameOf(file)));
    shared.delete(undefined);
    const [first, second] = [...shared].toSorted((a, b) => b[1].length - a[1].length);
    return first && first[1].length > (second?.[1].length ?? 0) ? first[0] : undefined;
  };
}

/** Puts head's pages in groups, so that the figures of a group are true of each page in it. */
export function groupPages({ base, head }: BySide<EntryPages>, nameOf: (file: string) => string): Grouping {
  const formerName = base && formerNames({ base, head }, nameOf);
  const removed = new Set([...(base?.keys() ?? [])].filter((name) => !head.has(name)));
  const pairs = [...head]
    .toSorted(([a], [b]) => byNearness(a, b))
    .map(([name, page]) => {
      const former = base?.has(name) ? name : (formerName?.(page) ?? name);
      removed.delete(former);
      const files = comparable(page, base?.get(former));
      return { name, files, key: keyOf(files.head) };
    });
  const groups = [...groupBy(pairs, ({ key }) => key).values()].flatMap((alike) => {
    const byBase = groupBy(alike, ({ files }) => keyOf(files.base));
    // A new page, such as another post of a blog, joins the pages that load the same.
    const [largest] = [...byBase].filter(([key]) => key).toSorted((a, b) => b[1].length - a[1].length);
    if (largest) {
      byBase.set(largest[0], [...largest[1], ...(byBase.get('') ?? [])]);
      byBase.delete('');
    }
    return [...byBase.values()].flatMap((members) =>
      members[0] ? { ...members[0].files, pages: members.map(({ name }) => name) } : [],
    );
  });
  return { groups, removed: [...removed] };
}
