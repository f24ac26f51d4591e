import { apiFiles } from '../../__tests__/support/apps.ts';
import { k6StandIn, script } from '../../__tests__/support/k6.ts';
import { folderWith, repository } from '../../__tests__/support/project.ts';
import { median, repeat, report, timed } from '../harness.ts';

const STAGES = [
  { duration: '2m', target: 20 },
  { duration: '6m', target: 20 },
  { duration: '2m', target: 0 },
];
const TUTORIAL = script(
  "check(http.get('https://api.shop.invalid/items'), { ok: (r) => r.status === 200 }); sleep(1);",
  { stages: STAGES, thresholds: { http_req_duration: ['p(95)<500'] } },
);

/** How long a long script's check takes once it is scaled, and what the relay adds to a request. */
export default async function measure(runs = 4): Promise<void> {
  const env = { K6_PATH: k6StandIn() };
  const check = { script: 'test.js', target: 'https://api.shop.invalid', duration: '20 s' };
  const files = { ...apiFiles({ delay: 10 }, check), 'test.js': TUTORIAL };
  const cases = [
    ['equal code', { other: '' }, 'pass', 60],
    ['a head that takes twice as long', { 'app.json': { delay: 20 } }, 'fail', 150],
  ] as const;
  for (const [name, head, verdict, target] of cases) {
    const project = repository(files, head);
    const all = await repeat(runs, () => timed(() => project.cli(['run'], { env })));
    const right = all.filter(({ value }) => value.result.verdict === verdict).length;
    const seconds = all.map((each) => each.seconds);
    report(
      `A ten-minute k6 script with \`duration: 20 s\`, on ${name}`,
      `under ${target} s`,
      `${right} of ${runs} ${verdict}; median ${median(seconds).toFixed(0)} s, at most ${Math.max(...seconds).toFixed(0)} s`,
    );
  }

  const latency = async (target: string): Promise<number> => {
    const project = folderWith({
      ...apiFiles({}, { script: 'test.js', target, time: '1 s', budgets: { errors: '0%' } }),
      'test.js': script(`http.get('${target}/'); sleep(0.002);`, { duration: '3s' }),
    });
    return (await project.cli(['run', '--no-base'], { env })).row('api', 'p50').head;
  };
  const pairs = await repeat(runs, async () => [
    await latency('https://a.invalid'),
    await latency('http://a.invalid'),
  ]);
  const [relayed = 0, direct = 0] = [0, 1].map((side) => median(pairs.map((pair) => pair[side] ?? 0)));
  report(
    'A request to an `https` target, through the relay, against an `http` one',
    'none',
    `${(relayed / direct).toFixed(2)}× (${relayed.toFixed(2)} ms against ${direct.toFixed(2)} ms)`,
  );
}
