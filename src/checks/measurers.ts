import { GateError, messageOf } from '../model/errors.ts';
import { byKind, type Check, type LoadCheck, ofKind, type Traffic } from '../model/plan.ts';
import { mayWrite } from '../sides/data/commands.ts';
import type { Context } from '../system/context.ts';
import { Sizer } from './bundle/sizes.ts';
import type { LoadTool } from './load/workloads/engine.ts';
import type { WatchedServers } from './load/watched-servers.ts';
import type { Measurer, Scope } from './measurer.ts';
import type { Browser } from './page/browser/browser.ts';
import type { ResultsReader } from './ready-made.ts';

// Each kind's code is imported when it is first needed, so that a run only pays to load what it uses.

function resultsReader(check: Check): Promise<ResultsReader> {
  return byKind<Promise<ResultsReader>>(check, {
    async bundle({ name }) {
      const { readSizeLimitResult } = await import('./bundle/project-size-limit.ts');
      return { read: async (files) => files.flatMap((file) => readSizeLimitResult(file, name)) };
    },
    page: async (page) => (await import('./page/ready-made.ts')).pageResults(page),
    load: async (load) => (await import('./load/ready-made.ts')).loadResults(load),
  });
}

async function toolFor({ engine }: Traffic): Promise<LoadTool> {
  return (await import('./load/workloads/engines.ts')).ENGINES[engine];
}

async function withOwnDatabases(check: Check, scope: Scope): Promise<Scope> {
  if (scope.servers.length === 0) return scope;
  const isolated = {
    ...scope,
    ...(await scope.sides.head.isolation?.beforeCheck(check, scope.servers, scope.sides)),
  };
  const { migrationDoubt } = await import('../sides/shared-state.ts');
  for (const doubt of migrationDoubt(isolated.servers, isolated.sides, scope.changed))
    scope.sides.base?.doubts?.add(doubt);
  return isolated;
}

/** Makes the measurer for each check, and holds the tools that checks share. */
export class Measurers {
  readonly #context: Context;
  readonly #sizer = new Sizer();
  readonly #checks: Check[];
  #browser: Promise<Browser> | undefined;
  /** The servers of the last load check, which the next may use too. */
  #servers: WatchedServers | undefined;

  /** `checks` are those that will be measured. */
  constructor(context: Context, checks: Check[]) {
    this.#context = context;
    this.#checks = checks;
  }

  async #installedBrowser(): Promise<Browser> {
    this.#browser ??= import('./page/browser/browser.ts').then(({ Browser }) => new Browser(this.#context));
    const browser = await this.#browser;
    await browser.install();
    return browser;
  }

  /** Finds or installs the tools that the checks need. A failure is told at once, and fails only the checks that need the tool. */
  async install(): Promise<void> {
    const installs = this.#checks
      .filter(({ results }) => !results)
      .map((check) =>
        byKind<unknown>(check, {
          bundle: () => undefined,
          page: () => this.#installedBrowser(),
          load: async ({ traffic }) => traffic && (await toolFor(traffic)).install?.(this.#context),
        }),
      );
    const failures = (await Promise.allSettled(installs)).flatMap((each) =>
      each.status === 'rejected' ? messageOf(each.reason) : [],
    );
    for (const message of new Set(failures)) this.#context.log.say(message);
  }

  /** Begins what can be done with head's built files alone, while base is still being made ready. */
  getAhead(folder: string): void {
    for (const { files, compression, results, sizeLimit } of ofKind('bundle', this.#checks))
      if (!results && !sizeLimit && compression !== 'none') this.#sizer.getAhead(folder, files, compression);
  }

  async stopServers(): Promise<void> {
    const servers = this.#servers;
    this.#servers = undefined;
    await servers?.close();
  }

  /** One pair of servers serves all of a server's load checks. So it is guarded if any of them may write. */
  async #serversFor(check: LoadCheck, given: Scope): Promise<WatchedServers> {
    const { server, scope: last } = this.#servers ?? {};
    const isSame = server?.name === check.server && !last?.sides.base === !given.sides.base;
    if (!isSame) await this.stopServers();
    const own = await withOwnDatabases(check, given);
    if (this.#servers && (last?.sides.head.guard || !own.sides.head.guard)) return this.#servers;
    await this.stopServers();
    const writer = ofKind('load', this.#checks).find(
      (each) => each.server === check.server && mayWrite(each),
    );
    // A writer that is refused says so when its own turn comes.
    const scope =
      writer && !own.sides.head.guard ? await withOwnDatabases(writer, given).catch(() => own) : own;
    return (this.#servers = new (await import('./load/watched-servers.ts')).WatchedServers(scope));
  }

  async open(check: Check, given: Scope): Promise<Measurer> {
    if (check.results)
      return (await import('./ready-made.ts')).resultsMeasurer(
        check.results,
        given,
        await resultsReader(check),
      );
    // Nothing else of ours may run while something is timed, so each kind closes what the others have left.
    return byKind<Promise<Measurer>>(check, {
      page: async (page) => {
        await this.stopServers();
        const scope = await withOwnDatabases(check, given);
        await this.#sizer.idle();
        const browser = await this.#installedBrowser();
        return new (await import('./page/page-measurer.ts')).PageMeasurer(page, scope, browser);
      },
      bundle: async (bundle) => {
        await (await this.#browser)?.close();
        await this.stopServers();
        const scope = await withOwnDatabases(check, given);
        if (bundle.sizeLimit) await this.#sizer.idle();
        return new (await import('./bundle/bundle-measurer.ts')).BundleMeasurer(bundle, scope, this.#sizer);
      },
      load: async (load) => {
        await (await this.#browser)?.close();
        await this.#sizer.idle();
        if (!load.traffic)
          throw new GateError(
            'The check has no `path`, `requests`, script or `results`, so there is nothing to measure.',
          );
        const servers = await this.#serversFor(load, given);
        const engine = await (await toolFor(load.traffic)).open(load, load.traffic, servers.scope);
        return new (await import('./load/load-measurer.ts')).LoadMeasurer(load, servers, engine);
      },
    });
  }
}
