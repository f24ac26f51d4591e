import { isAbsolute, relative, sep } from 'node:path';
import { toPosix } from '../system/paths.ts';
import type { Layer } from './layer.ts';

/**
 * Makes what a layer measures relative to the working directory. An absolute path, as a JavaScript config
 * builds from `__dirname`, would have base measure head's files.
 */
export function makeRelative(layer: Layer, folder: string): void {
  const local = (written: string): string =>
    written.replace(/^(!?)(.+)/, (_, negation: string, path: string) =>
      isAbsolute(path) ? negation + (toPosix(relative(folder, path)) || '.') : written,
    );
  for (const draft of layer.checks.bundle) {
    // Other tools name a check after its path.
    draft.name = draft.name.replaceAll(folder + sep, '');
    const { settings } = draft;
    if (settings.files) settings.files = settings.files.map(local);
    if (settings.entry) settings.entry = local(settings.entry);
  }
  for (const { settings } of [layer.servers, layer.alone?.server ?? []].flat())
    if (settings.static) settings.static = local(settings.static);
}
