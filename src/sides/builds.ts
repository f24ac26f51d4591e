import { GateError } from '../model/errors.ts';
import { byKind, type Check, type Plan, SCRIPT_TOOLS, type Server, serverNameOf } from '../model/plan.ts';
import type { BySide, SideName } from '../model/result.ts';
import type { Context } from '../system/context.ts';
import { TimedOut } from '../system/processes.ts';
import { build, buildCommand, install, withPackageManager } from './build.ts';
import { writtenSince } from './built-files.ts';
import type { Comparison } from './comparison.ts';
import { Isolation } from './data/isolation.ts';
import { isInstalledFrom, pythonHomes } from './python.ts';
import type { Side } from './side.ts';
import { TrueBase } from './true-base.ts';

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
    load: ({ traffic }) =>
      !!traffic && ('script' in traffic ? SCRIPT_TOOLS[traffic.engine].inProject : !!traffic.setup),
  });
}

/** The failure of a command, where it is one that we can explain. */
function failureIn(work: Promise<unknown>): Promise<GateError | undefined> {
  return work.then(
    () => undefined,
    (error: unknown) => (error instanceof GateError ? error : Promise.reject(error)),
  );
}

/** Installs and builds each side, and only if a check needs it. */
export class Builds {
  /** Why a check that needs a built base has none. */
  baseProblem: GateError | undefined;
  readonly isolation: Isolation;
  readonly #context: Context;
  readonly #plan: Plan;
  readonly #comparison: Comparison;
  readonly #servers: Map<string | undefined, Server[]>;
  readonly #sides: BySide<Side>;
  readonly #base: TrueBase | undefined;
  #headInstalled: Promise<Side> | undefined;
  #headBuilt: Promise<void> | undefined;
  /** Base was ready without running any command. */
  #baseRanNothing = false;

  constructor(context: Context, plan: Plan, comparison: Comparison, servers: Map<string, Server[]>) {
    this.#context = context;
    this.#plan = plan;
    this.#comparison = comparison;
    this.#servers = servers;
    this.#base = comparison.base && new TrueBase(context, plan, comparison, comparison.base);
    this.isolation = new Isolation(context, plan, { head: comparison.head, base: this.#base?.side() });
    this.#sides = { head: { ...comparison.head, isolation: this.isolation } };
  }

  serversOf(check: Check): Server[] {
    return this.#servers.get(serverNameOf(check)) ?? [];
  }

  #needsBuild(check: Check): boolean {
    const servers = this.serversOf(check);
    return !check.results && (servers.length === 0 || servers.some(({ source }) => source.type !== 'url'));
  }

  #installHead(): Promise<Side> {
    return (this.#headInstalled ??= withPackageManager(this.#context, this.#sides.head, this.#plan).then(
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

  async #readyBase(base: TrueBase, asGiven = false): Promise<void> {
    const side = (given: boolean): Promise<Side> =>
      withPackageManager(this.#context, { ...base.side(given), isolation: this.isolation }, this.#plan);
    const installed = await install(this.#context, await side(asGiven), this.#plan, this.#sides.head);
    const built = await side(asGiven);
    await build(this.#context, built, this.#plan);
    this.#baseRanNothing = !installed && built.builtAt === undefined;
    const doubt = asGiven ? undefined : base.doubtAsGiven;
    this.#sides.base = {
      ...(await side(asGiven)),
      asGiven: doubt ? { ...(await side(true)), doubt } : undefined,
    };
  }

  #mayRetry(failure: GateError | undefined): failure is GateError {
    return !!failure && !(failure instanceof TimedOut) && !this.#context.processes.closed;
  }

  /** Tries base with its variables as they were given. That may write into head, which is then built again. */
  async #readyAsGiven(base: TrueBase): Promise<boolean> {
    const [doubt, began] = [base.doubtAsGiven, Date.now()];
    if (!doubt) return false;
    this.#context.log.say(
      "base: trying again, with the paths in its environment variables left pointing into head's checkout",
    );
    const failure = await failureIn(this.#readyBase(base, true));
    const touched = await writtenSince(this.#sides.head.root, began, '**', false);
    if (touched.length > 0) await build(this.#context, this.#sides.head, this.#plan);
    this.#sides.base?.doubts?.add(doubt);
    return !failure;
  }

  /** Where base installed itself into a Python environment that both share, head would run base's code. */
  async #reclaim(head: Side, { root }: Side): Promise<void> {
    const isTaken = (): boolean => pythonHomes(head.env).some((home) => isInstalledFrom(home, root));
    if (this.#baseRanNothing || !isTaken()) return;
    this.#context.log.say(
      "head: base installed itself into head's Python environment, so head is installed again",
    );
    await install(this.#context, head, this.#plan);
    await build(this.#context, head, this.#plan);
    if (isTaken())
      throw new GateError(
        "Base has installed itself into the Python environment that head uses, so head would run base's code. Have `install` make an environment for each side.",
      );
  }

  /**
   * Readies both sides at once. Head's failure is thrown; base's is kept in `baseProblem`. `onHeadBuilt` is told when
   * head's build has ended, since base's may go on for a while.
   */
  async both(checks: Check[], onHeadBuilt?: () => void): Promise<void> {
    const [base, { missing }] = [this.#base, this.#comparison];
    const wanted = checks.some((check) => this.#needsBuild(check));
    if (wanted && missing) this.baseProblem = new GateError(missing);
    if (!wanted || !base) return this.head(checks);
    // Two installs at once can corrupt yarn's cache, and after head's, base's is a copy or comes from the cache.
    const head = await this.#installHead();
    const together = !this.#headBuilt && (await buildCommand(head, this.#plan));
    const began = Date.now();
    const [ofHead, ofBase] = await Promise.all([
      failureIn(this.head(checks).then(together ? onHeadBuilt : undefined)),
      failureIn(this.#readyBase(base)),
    ]);
    // They may have collided on a port, a lock or memory.
    const alone = async (
      side: SideName,
      failure: GateError | undefined,
      work: () => Promise<void>,
    ): Promise<GateError | undefined> => {
      if (!together || !this.#mayRetry(failure)) return failure;
      this.#context.log.say(`${side}: failed while both sides were building, so it is built again alone`);
      return failureIn(work());
    };
    const headProblem = await alone('head', ofHead, () => build(this.#context, head, this.#plan));
    if (headProblem) throw headProblem;
    this.#headBuilt = Promise.resolve();
    const problem = await alone('base', ofBase, () => this.#readyBase(base));
    if (!(this.#mayRetry(problem) && (await this.#readyAsGiven(base)))) this.baseProblem = problem;
    await this.#reclaim(head, base.side());
    await base.findLeaks(together ? began : undefined);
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
