import { describe, expect, test } from '@jest/globals';
import { folderWith } from '../../../../support/project.ts';
import { figures, runsOf } from '../../../../support/ready-made.ts';

describe('k6 summaries', () => {
  const none = { avg: 0, min: 0, max: 0, 'p(95)': 0 };
  const some = { avg: 8, min: 1, max: 9, 'p(95)': 9 };
  const read = async (metrics) => {
    const whole = {
      http_reqs: { count: 9, rate: 9 },
      http_req_duration: some,
      http_req_connecting: some,
      iterations: { count: 9 },
      ...metrics,
    };
    return (await runsOf(folderWith({ a: { metrics: whole } }).path('a')))[0];
  };

  test.each([
    ['http_req_failed{name:typo}', 'rate<0.01', { passes: 0, fails: 0 }, [true]],
    ['checks', 'rate==1', { passes: 0, fails: 0 }, [true]],
    ['login_time', 'p(95)<200', none, [true]],
    ['orders', 'count==5', { count: 0, rate: 0 }, [true]],
    ['own_errors', 'rate<0.01', { passes: 0, fails: 0 }, [false]],
    ['http_req_failed', 'rate<0.01', { passes: 0, fails: 9 }, [false]],
    ['http_req_connecting{name:second}', 'max<5', none, [false]],
    ['http_req_duration{status:500}', 'max>=0', none, []],
  ])('%s %s with %j lacks samples: %j', async (metric, expression, stats, expected) => {
    const { thresholds } = await read({ [metric]: { ...stats, thresholds: { [expression]: false } } });
    expect(thresholds.map(({ noSamples }) => noSamples)).toEqual(expected);
  });

  test('an empty trend has no figures, no dropped iterations is 0, and refused connections are no latency', async () => {
    const run = await read({
      login_time: none,
      http_req_failed: { passes: 4, fails: 5 },
      http_req_duration: { ...some, min: 0, avg: 4 },
      'http_req_duration{expected_response:true}': some,
    });
    expect(figures(run, 'k6.login_time.p95', 'k6.dropped_iterations.count', 'avg')).toEqual([
      undefined,
      0,
      8,
    ]);
  });

  test('one of a run that never got past its setup is refused', async () => {
    await expect(read({ iterations: undefined, data_sent: { count: 90 } })).rejects.toThrow(
      'completed no iteration',
    );
  });
});
