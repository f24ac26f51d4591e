import { idOf, ofKind, type Check } from '../model/plan.ts';
import { checkKey } from '../model/result.ts';
import type { Builds } from '../sides/builds.ts';
import type { Context } from '../system/context.ts';

/** The checks with each glob and sitemap replaced by its pages. Finding those takes head's build. */
export async function expandPages(
  context: Context,
  checks: Check[],
  builds: Builds,
  isSkipped: (check: Check) => unknown,
): Promise<Check[]> {
  const expanded = new Map<string, Check>();
  for (const check of checks) {
    let pages = [check];
    const [page] = ofKind('page', pages);
    if (page?.discover && !isSkipped(check)) {
      await builds.head([check]);
      const { discoverPages } = await import('../checks/page/discover.ts');
      const scope = { context, sides: builds.sidesFor(check, false), servers: builds.serversOf(check) };
      pages = await discoverPages(page, page.discover, scope);
    }
    // A page may be both listed and found.
    for (const each of pages) expanded.set(checkKey(idOf(each)), each);
  }
  return [...expanded.values()];
}
