import { sum } from '../../../model/arithmetic.ts';
import { listNames, plural } from '../../../model/format.ts';
import { growthOf } from '../../../model/parts.ts';
import type { BySide, CheckResult, Row } from '../../../model/result.ts';
import { mapSides, type Reading } from '../../measurer.ts';
import type { Sizes } from '../sizes.ts';
import type { Grouping, PageGroup } from './page-groups.ts';

/** A site can have a script for each of thousands of pages. All are judged, and this many are kept. */
const MOST_ROWS = 50;
const MOST_NAMED = 20;
const URGENCY: Row['verdict'][] = ['error', 'fail', 'warn'];

/** The rows of `initial-size`: one for each group of pages, with the group's first page as its endpoint. */
export class PageRows {
  readonly #groups: Map<string | undefined, PageGroup>;
  readonly #removed: string[];
  readonly #sizes: BySide<Sizes>;
  #omitted: Row[] = [];

  /** The row of an `entry` that is `single` is the check's own, with no endpoint. */
  constructor({ groups, removed }: Grouping, sizes: BySide<Sizes>, single: boolean) {
    this.#groups = new Map(groups.map((group) => [single ? undefined : group.pages[0], group]));
    this.#removed = removed;
    this.#sizes = sizes;
  }

  get hasLostPages(): boolean {
    return this.#removed.length > 0;
  }

  /** What the pages of a row load at once. */
  loaded(endpoint: string | undefined): BySide<Sizes> | undefined {
    const group = this.#groups.get(endpoint);
    return (
      group &&
      mapSides(
        group,
        (files, side) => new Map([...files].map((file) => [file, this.#sizes[side]?.get(file) ?? 0])),
      )
    );
  }

  readings(): Reading[] {
    return [...this.#groups.keys()].map((endpoint) => {
      const loaded = this.loaded(endpoint);
      const { base = null, head = null } = loaded ? mapSides(loaded, (sizes) => sum(sizes.values())) : {};
      return { metric: 'initial-size', endpoint, observation: { method: 'exact', start: 0, base, head } };
    });
  }

  /** Keeps the worst rows, and among those that hold, the ones of most pages and most bytes. */
  abridge(rows: Row[]): Row[] {
    const urgency = ({ verdict }: Row): number => URGENCY.toReversed().indexOf(verdict);
    const worse = (row: Row): number => (urgency(row) >= 0 ? growthOf(row) : 0);
    this.#omitted = rows
      .filter(({ endpoint }) => endpoint !== undefined)
      .toSorted(
        (a, b) =>
          urgency(b) - urgency(a) ||
          worse(b) - worse(a) ||
          this.#countOf([b]) - this.#countOf([a]) ||
          (b.head ?? 0) - (a.head ?? 0),
      )
      .slice(MOST_ROWS);
    const omitted = new Set(this.#omitted);
    return rows.filter((row) => !omitted.has(row));
  }

  #countOf(rows: Row[]): number {
    return sum(rows.map(({ endpoint }) => this.#groups.get(endpoint)?.pages.length ?? 0));
  }

  warnings(): string[] {
    return this.#sizes.base && ![...this.#groups.values()].some(({ base }) => base)
      ? ["Base has none of head's pages, so no `initial-size` was compared."]
      : [];
  }

  notes(): string[] {
    const failed = this.#countOf(this.#omitted.filter(({ verdict }) => verdict === 'fail'));
    const judged = `Judged and not listed: ${plural(this.#countOf(this.#omitted), 'more page')}, of which ${failed === 0 ? 'none' : failed.toLocaleString('en-US')} failed.`;
    return [
      this.#omitted.length > 0 ? judged : [],
      this.#removed.length > 0 ? `Head no longer has ${listNames(this.#removed, 3)}.` : [],
    ].flat();
  }

  /** The listed rows that stand for several pages. */
  shared(): CheckResult['sharedRows'] {
    const omitted = new Set(this.#omitted.map(({ endpoint }) => endpoint));
    const shared = [...this.#groups].flatMap(([endpoint, { pages }]) =>
      endpoint && pages.length > 1 && !omitted.has(endpoint)
        ? { endpoint, count: pages.length, pages: pages.slice(0, MOST_NAMED) }
        : [],
    );
    return shared.length > 0 ? shared : undefined;
  }
}
