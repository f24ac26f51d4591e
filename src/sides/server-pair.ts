import { blame, SideError } from '../model/errors.ts';
import type { Server } from '../model/plan.ts';
import type { BySide, SideName } from '../model/result.ts';
import type { Context } from '../system/context.ts';
import { isInside } from '../system/paths.ts';
import { foldersBehind } from '../system/ports.ts';
import { TimedOut } from '../system/processes.ts';
import { watchable, watchSchemas } from './schema-watch.ts';
import { type Running, type StartOptions, startServers } from './servers.ts';
import { type Shared, sharedState } from './shared-state.ts';
import type { Side } from './side.ts';
import { Vocabulary } from '../source/vocabulary.ts';

/** A server and its helpers, on both sides. They start when first used, and stay up until they are reset. */
export class ServerPair {
  /** Counts the times that the servers have been replaced by fresh ones. */
  start = 0;
  /** The ms so far in which a side was starting. */
  startingTime = 0;
  /** How long each side's last start took. */
  readonly startTimes: Partial<Record<SideName, number>> = {};
  /** A fixed port lets only one side be up at a time. */
  readonly exclusive: boolean;
  /** The databases and caches that both sides use. */
  readonly shared: Shared[];
  readonly #context: Context;
  readonly #sides: BySide<Side>;
  readonly #servers: Server[];
  readonly #anyCertificate: boolean;
  readonly #running = new Map<SideName, Running>();
  readonly #guarded = new Set<SideName>();
  #options: StartOptions = {};
  /** Base's servers only start with their variables as they were given. */
  #needsAsGiven = false;
  #headHasStarted = false;
  #lastReady = 0;

  /** The first server is the check's own. */
  constructor(context: Context, sides: BySide<Side>, servers: Server[], anyCertificate = false) {
    this.#context = context;
    this.#sides = sides;
    this.#servers = servers;
    this.#anyCertificate = anyCertificate;
    this.exclusive = servers.some(({ port }) => port !== undefined);
    this.shared = sharedState(servers, sides);
  }

  async #startSide(side: Side): Promise<Running> {
    const start = (each: Side): Promise<Running> =>
      startServers(this.#context, each, this.#servers, {
        ...this.#options,
        anyCertificate: this.#anyCertificate,
        guard: this.#sides.head.guard,
      });
    const { asGiven, doubts } = side;
    if (asGiven && this.#needsAsGiven) return start(asGiven);
    return start(side).catch(async (error: unknown) => {
      if (!asGiven || (error as Error).cause instanceof TimedOut) throw error;
      const running = await start(asGiven).catch(() => Promise.reject(error));
      this.#needsAsGiven = true;
      doubts?.add(asGiven.doubt);
      return running;
    });
  }

  /** A process manager knows an app by its name, and may answer with the code that it was first given. */
  #assertOwnCode({ side, url }: Running): void {
    const other = this.#sides[side.name === 'base' ? 'head' : 'base'];
    const folders = foldersBehind(Number(new URL(url).port) || 80);
    const runsIn = ({ root }: Side): boolean => folders.some((folder) => isInside(root, folder));
    if (!other || runsIn(side) || !runsIn(other)) return;
    throw new SideError(
      side.name,
      `The process that answers for ${side.name} runs in ${other.name}'s checkout. Start the server itself, or give each side its own process manager, as with a PM2_HOME for each.`,
    );
  }

  /** Base starts first on a shared database, so that what it sets up is not taken for a change of head's. */
  async #startHeadFirstTime(databases: Shared[]): Promise<Running> {
    await this.up('base');
    const changes = await watchSchemas(databases, new Vocabulary(this.#context, this.#sides));
    const running = await this.up('head');
    for (const warning of await changes()) this.#sides.base?.doubts?.add(warning);
    return running;
  }

  async up(name: SideName): Promise<Running> {
    if (name === 'head' && !this.#headHasStarted) {
      this.#headHasStarted = true;
      const databases = watchable(this.shared);
      if (databases.length > 0) return this.#startHeadFirstTime(databases);
    }
    let running = this.#running.get(name);
    if (!running) {
      const began = Date.now();
      if (this.exclusive) await this.stop();
      const assertOnCopies = this.#guarded.has(name) ? undefined : await this.#sides.head.guard?.watchStart();
      running = await this.#startSide(this.#sides[name] ?? this.#sides.head);
      this.#running.set(name, running);
      this.startTimes[name] = running.startTime;
      this.startingTime += Date.now() - Math.max(began, this.#lastReady);
      this.#lastReady = Date.now();
      await assertOnCopies?.();
      this.#guarded.add(name);
      if (running.detached) this.#assertOwnCode(running);
    }
    return running;
  }

  /**
   * Brings up the sides that can be up together. They start at once, unless they could get in each other's way in a
   * database that they share. One that fails so is tried again by itself.
   */
  async upAll(order: SideName[]): Promise<Running[]> {
    const sides = this.exclusive ? order.slice(0, 1) : order;
    if (sides.length > 1 && this.shared.length === 0) {
      for (const start of await Promise.allSettled(sides.map((side) => this.up(side)))) {
        const error = start.status === 'rejected' ? (start.reason as Error) : undefined;
        const mayPass = error instanceof SideError && error.cause && !(error.cause instanceof TimedOut);
        if (error && !mayPass) throw error;
      }
    }
    const running: Running[] = [];
    for (const side of sides) running.push(await this.up(side));
    return running;
  }

  /** The order that takes the fewest starts. */
  quickest(order: SideName[]): SideName[] {
    return this.exclusive && this.#running.has(order.at(-1) ?? 'head') ? order.toReversed() : order;
  }

  /** Measures one side. When a server dies meanwhile, that is the error, whatever else went wrong. */
  async use<T>(name: SideName, work: (running: Running) => Promise<T>): Promise<T> {
    const running = await this.up(name);
    try {
      return await blame(name, () => work(running));
    } finally {
      running.assertAlive();
    }
  }

  /** Measures the sides one after the other. */
  async inTurn<T>(order: SideName[], work: (running: Running) => Promise<T>): Promise<BySide<T>> {
    const results: Partial<Record<SideName, T>> = {};
    for (const name of order) results[name] = await this.use(name, work);
    return results as BySide<T>;
  }

  /** Stops the servers, so that the next use starts fresh ones with these options. */
  async reset(options: StartOptions = {}): Promise<void> {
    if (this.#running.size > 0) this.start++;
    this.#options = options;
    await this.stop();
  }

  async stop(): Promise<void> {
    const running = [...this.#running.values()];
    if (this.#running.has('head')) await this.#sides.head.isolation?.noteUse();
    this.#running.clear();
    await Promise.all(running.map((each) => each.stop()));
    this.#sides.head.guard?.assertNoRefusal();
  }
}
