import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { GateError } from '../model/errors.ts';
import { scratchFolder, type Context } from '../system/context.ts';
import { toPosix } from '../system/text.ts';
import { authorization, Git, type Credentials, type Settings } from './git.ts';

/** The settings of the user's repository that a fetch or a checkout in one of ours also needs. */
const CARRIED = String.raw`^(http\.|url\.|credential\.|filter\.|lfs\.|core\.(sshcommand|autocrlf|eol|symlinks|longpaths)$)`;

/**
 * The user's repository, which is only ever read. Whatever must be fetched or checked out goes into a
 * scratch repository that borrows its objects.
 */
export class Repository {
  readonly git: Git;
  readonly root: string;
  readonly #credentials: Credentials | undefined;

  private constructor(context: Context, root: string, credentials: Credentials | undefined) {
    this.git = new Git(context, root);
    this.root = root;
    this.#credentials = credentials;
  }

  /** The repository that holds a folder, if there is one and it has a commit. */
  static async around(
    context: Context,
    folder: string,
    credentials?: Credentials,
  ): Promise<Repository | undefined> {
    const git = new Git(context, folder);
    const root = await git.ask(['rev-parse', '--show-toplevel']);
    return root && (await git.commitOf('HEAD'))
      ? new Repository(context, resolve(root), credentials)
      : undefined;
  }

  submodule(path: string): Repository {
    return new Repository(this.git.context, join(this.root, path), this.#credentials);
  }

  head(): Promise<string> {
    return this.git.run(['rev-parse', 'HEAD']);
  }

  /** The names of the files that differ from a commit, untracked ones too, relative to the root. */
  async changedSince(commit: string, objectsIn: string = this.root): Promise<string[]> {
    // `git diff` refreshes the index on its way, so it gets a copy.
    const index = join(scratchFolder(this.git.context, 'index'), 'index');
    if (existsSync(await this.#path('index'))) copyFileSync(await this.#path('index'), index);
    const borrowed =
      objectsIn === this.root ? {} : { GIT_ALTERNATE_OBJECT_DIRECTORIES: join(objectsIn, '.git', 'objects') };
    const diff = ['diff', '--name-only', '--no-renames', '--no-relative', '-z', commit, '--'];
    const tracked = await this.git.run(diff, { GIT_INDEX_FILE: index, ...borrowed });
    const untracked = await this.git.list(['ls-files', '--others', '--exclude-standard', '-z']);
    return [...tracked.split('\0').filter(Boolean), ...untracked];
  }

  async #path(name: string): Promise<string> {
    return resolve(this.root, await this.git.run(['rev-parse', '--git-path', name]));
  }

  async #settings(): Promise<Settings> {
    const entries = await this.git.list(['config', '--local', '--includes', '-z', '--get-regexp', CARRIED]);
    const settings: Settings = entries.map((entry) => {
      const [key = '', ...value] = entry.split('\n');
      return [key, value.join('\n')];
    });
    // A token that the checkout kept may reach more than ours, such as private submodules.
    const kept = settings.some(([key]) => key.endsWith('.extraheader'));
    return kept ? settings : [...settings, ...authorization(this.git.context, this.#credentials)];
  }

  /** A new, empty repository with the same `origin` and the means to reach it. */
  async scratch(folder: string, { borrow }: { borrow: boolean }): Promise<Git> {
    mkdirSync(folder, { recursive: true });
    const noHooks: Settings = [['core.hooksPath', join(folder, '.git', 'no-hooks')]];
    const git = new Git(this.git.context, folder, [...(await this.#settings()), ...noHooks]);
    await git.init(await this.head());
    const origin = await this.git.ask(['remote', 'get-url', 'origin']);
    if (origin) {
      this.git.context.secrets.addUrl(origin, { query: true });
      await git.run([
        'remote',
        'add',
        'origin',
        origin.startsWith('.') ? resolve(this.root, origin) : origin,
      ]);
    }
    if (borrow) {
      writeFileSync(
        join(folder, '.git', 'objects', 'info', 'alternates'),
        `${toPosix(await this.#path('objects'))}\n`,
      );
      const shallow = await this.#path('shallow');
      if (existsSync(shallow)) copyFileSync(shallow, join(folder, '.git', 'shallow'));
    }
    return git;
  }

  /** The merge base of head and a branch or commit of `origin`, from as little history as it takes. */
  async remoteMergeBase(ref: string): Promise<string> {
    const head = await this.head();
    const git = await this.scratch(scratchFolder(this.git.context, 'history'), { borrow: false });
    for (const depth of [100, 2000, 2 ** 31 - 1]) {
      const wanted = [`+${head}:refs/head`, `+${ref}:refs/other`];
      await git.run([
        'fetch',
        '--quiet',
        '--no-tags',
        '--filter=tree:0',
        `--depth=${depth}`,
        'origin',
        ...wanted,
      ]);
      const base = await git.ask(['merge-base', 'refs/head', 'refs/other']);
      if (base) return base;
    }
    throw new GateError(`Head shares no history with \`${ref}\`.`);
  }
}
