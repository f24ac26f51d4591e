import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { removeQuietly } from '../../src/system/files.ts';
import { temporary } from '../support/project.ts';

test('a folder that cannot be removed does not fail a finished run', async () => {
  const path = join(temporary(), 'x'.repeat(300));
  await expect(rm(path, { recursive: true, force: true })).rejects.toThrow('ENAMETOOLONG');
  await expect(removeQuietly(path)).resolves.toBeUndefined();
});
