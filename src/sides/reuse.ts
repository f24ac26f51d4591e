import { constants, existsSync, readFileSync } from 'node:fs';
import { copyFile, mkdir, readdir, readlink, symlink } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { readManifest, removeQuietly } from '../system/files.ts';
import { isInside } from '../system/paths.ts';
import { npmPackagesIn } from './installed.ts';
import type { PackageManager } from './package-manager.ts';
import type { Side } from './side.ts';

/** Install scripts that only set up the package's own binary. Any other may generate code from the project. */
const SELF_CONTAINED =
  /node_modules\/(esbuild|fsevents|sharp|core-js(-pure)?|@swc\/core|@parcel\/watcher|unrs-resolver|@tailwindcss\/oxide)$/;
const INSTALL_HOOKS = ['preinstall', 'install', 'postinstall', 'prepare'];

/** The project and its workspaces, if a fresh install of base would give just what head has. */
function reusableProjects(head: string, base: string, lockFile: string): string[] | undefined {
  const locked = npmPackagesIn(join(head, lockFile));
  const installed = npmPackagesIn(join(head, 'node_modules', '.package-lock.json'));
  if (!locked?.[''] || !installed) return undefined;
  const projects = Object.keys(locked).filter((path) => !path.includes('node_modules/'));
  const read = (folder: string, file: string): string | false =>
    existsSync(join(folder, file)) && readFileSync(join(folder, file), 'latin1');
  const files = [lockFile, '.npmrc', ...projects.map((path) => join(path, 'package.json'))];
  const safe =
    files.every((file) => read(head, file) === read(base, file)) &&
    projects.every(
      (path) => !INSTALL_HOOKS.some((hook) => readManifest(join(head, path))?.scripts?.[hook]),
    ) &&
    Object.entries(installed).every(
      ([path, { version }]) => locked[path] && locked[path].version === version,
    ) &&
    Object.entries(locked).every(
      ([path, entry]) =>
        !entry.resolved?.startsWith('file:') && (!entry.hasInstallScript || SELF_CONTAINED.test(path)),
    );
  return safe ? projects : undefined;
}

/** Copies, since a hard link would let one side's build write into the other's. Gives up at a link that leads out. */
async function copyTree(from: string, to: string, root: string): Promise<boolean> {
  await mkdir(to, { recursive: true });
  const copies = (await readdir(from, { withFileTypes: true })).map(async (entry): Promise<boolean> => {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    // Build tools keep caches of head's code in folders such as .cache and .vite.
    const isCache = from.endsWith('node_modules') && entry.name.startsWith('.') && entry.name !== '.bin';
    if (entry.isDirectory()) return isCache || copyTree(source, target, root);
    if (!entry.isSymbolicLink()) return copyFile(source, target, constants.COPYFILE_FICLONE).then(() => true);
    // A relative link to a workspace package leads, once copied, to base's own.
    const link = await readlink(source);
    if (isAbsolute(link) || !isInside(root, resolve(dirname(source), link))) return false;
    return symlink(link, target).then(() => true);
  });
  return (await Promise.allSettled(copies)).every((copy) => copy.status === 'fulfilled' && copy.value);
}

/**
 * Gives base a copy of head's dependencies, where that is sure to equal an install. Only for npm: the other
 * managers link from a store, which is faster than copying.
 */
export async function reuseDependencies(head: Side, base: Side, manager: PackageManager): Promise<boolean> {
  if (manager.name !== 'npm' || !manager.lockFile) return false;
  const from = join(head.root, relative(base.root, manager.folder));
  const projects = reusableProjects(from, manager.folder, manager.lockFile);
  if (!projects) return false;
  const folders = projects
    .map((path) => join(path, 'node_modules'))
    .filter((path) => existsSync(join(from, path)));
  const copied = await Promise.all(
    folders.map((path) => copyTree(join(from, path), join(manager.folder, path), head.root)),
  );
  if (copied.every(Boolean)) return true;
  await Promise.all(folders.map((path) => removeQuietly(join(manager.folder, path))));
  return false;
}
