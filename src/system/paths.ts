import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, parse, relative, sep } from 'node:path';

export function toPosix(path: string): string {
  return path.replaceAll('\\', '/');
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** A folder and its parents, as far up as `top`. */
export function foldersUpTo(folder: string, top: string): string[] {
  const parent = dirname(folder);
  return parent === folder || !isInside(top, parent) ? [folder] : [folder, ...foldersUpTo(parent, top)];
}

/** The top of the git checkout that holds a folder, or else the folder. */
export function checkoutAround(folder: string): string {
  return foldersUpTo(folder, parse(folder).root).find((each) => existsSync(join(each, '.git'))) ?? folder;
}
