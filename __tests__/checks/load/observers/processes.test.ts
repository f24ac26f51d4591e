import { describe, expect, test } from '@jest/globals';
import { parallelismOf, usageReadings, watchUsage } from '../../../../src/checks/load/observers/processes.ts';

test('processes that cannot be listed give no figure, and not 0', async () => {
  const head = await watchUsage({ child: { tree: () => [] } }, async () => ({ requests: 10 }));
  expect([head.unlisted, usageReadings({ head }, 'alone', 0)]).toEqual([true, []]);
});

describe('fewer busy threads', () => {
  /** A second of load, in which each process's threads ran for these ms and waited as long. */
  const runOf = (requests, processes) => {
    const total = processes.flat().reduce((a, b) => a + b);
    const usage = (share) => ({
      cpu: share * total,
      fineCpu: share * total,
      waited: share * total,
      byThread: new Map(
        processes.flatMap((threads, pid) => threads.map((ms, id) => [`${pid}.${id}`, share * ms])),
      ),
      byProcess: new Map(
        processes.map((threads, pid) => [`${pid}`, share * threads.reduce((a, b) => a + b)]),
      ),
    });
    return { recording: { requests, seconds: 1 }, timeline: [usage(0), usage(1)] };
  };
  const base = runOf(2000, [Array(5).fill(200), Array(5).fill(200)]);

  test('count when one worker with as many threads does the work of two', () => {
    expect(parallelismOf([{ base, head: runOf(1000, [Array(10).fill(100)]) }])).toEqual({
      base: 4,
      head: 2,
      excuse: undefined,
    });
  });

  test('are excused when each request only costs less', () => {
    const head = runOf(2000, [Array(5).fill(100), Array(5).fill(100)]);
    expect(parallelismOf([{ base, head }]).excuse).toContain('only has less to do');
  });
});
