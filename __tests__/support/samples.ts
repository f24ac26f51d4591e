import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from '@jest/globals';
import { ROOT } from './project.ts';

/** Real users' files, which are not ours to copy. They are read from beside the checkout, where it has them. */
export const SAMPLES = join(ROOT, '../shared/samples');

export function describeWithSamples(title, body) {
  if (existsSync(SAMPLES)) describe(title, body);
  else describe.skip(`${title} (skipped: ../shared/samples is absent)`, body);
}
