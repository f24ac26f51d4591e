import { GateError, messageOf } from '../model/errors.ts';
import { formatDuration } from '../model/format.ts';
import type { Child, Launch } from './child.ts';
import type { Context } from './context.ts';
import { ownFile } from './own-files.ts';
import { within } from './timing.ts';

// Work that must be pinned, or that may crash or hang, runs in a process of its own and is called by name.

type Api = Record<string, (input: never) => Promise<unknown>>;

interface Call {
  id: number;
  name: string;
  input: unknown;
}

interface Reply {
  id: number;
  output?: unknown;
  error?: { message: string; log?: string | undefined; explained: boolean; final: boolean };
}

/** The worker died, hung or threw something unforeseen, so trying again in a new one may help. */
export class WorkerCrash extends GateError {}

export class Worker<A extends Api> {
  readonly #context: Context;
  readonly #child: Child;
  readonly #what: string;
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  #calls = 0;

  /** `script` is the worker's name in `dist/`, and `what` its name in a sentence. */
  constructor(context: Context, script: string, what: string, launch: Partial<Launch> = {}) {
    this.#context = context;
    this.#what = what;
    const command = [process.execPath, ownFile('dist', `${script}.js`)];
    this.#child = context.processes.start({ env: context.env, ...launch, command, ipc: true });
    this.#child.process.on('message', (reply: Reply) => this.#waiting.get(reply.id)?.(reply));
  }

  async call<N extends keyof A & string>(
    name: N,
    input: Parameters<A[N]>[0],
    timeout: number,
  ): Promise<Awaited<ReturnType<A[N]>>> {
    const id = this.#calls++;
    const replied = new Promise<Reply>((resolve) => this.#waiting.set(id, resolve));
    // A worker that has died cannot be written to, which the wait below reports.
    this.#child.process.send({ id, name, input } satisfies Call, () => {});
    const outcome = await within(timeout, Promise.race([replied, this.#child.ended]));
    this.#waiting.delete(id);
    if (!outcome || 'how' in outcome) {
      const how = outcome?.how ?? `did not answer within ${formatDuration(timeout / 1000)}`;
      throw new WorkerCrash(`${this.#what} ${how}.`, this.#child.log);
    }
    const { error } = outcome;
    if (error?.final) throw new GateError(error.message, error.log);
    if (error)
      throw new WorkerCrash(
        error.explained ? error.message : `${this.#what} failed: ${error.message.replace(/\.$/, '')}.`,
        error.log,
      );
    return outcome.output as Awaited<ReturnType<A[N]>>;
  }

  get pid(): number | undefined {
    return this.#child.id?.pid;
  }

  stop(): Promise<void> {
    return this.#context.processes.stop(this.#child);
  }
}

async function answer(api: Api, { id, name, input }: Call): Promise<Reply> {
  try {
    return { id, output: await api[name]?.(input as never) };
  } catch (thrown) {
    const explained = thrown instanceof GateError;
    const final = explained && !(thrown instanceof WorkerCrash);
    return {
      id,
      error: { message: messageOf(thrown), log: explained ? thrown.log : undefined, explained, final },
    };
  }
}

/** The worker's end: answers calls until the parent is gone. */
export function serve(api: Api): void {
  process.on('message', (call: Call) => void answer(api, call).then((reply) => process.send?.(reply)));
  process.on('disconnect', () => process.exit());
}
