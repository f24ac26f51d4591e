import { GateError } from '../../../model/errors.ts';
import { provideChrome, type Chrome } from '../../../system/chrome.ts';
import { scratchFolder, type Context } from '../../../system/context.ts';
import { provideNpmTool } from '../../../system/npm-tool.ts';
import { Worker, WorkerCrash } from '../../../system/worker.ts';
import type { PageApi } from './page-worker.ts';

const ATTEMPTS = 3;
const CALL_TIMEOUT = 4 * 60_000;

/** One Chrome for all of a run's pages. It is replaced when it crashes, or when a page needs other flags. */
export class Browser {
  readonly notes = new Set<string>();
  readonly #context: Context;
  #installed: Promise<[string, Chrome]> | undefined;
  #open: { flags: string; worker: Promise<Worker<PageApi>> } | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  /** Finds or installs Lighthouse and Chrome. */
  install(): Promise<[string, Chrome]> {
    return (this.#installed ??= Promise.all([
      provideNpmTool(this.#context, 'lighthouse'),
      provideChrome(this.#context),
    ]));
  }

  async #launch(flags: string[]): Promise<Worker<PageApi>> {
    const [tools, chrome] = await this.install();
    const folder = scratchFolder(this.#context, 'chrome');
    const worker = new Worker<PageApi>(this.#context, 'page-worker', 'Lighthouse');
    try {
      const opened = await worker.call('open', { tools, chrome, flags, profile: folder }, CALL_TIMEOUT);
      this.#context.tools.chrome = opened.chrome;
      for (const note of opened.notes) this.notes.add(note);
    } catch (error) {
      await worker.stop();
      throw error;
    }
    return worker;
  }

  /** Calls that are made at once share one launch. */
  #worker(flags: string[]): Promise<Worker<PageApi>> {
    if (this.#open?.flags !== flags.join(' '))
      this.#open = { flags: flags.join(' '), worker: this.close().then(() => this.#launch(flags)) };
    return this.#open.worker;
  }

  /** Has Chrome start while the servers do. The first call reports it if it does not. */
  warm(flags: string[]): void {
    this.#worker(flags).catch(() => {});
  }

  /** Calls the browser's process. After a crash it tries again in a new one, a bounded number of times. */
  async call<N extends Exclude<keyof PageApi, 'open'>>(
    flags: string[],
    name: N,
    input: Parameters<PageApi[N]>[0],
  ): Promise<Awaited<ReturnType<PageApi[N]>>> {
    for (let attempt = 1; ; attempt++) {
      const worker = this.#worker(flags);
      try {
        return await (await worker).call(name, input, CALL_TIMEOUT);
      } catch (error) {
        if (!(error instanceof WorkerCrash) || this.#context.processes.closed) throw error;
        // Another call may have ended it already, and has then said why.
        const isFirst = this.#open?.worker === worker;
        if (isFirst) await this.close();
        if (attempt === ATTEMPTS)
          throw new GateError(`${error.message} It was tried ${ATTEMPTS} times.`, error.log);
        if (isFirst) this.#context.log.say(`${error.message} Trying again.`);
      }
    }
  }

  async close(): Promise<void> {
    const open = this.#open;
    this.#open = undefined;
    // One that did not start has been stopped.
    await open?.worker.then(
      (worker) => worker.stop(),
      () => {},
    );
  }
}
