import { appendFileSync, cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { distinct } from '../model/arithmetic.ts';
import { GateError } from '../model/errors.ts';
import type { Environment } from '../system/environment.ts';
import { removeQuietly } from '../system/files.ts';
import { Git } from '../source/git.ts';
import type { Repository } from './repository.ts';

/** Base gets LFS's files only if head has them, or it would be the larger for that alone. */
async function checkoutOf(repository: Repository, commit: string): Promise<[string[], Environment]> {
  const env = (await repository.hasLfsPointers()) ? { GIT_LFS_SKIP_SMUDGE: '1' } : {};
  return [['checkout', '--quiet', '--detach', commit], env];
}

/** Leaves out what head's sparse checkout does, for the same reason. Gives whether head has one. */
async function matchSparseness(repository: Repository, git: Git): Promise<boolean> {
  const patterns = await repository.sparsePatterns();
  if (!patterns) return false;
  cpSync(patterns, join(git.folder, '.git', 'info', 'sparse-checkout'));
  await git.run(['config', 'core.sparseCheckout', 'true']);
  return true;
}

/** Git leaves out the files and folders that a partial clone lacks, and still reports success. */
async function isWhole(git: Git, commit: string): Promise<boolean> {
  if (readFileSync(join(git.folder, '.git', 'HEAD'), 'utf8').trim() !== commit) return false;
  const lacking = await Promise.all([
    git.ask(['diff-index', '--cached', '--name-only', commit]),
    git.ask(['ls-files', '--deleted']),
  ]);
  return lacking.every((names) => names === '');
}

/** Checks out a commit from the objects that the user's repository has, if it has them all. */
async function borrow(repository: Repository, commit: string, folder: string): Promise<Git | undefined> {
  const [git, checkout] = await Promise.all([repository.scratch(folder), checkoutOf(repository, commit)]);
  repository.lendObjects(git);
  await matchSparseness(repository, git);
  await git.ask(...checkout);
  return (await isWhole(git, commit)) ? git : undefined;
}

async function fetch(repository: Repository, commit: string, folder: string): Promise<Git> {
  // A partial clone has the commit and its history, though not its files.
  const known = await new Git(repository.git.context, folder).ask(['cat-file', '-e', commit]);
  await removeQuietly(folder);
  const git = await repository.scratch(folder);
  // The checkout then fetches only the files that it needs.
  await git.fetch(
    ['--depth=1', ...((await matchSparseness(repository, git)) ? ['--filter=blob:none'] : [])],
    commit,
  );
  await git.persist(...(await checkoutOf(repository, commit)));
  if (!(await isWhole(git, commit))) throw new GateError('Some of its files did not arrive.');
  repository.lendObjects(git, known === undefined ? [commit] : []);
  return git;
}

/** A sparse checkout names head's folders. Those that the change has renamed are added under their names in base. */
async function addRenamed({ root, head }: Repository, git: Git): Promise<void> {
  const patterns = join(git.folder, '.git', 'info', 'sparse-checkout');
  if (!existsSync(patterns)) return;
  const listed = await git.list([
    'diff-tree',
    '-r',
    '-z',
    '--name-status',
    '--diff-filter=R',
    '-M100%',
    'HEAD',
    head,
  ]);
  const places = listed.flatMap((_, index) => {
    const [from = '', to = ''] = listed.slice(index + 1, index + 3);
    if (index % 3 !== 0 || !existsSync(join(root, to)) || existsSync(join(git.folder, from))) return [];
    const [before, after] = [from.split('/'), to.split('/')];
    while (before.length > 1 && after.length > 1 && before.at(-1) === after.pop()) before.pop();
    return `/${before.join('/').replace(/[\\*?[]/g, '\\$&')}`;
  });
  if (places.length === 0) return;
  appendFileSync(patterns, `\n${distinct(places).join('\n')}\n`);
  await git.persist(['read-tree', '-mu', 'HEAD']);
}

/** Builds read these for a version or a stamp. The branch that head is on is at base's own commit here. */
async function copyRefs(repository: Repository, { folder }: Git, commit: string): Promise<void> {
  const write = (name: string, lines: string[]): void => {
    const file = join(folder, '.git', name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, lines.map((line) => `${line}\n`).join(''));
  };
  const refs = await repository.refs();
  write(
    'packed-refs',
    refs.map(({ object, name }) => `${object} ${name}`),
  );
  const branch = refs.find(({ current }) => current)?.name;
  if (!branch) return;
  write(branch, [commit]);
  write('HEAD', [`ref: ${branch}`]);
}

/** Checks out a commit into a folder of its own, with those submodules that head has checked out. */
export async function checkOut(repository: Repository, commit: string, folder: string): Promise<void> {
  const git = (await borrow(repository, commit, folder)) ?? (await fetch(repository, commit, folder));
  await addRenamed(repository, git);
  await copyRefs(repository, git, commit);
  if (!existsSync(join(folder, '.gitmodules'))) return;
  for (const entry of await git.list(['ls-files', '--stage', '-z'])) {
    const [, pinned, path] = /^160000 (\w+) \d\t(.+)$/s.exec(entry) ?? [];
    if (!pinned || !path) continue;
    const submodule = await repository.submodule(path);
    if (submodule) {
      await checkOut(submodule, pinned, join(folder, path));
    } else if (existsSync(join(folder, path)) && !existsSync(join(repository.root, path))) {
      // Head has dropped this one. If it cannot be had, base's build will say whether it was needed.
      await git.ask(['submodule', 'update', '--quiet', '--init', '--recursive', '--', path]);
    }
  }
}
