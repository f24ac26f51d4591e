import { deepStrictEqual } from 'node:assert';
import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { storedAndAgain } from './judge-again.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli.js');
export const PEERS = join(ROOT, '__tests__/peers/node_modules');

const FOLDER = process.env.PERF_GATE_TEST_FOLDER ?? tmpdir();

export function temporary(name = 'folder') {
  return mkdtempSync(join(FOLDER, `${name}-`));
}

/** The machine's environment without a job's variables, a k6 of its own, or a way to the network for npm. */
export const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(GITHUB_|RUNNER_|INPUT_|K6_|GIT_|CI$|NODE_OPTIONS|DATABASE_URL)/.test(name),
    ),
  ),
  PATH: [dirname(process.execPath), process.env.PATH].join(delimiter),
  PERF_GATE_CACHE: join(FOLDER, 'cache'),
  npm_config_offline: 'true',
  // Some of the real tools call home. Through this proxy, which is a closed port, they get no further than loopback.
  ...Object.fromEntries(
    ['http_proxy', 'https_proxy', 'HTTP_PROXY', 'HTTPS_PROXY'].map((name) => [name, 'http://127.0.0.1:1']),
  ),
  no_proxy: '127.0.0.1,localhost,::1',
  NO_PROXY: '127.0.0.1,localhost,::1',
  NO_UPDATE_NOTIFIER: '1',
  // The tests start the same programs hundreds of times. The benchmark starts them as a user would.
  ...(process.env.JEST_WORKER_ID && { NODE_COMPILE_CACHE: join(FOLDER, 'compiled') }),
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

/** Starts a program. `done` gives its exit code and output. */
export function start(program, args, { cwd, env = {} } = {}) {
  const child = spawn(program, args, { cwd, env: { ...ENV, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  const seen = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => (seen[stream] += text));
  const done = new Promise((resolve, reject) => {
    child
      .on('error', reject)
      .on('close', (code) => resolve({ code, ...seen, output: seen.stderr + seen.stdout }));
  });
  return { child, seen, done };
}

export function run(program, args, options) {
  return start(program, args, options).done;
}

/** A finished run with the result that it wrote. */
export function withResult(ran, out) {
  const read = (name) => (existsSync(join(out, name)) ? readFileSync(join(out, name), 'utf8') : undefined);
  const result = JSON.parse(read('result.json') ?? 'null');
  const row = (check, metric, endpoint) => {
    const found = result?.rows.find(
      (each) => each.check === check && each.metric === metric && each.endpoint === endpoint,
    );
    if (!found) throw new Error(`No row for ${check} ${metric}.\n${ran.output}`);
    return found;
  };
  const notes = (check) => result.checks.find((each) => each.check === check).notes.join(' ');
  return { ...ran, out, result, row, notes, markdown: read('report.md'), html: read('report.html') };
}

export class Project {
  constructor(folder = temporary('project')) {
    this.folder = folder;
  }

  path(...parts) {
    return join(this.folder, ...parts);
  }

  /** Text and bytes are written as they are, other values as JSON, and null removes a file. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      if (content === null) rmSync(this.path(name), { recursive: true });
      else
        writeFileSync(
          this.path(name),
          typeof content === 'string' || ArrayBuffer.isView(content)
            ? content
            : JSON.stringify(content, null, 2),
        );
    }
    return this;
  }

  read(name) {
    return readFileSync(this.path(name), 'utf8');
  }

  git(...args) {
    return execFileSync('git', args, { cwd: this.folder, env: ENV, encoding: 'utf8', stdio: 'pipe' }).trim();
  }

  commit(files = {}) {
    this.write(files).git('add', '--all');
    this.git('commit', '--allow-empty', '--message', `Change ${Object.keys(files).slice(0, 3).join(', ')}`);
    return this.git('rev-parse', 'HEAD');
  }

  start(args, { env, cwd = '.' } = {}) {
    return start(process.execPath, [CLI, ...args], { cwd: this.path(cwd), env });
  }

  async cli(args, options = {}) {
    const out = args.includes('--out') ? args[args.indexOf('--out') + 1] : 'perf-gate-results';
    return withResult(await this.start(args, options).done, this.path(options.cwd ?? '.', out));
  }

  /** A run from the source that measures each check once, and then may look for causes. */
  async once({ env, causes = true } = {}) {
    const args = [
      '--import',
      `${pathToFileURL(join(ROOT, '__tests__/support/one-round.ts'))}?${causes}`,
      join(ROOT, 'src/cli.ts'),
      'run',
    ];
    return withResult(
      await run(process.execPath, args, { cwd: this.folder, env }),
      this.path('perf-gate-results'),
    );
  }

  /** A run, whose stored result must also give the same rows when it is judged again. */
  async gate(...flags) {
    const ran = await this.cli(['run', ...flags]);
    for (const [stored, again] of ran.result ? storedAndAgain(ran.result) : [])
      deepStrictEqual(again, stored);
    return ran;
  }
}

export function folderWith(files) {
  return new Project().write(files);
}

/** A repository with `base` on main and, if it is given, `head` committed on a branch. */
export function repository(base, head, project = new Project()) {
  project.git('init', '--initial-branch=main');
  project.base = project.commit(base);
  if (head) {
    project.git('switch', '--create', 'feature');
    project.head = project.commit(head);
  }
  return project;
}

export function copyOfShop({ installed }) {
  const project = new Project();
  const left = installed ? ['dist'] : ['dist', 'node_modules'];
  const source = join(ROOT, 'examples/shop');
  cpSync(source, project.folder, {
    recursive: true,
    verbatimSymlinks: true,
    filter: (path) => dirname(path) !== source || !left.includes(basename(path)),
  });
  return project;
}

/** Text of exactly this length that compresses little, the same for the same seed. */
export function filler(length, seed = '') {
  let text = '';
  for (let index = 0; text.length < length; index++)
    text += createHash('sha512').update(`${seed}${index}`).digest('base64url');
  return text.slice(0, length);
}

/** A budgets file with one uncompressed bundle, so that a file's length is its size. */
export function sizeBudget(budget, more = '') {
  return `bundles:\n  app:\n    files: dist/*.js\n    compression: none\n    budgets:\n      size: ${budget}\n${more}`;
}

export function isAlive(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

export async function until(condition) {
  for (let tries = 0; tries < 2400; tries++) {
    if (condition()) return;
    await sleep(50);
  }
  throw new Error(`Gave up waiting for ${condition}`);
}

/** An object with `count` entries, each made from its index. */
export function each(count, make) {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => make(index)));
}
