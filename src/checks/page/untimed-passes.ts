import type { PageCheck, PerSide } from '../../model/plan.ts';
import type { BySide, SideName } from '../../model/result.ts';
import type { Running } from '../../sides/servers.ts';
import type { ServerPair } from '../../sides/server-pair.ts';
import { bothSides, type Concerns, mapSides } from '../measurer.ts';
import type { Counts } from './browser/visit.ts';
import { healthOf, misconfigured, type Sighting, sightingOf } from './health.ts';
import { type Passes, untimedAmong } from './untimed.ts';
import type { Visitor } from './visitor.ts';

/** Takes the loads of a page that are not timed. */
export class UntimedPasses {
  readonly latest: Partial<PerSide<Passes>> = {};
  readonly #check: PageCheck;
  readonly #pair: ServerPair;
  readonly #visitor: Visitor;
  /** Whether loads may run at once. A second login may end the first, and a busy machine draws fewer frames. */
  readonly #overlaps: boolean;

  constructor(check: PageCheck, pair: ServerPair, visitor: Visitor) {
    this.#check = check;
    this.#pair = pair;
    this.#visitor = visitor;
    this.#overlaps = !check.setup && !check.budgets.some(({ metric }) => metric.name === 'layouts');
  }

  async #pass(running: Running, metrics: string[]): Promise<Passes> {
    const { counting, images } = untimedAmong(metrics);
    const latest = this.latest[running.side.name];
    const holdImages = async ({ hasImages }: Counts): Promise<Passes['shifting']> =>
      images.length > 0 && hasImages ? this.#visitor.holdImages(running) : latest?.shifting;
    const counted =
      latest && counting.length === 0 ? Promise.resolve(latest.counts) : this.#visitor.count(running);
    const [counts, shifting] = await Promise.all([
      counted,
      latest && this.#overlaps ? holdImages(latest.counts) : counted.then(holdImages),
    ]);
    return (this.latest[running.side.name] = { running, counts, shifting });
  }

  /** Takes the passes that these metrics need. What is not taken again is kept from before. */
  async take(order: SideName[], metrics: string[]): Promise<BySide<Passes>> {
    const pass = (running: Running): Promise<Passes> => this.#pass(running, metrics);
    if (this.#pair.exclusive || !this.#overlaps) return this.#pair.inTurn(order, pass);
    for (const side of order) await this.#pair.up(side);
    const base = order.includes('base') ? this.#pair.use('base', pass) : undefined;
    return bothSides({ base, head: this.#pair.use('head', pass) });
  }

  #sighting({ counts, running }: Passes): Sighting {
    return sightingOf(this.#check, counts, Object.values(running.urls));
  }

  /** A request can fail once by chance, so only what a second load shows too counts. */
  async health(passes: BySide<Passes>): Promise<Required<Concerns>> {
    const seen = mapSides(passes, (each) => this.#sighting(each));
    const first = healthOf(seen);
    const again = async (running: Running): Promise<Sighting> =>
      this.#sighting({ running, counts: await this.#visitor.count(running) });
    const { warnings, faults } =
      first.warnings.length + first.faults.length > 0
        ? healthOf({ ...seen, head: await this.#pair.use('head', again) })
        : first;
    return { warnings: [...warnings, ...misconfigured(seen.head, passes.head.running.site)], faults };
  }
}
