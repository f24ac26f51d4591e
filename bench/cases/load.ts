import { apiFiles } from '../../__tests__/support/apps.ts';
import { repository } from '../../__tests__/support/project.ts';
import { median, repeat, report, timed } from '../harness.ts';
import { plainServer, WORK } from '../plain-load.ts';

const BUDGETS = { p50: { tolerance: '5%' }, cpu: { tolerance: '5%' } };

/** One side, then the other, and a failure when p50 or CPU a request is over 5% worse. */
async function failsPlainly(works: number[]): Promise<boolean> {
  const sides: number[][] = [];
  for (const work of works) {
    const server = await plainServer(work);
    await server.load({ duration: 0.5 });
    const before = server.cpu();
    const latencies = await server.load({ duration: 1.5 });
    sides.push([median(latencies), (server.cpu() - before) / latencies.length]);
    server.stop();
  }
  const [base = [], head = []] = sides;
  return head.some((value, index) => value > 1.05 * (base[index] ?? 0));
}

export default async function measure(runs = 40): Promise<void> {
  const cases = [
    ['Identical servers', WORK, '0 of 40 fail; at most 4 inconclusive'],
    ['10% more CPU work a request', WORK * 1.1, 'at least 38 of 40 fail; median under 30 s'],
  ] as const;
  for (const [name, work, target] of cases) {
    const project = repository(apiFiles({ work: WORK }, { path: '/', budgets: BUDGETS }), {
      'app.json': { work: Math.round(work) },
      'README.md': '',
    });
    const gated = await repeat(runs, () => timed(() => project.gate()));
    const count = (verdict: string): number =>
      gated.filter(({ value }) => value.result.verdict === verdict).length;
    const seconds = median(gated.map((each) => each.seconds)).toFixed(0);
    report(
      `${name}, \`p50\` and \`cpu\` at 5%`,
      target,
      `${count('fail')} of ${runs} fail, ${count('warn')} inconclusive, ${count('error')} errors; median ${seconds} s`,
    );
    const plain = await repeat(runs, () => failsPlainly([WORK, Math.round(work)]));
    report(
      `${name}, one after the other with a plain 5% threshold`,
      'for comparison',
      `${plain.filter(Boolean).length} of ${runs} fail`,
    );
  }
}
