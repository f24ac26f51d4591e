import { setTimeout as sleep } from 'node:timers/promises';
import { GateError } from '../../../../model/errors.ts';
import type { Request } from '../../../../model/plan.ts';
import { answerOf } from '../../traces/answers/sample.ts';
import type { Exchange } from '../../traces/exchange.ts';
import type { Visiting } from '../engine.ts';
import {
  connectTo,
  prepare,
  type Prepared,
  type Reply,
  REQUEST_TIMEOUT,
  send,
  sendAfterIdle,
} from './client.ts';
import { askedOf, failureOfReply } from './tally.ts';

/** A request of more ms than this mostly waits, or is too long for the other side's turn to share its noise. */
const SLOW = 25;
/** A server that lets so many requests in a row run into the timeout has stopped answering. */
const MOST_TIMEOUTS = 5;
/** So many requests that hang are followed up together. */
const MOST_HUNG = 10;

interface Wanted {
  request: Request;
  index: number;
  prepared: Prepared;
  /** The ms of its last visit, and how many it has had. */
  took: number;
  visits: number;
}

const hangs = ({ took, visits }: Wanted): boolean => visits > 0 && took >= REQUEST_TIMEOUT - SLOW;

function exchangeOf({ request, index }: Wanted, reply: Reply, settled: number): Exchange {
  const { status, headers, began, firstByte, ended, bytes } = reply;
  const expected = !!request.expect.status?.includes(status);
  return {
    ...askedOf(request, index),
    status,
    headers,
    began,
    firstByte,
    ended,
    bytes,
    settled,
    weight: request.weight,
    failure: failureOfReply(request, reply),
    answer: status > 0 ? answerOf({ ...reply, expected }) : undefined,
  };
}

/** Visits at once, to wait for one timeout. Calls cannot be told apart then, so they only count if none is answered. */
async function timeOutTogether(url: string, visits: Wanted[], rate: number): Promise<Exchange[]> {
  const exchanges = await Promise.all(
    visits.map(async (each, place) => {
      await sleep((1000 * place) / rate);
      const client = connectTo(url);
      const reply = await send(client, each.prepared, false);
      await client.destroy();
      return exchangeOf(each, reply, reply.began);
    }),
  );
  return exchanges.every(({ status }) => status === 0) ? exchanges : [];
}

/** Goes through the requests again and again, one at a time. One whose weight is 0 is left out, and no more than `rate` leave in a second. */
export async function visitInTurn(
  url: string,
  requests: Request[],
  visiting: Visiting,
  rate = Infinity,
): Promise<Exchange[]> {
  const { turnstile, settle, cpuSoFar, goesOn, hurried } = visiting;
  const client = connectTo(url);
  const exchanges: Exchange[] = [];
  const visit = async (each: Wanted): Promise<void> => {
    const cpuBefore = cpuSoFar?.();
    const reply = await sendAfterIdle(client, each.prepared, true);
    await settle?.();
    exchanges.push({ ...exchangeOf(each, reply, performance.now()), cpuBefore });
    each.took = reply.ended - reply.began;
    each.visits++;
  };
  const wanted = requests.flatMap((request, index): Wanted | [] =>
    request.weight > 0 ? { request, index, prepared: prepare(url, request), took: Infinity, visits: 0 } : [],
  );
  let [passes, timeouts] = [0, 0];
  const inTurn = async (each: Wanted): Promise<void> => {
    const turn = hurried && each.took > SLOW ? visit(each) : turnstile.passWhole(() => visit(each));
    await Promise.all([turn, rate < Infinity && sleep(1000 / rate)]);
    timeouts = hangs(each) ? timeouts + 1 : 0;
    if (timeouts >= MOST_TIMEOUTS)
      throw new GateError(
        `The server stopped answering: ${MOST_TIMEOUTS} requests in a row timed out (${exchanges.at(-1)?.failure}).`,
      );
  };
  for (; goesOn(passes); passes++) for (const each of wanted.filter((one) => !hangs(one))) await inTurn(each);
  // Only counts, which `settle`, need the visits that a timeout has cost.
  const hung = settle ? wanted.filter(hangs).slice(0, MOST_HUNG) : [];
  const again = await timeOutTogether(url, hung, rate);
  // They were only slow to warm up.
  for (const each of again.length === 0 ? hung : []) {
    do await inTurn(each);
    while (each.visits < passes && !hangs(each));
  }
  await client.destroy();
  const missed = hung.flatMap((each) => Array<Wanted>(Math.max(0, passes - each.visits - 1)).fill(each));
  const rest = again.length > 0 && !wanted.every(hangs) ? await timeOutTogether(url, missed, rate) : [];
  return [...exchanges, ...[...again, ...rest].map((each) => ({ ...each, cpuBefore: cpuSoFar?.() }))];
}
