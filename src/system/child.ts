import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { tried } from '../model/errors.ts';
import { plural } from '../model/format.ts';
import { endTree, killUnlisted, type TreeId } from './end-tree.ts';
import type { Environment } from './environment.ts';
import { birthOf, listProcesses, type ProcessEntry, treeOf } from './process-table.ts';

export interface Launch {
  /** A line for the shell, or a program and its arguments. */
  command: string | string[];
  cwd?: string | undefined;
  env: Environment;
  /** Pins the process, and so all that it starts, to these CPUs. */
  cpus?: number[] | undefined;
  ipc?: boolean;
  /** Keep all of standard output, not only its end. */
  capture?: boolean;
  /** Takes each line of standard output, which is then not kept. */
  onStdout?: ((line: string) => void) | undefined;
  /** Takes each line of standard error, which is kept too. */
  onStderr?: (line: string) => void;
}

interface Ending {
  code: number | null;
  /** For a sentence: "exited with code 1". */
  how: string;
}

const MARKER = 'PERF_GATE_PROCESS';
const OUTPUT_KEPT = 64_000;
const LINES_SHOWN = 40;
const REPEATS_SHOWN = 3;
/** How long the pipes may stay open after an exit, when a grandchild holds them. */
const DRAIN = 200;

/** The program and arguments that run a launch. A shell line on Windows is left to Node. */
export function argvOf(
  { command, cpus }: Pick<Launch, 'command' | 'cpus'>,
  platform: string,
): string[] | string {
  if (platform === 'win32') {
    // So that one budgets file serves every platform, the variables that we set can be written as $NAME.
    return typeof command === 'string'
      ? command.replace(/\$(?:\{(PORT|PERF_GATE_\w+)\}|(PORT|PERF_GATE_\w+)\b)/g, '%$1$2%')
      : command;
  }
  const argv = typeof command === 'string' ? ['/bin/sh', '-c', command] : command;
  return cpus ? ['taskset', '-c', cpus.join(','), ...argv] : argv;
}

/** Keeps the last few of each run of lines that differ only in their numbers, as in a log of requests. */
function withoutRepeats(lines: string[]): string[] {
  const shapes = lines.map((line) => line.replace(/[\d.]+/g, '0'));
  let left = 0;
  return lines.flatMap((line, index) => {
    if (
      shapes.slice(index, index + REPEATS_SHOWN + 1).filter((shape) => shape === shapes[index]).length >
      REPEATS_SHOWN
    ) {
      left++;
      return [];
    }
    const kept = left > 0 ? [`(${plural(left, 'more line')} like the next)`, line] : [line];
    left = 0;
    return kept;
  });
}

/** A running process, in a group of its own, with the end of its output. */
export class Child {
  readonly process: ChildProcess;
  readonly id: TreeId | undefined;
  /** Resolves when the process has ended or could not start. Never rejects. */
  readonly ended: Promise<Ending>;
  ending: Ending | undefined;
  readonly #stdout: string[] = [];
  #output = '';

  constructor(launch: Launch) {
    const token = randomUUID();
    const argv = argvOf(launch, process.platform);
    const [program = '', ...args] = typeof argv === 'string' ? [argv] : argv;
    const since = Date.now();
    this.process = spawn(program, args, {
      cwd: launch.cwd,
      env: { ...launch.env, [MARKER]: token },
      shell: typeof argv === 'string',
      detached: process.platform !== 'win32',
      windowsHide: true,
      stdio: launch.ipc ? ['ignore', 'pipe', 'pipe', 'ipc'] : ['ignore', 'pipe', 'pipe'],
      serialization: 'advanced',
    });
    const { pid, stdout, stderr } = this.process;
    this.id =
      pid === undefined ? undefined : { pid, born: birthOf(pid, since), marker: `${MARKER}=${token}` };
    stderr?.setEncoding('utf8').on('data', (text: string) => this.#keep(text));
    if (launch.onStdout && stdout) createInterface({ input: stdout }).on('line', launch.onStdout);
    else
      stdout
        ?.setEncoding('utf8')
        .on('data', (text: string) => (launch.capture ? this.#stdout.push(text) : this.#keep(text)));
    if (launch.onStderr && stderr) createInterface({ input: stderr }).on('line', launch.onStderr);
    this.ended = new Promise<Ending>((resolve) => {
      const closed = new Promise((done) => this.process.once('close', done));
      this.process.on('error', (error) =>
        resolve({ code: null, how: `could not be started (${error.message})` }),
      );
      this.process.once('exit', (code, signal) => {
        const how = signal ? `was ended by ${signal}` : `exited with code ${code}`;
        const drained = launch.capture && code === 0 ? closed : Promise.race([closed, sleep(DRAIN)]);
        void drained.then(() => resolve({ code, how }));
      });
    }).then((ending) => (this.ending = ending));
  }

  #keep(text: string): void {
    this.#output += text;
    if (this.#output.length <= 2 * OUTPUT_KEPT) return;
    // Cut at a line, since a secret cut in two would no longer be recognised.
    const cut = this.#output.indexOf('\n', this.#output.length - OUTPUT_KEPT);
    this.#output = cut < 0 ? '' : this.#output.slice(cut + 1);
  }

  /** Until we have been told of its exit, the system gives its id to no other process. */
  get #holdsId(): boolean {
    return this.process.exitCode === null && this.process.signalCode === null;
  }

  #treeIn(table: ProcessEntry[], thorough: boolean): ProcessEntry[] {
    if (!this.id) return [];
    const { pid, marker } = this.id;
    const isReused = !this.#holdsId && table.some((entry) => entry.pid === pid);
    return treeOf(table, isReused ? undefined : pid, thorough ? marker : undefined);
  }

  /** The living processes of this one's tree, or none if they cannot be listed. `thorough` also finds daemons, at more cost. */
  tree(thorough: boolean): ProcessEntry[] {
    return this.#treeIn(listProcesses(), thorough);
  }

  /** Ends this process and all that it started. */
  async end(): Promise<void> {
    const pid = this.id?.pid;
    if (!pid) return;
    let killed: Promise<void> | undefined;
    await endTree((table) => {
      if (table.length === 0 && this.#holdsId) killed ??= killUnlisted(pid);
      return this.#treeIn(table, true);
    });
    await killed;
  }

  /** Ctrl-C for the whole group: after it provisions extensions, k6 runs a second k6 and passes it no signal. */
  interrupt(): void {
    const pid = this.#holdsId && this.id?.pid;
    if (pid) tried(() => process.kill(process.platform === 'win32' ? pid : -pid, 'SIGINT'));
  }

  get stdout(): string {
    return this.#stdout.join('');
  }

  /** The last lines that the process wrote. */
  get log(): string {
    return withoutRepeats(this.#output.trimEnd().split('\n')).slice(-LINES_SHOWN).join('\n');
  }
}
