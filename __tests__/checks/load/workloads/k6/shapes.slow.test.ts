import { expect, test } from '@jest/globals';
import { apiFiles } from '../../../../support/apps.ts';
import { k6StandIn } from '../../../../support/k6.ts';
import { repository } from '../../../../support/project.ts';
import { GRPC_FILES, SOCKET_FILES } from '../../../../support/protocols.ts';
import { SHAPES } from '../../../../support/script-shapes.ts';

// Scripts as people write them. They mostly wait, so they run side by side.

const env = { K6_PATH: k6StandIn() };
const gate = (files, head) => repository(files, head).cli(['run'], { env });

test.concurrent.each(Object.keys(SHAPES))(
  '%s: equal code passes, and a slower head is past its budget',
  async (name) => {
    const { files, check, endpoints, note = 'was scaled from' } = SHAPES[name];
    const budgets = { p50: { tolerance: ['100%', '40 ms'] } };
    const all = {
      ...apiFiles({ delay: 10 }, { script: 'load/test.js', duration: '1 s', vus: 2, budgets, ...check }),
      ...files,
    };
    all['perf-gate.json'].load.api.endpoints = Object.fromEntries(
      endpoints.map((each) => [each, { errors: '0%' }]),
    );
    const same = await gate(all, { 'README.md': '' });
    expect([same.result.verdict, same.notes('api'), same.stderr]).toEqual([
      'pass',
      expect.stringContaining(note),
      expect.stringContaining('one run of its script takes 1 s, so expect about'),
    ]);
    const slower = await repository(all, { 'app.json': { delay: 400 } }).once({ env, causes: false });
    expect(slower.row('api', 'p50')).toMatchObject({
      verdict: 'inconclusive',
      head: expect.closeTo(450, -2.3),
    });
  },
);

const other = (files, check) => ({
  ...apiFiles({ delay: 5 }, { script: 'test.js', time: '1 s', ...check }, { server: { ready: undefined } }),
  ...files,
});

test.concurrent('a script with only a WebSocket is judged by its own timings and thresholds', async () => {
  const { code, row, result } = await gate(other(SOCKET_FILES, { target: 'wss://chat.shop.invalid' }), {
    'app.json': { delay: 300 },
  });
  const failed = result.rows.find(({ verdict }) => verdict === 'fail');
  expect([code, failed, row('api', 'threshold.reply p(95)<5000').verdict]).toMatchObject([
    1,
    { metric: expect.stringMatching(/^k6\./), unit: 'ms' },
    'pass',
  ]);
});

test.concurrent('a script with only gRPC has its calls for requests', async () => {
  const { row } = await gate(other(GRPC_FILES, { target: 'http://localhost:1' }), {
    'app.json': { delay: 5, code: 13 },
  });
  expect([
    row('api', 'errors').base,
    row('api', 'errors').head > 0.1,
    row('api', 'k6.grpc_req_duration.med').budget.tolerance.ratio,
  ]).toEqual([0, true, 0.25]);
});
