import { expect, test } from '@jest/globals';
import { readHeaders } from '../../../../../../src/checks/load/observers/probes/headers/response-headers.ts';

test.each([
  [{ 'cache-status': 'Edge; hit' }, 1, 1],
  [{ 'cache-status': 'Edge; fwd=stale' }, 0, 1],
  [{ 'x-cache': 'Miss from cloudfront' }, 0, 1],
  [{ 'x-cache': 'TCP_HIT' }, 1, 1],
  [{ 'x-nextjs-cache': 'STALE' }, 1, 1],
  [{ 'server-timing': 'cache;desc=hit, db;dur=1' }, 1, 1],
  [{ 'server-timing': 'whitelist;desc=hit' }, 0, 0],
])('%j is %d hits of %d', (headers, hits, total) => {
  expect(readHeaders([headers]).cache).toEqual({ hits, total });
});
