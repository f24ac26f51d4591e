import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { GateError } from '../../../../model/errors.ts';
import type { Running } from '../../../../sides/servers.ts';
import { trustOf } from '../../../../sides/urls.ts';
import { Worker, WorkerCrash } from '../../../../system/worker.ts';
import type { Scope } from '../../../measurer.ts';
import { openRelay } from '../relay.ts';
import type { LoadApi } from './load-worker.ts';

const SETUP_TIMEOUT = 60_000;

export type Headers = Record<string, string>;

/** Runs head's `setup` script against one side, in a process of its own, and gives the headers of its login. */
export async function runSetup(
  { context, sides }: Scope,
  { url, urls, side, databasesFor, guarded }: Running,
  script: string,
): Promise<Headers> {
  const setup = resolve(sides.head.folder, script);
  if (!existsSync(setup)) throw new GateError(`The \`setup\` script \`${script}\` does not exist.`);
  const env = { ...sides.head.env, ...urls, PERF_GATE_SIDE: side.name };
  const launch = { cwd: sides.head.folder, env: guarded({ ...env, ...databasesFor(env) }) };
  const worker = new Worker<LoadApi>(context, 'load-worker', 'The `setup` script', launch);
  // Its `fetch` would refuse a local certificate.
  const relay =
    url.startsWith('https:') && trustOf(url).rejectUnauthorized === false ? await openRelay(url) : undefined;
  try {
    const headers = await worker.call(
      'logIn',
      { setup, url: relay?.url ?? url, side: side.name },
      SETUP_TIMEOUT,
    );
    for (const value of Object.values(headers)) context.secrets.addHeader(value);
    return headers;
  } catch (error) {
    // What it printed may hold a token that we were never told of.
    throw error instanceof WorkerCrash ? new GateError(error.message) : error;
  } finally {
    relay?.close();
    await worker.stop();
  }
}
