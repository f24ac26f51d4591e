import { distinct } from '../model/arithmetic.ts';
import { GateError } from '../model/errors.ts';
import type { Plan } from '../model/plan.ts';
import type { Context } from '../system/context.ts';
import { isCiJob } from '../system/environment.ts';
import { readManifest } from '../system/files.ts';
import { hasPackages, onlyLacksPackages, whyStale } from './installed.ts';
import {
  commandOf,
  environmentFor,
  installCommand,
  type PackageManager,
  packageManagerOf,
} from './package-manager.ts';
import { reuseDependencies } from './reuse.ts';
import { commandFor, type Side } from './side.ts';

type Steps = Pick<Plan, 'install' | 'build' | 'timeout'>;

const PASS_A_TOKEN =
  'GITHUB_TOKEN is kept from it. If it needs one, as for private packages, set PERF_GATE_GITHUB_TOKEN instead.';

async function runStep(
  context: Context,
  side: Side,
  step: 'install' | 'build',
  command: string,
  cwd: string,
  timeout: number,
): Promise<void> {
  const what = `The ${step} of ${side.name} (\`${command}\`)`;
  const guard = await side.isolation?.beforeStep(step, command);
  const env = { ...side.env, ...side.isolation?.redirect(side, command, side.env) };
  const task = { what, command: commandFor(side, command), cwd, env: guard?.adapt(env) ?? env, timeout };
  try {
    await context.log.during(`${side.name}: ${command}`, () => context.processes.run(task));
  } catch (error) {
    if (
      error instanceof GateError &&
      context.tokenWithheld &&
      (step === 'install' || /\b(GITHUB|GH)_TOKEN|\bE?401\b/.test(error.log ?? ''))
    )
      error.message += ` ${PASS_A_TOKEN}`;
    throw error;
  } finally {
    guard?.assertNoRefusal();
  }
}

/** The side with an environment in which its package manager runs, also when a script of its own calls it. */
export async function withPackageManager(context: Context, side: Side, steps: Steps): Promise<Side> {
  const manager = await packageManagerOf(side);
  if (!manager) return side;
  try {
    return { ...side, env: await environmentFor(context, manager, side.env) };
  } catch (error) {
    // Commands that the user wrote may not need it.
    const installs = steps.install === undefined && installCommand(manager) !== undefined;
    const builds = steps.build === undefined && readManifest(side.folder)?.scripts?.build !== undefined;
    if (installs || builds) throw error;
    return side;
  }
}

/**
 * Readies the packages that head already has, unless they must be installed afresh. A developer's may hold edits
 * and links, so they are never replaced.
 */
async function keepPackages(
  context: Context,
  head: Side,
  manager: PackageManager,
  timeout: number,
): Promise<boolean> {
  if (!hasPackages(manager)) return false;
  const stale = whyStale(manager, head.folder);
  if (!stale) {
    // What this script patches or generates may be from before the change, and no lock file tells.
    for (const folder of distinct([manager.folder, head.folder]))
      if (readManifest(folder)?.scripts?.postinstall)
        await runStep(context, head, 'install', commandOf(manager, 'run', ['postinstall']), folder, timeout);
    return true;
  }
  if (isCiJob(context.env)) return false;
  if (!onlyLacksPackages(manager)) {
    throw new GateError(
      `${stale} Head would be built with the wrong dependencies. Run \`${manager.name} install\` first. perf-gate leaves that to you, because it removes any edits and links in \`node_modules\`. To use it as it is, set \`install: false\`.`,
    );
  }
  await runStep(context, head, 'install', 'npm install --no-save', manager.folder, timeout);
  return true;
}

/** Installs a side's dependencies, and gives whether a command did. For base, `head` is given, whose own may be reused. */
export async function install(context: Context, side: Side, steps: Steps, head?: Side): Promise<boolean> {
  if (steps.install) {
    await runStep(context, side, 'install', steps.install, side.folder, steps.timeout);
    return true;
  }
  const manager = await packageManagerOf(side);
  if (!manager) return false;
  if (!head && (steps.install === false || (await keepPackages(context, side, manager, steps.timeout))))
    return false;
  if (head && (await reuseDependencies(head, side, manager))) {
    context.log.say("base: reusing head's dependencies");
    return false;
  }
  const command = steps.install === false ? undefined : installCommand(manager);
  if (command) await runStep(context, side, 'install', command, manager.folder, steps.timeout);
  return !!command;
}

/** The command that builds a side, if it has one. */
export async function buildCommand(side: Side, steps: Steps): Promise<string | undefined> {
  if (steps.build !== undefined || !readManifest(side.folder)?.scripts?.build)
    return steps.build || undefined;
  const manager = await packageManagerOf(side);
  return manager && commandOf(manager, 'run', ['build']);
}

export async function build(context: Context, side: Side, steps: Steps): Promise<void> {
  const command = await buildCommand(side, steps);
  if (!command) return;
  side.builtAt = Date.now();
  await runStep(context, side, 'build', command, side.folder, steps.timeout);
}
