import { GateError } from '../../../../model/errors.ts';
import { listNames } from '../../../../model/format.ts';
import type { ScriptTraffic } from '../../../../model/plan.ts';
import type { SideName } from '../../../../model/result.ts';
import type { Context } from '../../../../system/context.ts';
import type { ScriptRun } from '../script-engine.ts';
import { type PatchedArchive, type PatchedRun, withPatchedArchive, unpatchedRun } from './patched-archive.ts';
import { holdsAnAddress, type Inspected, inspectScript } from './inspection.ts';
import type { RunK6 } from './program.ts';
import { scaled } from './scaling.ts';
import type { Scenarios } from './scenarios.ts';

/** One check's k6 script: what k6 tells of it, and whether it can be copied with other options. */
export class K6Script {
  readonly k6: RunK6;
  readonly traffic: ScriptTraffic;
  readonly context: Context;
  /** The settings that only a patched archive can follow. */
  readonly #settings: string[];
  /** The texts of the project's files that it reads, once it has been prepared. */
  sources: string[] = [];
  isPatchable = true;
  readonly #inspections = new Map<SideName, Inspected>();

  constructor(k6: RunK6, traffic: ScriptTraffic, context: Context) {
    const { targets, duration, vus } = traffic;
    this.k6 = k6;
    this.traffic = traffic;
    this.context = context;
    this.#settings = Object.entries({ target: targets[0], duration, vus }).flatMap(([name, value]) =>
      value ? name : [],
    );
  }

  /** Each side has variables of its own, which its options may depend on. */
  async inspect(run: ScriptRun): Promise<Inspected> {
    const inspected = this.#inspections.get(run.side) ?? (await inspectScript(this.k6, run));
    if (!holdsAnAddress(inspected, run)) this.#inspections.set(run.side, inspected);
    return inspected;
  }

  /** Goes on without a patched archive, if no setting needs one. */
  giveUpPatching(why: string, log?: string): undefined {
    if (this.#settings.length > 0)
      throw new GateError(
        `${why}, which ${listNames(this.#settings)} cannot do without. No load was sent.`,
        log,
      );
    this.isPatchable = false;
  }

  /** The script with the load that the check asks of it, if it can be copied. */
  patchOf({ archive, options, trouble }: Inspected): (PatchedArchive & { scenarios: Scenarios }) | undefined {
    if (!archive || !options)
      return this.giveUpPatching('k6 could not inspect and archive the script', trouble);
    const scenarios = scaled(options.scenarios, this.traffic, options.vus ?? undefined);
    return this.isPatchable ? { archive, scenarios } : undefined;
  }

  /** The run as it must be made without a patched archive. */
  async unpatched(run: ScriptRun, { options, trouble }: Inspected): Promise<ScriptRun> {
    if (options ? options.hosts : this.sources.some((source) => /\bhosts['"]?\s*:/.test(source)))
      throw new GateError(
        'k6 could not run an archive of the script, and without one a script that sets `hosts` cannot be held to the server under test. No load was sent. Remove `hosts`, or try a newer k6.',
        trouble,
      );
    return unpatchedRun(this.traffic, run);
  }

  withPatchedArchive<T>(
    run: ScriptRun,
    patched: PatchedArchive,
    work: (patched: PatchedRun) => Promise<T>,
  ): Promise<T> {
    return withPatchedArchive(this.context, this.traffic, run, patched, work);
  }
}
