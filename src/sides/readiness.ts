import { setTimeout as sleep } from 'node:timers/promises';
import { GateError } from '../model/errors.ts';
import { formatDuration } from '../model/format.ts';
import type { Server } from '../model/plan.ts';
import type { Child } from '../system/child.ts';
import type { Log } from '../system/log.ts';
import { listeningPorts } from '../system/ports.ts';
import { usageOf } from '../system/process-table.ts';
import { TimedOut } from '../system/processes.ts';
import { ACCEPT_CERTIFICATE, answerTo, type Asking, BAD_CERTIFICATE } from './requests.ts';
import { urlAt } from './urls.ts';

const NOT_YET = [502, 503, 504];
const FIRST_PAUSE = 25;
/** A server of our own can be asked more often than one that is deployed. */
const LONGEST_PAUSE = { own: 100, deployed: 500 };
const PATIENCE = 5000;
/** What a server that speaks TLS makes of plain HTTP. */
const MAY_BE_TLS = /^(400|ECONNRESET|HPE_\w+)$/;
/** It answers, though not in HTTP/1.1, as a gRPC server does. */
const OTHER_PROTOCOL = /^HPE_/;
const TLS_TIMEOUT = 2000;

/** The status that a URL answers with, or what went wrong. */
function statusOf(url: string, asking: Asking): Promise<number | string> {
  return answerTo(url, asking).then(
    (response) => response.destroy().statusCode ?? 0,
    (error: NodeJS.ErrnoException) =>
      error.name === 'AbortError' ? 'no answer' : (error.code ?? error.message),
  );
}

/** Asks a server at a URL. One that we started may turn out to speak HTTPS there. */
async function ask(
  server: Server,
  url: string,
  asking: Asking,
): Promise<{ url: string; status: number | string }> {
  const path = server.ready ?? '/';
  const status = await statusOf(urlAt(url, path), asking);
  if (server.source.type !== 'start' || !MAY_BE_TLS.test(String(status))) return { url, status };
  const secure = url.replace('http:', 'https:');
  const overTls = await statusOf(urlAt(secure, path), { ...asking, timeout: TLS_TIMEOUT });
  return typeof overTls === 'number' ? { url: secure, status: overTls } : { url, status };
}

/** Why a server that we started gives no answer on its port. */
function whySilent(server: Server, url: string, child: Child): string {
  const port = Number(new URL(url).port) || 80;
  const ports = listeningPorts(child.tree(true));
  if (ports.includes(port))
    return `It listens on port ${port}, but does not answer at 127.0.0.1 or ::1. Have it listen on localhost.`;
  const facts =
    ports.length > 0
      ? `It listens on port ${ports.join(' and ')}, not ${port}.`
      : `Nothing listens on port ${port}.`;
  return `${facts} ${server.port ? 'Check its `port`.' : 'It must listen on $PORT, or have its `port` set.'}`;
}

/**
 * Polls a server's possible URLs, and gives the one that answers. A `ready` path must answer below 400;
 * without one, any answer will do that is not a gateway's "not yet".
 */
export async function waitUntilReady(
  server: Server,
  urls: string[],
  child: Child | undefined,
  log: Log,
  anyCertificate?: boolean,
): Promise<string> {
  let deadline = Date.now() + server.timeout;
  const [usual, latest] = [deadline, deadline + server.timeout];
  // Both sides start at once, and the time in which one waits for a CPU is not its own.
  const hasTime = (): boolean => {
    if (Date.now() >= deadline && child)
      deadline = Math.min(latest, usual + usageOf(child.tree(true)).waited);
    return Date.now() < deadline;
  };
  let nextWord = Date.now() + PATIENCE;
  let last: number | string = 'no answer';
  const describe = (): string => {
    const problem = typeof last === 'number' ? `answered with status ${last}` : `gave ${last}`;
    const fix =
      child && typeof last === 'string' ? whySilent(server, urls[0] ?? '', child) : 'Check `ready`.';
    return `\`${server.ready ?? '/'}\` ${problem}. ${fix}`;
  };
  for (
    let pause = FIRST_PAUSE;
    hasTime();
    pause = Math.min(pause * 1.3, LONGEST_PAUSE[child ? 'own' : 'deployed'])
  ) {
    for (const candidate of urls) {
      const asking = { headers: server.headers, timeout: deadline - Date.now(), anyCertificate };
      const { url, status } = await ask(server, candidate, asking);
      if (BAD_CERTIFICATE.test(String(status))) {
        throw new GateError(
          `The server \`${server.name}\` is not trusted: ${status}. ${ACCEPT_CERTIFICATE} For a load check, name the certificate's file in NODE_EXTRA_CA_CERTS.`,
        );
      }
      if (typeof status === 'number' && (server.ready ? status < 400 : !NOT_YET.includes(status))) return url;
      if (child && !server.ready && OTHER_PROTOCOL.test(String(status))) return url;
      // The most telling outcome is kept: a status over an error, and not the last try, which the deadline cut.
      if (
        typeof status === 'number' ||
        (typeof last === 'string' && status !== 'no answer' && url === urls[0])
      )
        last = status;
    }
    // A launcher that exits with 0 may have left the server starting.
    if (child?.ending && (child.ending.code !== 0 || child.tree(true).length === 0)) break;
    // It may yet open its port after another, so the wait goes on, but whoever watches can tell.
    if (Date.now() >= nextWord) {
      log.say(`Still waiting for the server \`${server.name}\`: ${describe()}`);
      nextWord += 6 * PATIENCE;
    }
    await sleep(pause);
  }
  const name = `The server \`${server.name}\``;
  if (child?.ending) throw new GateError(`${name} ${child.ending.how} before it answered.`, child.log);
  const waited = formatDuration(server.timeout / 1000);
  throw new TimedOut(
    `${name} was not ready within ${waited}: ${describe()} For a slow start, raise its \`timeout\`.`,
    child?.log,
  );
}
