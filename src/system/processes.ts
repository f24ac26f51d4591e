import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GateError, tried } from '../model/errors.ts';
import { formatDuration } from '../model/format.ts';
import { Child, type Launch } from './child.ts';
import { assertRoom } from './disk.ts';
import { endTree, remainsOf, type TreeId } from './end-tree.ts';
import { within } from './timing.ts';

interface Task extends Launch {
  /** For a sentence: "The build". */
  what: string;
  timeout: number;
  /** It is known to leave no process behind, which saves looking for any once it has ended. */
  tidy?: boolean;
  /** Sends it Ctrl-C. */
  interrupt?: AbortSignal;
}

/** Something ran out of time, so trying it again would only double the wait. */
export class TimedOut extends GateError {}

/** Every process that a run starts, so that none outlives it. */
export class Processes {
  readonly #children = new Set<Child>();
  readonly #branches: Processes[] = [];
  readonly #ledger: string;
  #closed = false;

  /** `ledger` is a folder with a file for each living tree, for whoever cleans up after a hard kill. */
  constructor(ledger: string) {
    this.#ledger = ledger;
    mkdirSync(ledger, { recursive: true });
  }

  /** A set of processes that can be closed by itself, and is closed with this one. */
  branch(): Processes {
    const branch = new Processes(this.#ledger);
    this.#branches.push(branch);
    return branch;
  }

  get closed(): boolean {
    return this.#closed;
  }

  start(launch: Launch): Child {
    if (this.#closed) throw new GateError('The run has been stopped.');
    const child = new Child(launch);
    this.#children.add(child);
    if (child.id) writeFileSync(join(this.#ledger, `${child.id.pid}`), JSON.stringify(child.id));
    return child;
  }

  async stop(child: Child): Promise<void> {
    if (this.#children.has(child)) await child.end();
    this.#forget(child);
  }

  #forget(child: Child): void {
    child.process.stdout?.destroy();
    child.process.stderr?.destroy();
    if (this.#children.delete(child) && child.id)
      rmSync(join(this.#ledger, `${child.id.pid}`), { force: true });
  }

  /** Runs a command to its end, whatever its exit code, and ends what it left behind. */
  async attempt(task: Task): Promise<Child> {
    const child = this.start(task);
    task.interrupt?.addEventListener('abort', () => child.interrupt());
    const ending = await within(task.timeout, child.ended);
    if (ending && task.tidy) this.#forget(child);
    else await this.stop(child);
    if (ending?.code !== 0) assertRoom(this.#ledger, child.log);
    if (ending) return child;
    throw new TimedOut(
      `${task.what} did not finish within ${formatDuration(task.timeout / 1000)}.`,
      child.log,
    );
  }

  /** Runs a command that must succeed. */
  async run(task: Task): Promise<Child> {
    const child = await this.attempt(task);
    if (child.ending?.code !== 0) throw new GateError(`${task.what} ${child.ending?.how}.`, child.log);
    return child;
  }

  /** Ends everything, and lets nothing new start. */
  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([
      ...[...this.#children].map((child) => this.stop(child)),
      ...this.#branches.map((branch) => branch.close()),
    ]);
  }
}

/** Ends the trees that a killed run left in its ledger. */
export async function endRecorded(ledger: string): Promise<void> {
  // The kill may have come while an entry was being written.
  const ids = readdirSync(ledger).flatMap(
    (name) => tried(() => JSON.parse(readFileSync(join(ledger, name), 'utf8')) as TreeId) ?? [],
  );
  await Promise.all(ids.map((id) => endTree((table) => remainsOf(id, table))));
}
