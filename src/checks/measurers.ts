import { GateError, messageOf } from '../model/errors.ts';
import type { Check, LoadCheck, Traffic } from '../model/plan.ts';
import type { Context } from '../system/context.ts';
import { provideK6, type K6Installer } from './load/engines/k6/binary.ts';
import { Sizer } from './bundle/sizes.ts';
import type { Engine } from './load/engines/engine.ts';
import type { Measurer, Scope } from './measurer.ts';
import { Browser } from './page/browser/browser.ts';
import { resultsMeasurer, type ReadResults } from './ready-made.ts';

// Each kind's code is imported when it is first needed, so that a run only pays to load what it uses.

async function resultsReader(check: Check): Promise<ReadResults> {
  if (check.kind === 'load') {
    const { readLoadResults } = await import('./load/ready-made.ts');
    return (files, notes) => readLoadResults(check, files, notes);
  }
  if (check.kind === 'page') {
    const { readPageResults } = await import('./page/ready-made.ts');
    return async (files) => readPageResults(check, files);
  }
  const { readSizeLimitResult } = await import('./bundle/project-size-limit.ts');
  return async (files) => files.flatMap((file) => readSizeLimitResult(file, check.name));
}

/** Makes the measurer for each check, and holds the tools that checks share. */
export class Measurers {
  readonly #context: Context;
  readonly #installK6: K6Installer | undefined;
  readonly #sizer = new Sizer();
  readonly #browser: Browser;
  #k6: Promise<string> | undefined;

  constructor(context: Context, installK6?: K6Installer) {
    this.#context = context;
    this.#installK6 = installK6;
    this.#browser = new Browser(context);
  }

  #provideK6(): Promise<string> {
    return (this.#k6 ??= provideK6(this.#context, this.#installK6));
  }

  /** Finds or installs the tools that these checks need. A failure is told at once, and fails only the checks that need the tool. */
  async install(checks: Check[]): Promise<void> {
    const live = checks.filter(({ results }) => !results);
    const pages = live.some(({ kind }) => kind === 'page');
    const k6 = live.some((check) => check.kind === 'load' && check.traffic?.engine === 'k6');
    const tell = (error: unknown): void => this.#context.log.say(messageOf(error));
    await Promise.all([pages && this.#browser.install().catch(tell), k6 && this.#provideK6().catch(tell)]);
  }

  async #engine(check: LoadCheck, traffic: Traffic, scope: Scope): Promise<Engine> {
    if (traffic.engine === 'built-in') {
      const { BuiltInEngine } = await import('./load/engines/built-in/engine.ts');
      return new BuiltInEngine(this.#context, check, traffic.request);
    }
    const { ScriptEngine } = await import('./load/engines/script-engine.ts');
    const tool =
      traffic.engine === 'k6'
        ? (await import('./load/engines/k6/engine.ts')).k6Tool(await this.#provideK6(), check.budgets)
        : (await import('./load/engines/artillery/engine.ts')).artilleryTool(this.#context, scope.sides.head);
    return new ScriptEngine(scope, traffic, tool);
  }

  async open(check: Check, scope: Scope): Promise<Measurer> {
    if (check.results) return resultsMeasurer(check.results, scope, await resultsReader(check));
    if (check.kind === 'page') {
      await this.#browser.install();
      const { PageMeasurer } = await import('./page/page-measurer.ts');
      return new PageMeasurer(check, scope, this.#browser);
    }
    // Nothing else of ours may run while something is timed.
    await this.#browser.close();
    if (check.kind === 'bundle') {
      const { BundleMeasurer } = await import('./bundle/bundle-measurer.ts');
      return new BundleMeasurer(check, scope, this.#sizer);
    }
    if (!check.traffic) throw new GateError('The check has neither traffic nor results.');
    const { LoadMeasurer } = await import('./load/load-measurer.ts');
    return new LoadMeasurer(check, scope, await this.#engine(check, check.traffic, scope));
  }
}
