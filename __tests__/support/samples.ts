import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from '@jest/globals';
import { ROOT } from './project.ts';

/** Real users' files, which are not ours to copy. They are read from beside the checkout, where it has them. */
export const SAMPLES = join(ROOT, '../shared/samples');

export function describeWithSamples(title, body) {
  const present = existsSync(SAMPLES);
  if (!present) console.warn(`Skipping "${title}": ../shared/samples is absent.`);
  (present ? describe : describe.skip)(title, body);
}
