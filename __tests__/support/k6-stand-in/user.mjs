import { MessageChannel, Worker } from 'node:worker_threads';
import { log } from './log.mjs';

/** A virtual user. It is a thread, so that its requests can block as they do in k6. */
export class User {
  /** Set for a run: does what the script asks for, such as a request. */
  services = {};
  #worker;
  #port;
  #signal = new Int32Array(new SharedArrayBuffer(4));
  #settle;

  constructor(id, { main, files, sealed, env }) {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    this.#worker = new Worker(new URL('virtual-user.cjs', import.meta.url), {
      workerData: { id, main, files, sealed, env, signal: this.#signal, port: port2 },
      transferList: [port2],
      execArgv: ['--no-warnings'],
      env: {},
    });
    this.#worker.on('message', async ({ done, service, input, waits }) => {
      if (done) return this.#settle(done);
      if (service === 'console') return log('info', input, { source: 'console' });
      const output = await this.services[service]?.(input, (event) => this.#send(event));
      if (waits) this.#send({ output });
    });
  }

  #send(message) {
    this.#port.postMessage(message);
    Atomics.add(this.#signal, 0, 1);
    Atomics.notify(this.#signal, 0);
  }

  /** Loads the script, or runs one of its functions. */
  call(name, input) {
    return new Promise((resolve) => {
      this.#settle = resolve;
      this.#worker.postMessage({ name, ...input });
    });
  }

  /** Cuts its iteration short, wherever that is. It cannot be used again. */
  interrupt() {
    this.interrupted = true;
    this.#worker.removeAllListeners('message');
    void this.#worker.terminate();
    this.services.close?.();
    this.#settle({ interrupted: true });
  }
}
