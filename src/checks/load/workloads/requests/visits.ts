import { setTimeout as sleep } from 'node:timers/promises';
import { GateError } from '../../../../model/errors.ts';
import type { Request } from '../../../../model/plan.ts';
import { answerOf } from '../../traces/answers/sample.ts';
import type { Exchange } from '../../traces/exchange.ts';
import type { Visiting } from '../engine.ts';
import { connectTo, prepare, type Prepared, REQUEST_TIMEOUT, sendAfterIdle } from './client.ts';
import { askedOf, failureOfReply } from './tally.ts';

/** A request of more ms than this mostly waits, or is too long for the other side's turn to share its noise. */
const SLOW = 25;
/** A server that lets so many requests in a row run into the timeout has stopped answering. */
const MOST_TIMEOUTS = 5;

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
  const visit = async (request: Request, prepared: Prepared, index: number): Promise<number> => {
    const cpuBefore = cpuSoFar?.();
    const reply = await sendAfterIdle(client, prepared, true);
    await settle?.();
    const { status, headers, began, firstByte, ended, bytes } = reply;
    const expected = !!request.expect.status?.includes(status);
    exchanges.push({
      ...askedOf(request, index),
      status,
      headers,
      began,
      firstByte,
      ended,
      bytes,
      cpuBefore,
      settled: performance.now(),
      weight: request.weight,
      failure: failureOfReply(request, reply),
      answer: status > 0 ? answerOf({ ...reply, expected }) : undefined,
    });
    return ended - began;
  };
  const wanted = requests.flatMap((request, index) =>
    request.weight > 0 ? { request, index, prepared: prepare(url, request), took: Infinity } : [],
  );
  let timeouts = 0;
  for (let pass = 0; goesOn(pass); pass++) {
    // One that has run into the timeout has said what it can, unless its verdict needs another round.
    for (const each of wanted.filter(({ took }) => pass === 0 || took < REQUEST_TIMEOUT - SLOW)) {
      const work = async (): Promise<unknown> =>
        (each.took = await visit(each.request, each.prepared, each.index));
      const turn = hurried && each.took > SLOW ? work() : turnstile.passWhole(work);
      await Promise.all([turn, rate < Infinity && sleep(1000 / rate)]);
      timeouts = each.took < REQUEST_TIMEOUT - SLOW ? 0 : timeouts + 1;
      if (timeouts >= MOST_TIMEOUTS)
        throw new GateError(
          `The server stopped answering: ${MOST_TIMEOUTS} requests in a row timed out (${exchanges.at(-1)?.failure}).`,
        );
    }
  }
  await client.destroy();
  return exchanges;
}
