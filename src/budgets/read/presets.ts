import { readFileSync } from 'node:fs';
import { KINDS, type Origin } from '../../model/result.ts';
import { ownFile } from '../../system/own-files.ts';
import { parseText } from './document.ts';
import type { Layer } from '../layer.ts';
import { readNative } from './native.ts';
import { Problems } from '../problems.ts';

export const PRESETS = ['default', 'web-vitals', 'api', 'bundle'];

/** A preset from `budgets/`. Its budgets point at `origin`: the line of the user's that asks for it. */
export function readPreset(name: string, origin: Origin): Layer {
  const problems = new Problems();
  const { layer } = readNative(
    parseText(readFileSync(ownFile('budgets', `${name}.yml`), 'utf8'), `${name}.yml`),
    problems,
  );
  problems.throwIfAny();
  for (const kind of KINDS) {
    layer.shared[kind] = (layer.shared[kind] ?? []).map((patch) => ({
      ...patch,
      optional: true,
      origin: { ...origin, preset: name },
    }));
  }
  return layer;
}
