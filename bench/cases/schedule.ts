import { execFileSync } from 'node:child_process';
import { splitCpus } from '../../src/system/cpus.ts';
import { median, repeat, report } from '../harness.ts';
import { plainServer, WORK, type Plain } from '../plain-load.ts';

const SECONDS = 2;
const ROW = `Error in p50 for 10% more work, over ${SECONDS} s`;
const TARGET = 'the smaller is used';
/** About 60 ms of work. */
const SLICE = 40;

async function inSlices(servers: Plain[]): Promise<number[][]> {
  const latencies = servers.map((): number[] => []);
  for (const end = Date.now() + SECONDS * 1000; Date.now() < end;) {
    for (const side of Math.random() < 0.5 ? [0, 1] : [1, 0])
      await servers[side]?.load({ amount: SLICE }, latencies[side]);
  }
  return latencies;
}

const atOnce = (servers: Plain[], duration = SECONDS): Promise<number[][]> =>
  Promise.all(servers.map((server) => server.load({ duration })));

/** Which way of racing two pinned servers tells a 10% change in p50 with less error. */
export default async function measure(runs = 10): Promise<void> {
  const cpus = splitCpus(process.env);
  if ('obstacle' in cpus) return report(ROW, TARGET, `not run: ${cpus.obstacle}`);
  const pinSelf = (list: number[]): unknown =>
    execFileSync('taskset', ['-a', '-p', '-c', list.join(), String(process.pid)]);
  const changes = await repeat(runs, async () => {
    const servers = await Promise.all(
      [WORK, Math.round(WORK * 1.1)].map((work) => plainServer(work, ['taskset', '-c', cpus.servers.join()])),
    );
    pinSelf(cpus.generator);
    await atOnce(servers, 0.5);
    const designs = [await atOnce(servers), await inSlices(servers)];
    pinSelf([...cpus.generator, ...cpus.servers]);
    for (const server of servers) server.stop();
    return designs.map(([base = [], head = []]) => 100 * (median(head) / median(base) - 1));
  });
  const error = (design: number): string =>
    Math.sqrt(changes.reduce((total, each) => total + ((each[design] ?? 0) - 10) ** 2, 0) / runs).toFixed(1);
  report(ROW, TARGET, `${error(0)} pt loading both at once, ${error(1)} pt in alternating slices`);
}
