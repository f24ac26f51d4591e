import { groupBy } from '../../model/arithmetic.ts';
import { databaseNameIn, isOnThisMachine } from '../../model/service-url.ts';
import type { Context } from '../../system/context.ts';
import type { Clone } from '../../system/copies/store.ts';
import { isCiJob } from '../../system/environment.ts';
import { isInside } from '../../system/paths.ts';
import { extendingSource, overridesDotenv, overridingSource } from './bypasses.ts';
import { type Clones, isListening, type Obstacle, type Use } from './clones.ts';
import type { Database } from './databases.ts';
import { databasesOf, type Launch } from './launch.ts';

/** What came of copying one database. */
export interface Outcome {
  database: Database;
  /** What it is called on its server. */
  name: string;
  /** Head's first. There are none where there is an obstacle, or where `isolate` is false. */
  clones: Clone[];
  obstacle: Obstacle | undefined;
  /** `isolate` names it. */
  asked: boolean;
  /** For all we know it is a developer's own: neither the budgets file nor a CI job gave it to us to change. */
  precious: boolean;
}

/** What the copier needs to know of the whole project. */
interface Project {
  folder: string;
  /** The checks' own scripts, which may lie among the tests. */
  scripts: string[];
  /** Where the builds write what is measured. A database there is built, not kept. */
  outputs(): string[];
  /** Every server's, on both sides, for what their `isolate` says. */
  launches(): Launch[];
}

/** A database that a command may use, and why it would not use a copy, if it would not. */
type Claim = Use & { written?: boolean; bypass?: string };

const IN_A_SCRIPT = 'Its address is written in a script that the command runs, so move it into `.env`.';
const RIVAL =
  'Your `.env` files disagree about it, and the one that counts names a database that is not there. Correct that.';
const TWO_WAYS =
  'Two addresses lead to a database of its name, as with a pooler, and their copies would differ.';

function nameOf({ url }: Database): string {
  return url ? databaseNameIn(url) : '';
}

/** Decides which of the databases that commands may use get copies, and has them made. */
export class Copier {
  readonly #context: Context;
  readonly #project: Project;
  readonly #clones: Clones;
  #turn: Promise<unknown> = Promise.resolve();
  #overriding: Promise<string | undefined> | undefined;

  constructor(context: Context, project: Project, clones: Clones) {
    this.#context = context;
    this.#project = project;
    this.#clones = clones;
  }

  /** Why a launch would take its database from `.env` whatever the environment says, if it would. */
  async #whyOverridden({ command, variables, inDotenv }: Launch): Promise<string | undefined> {
    if (inDotenv.length === 0) return undefined;
    const byCommand = overridesDotenv(command) || variables.DOTENV_CONFIG_OVERRIDE;
    const { folder, scripts } = this.#project;
    const file = byCommand
      ? undefined
      : await (this.#overriding ??= overridingSource(this.#context, folder, scripts));
    const culprit = byCommand ? 'The command' : file && `\`${file}\``;
    return (
      culprit &&
      `${culprit} lets \`.env\` win over the environment. Load it without overriding, or take the address out of it.`
    );
  }

  async #claimsOf(launch: Launch, widely: boolean): Promise<Claim[]> {
    const { side, databases, inDotenv, inScripts, written } = launch;
    const overridden = await this.#whyOverridden(launch);
    return [
      ...(widely ? databasesOf(launch) : databases).map((database) => ({
        side,
        database,
        written: written.includes(database.variable),
      })),
      ...inScripts.map((database) => ({ side, database, bypass: IN_A_SCRIPT })),
      ...(overridden ? inDotenv.map((database) => ({ side, database, bypass: overridden })) : []),
    ].filter(
      ({ database }) =>
        database.type !== 'memcached' &&
        !(
          database.type === 'sqlite' &&
          this.#project.outputs().some((output) => isInside(output, database.source))
        ),
    );
  }

  /** Why a database that could be copied would not be replaced by its copy, or would break the app. */
  async #whyUseless(database: Database, beside: Database[]): Promise<string | undefined> {
    const { key, type, variable } = database;
    for (const other of type === 'postgres' ? beside : []) {
      const isTwin = other.key !== key && other.type === type && nameOf(other) === nameOf(database);
      if (isTwin && other.url && isOnThisMachine(other.url) && (await isListening(other.url)))
        return TWO_WAYS;
    }
    const file = database.url && (await extendingSource(this.#context, this.#project.folder, variable));
    return file && `\`${file}\` adds to that address, so put the whole of it into the variable.`;
  }

  async #outcomeOf(same: Claim[], all: Claim[], servers: Launch[], writes: boolean): Promise<Outcome> {
    const { side, database } = same.find((claim) => claim.side === 'head') ?? (same[0] as Claim);
    const namings = servers.flatMap((launch) =>
      databasesOf(launch).flatMap(({ key, variable }) =>
        key === database.key ? { isolate: launch.isolate, variable } : [],
      ),
    );
    const asked = namings.some(({ isolate, variable }) => isolate && isolate.includes(variable));
    const isKept = !asked && namings.some(({ isolate }) => !isolate);
    const isGiven = isKept || isCiJob(this.#context.env) || same.some(({ written }) => written);
    const known = { database, name: nameOf(database), asked, precious: asked || !isGiven };
    if (isKept) return { ...known, clones: [], obstacle: undefined };
    // Where nothing is written, the end of the run tells whether a copy that was asked for went unused.
    const bypass = writes || !asked ? same.find((each) => each.bypass)?.bypass : undefined;
    const beside = [
      ...all.flatMap((other) => (other.side === side ? other.database : [])),
      ...servers.flatMap((launch) => (launch.side === side ? [...launch.databases, ...launch.watched] : [])),
    ];
    const why = bypass ?? (asked ? undefined : await this.#whyUseless(database, beside));
    const isThere = why && (!database.url || (await isListening(database.url)));
    const obstacle = isThere ? { why } : await this.#clones.make(same, asked);
    return {
      ...known,
      clones: (['head', 'base'] as const).flatMap((each) => this.#clones.of(each, database.key) ?? []),
      obstacle,
    };
  }

  /** Loaders differ in which file wins. A copy in the variable settles that, but a database that is absent has none. */
  async #rivalsOf(launches: Launch[], outcomes: Outcome[]): Promise<Outcome[]> {
    const rivals: Outcome[] = [];
    for (const outcome of outcomes.filter(({ obstacle, precious }) => obstacle?.absent && precious)) {
      for (const database of launches.flatMap((launch) => launch.rivals)) {
        if (
          database.variable === outcome.database.variable &&
          (!database.url || (await isListening(database.url)))
        )
          rivals.push({ ...outcome, database, asked: false, obstacle: { why: RIVAL } });
      }
    }
    return rivals;
  }

  async #copyNow(launches: Launch[], writes: boolean, widely: boolean): Promise<Outcome[]> {
    const claims = (await Promise.all(launches.map((launch) => this.#claimsOf(launch, widely)))).flat();
    const servers = claims.length > 0 ? this.#project.launches() : [];
    const outcomes: Outcome[] = [];
    for (const same of groupBy(claims, ({ database }) => database.key).values())
      outcomes.push(await this.#outcomeOf(same, claims, servers, writes));
    return [...outcomes, ...(await this.#rivalsOf(launches, outcomes))];
  }

  /** `widely` takes in the `.env` files that the commands may not load. The sides build at once, but copy in turn. */
  copy(launches: Launch[], writes: boolean, widely: boolean): Promise<Outcome[]> {
    const done = this.#turn.then(() => this.#copyNow(launches, writes, widely));
    this.#turn = done.catch(() => {});
    return done;
  }
}
