import { GateError, messageOf } from '../model/errors.ts';
import { byKind, type Check, type Traffic } from '../model/plan.ts';
import { isolated } from '../sides/shared-state.ts';
import type { Context } from '../system/context.ts';
import { Sizer } from './bundle/sizes.ts';
import type { LoadTool } from './load/engines/engine.ts';
import type { Measurer, Scope } from './measurer.ts';
import { Browser } from './page/browser/browser.ts';
import { resultsMeasurer, type ResultsReader } from './ready-made.ts';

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
  return (await import('./load/engines/engines.ts')).ENGINES[engine];
}

/** Makes the measurer for each check, and holds the tools that checks share. */
export class Measurers {
  readonly #context: Context;
  readonly #sizer = new Sizer();
  readonly #browser: Browser;

  constructor(context: Context) {
    this.#context = context;
    this.#browser = new Browser(context);
  }

  /** Finds or installs the tools that these checks need. A failure is told at once, and fails only the checks that need the tool. */
  async install(checks: Check[]): Promise<void> {
    const installs = checks
      .filter(({ results }) => !results)
      .map((check) =>
        byKind<unknown>(check, {
          bundle: () => undefined,
          page: () => this.#browser.install(),
          load: async ({ traffic }) => traffic && (await toolFor(traffic)).install?.(this.#context),
        }),
      );
    const failures = (await Promise.allSettled(installs)).flatMap((each) =>
      each.status === 'rejected' ? messageOf(each.reason) : [],
    );
    for (const message of new Set(failures)) this.#context.log.say(message);
  }

  async open(check: Check, given: Scope): Promise<Measurer> {
    if (check.results) return resultsMeasurer(check.results, given, await resultsReader(check));
    const scope = { ...given, servers: await isolated(given.context, given.sides, given.servers) };
    // Nothing else of ours may run while something is timed, so the other kinds close the browser.
    return byKind<Promise<Measurer>>(check, {
      page: async (page) => {
        await this.#browser.install();
        return new (await import('./page/page-measurer.ts')).PageMeasurer(page, scope, this.#browser);
      },
      bundle: async (bundle) => {
        await this.#browser.close();
        return new (await import('./bundle/bundle-measurer.ts')).BundleMeasurer(bundle, scope, this.#sizer);
      },
      load: async (load) => {
        await this.#browser.close();
        if (!load.traffic) throw new GateError('The check has neither traffic nor results.');
        const engine = await (await toolFor(load.traffic)).open(load, load.traffic, scope);
        return new (await import('./load/load-measurer.ts')).LoadMeasurer(load, scope, engine);
      },
    });
  }
}
