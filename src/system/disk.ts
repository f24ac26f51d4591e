import { statfsSync } from 'node:fs';
import { MachineError, tried } from '../model/errors.ts';

/** Git does not say why it could not write. */
const SAYS_FULL =
  /\bE(NOSPC|DQUOT)\b(?!.*watch)|no space left on device|disk quota exceeded|not enough space on the disk|^error: unable to write file/im;
const NEARLY_NOTHING = 1e6;

/** Throws if a full disk explains a failure. A tool may have removed what it wrote, so its output counts too. */
export function assertRoom(folder: string, output = ''): void {
  const disk = tried(() => statfsSync(folder));
  const isFull =
    disk &&
    disk.blocks > 0 &&
    (disk.bavail * disk.bsize < NEARLY_NOTHING || (disk.files > 0 && disk.ffree === 0));
  if (!isFull && !SAYS_FULL.test(output)) return;
  throw new MachineError(
    'The disk is full. Free some space, or set TMPDIR (in a workflow: RUNNER_TEMP) to a folder on a larger disk.',
    output,
  );
}
