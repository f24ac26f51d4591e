import { expect, test } from '@jest/globals';
import { requestLines } from '../../../../support/k6.ts';
import { gate } from '../../../../support/ready-made.ts';

const declare = (metric, type, thresholds, submetrics = null) =>
  `${JSON.stringify({ type: 'Metric', data: { name: metric, type, thresholds, submetrics }, metric })}\n`;
/** Requests of 1 ms, 2 ms and so on, ten a second. */
const requests = (count) =>
  Array.from({ length: count }, (_, index) => requestLines(1.7e12 + index * 100, index + 1)).join('');
const judge = (head, more, base) =>
  gate({ head, ...(base && { base }) }, 'load', {
    results: { head: 'head', ...(base && { base: 'base' }) },
    budgets: { errors: '1%' },
    ...more,
  });

test("a stream's thresholds are judged as k6 would", async () => {
  const stream =
    declare('http_req_duration', 'trend', [
      'p(95) < 96',
      { threshold: 'p(99.9)<=101', abortOnFail: true },
      'med==51',
      'max!=101',
      'min>=1',
    ]) +
    declare('http_reqs', 'counter', ['count>101', 'rate>10']) +
    declare('http_req_failed', 'rate', ['rate<0.01']) +
    requests(101);
  const { code, result } = await judge(stream);
  const rows = result.rows.filter(({ metric }) => metric.startsWith('threshold.'));
  expect([code, ...rows.map(({ metric, verdict }) => `${metric.replace(/^\S+ /, '')} ${verdict}`)]).toEqual([
    1,
    'p(95) < 96 fail',
    'p(99.9)<=101 pass',
    'med==51 pass',
    'max!=101 fail',
    'min>=1 pass',
    'count>101 fail',
    'rate>10 pass',
    'rate<0.01 pass',
  ]);
  expect((await judge(stream, { thresholds: 'off' })).result.verdict).toBe('pass');
});

test.each([
  [
    'a threshold on a tag, which a stream does not spell out',
    declare('http_req_duration', 'trend', [], [{ name: 'http_req_duration{name:cart}' }]) + requests(9),
    '`http_req_duration{name:cart}` cannot be judged',
  ],
  [
    'a threshold that cannot be read',
    declare('http_req_duration', 'trend', ['p95 below 3']) + requests(9),
    'cannot be judged',
  ],
  ['an end within a line', requests(9).slice(0, -30), 'cut short'],
  ["an end within a request's lines", requests(9).split('\n').slice(0, -3).join('\n'), 'cut short'],
  ["an end long before base's", requests(9), 'may have been cut short', requests(50)],
])('%s is a warning', async (_, head, message, base = undefined) => {
  expect((await judge(head, {}, base)).result).toMatchObject({
    verdict: 'warn',
    warnings: [expect.stringContaining(message)],
  });
});
