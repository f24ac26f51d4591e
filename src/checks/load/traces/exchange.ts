import type { IncomingHttpHeaders } from 'node:http';
import type { Answer, Asked } from './answers/sample.ts';

/** A request and its answer. Times are by `performance.now()`. */
export interface Exchange extends Asked {
  /** How much it counts beside the check's other requests. */
  weight: number;
  /** 0 for no whole answer. */
  status: number;
  /** Of the answer. */
  headers: IncomingHttpHeaders;
  bytes: number;
  /** How it failed, if it did. */
  failure?: string | undefined;
  /** Only for a request that the check lists. */
  answer?: Answer | undefined;
  began: number;
  firstByte: number;
  ended: number;
  /** When the next request could be let through. */
  settled: number;
  /** With one request at a time: the server's ms of CPU so far when it began, and until the next one did. */
  cpuBefore?: number | undefined;
  cpu?: number | undefined;
}
