import which from 'which';
import { without } from '../model/arithmetic.ts';

export type Environment = Record<string, string | undefined>;

/** The action's inputs and state, the runner's tokens, and the files through which a step commands the job. */
const PRIVATE = /^(INPUT_|STATE_|ACTIONS_)|^GITHUB_(TOKEN|OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$|^GH_TOKEN$/i;
/** What `npm run` or `npx` says about the package that started us, which would mislead base's npm. */
const OUR_LAUNCH =
  /^npm_(package_|lifecycle_|config_(local_prefix|workspaces?|call|package)$)|^(INIT_CWD|PWD)$/i;
/** Set in a git hook, and would send git's commands to the user's repository and index from any folder. */
const OF_A_HOOK =
  /^GIT_(DIR|COMMON_DIR|(IMPLICIT_)?WORK_TREE|PREFIX|(INDEX|GRAFT|SHALLOW)_FILE|OBJECT_DIRECTORY|QUARANTINE_PATH)$/;

/** The environment that builds, servers and tools get. `RUNNER_TRACKING_ID` stays, for the runner's own sweep. */
export function childEnvironment(env: Environment): Environment {
  // Whoever writes the workflow can hand them a token on purpose. A pull request's budgets file cannot.
  const token = env.PERF_GATE_GITHUB_TOKEN;
  return {
    ...[PRIVATE, OUR_LAUNCH, OF_A_HOOK].reduce(without, env),
    ...(token && { GITHUB_TOKEN: token, GH_TOKEN: token }),
  };
}

/** Windows spells it `Path`, and a second spelling beside it would be ignored. */
export function pathName(env: Environment): string {
  return Object.keys(env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
}

export function findProgram(name: string, env: Environment): string | undefined {
  return which.sync(name, { path: env[pathName(env)] ?? '', nothrow: true }) ?? undefined;
}

/** Whether this is a job of a CI service, whose machine and data are made for the job. */
export function isCiJob(env: Environment): boolean {
  const signs = ['CI', 'GITHUB_ACTIONS', 'JENKINS_URL', 'TF_BUILD', 'TEAMCITY_VERSION', 'CODEBUILD_BUILD_ID'];
  return signs.some((name) => !/^(|false|0)$/i.test(env[name] ?? ''));
}
