import { GateError } from '../../model/errors.ts';
import { listNames } from '../../model/format.ts';
import type { Check, Plan, Server } from '../../model/plan.ts';
import { type BySide, SIDES, type SideName } from '../../model/result.ts';
import { formatServiceUrl, parseServiceUrl, withDatabase } from '../../model/service-url.ts';
import type { Context } from '../../system/context.ts';
import { type Environment, isCiJob } from '../../system/environment.ts';
import { outputsOf } from '../built-files.ts';
import type { Side } from '../side.ts';
import { type SqliteFile, sqliteFiles } from './bypasses.ts';
import { Clones } from './clones.ts';
import { changesData, mayWrite, scriptOf, spelledOut } from './commands.ts';
import { Copier, type Outcome } from './copier.ts';
import { ANY_URL, keyOf } from './databases.ts';
import { assertCopied, assertNoOther, type Guard, guardOf, notCopied, type Writer } from './guards.ts';
import { assertNamed, databasesOf, type Launch, launchOf, launchOfServer } from './launch.ts';
import { startCommandOf, surroundingsOf } from './variables.ts';

interface Isolated {
  sides: BySide<Side>;
  servers: Server[];
}

/** Gives each side copies of the databases that its commands use, and stops what could write to one that has none. */
export class Isolation {
  readonly headFolder: string;
  readonly #context: Context;
  readonly #plan: Plan;
  readonly #sides: BySide<Side>;
  readonly #clones: Clones;
  readonly #copier: Copier;
  /** The run is on a developer's machine, where any database may be precious. */
  readonly #isLocal: boolean;
  /** The copies that head's servers were given, by their keys. `used` is unknown until one has been up. */
  readonly #given = new Map<string, Outcome & { writes: boolean; used?: boolean | undefined }>();
  #files: Promise<SqliteFile[]> | undefined;
  #built: Promise<void> | undefined;

  /** The sides are as they were checked out. */
  constructor(context: Context, plan: Plan, sides: BySide<Side>) {
    this.#context = context;
    this.#plan = plan;
    this.#sides = sides;
    this.#isLocal = !isCiJob(context.env);
    this.headFolder = sides.head.folder;
    this.#clones = new Clones(context, !sides.base);
    const project = {
      folder: this.headFolder,
      scripts: plan.checks.flatMap((check) => scriptOf(check) ?? []),
      outputs: (): string[] => outputsOf(plan, sides.head),
      launches: (): Launch[] => this.#launchesOf(plan.servers, sides),
    };
    this.#copier = new Copier(context, project, this.#clones);
  }

  #each(sides: BySide<Side>): Side[] {
    return SIDES.flatMap((name) => (sides[name] ? { ...sides[name], isolation: this } : []));
  }

  #launchesOf(servers: Server[], sides: BySide<Side>): Launch[] {
    return this.#each(sides).flatMap((side) =>
      servers.filter(startCommandOf).map((server) => launchOfServer(side, server)),
    );
  }

  #writes(check: Check, servers: Server[]): boolean {
    return (
      mayWrite(check) ||
      servers.some((server) => changesData(spelledOut(startCommandOf(server), this.headFolder)))
    );
  }

  #sqliteFiles(): Promise<SqliteFile[]> {
    return (this.#files ??= sqliteFiles(this.#context, this.headFolder));
  }

  /** Throws if a writer could harm a database. Gives what watches it while it runs. */
  async #guard(writer: Writer, launches: Launch[], outcomes: Outcome[], isFree: boolean): Promise<Guard> {
    assertCopied(outcomes, writer);
    const isWary = this.#isLocal && !isFree;
    if (isWary)
      await assertNoOther(
        this.#context,
        writer,
        this.headFolder,
        launches.flatMap(databasesOf),
        await this.#sqliteFiles(),
      );
    return guardOf(this.#context, writer, outcomes, isWary);
  }

  /** Makes the copies that an install or a build needs, for both sides, or throws. One that may write gets a guard. */
  async beforeStep(step: 'install' | 'build', command: string): Promise<Guard | undefined> {
    const { checks, servers } = this.#plan;
    // Listed before anything runs, no file that the run makes is taken for the developer's.
    if (this.#isLocal && servers.some(startCommandOf) && checks.some((check) => this.#writes(check, servers)))
      await this.#sqliteFiles();
    const launches = this.#each(this.#sides).map((side) => launchOf(side, step, command, side.env));
    const writes = launches.some((launch) => changesData(launch.command));
    const outcomes = await this.#copier.copy(launches, writes, writes && this.#isLocal);
    if (writes)
      return this.#guard(
        step,
        launches,
        outcomes,
        servers.some(({ isolate }) => !isolate),
      );
    assertCopied(outcomes, undefined);
    return undefined;
  }

  /** Makes the copies that a check's servers need, or throws. Gives its sides and servers as they are to be used. */
  async beforeCheck(check: Check, servers: Server[], sides: BySide<Side>): Promise<Isolated> {
    const launches = this.#launchesOf(servers, sides);
    if (launches.length === 0) return { sides, servers };
    await (this.#built ??= this.#clones.forgetOutdated());
    // Base may be from before the app had a database.
    launches.filter(({ side }) => side === 'head').forEach(assertNamed);
    const writes = this.#writes(check, servers);
    const isAsked = launches.some(({ isolate }) => isolate && isolate.length > 0);
    const outcomes = await this.#copier.copy(launches, writes, this.#isLocal || isAsked);
    for (const outcome of outcomes) {
      const { database, clones, obstacle, asked } = outcome;
      if (asked && obstacle) throw notCopied(database, obstacle);
      const earlier = this.#given.get(database.key);
      if (clones.length > 0)
        this.#given.set(database.key, {
          ...outcome,
          used: earlier?.used,
          writes: writes || !!earlier?.writes,
        });
    }
    const guard = writes
      ? await this.#guard(
          'check',
          launches,
          outcomes,
          launches.some(({ isolate }) => !isolate),
        )
      : undefined;
    return {
      sides: { ...sides, head: { ...sides.head, guard } },
      servers: servers.map(({ postgres, ...server }) => ({
        ...server,
        postgres: postgres && {
          base: this.follow('base', postgres.base),
          head: this.follow('head', postgres.head),
        },
      })),
    };
  }

  /** The variables that lead a command to its side's copies. Being set, they win over its `.env` files. */
  redirect(side: Side, command: string, env: Environment): Environment {
    if (this.#clones.none) return {};
    const moved = databasesOf(surroundingsOf(side, command, env)).flatMap(({ variable, key, pointAt }) => {
      const clone = this.#clones.of(side.name, key);
      return clone && pointAt ? [[variable, pointAt(clone.name)]] : [];
    });
    return Object.fromEntries(moved) as Environment;
  }

  /** A text in which each URL of a database that has a copy leads to that. */
  follow(side: SideName, text: string): string {
    return text.replace(ANY_URL, (written) => {
      const url = parseServiceUrl(written);
      const clone = url && this.#clones.of(side, keyOf(url));
      return clone ? formatServiceUrl(withDatabase(url, clone.name)) : written;
    });
  }

  /** What to add to a check's error, since the user may not know of the copies. */
  get hint(): string | undefined {
    const names = [...this.#given.values()].flatMap(({ asked, database }) =>
      asked ? [] : database.variable,
    );
    if (names.length === 0) return undefined;
    return `The server was given a copy of the database in ${listNames(names)}. If it cannot work with that, as when it adds to the address, set \`isolate: false\` on it.`;
  }

  /** Notes which of head's copies are in use. Its servers must be up. One that cannot be asked counts as used. */
  async noteUse(): Promise<void> {
    for (const given of this.#given.values())
      given.used ||= await this.#clones
        .of('head', given.database.key)
        ?.isUsed()
        .catch(() => true);
  }

  /** Base may be from before the app had such a database, so only head must have used its copies. */
  async assertUsed(): Promise<void> {
    for (const { database, clones, asked, precious, writes, used } of this.#given.values()) {
      if (used !== false) continue;
      // Reading a file leaves no trace, and an app need not use all that its variables name.
      const isAmiss =
        (asked && database.type !== 'sqlite') || (writes && precious && (await clones[0]?.isOutdated()));
      if (!isAmiss) continue;
      throw new GateError(
        `Head never connected to its copy of \`${database.variable}\`, so it may have used the original. Have the app take its address from that variable, or set \`isolate: false\` on the server.`,
      );
    }
  }
}
