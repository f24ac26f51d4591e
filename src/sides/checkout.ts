import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { removeQuietly } from '../system/files.ts';
import type { Git } from './git.ts';
import type { Repository } from './repository.ts';

/** Base gets LFS's files only if head has them, or it would be the larger for that alone. */
async function switchTo(git: Git, commit: string, repository: Repository): Promise<void> {
  const env = (await repository.hasLfsPointers()) ? { GIT_LFS_SKIP_SMUDGE: '1' } : {};
  await git.run(['checkout', '--quiet', '--detach', commit], env);
}

/** Checks out a commit from the objects that the user's repository has, if it has them all. */
async function borrow(repository: Repository, commit: string, folder: string): Promise<Git | undefined> {
  const git = await repository.scratch(folder, { borrow: true });
  const checkedOut = await switchTo(git, commit, repository).then(
    () => true,
    () => false,
  );
  // A partial clone lacks files, and git then leaves them out and still reports success.
  return checkedOut && (await git.ask(['ls-files', '--deleted'])) === '' ? git : undefined;
}

async function fetch(repository: Repository, commit: string, folder: string): Promise<Git> {
  await removeQuietly(folder);
  const git = await repository.scratch(folder, { borrow: false });
  await git.fetch(['--depth=1'], commit);
  await switchTo(git, commit, repository);
  return git;
}

/** Checks out a commit into a folder of its own, with those submodules that head has checked out. */
export async function checkOut(repository: Repository, commit: string, folder: string): Promise<void> {
  const git = (await borrow(repository, commit, folder)) ?? (await fetch(repository, commit, folder));
  if (!existsSync(join(folder, '.gitmodules'))) return;
  for (const entry of await git.list(['ls-files', '--stage', '-z'])) {
    const [, pinned, path] = /^160000 (\w+) \d\t(.+)$/s.exec(entry) ?? [];
    if (!pinned || !path) continue;
    const submodule = await repository.submodule(path);
    if (submodule) {
      await checkOut(submodule, pinned, join(folder, path));
    } else if (!existsSync(join(repository.root, path))) {
      // Head has dropped this one. If it cannot be had, base's build will say whether it was needed.
      await git.ask(['submodule', 'update', '--quiet', '--init', '--recursive', '--', path]);
    }
  }
}
