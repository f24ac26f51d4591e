import { groupBy } from '../../model/arithmetic.ts';
import { GateError } from '../../model/errors.ts';
import type { Check, Plan, Server } from '../../model/plan.ts';
import { type BySide, SIDES, type SideName } from '../../model/result.ts';
import { formatServiceUrl, parseServiceUrl, withDatabase } from '../../model/service-url.ts';
import type { Context } from '../../system/context.ts';
import { type Environment, isCiJob } from '../../system/environment.ts';
import type { Side } from '../side.ts';
import { overridesDotenv, overridingSource, type SqliteFile, sqliteFiles } from './bypasses.ts';
import { Clones } from './clones.ts';
import { changesData, mayWrite, spelledOut } from './commands.ts';
import { keyOf } from './databases.ts';
import { assertCopied, assertNoOther, guardStart, notCopied, type Outcome } from './guards.ts';
import { environmentOf, startCommandOf, type Surroundings, surroundingsOf } from './variables.ts';

const ANY_URL = /[a-z][\w+:]*:\/\/[^\s'"]+/g;

/** A command that is about to run on one side. */
interface Launch extends Surroundings {
  side: SideName;
  isolate: Server['isolate'];
  /** The variables whose value stands in the budgets file. */
  written: string[];
}

interface Isolated {
  sides: BySide<Side>;
  servers: Server[];
}

function assertNamed({ isolate, databases, possible, variables }: Launch): void {
  const lacking = (isolate || []).find(
    (name) => ![...databases, ...possible].some(({ variable }) => variable === name),
  );
  if (!lacking) return;
  const fault = variables[lacking]
    ? 'holds no URL, name or file of a database that exists.'
    : "is not set. Set it under the server's `env`.";
  throw new GateError(`The server has \`${lacking}\` in \`isolate\`, but that variable ${fault}`);
}

/** Gives each side copies of the databases that its commands use, and stops what could write to one that has none. */
export class Isolation {
  readonly headFolder: string;
  readonly #context: Context;
  readonly #plan: Plan;
  readonly #sides: BySide<Side>;
  readonly #clones: Clones;
  /** The copies that head's servers were given, by their keys. `used` is unknown until one has been up. */
  readonly #given = new Map<string, Outcome & { writes: boolean; used?: boolean | undefined }>();
  #turn: Promise<unknown> = Promise.resolve();
  #overriding: Promise<string | undefined> | undefined;
  #files: Promise<SqliteFile[]> | undefined;
  #built: Promise<void> | undefined;

  /** The sides are as they were checked out. */
  constructor(context: Context, plan: Plan, sides: BySide<Side>) {
    this.#context = context;
    this.#plan = plan;
    this.#sides = sides;
    this.#clones = new Clones(context, !sides.base);
    this.headFolder = sides.head.folder;
  }

  #each(sides: BySide<Side>): Side[] {
    return SIDES.flatMap((name) => (sides[name] ? { ...sides[name], isolation: this } : []));
  }

  #launchesOf(servers: Server[], sides: BySide<Side>): Launch[] {
    return this.#each(sides).flatMap((side) =>
      servers.filter(startCommandOf).map((server) => ({
        ...surroundingsOf(side, startCommandOf(server), environmentOf(server, side)),
        side: side.name,
        isolate: server.isolate,
        written: server.written,
      })),
    );
  }

  /** Why a launch would take its database from `.env` whatever the environment says, if it would. */
  async #whyOverridden({ command, variables, inDotenv }: Launch): Promise<string | undefined> {
    if (inDotenv.length === 0) return undefined;
    const culprit =
      overridesDotenv(command) || variables.DOTENV_CONFIG_OVERRIDE
        ? 'The command'
        : await (this.#overriding ??= overridingSource(this.#context, this.headFolder).then(
            (file) => file && `\`${file}\``,
          ));
    return (
      culprit &&
      `${culprit} lets \`.env\` win over the environment. Load it without overriding, or take the address out of it.`
    );
  }

  async #copyNow(launches: Launch[], writes: boolean): Promise<Outcome[]> {
    const reasons = await Promise.all(launches.map((launch) => this.#whyOverridden(launch)));
    const uses = launches.flatMap(({ side, databases, possible, inDotenv, written }, index) => [
      ...(reasons[index] ? inDotenv : []).map((database) => ({
        side,
        database,
        written: false,
        overridden: reasons[index],
      })),
      ...[...databases, ...(writes ? possible : [])].map((database) => ({
        side,
        database,
        written: written.includes(database.variable),
        overridden: undefined,
      })),
    ]);
    const servers = uses.length > 0 ? this.#launchesOf(this.#plan.servers, this.#sides) : [];
    const outcomes: Outcome[] = [];
    for (const [key, same] of groupBy(uses, ({ database }) => database.key)) {
      const { database } = same.find(({ side }) => side === 'head') ?? (same[0] as (typeof uses)[number]);
      const wishes = servers.flatMap(({ isolate, databases, possible }) =>
        [...databases, ...possible].flatMap((each) =>
          each.key === key ? (isolate ? isolate.includes(each.variable) && 'copy' : 'original') : [],
        ),
      );
      const asked = wishes.includes('copy');
      if (database.type === 'memcached' || (!asked && wishes.includes('original'))) continue;
      // Where nothing is written, the end of the run tells whether a copy that was asked for went unused.
      const why = writes || !asked ? same.find(({ overridden }) => overridden)?.overridden : undefined;
      const obstacle = why ? { why } : await this.#clones.make(same, asked);
      const isGiven = isCiJob(this.#context.env) || same.some(({ written }) => written);
      outcomes.push({
        database,
        clone: this.#clones.of('head', key),
        obstacle,
        asked,
        precious: asked || !isGiven,
      });
    }
    return outcomes;
  }

  /** The sides build at once, but only one copy is made at a time. */
  #copy(launches: Launch[], writes: boolean): Promise<Outcome[]> {
    const done = this.#turn.then(() => this.#copyNow(launches, writes));
    this.#turn = done.catch(() => {});
    return done;
  }

  #writes(check: Check, servers: Server[]): boolean {
    return (
      mayWrite(check) ||
      servers.some((server) => changesData(spelledOut(startCommandOf(server), this.headFolder)))
    );
  }

  /** It is first called before anything runs, so that no file which the run makes is taken for the developer's. */
  async #sqliteFiles(): Promise<SqliteFile[]> {
    const { checks, servers } = this.#plan;
    const matter =
      !isCiJob(this.#context.env) &&
      servers.some(startCommandOf) &&
      checks.some((check) => this.#writes(check, servers));
    return matter ? (this.#files ??= sqliteFiles(this.#context, this.headFolder)) : [];
  }

  /** Makes the copies that an install or a build needs, for both sides, or throws. */
  async beforeStep(step: 'install' | 'build', command: string): Promise<void> {
    await this.#sqliteFiles();
    const inline = Object.fromEntries(
      (command.match(ANY_URL) ?? []).map((url, index) => [step + ' '.repeat(index), url]),
    );
    const launches = this.#each(this.#sides).map((side) => ({
      ...surroundingsOf(side, command, { ...side.env, ...inline }),
      side: side.name,
      isolate: [],
      written: Object.keys(inline),
    }));
    const writes = launches.some((launch) => changesData(launch.command));
    assertCopied(await this.#copy(launches, writes), writes ? step : undefined);
  }

  /** Makes the copies that a check's servers need, or throws. Gives its sides and servers as they are to be used. */
  async beforeCheck(check: Check, servers: Server[], sides: BySide<Side>): Promise<Isolated> {
    const launches = this.#launchesOf(servers, sides);
    if (launches.length === 0) return { sides, servers };
    const files = await this.#sqliteFiles();
    await (this.#built ??= this.#clones.forgetOutdated());
    // Base may be from before the app had a database.
    launches.filter(({ side }) => side === 'head').forEach(assertNamed);
    const writes = this.#writes(check, servers);
    const outcomes = await this.#copy(launches, writes);
    for (const outcome of outcomes) {
      const { database, clone, obstacle, asked } = outcome;
      if (asked && obstacle) throw notCopied(database, obstacle);
      const earlier = this.#given.get(database.key);
      if (clone)
        this.#given.set(database.key, {
          ...outcome,
          used: earlier?.used,
          writes: writes || !!earlier?.writes,
        });
    }
    assertCopied(outcomes, writes ? 'check' : undefined);
    if (writes && !isCiJob(this.#context.env) && launches.some(({ isolate }) => isolate)) {
      const known = launches.flatMap(({ databases, possible }) => [...databases, ...possible]);
      await assertNoOther(this.#context, this.headFolder, known, files);
    }
    return {
      sides: { ...sides, head: { ...sides.head, guard: writes ? () => guardStart(outcomes) : undefined } },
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
    const { databases, possible } = surroundingsOf(side, command, env);
    const moved = [...databases, ...possible].flatMap(({ variable, key, pointAt }) => {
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

  /** Notes which of head's copies are in use. Its servers must be up. One that cannot be asked counts as used. */
  async noteUse(): Promise<void> {
    for (const given of this.#given.values()) given.used ||= await given.clone?.isUsed().catch(() => true);
  }

  /** Base may be from before the app had such a database, so only head must have used its copies. */
  async assertUsed(): Promise<void> {
    for (const { database, clone, asked, precious, writes, used } of this.#given.values()) {
      if (used !== false) continue;
      // Reading a file leaves no trace, and an app need not use all that its variables name.
      const isAmiss =
        (asked && database.type !== 'sqlite') || (writes && precious && (await clone?.isOutdated()));
      if (!isAmiss) continue;
      throw new GateError(
        `Head never connected to its copy of \`${database.variable}\`, so it may have used the original. Have the app take its address from that variable, or set \`isolate: false\` on the server.`,
      );
    }
  }
}
