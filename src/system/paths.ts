import { dirname, isAbsolute, relative, sep } from 'node:path';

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
