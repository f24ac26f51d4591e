import { median, repeat, report } from '../harness.ts';
import { plainServer, WORK } from '../plain-load.ts';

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

/** What a gate with no statistics does on the Node server. Nothing of perf-gate's takes part. */
export default async function measure(runs = 40): Promise<void> {
  const failed = (await repeat(runs, () => failsPlainly([WORK, WORK]))).filter(Boolean).length;
  report(
    'Identical servers, one after the other with a plain 5% threshold',
    'for comparison',
    `${failed} of ${runs} fail`,
  );
}
