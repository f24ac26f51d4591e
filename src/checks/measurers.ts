import { GateError, messageOf } from '../model/errors.ts';
import { byKind, type Check, ofKind, type Traffic } from '../model/plan.ts';
import type { Context } from '../system/context.ts';
import { Sizer } from './bundle/sizes.ts';
import type { LoadTool } from './load/workloads/engine.ts';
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
  #browser: Promise<Browser> | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  async #installedBrowser(): Promise<Browser> {
    this.#browser ??= import('./page/browser/browser.ts').then(({ Browser }) => new Browser(this.#context));
    const browser = await this.#browser;
    await browser.install();
    return browser;
  }

  /** Finds or installs the tools that these checks need. A failure is told at once, and fails only the checks that need the tool. */
  async install(checks: Check[]): Promise<void> {
    const installs = checks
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
  getAhead(checks: Check[], folder: string): void {
    for (const { files, compression, results, sizeLimit } of ofKind('bundle', checks))
      if (!results && !sizeLimit && compression !== 'none') this.#sizer.getAhead(folder, files, compression);
  }

  async open(check: Check, given: Scope): Promise<Measurer> {
    if (check.results)
      return (await import('./ready-made.ts')).resultsMeasurer(
        check.results,
        given,
        await resultsReader(check),
      );
    const scope = await withOwnDatabases(check, given);
    // Nothing else of ours may run while something is timed, so the other kinds also close the browser.
    return byKind<Promise<Measurer>>(check, {
      page: async (page) => {
        await this.#sizer.idle();
        const browser = await this.#installedBrowser();
        return new (await import('./page/page-measurer.ts')).PageMeasurer(page, scope, browser);
      },
      bundle: async (bundle) => {
        await (await this.#browser)?.close();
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
        const engine = await (await toolFor(load.traffic)).open(load, load.traffic, scope);
        return new (await import('./load/load-measurer.ts')).LoadMeasurer(load, scope, engine);
      },
    });
  }
}
