import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { GateError } from '../model/errors.ts';
import { parseRecord, type HistoryRecord } from '../model/history.ts';
import { renderTrendPage } from '../report/html/trend-page.ts';
import { authorization, Git, type Credentials } from '../source/git.ts';
import { scratchFolder, type Context } from '../system/context.ts';

const BRANCH = 'perf-gate-history';
/** A pull request reads only this many records, however long the history is. */
const RECENT = 100;
const ATTEMPTS = 25;
const LONGEST_PAUSE = 3000;

const AUTHOR = {
  name: 'github-actions[bot]',
  email: '41898282+github-actions[bot]@users.noreply.github.com',
};
const LOST_RACE =
  /fetch first|non-fast-forward|cannot lock ref|failed to update ref|already exists|incorrect old value/;

interface HistoryPlace {
  remote: string;
  credentials: Credentials | undefined;
  /** The gate's name. Each gate has a folder of its own; the default one has the top. */
  name: string;
}

function folderOf(name: string): string {
  if (name === 'default') return '';
  const slug = name.replace(/[^\w-]+/g, '-');
  return `gates/${slug === name ? slug : `${slug}-${createHash('sha1').update(name).digest('hex').slice(0, 6)}`}/`;
}

/** Lines with the record in its place by time, in place of an earlier one of its commit. Others are kept as they are. */
function withRecord(lines: string[], record: HistoryRecord): string[] {
  const parsed = lines.map((line) => ({ line, record: parseRecord(line) }));
  const same = parsed.findIndex((each) => each.record?.commit === record.commit);
  const after = parsed.findLastIndex((each) => (each.record?.time ?? 0) <= record.time);
  return same >= 0
    ? lines.with(same, JSON.stringify(record))
    : lines.toSpliced(after + 1, 0, JSON.stringify(record));
}

/** The history branch, seen through a scratch repository that fetches only the files that it reads. */
export class HistoryBranch {
  readonly #git: Git;
  readonly #folder: string;

  private constructor(git: Git, name: string) {
    this.#git = git;
    this.#folder = folderOf(name);
  }

  /** `sample` is any commit of the repository, which tells its kind of hash. */
  static async open(
    context: Context,
    { remote, credentials, name }: HistoryPlace,
    sample: string,
  ): Promise<HistoryBranch> {
    const identity = Object.entries(AUTHOR).map(([key, value]): [string, string] => [`user.${key}`, value]);
    const git = new Git(context, scratchFolder(context, 'history'), [
      ...authorization(context, credentials),
      ...identity,
    ]);
    await git.init(sample);
    await git.run(['remote', 'add', 'origin', remote]);
    return new HistoryBranch(git, name);
  }

  /** The branch's tip, or undefined while there is no such branch. */
  async #fetch(): Promise<string | undefined> {
    try {
      await this.#git.fetch(['--depth=1', '--filter=blob:none'], `+refs/heads/${BRANCH}:refs/history`);
    } catch (error) {
      if (error instanceof GateError && error.message.includes("couldn't find remote ref")) return undefined;
      throw error;
    }
    return this.#git.commitOf('refs/history');
  }

  async #lines(tip: string | undefined, file: string): Promise<string[]> {
    // A file that is there but cannot be fetched must not be taken for an empty one, and overwritten.
    const exists = tip && (await this.#git.run(['ls-tree', tip, '--', this.#folder + file]));
    return exists
      ? (await this.#git.run(['cat-file', 'blob', `${tip}:${this.#folder}${file}`]))
          .split('\n')
          .filter(Boolean)
      : [];
  }

  /** The latest records, oldest first. */
  async recent(): Promise<HistoryRecord[]> {
    return (await this.#lines(await this.#fetch(), 'recent.ndjson')).flatMap(
      (line) => parseRecord(line) ?? [],
    );
  }

  async #commit(tip: string | undefined, files: Record<string, string>, message: string): Promise<string> {
    const git = this.#git;
    await git.run(['read-tree', tip ?? '--empty']);
    for (const [path, content] of Object.entries(files)) {
      writeFileSync(join(git.folder, 'content'), content);
      const blob = await git.run(['hash-object', '-w', '--no-filters', 'content']);
      await git.run(['update-index', '--add', '--cacheinfo', `100644,${blob},${path}`]);
    }
    const tree = await git.run(['write-tree', '--missing-ok']);
    return git.run(['commit-tree', '--no-gpg-sign', '-m', message, ...(tip ? ['-p', tip] : []), tree]);
  }

  /** Adds a record. A writer that loses a race starts again from the winner's commit, so none is ever forced. */
  async append(record: HistoryRecord): Promise<void> {
    // The commit's own date names its file, so a re-run finds the record however long ago that was.
    const archive = `archive/${new Date(record.time * 1000).toISOString().slice(0, 10).replace('-', '/')}.ndjson`;
    for (let attempt = 1; ; attempt++) {
      const tip = await this.#fetch();
      const recent = withRecord(await this.#lines(tip, 'recent.ndjson'), record).slice(-RECENT);
      const files = {
        '.nojekyll': '',
        [this.#folder + archive]: `${withRecord(await this.#lines(tip, archive), record).join('\n')}\n`,
        [`${this.#folder}recent.ndjson`]: `${recent.join('\n')}\n`,
        [`${this.#folder}index.html`]: renderTrendPage(recent.flatMap((line) => parseRecord(line) ?? [])),
      };
      const commit = await this.#commit(tip, files, `Record ${record.commit}`);
      try {
        await this.#git.run(['push', '--quiet', '--no-verify', 'origin', `${commit}:refs/heads/${BRANCH}`]);
        return;
      } catch (error) {
        if (attempt === ATTEMPTS || !(error instanceof GateError) || !LOST_RACE.test(error.log ?? ''))
          throw error;
        await sleep(Math.random() * Math.min(LONGEST_PAUSE, 200 * attempt));
      }
    }
  }
}
