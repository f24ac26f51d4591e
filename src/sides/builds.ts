import { GateError } from '../model/errors.ts';
import { byKind, SCRIPT_TOOLS, serverNameOf, type Check, type Plan, type Server } from '../model/plan.ts';
import type { BySide } from '../model/result.ts';
import type { Context } from '../system/context.ts';
import { build, install, withPackageManager } from './build.ts';
import type { Comparison } from './comparison.ts';
import type { Side } from './side.ts';

/** Whether a check loses much without a base: the user wrote a tolerance, or tolerances are all that it has. */
function leansOnBase({ budgets }: Check): boolean {
  const tolerances = budgets.filter(({ tolerance }) => tolerance);
  const hasLimit = budgets.some(({ max, min }) => max !== undefined || min !== undefined);
  return tolerances.some(({ optional }) => !optional || !hasLimit);
}

function runsProjectCode(check: Check): boolean {
  return byKind(check, {
    bundle: () => false,
    page: ({ setup }) => !!setup,
    load: ({ traffic }) => !!traffic && 'script' in traffic && SCRIPT_TOOLS[traffic.engine].inProject,
  });
}

/** Installs and builds each side at most once, and only if a check needs it. */
export class Builds {
  /** Why a check that needs a built base has none. */
  baseProblem: GateError | undefined;
  readonly #context: Context;
  readonly #plan: Plan;
  readonly #comparison: Comparison;
  readonly #servers: Map<string | undefined, Server[]>;
  readonly #sides: BySide<Side>;
  #headInstalled: Promise<Side> | undefined;
  #headBuilt: Promise<void> | undefined;

  constructor(context: Context, plan: Plan, comparison: Comparison, servers: Map<string, Server[]>) {
    this.#context = context;
    this.#plan = plan;
    this.#comparison = comparison;
    this.#servers = servers;
    this.#sides = { head: comparison.head };
  }

  serversOf(check: Check): Server[] {
    return this.#servers.get(serverNameOf(check)) ?? [];
  }

  #needsBuild(check: Check): boolean {
    const servers = this.serversOf(check);
    return !check.results && (servers.length === 0 || servers.some(({ source }) => source.type !== 'url'));
  }

  #installHead(): Promise<Side> {
    return (this.#headInstalled ??= withPackageManager(this.#context, this.#comparison.head, this.#plan).then(
      async (head) => {
        await install(this.#context, head, this.#plan);
        return (this.#sides.head = head);
      },
    ));
  }

  /** Readies head for these checks. */
  async head(checks: Check[]): Promise<void> {
    if (checks.some((check) => this.#needsBuild(check))) {
      await (this.#headBuilt ??= this.#installHead().then((head) => build(this.#context, head, this.#plan)));
    } else if (checks.some(runsProjectCode)) {
      await this.#installHead();
    }
  }

  /** Readies both sides at once. Head's failure is thrown; base's is kept in `baseProblem`. */
  async both(checks: Check[]): Promise<void> {
    const { base, missing } = this.#comparison;
    const wanted = checks.some((check) => this.#needsBuild(check));
    if (wanted && missing) this.baseProblem = new GateError(missing);
    if (!wanted || !base) return this.head(checks);
    // Two installs at once can corrupt yarn's cache, and after head's, base's is a copy or comes from the cache.
    const built = this.#installHead().then(async (head) => {
      const side = await withPackageManager(this.#context, base, this.#plan);
      await install(this.#context, side, this.#plan, head);
      await build(this.#context, side, this.#plan);
      this.#sides.base = side;
    });
    const settled = built.catch((error: unknown) => {
      if (!(error instanceof GateError)) throw error;
      this.baseProblem = error;
    });
    await Promise.all([this.head(checks), settled]);
  }

  /** Its `results`, or its server's `url`, name only head. */
  #namesOnlyHead(check: Check): boolean {
    const source = this.serversOf(check)[0]?.source;
    return check.results ? check.results.base.length === 0 : source?.type === 'url' && !source.url.base;
  }

  /** What to tell of a check that names only head, and loses much by that. */
  baseLeftOut(check: Check): GateError | undefined {
    if (!this.#namesOnlyHead(check) || !leansOnBase(check)) return undefined;
    return new GateError(
      `Give its \`${check.results ? 'results' : 'url'}\` a \`base\`, or give it hard limits alone.`,
    );
  }

  /** The sides that a check can be measured on. A deployed base or a ready-made one needs no checkout. */
  sidesFor(check: Check, baseWanted: boolean): BySide<Side> {
    const { head } = this.#sides;
    if (!baseWanted || this.#namesOnlyHead(check)) return { head };
    return this.#needsBuild(check)
      ? { ...this.#sides }
      : { head, base: { ...head, name: 'base', env: { ...head.env, PERF_GATE_SIDE: 'base' } } };
  }
}
