import { idOf, type Check } from '../model/plan.ts';
import { checkKey } from '../model/result.ts';
import type { Context } from '../system/context.ts';
import type { Builds } from '../sides/builds.ts';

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
    if (check.kind === 'page' && check.discover && !isSkipped(check)) {
      await builds.head([check]);
      const { discoverPages } = await import('../checks/page/discover.ts');
      pages = await discoverPages(check, check.discover, {
        context,
        sides: builds.sidesFor(check, false),
        servers: builds.serversOf(check),
      });
    }
    // A page may be both listed and found.
    for (const page of pages) expanded.set(checkKey(idOf(page)), page);
  }
  return [...expanded.values()];
}
