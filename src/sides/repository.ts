import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { GateError, tried } from '../model/errors.ts';
import { type Context, scratchFolder } from '../system/context.ts';
import { toPosix } from '../system/paths.ts';
import { authorization, type Credentials, Git, type GitConfig, namesIn, overHttps } from '../source/git.ts';

/** The settings of the user's repository that a fetch or a checkout in one of ours also needs. */
const CARRIED = String.raw`^(http\.|url\.|credential\.|filter\.|lfs\.|core\.(sshcommand|autocrlf|eol|symlinks|longpaths)$)`;

const LFS_POINTER_BYTES = 1024;

/** A branch, a remote's branch or a tag. */
interface Ref {
  name: string;
  object: string;
  /** It is the branch that head is on. */
  current: boolean;
}

/**
 * The user's repository, which is only ever read. Whatever must be fetched or checked out goes into a
 * scratch repository that borrows its objects.
 */
export class Repository {
  readonly git: Git;
  readonly root: string;
  /** The commit that is checked out. */
  readonly head: string;
  readonly shallow: boolean;
  readonly #paths: Record<'objects' | 'shallow' | 'index' | 'sparse', string>;
  readonly #credentials: Credentials | undefined;
  #status: Promise<string | undefined> | undefined;
  #refs: Promise<Ref[]> | undefined;

  /** `facts` are the lines that `around` asks git for. */
  private constructor(
    context: Context,
    folder: string,
    facts: string[],
    credentials: Credentials | undefined,
  ) {
    const [root = '', objects = '', shallow = '', index = '', sparse = ''] = facts.map((path) =>
      resolve(folder, path),
    );
    this.git = new Git(context, root);
    this.root = root;
    this.#paths = { objects, shallow, index, sparse };
    this.shallow = facts[5] === 'true';
    this.head = facts[6] ?? '';
    this.#credentials = credentials;
  }

  /** The repository that holds a folder, if there is one and it has a commit. */
  static async around(
    context: Context,
    folder: string,
    credentials?: Credentials,
  ): Promise<Repository | undefined> {
    const paths = ['objects', 'shallow', 'index', 'info/sparse-checkout'].flatMap((name) => [
      '--git-path',
      name,
    ]);
    const question = ['rev-parse', '--show-toplevel', ...paths, '--is-shallow-repository', 'HEAD'];
    const facts = await new Git(context, folder).ask(question);
    return facts ? new Repository(context, folder, facts.split('\n'), credentials) : undefined;
  }

  /** A submodule, if head has it checked out. */
  async submodule(path: string): Promise<Repository | undefined> {
    const folder = join(this.root, path);
    return existsSync(join(folder, '.git'))
      ? Repository.around(this.git.context, folder, this.#credentials)
      : undefined;
  }

  /** Whether tracked files differed from head when this was first asked. Undefined when git cannot tell. */
  async isDirty(): Promise<boolean | undefined> {
    const status = await (this.#status ??= this.git.ask(['status', '--porcelain', '--untracked-files=no']));
    return status === undefined ? undefined : status !== '';
  }

  async committedAt(): Promise<Date> {
    return new Date(1000 * Number(await this.git.run(['log', '-1', '--no-show-signature', '--format=%ct'])));
  }

  refs(): Promise<Ref[]> {
    const format = '--format=%(refname)%09%(objectname)%09%(HEAD)';
    return (this.#refs ??= this.git
      .run(['for-each-ref', format, 'refs/heads', 'refs/remotes', 'refs/tags'])
      .then((listed) =>
        (listed ? listed.split('\n') : []).map((line) => {
          const [name = '', object = '', mark] = line.split('\t');
          return { name, object, current: mark === '*' };
        }),
      ));
  }

  async #trackedChanges(commit: string, objectsIn: string): Promise<string[]> {
    const borrowed =
      objectsIn === this.root ? {} : { GIT_ALTERNATE_OBJECT_DIRECTORIES: join(objectsIn, '.git', 'objects') };
    const env = { GIT_NO_LAZY_FETCH: '1', ...borrowed };
    const diff = ['diff', '--name-only', '--no-renames', '--no-relative', '-z', commit];
    // Two commits are compared without a look at any file.
    if ((await this.isDirty()) === false) return namesIn(await this.git.run([...diff, this.head, '--'], env));
    // `git diff` refreshes the index on its way, so it gets a copy. Git needs its date to see an edit of that same second.
    const index = join(scratchFolder(this.git.context, 'index'), 'index');
    if (existsSync(this.#paths.index)) cpSync(this.#paths.index, index, { preserveTimestamps: true });
    return namesIn(await this.git.run([...diff, '--'], { ...env, GIT_INDEX_FILE: index }));
  }

  /**
   * The names of the files that differ from a commit, relative to the root, and those of them that are untracked.
   * It must be asked before anything is built.
   */
  async changedSince(
    commit: string,
    objectsIn: string = this.root,
  ): Promise<{ changed: string[]; untracked: Set<string> }> {
    const [tracked, others] = await Promise.all([
      this.#trackedChanges(commit, objectsIn),
      this.git.run(['ls-files', '--others', '--exclude-standard', '-z']).then(namesIn),
    ]);
    return { changed: [...tracked, ...others], untracked: new Set(others) };
  }

  /** The file that says what head's sparse checkout holds, if it has one. */
  async sparsePatterns(): Promise<string | undefined> {
    const { sparse } = this.#paths;
    const isSparse =
      existsSync(sparse) && (await this.git.ask(['config', '--bool', 'core.sparseCheckout'])) === 'true';
    return isSparse ? sparse : undefined;
  }

  /** Whether head has Git LFS's pointers in place of its files, as actions/checkout leaves it by default. */
  async hasLfsPointers(): Promise<boolean> {
    const files = await this.git.list(['ls-files', '-z', '--', ':(attr:filter=lfs)']);
    const isPointer = (path: string): boolean =>
      (statSync(path, { throwIfNoEntry: false })?.size ?? Infinity) < LFS_POINTER_BYTES &&
      readFileSync(path, 'latin1').startsWith('version https://git-lfs');
    return files.some((file) => isPointer(join(this.root, file)));
  }

  async #settings(): Promise<GitConfig> {
    const entries = await this.git.list(['config', '--local', '--includes', '-z', '--get-regexp', CARRIED]);
    const settings: GitConfig = entries.map((entry) => {
      const [key = '', ...value] = entry.split('\n');
      return [key, value.join('\n')];
    });
    // A token that the checkout kept may reach more than ours, such as private submodules.
    const kept = settings.some(([key]) => key.endsWith('.extraheader'));
    if (kept) return settings;
    const hasKey = settings.some(([key]) => key === 'core.sshcommand');
    return [
      ...settings,
      ...authorization(this.git.context, this.#credentials),
      ...(hasKey ? [] : overHttps(this.#credentials)),
    ];
  }

  /** A new, empty repository with the same `origin` and the means to reach it. */
  async scratch(folder: string): Promise<Git> {
    mkdirSync(folder, { recursive: true });
    const own: GitConfig = [
      ['core.hooksPath', join(folder, '.git', 'no-hooks')],
      // A checkout of many files then uses every CPU.
      ['checkout.workers', '0'],
    ];
    const [settings, origin] = await Promise.all([
      this.#settings(),
      this.git.ask(['remote', 'get-url', 'origin']),
    ]);
    const git = new Git(this.git.context, folder, [...settings, ...own]);
    await git.init(this.head);
    if (origin) {
      this.git.context.secrets.addUrl(origin, { query: true });
      await git.run(['remote', 'add', 'origin', origin[0] === '.' ? resolve(this.root, origin) : origin]);
    }
    return git;
  }

  /** Lets a scratch repository read our objects. Its history is cut where ours is, and at `alsoAt`. */
  lendObjects({ folder }: Git, alsoAt: string[] = []): void {
    const { objects, shallow } = this.#paths;
    writeFileSync(join(folder, '.git', 'objects', 'info', 'alternates'), `${toPosix(objects)}\n`);
    const cuts =
      (tried(() => readFileSync(shallow, 'utf8')) ?? '') + alsoAt.map((commit) => `${commit}\n`).join('');
    if (cuts) writeFileSync(join(folder, '.git', 'shallow'), cuts);
    else rmSync(join(folder, '.git', 'shallow'), { force: true });
  }

  /** The commit of a branch or tag on `origin`. */
  async remoteCommitOf(name: string): Promise<string | undefined> {
    if (!(await this.git.ask(['remote', 'get-url', 'origin']))) return undefined;
    const git = await this.scratch(scratchFolder(this.git.context, 'refs'));
    const refs = [`refs/heads/${name}`, `refs/tags/${name}`, `refs/tags/${name}^{}`];
    const listed = await git.persist(['ls-remote', 'origin', ...refs]);
    return listed.split('\n').at(-1)?.split('\t')[0];
  }

  /** Whether head is the tip of a branch or tag of `origin`, or in the history of its default branch. */
  async isOnOrigin(defaultBranch: string | undefined): Promise<boolean> {
    const git = await this.scratch(scratchFolder(this.git.context, 'refs'));
    if ((await git.persist(['ls-remote', '--heads', '--tags', 'origin'])).includes(`${this.head}\t`))
      return true;
    return (await this.remoteMergeBase(defaultBranch ? `refs/heads/${defaultBranch}` : 'HEAD')) === this.head;
  }

  /** The merge base of head and a branch or commit of `origin`, from as little history as it takes. */
  async remoteMergeBase(ref: string): Promise<string> {
    const git = await this.scratch(scratchFolder(this.git.context, 'history'));
    for (const depth of [100, 2000, 2 ** 31 - 1]) {
      await git.fetch(
        ['--filter=tree:0', `--depth=${depth}`],
        `+${this.head}:refs/head`,
        `+${ref}:refs/other`,
      );
      const base = await git.ask(['merge-base', 'refs/head', 'refs/other']);
      if (base) return base;
    }
    throw new GateError(`Head shares no history with \`${ref}\`.`);
  }
}
