import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { LOCKS, resolveCommand, type Agent, type Command } from 'package-manager-detector';
import { detect } from 'package-manager-detector/detect';
import { GateError } from '../model/errors.ts';
import { scratchFolder, type Context } from '../system/context.ts';
import { findProgram, pathName, type Environment } from '../system/environment.ts';
import { readManifest } from '../system/files.ts';
import { foldersUpTo } from '../system/paths.ts';
import type { Side } from './side.ts';

export interface PackageManager {
  name: string;
  agent: Agent;
  /** Where to install: the folder of the lock file, which in a workspace is above the working directory. */
  folder: string;
  lockFile: string | undefined;
}

const COREPACK_TIMEOUT = 60_000;

/** The package manager of a side, or undefined for a project that has no `package.json`. */
export async function packageManagerOf({
  folder,
  root,
}: Pick<Side, 'folder' | 'root'>): Promise<PackageManager | undefined> {
  const folders = foldersUpTo(folder, root);
  if (!existsSync(join(folder, 'package.json'))) return undefined;
  const found = await detect({
    cwd: folder,
    stopDir: root,
    strategies: ['packageManager-field', 'devEngines-field', 'lockfile'],
  });
  const { name, agent } = found ?? { name: 'npm', agent: 'npm' };
  const locks = Object.keys(LOCKS).filter((file) => LOCKS[file] === name && !file.includes('workspace'));
  for (const each of folders) {
    const lockFile = locks.find((file) => existsSync(join(each, file)));
    if (lockFile) return { name, agent, folder: each, lockFile };
  }
  return { name, agent, folder, lockFile: undefined };
}

export function commandOf({ agent }: PackageManager, command: Command, args: string[] = []): string {
  const resolved = resolveCommand(agent, command, args);
  if (!resolved)
    throw new GateError(`Do not know how to ${command} with ${agent}. Set \`install\` and \`build\`.`);
  return [resolved.command, ...resolved.args].join(' ');
}

/** The command that installs what the lock file says, or undefined when there is nothing to install. */
export function installCommand(manager: PackageManager): string | undefined {
  if (manager.lockFile) return commandOf(manager, 'frozen');
  const manifest = readManifest(manager.folder);
  if (
    !manifest?.workspaces &&
    Object.keys({ ...manifest?.dependencies, ...manifest?.devDependencies }).length === 0
  ) {
    return undefined;
  }
  // Without leaving a new lock file in the user's checkout.
  const flags: Record<string, string[]> = {
    npm: ['--no-package-lock'],
    pnpm: ['--no-lockfile'],
    yarn: ['--no-lockfile'],
    bun: ['--no-save'],
  };
  return commandOf(manager, 'install', flags[manager.agent]);
}

/** An environment in which the manager can be run: as it is, or with corepack's shims, made in a folder of ours. */
export async function environmentFor(
  context: Context,
  manager: PackageManager,
  env: Environment,
): Promise<Environment> {
  // The yarn on PATH is version 1, which refuses a project that asks for a later one.
  const outdated = manager.agent === 'yarn@berry' && findProgram('corepack', env);
  if (findProgram(manager.name, env) && !outdated) return env;
  if (!['pnpm', 'yarn'].includes(manager.name) || !findProgram('corepack', env)) {
    throw new GateError(
      `The project uses ${manager.name}, which is not on PATH. Install it first, or set \`install\` and \`build\`.`,
    );
  }
  const shims = scratchFolder(context, 'corepack');
  const command = `corepack enable --install-directory . ${manager.name}`;
  await context.processes.run({
    what: '`corepack enable`',
    command,
    cwd: shims,
    env,
    timeout: COREPACK_TIMEOUT,
  });
  const path = pathName(env);
  return {
    ...env,
    [path]: `${shims}${delimiter}${env[path]}`,
    COREPACK_ENABLE_DOWNLOAD_PROMPT: '0',
    COREPACK_ENABLE_AUTO_PIN: '0',
  };
}
