import { isAbsolute, relative, sep } from 'node:path';
import { checkoutAround, isInside, toPosix } from '../../system/paths.ts';
import type { Layer } from '../layer.ts';

/**
 * Makes what a layer measures relative to the working directory. An absolute path, as a JavaScript config
 * builds from `__dirname`, would have base measure head's files. Gives a warning for each path that must stay.
 */
export function makeRelative(layers: Layer[], folder: string): string[] {
  const warnings: string[] = [];
  const root = checkoutAround(folder);
  const local = (written: string): string =>
    written.replace(/^(!?)(.+)/, (_, negation: string, path: string) => {
      if (!isAbsolute(path)) return written;
      if (isInside(root, path)) return negation + (toPosix(relative(folder, path)) || '.');
      warnings.push(
        `\`${path}\` is outside the repository, so base and head would both measure the same files.`,
      );
      return written;
    });
  for (const draft of layers.flatMap(({ checks }) => checks.bundle)) {
    // Other tools name a check after its path.
    draft.name = draft.name.replaceAll(folder + sep, '');
    const { settings } = draft;
    if (settings.files) settings.files = settings.files.map(local);
    if (settings.entry) settings.entry = settings.entry.map(local);
  }
  for (const { settings } of layers.flatMap(({ servers, alone }) => servers.concat(alone?.server ?? [])))
    if (settings.static) settings.static = local(settings.static);
  return warnings;
}
