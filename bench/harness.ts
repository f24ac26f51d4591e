import { execFileSync, spawn } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, temporary, type Project } from '../__tests__/support/project.ts';

export function report(name: string, target: string, measured: string): void {
  console.log(`| ${name} | ${target} | ${measured} |`);
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (
    ((sorted[Math.floor((sorted.length - 1) / 2)] ?? 0) + (sorted[Math.floor(sorted.length / 2)] ?? 0)) / 2
  );
}

export async function timed<T>(work: () => T | Promise<T>): Promise<{ seconds: number; value: T }> {
  const started = performance.now();
  const value = await work();
  return { seconds: (performance.now() - started) / 1000, value };
}

/** Burns a CPU for 50 to 500 ms, rests as long, and stops by itself after ten minutes. */
const BURNER = `const stop = Date.now() + 600000, span = () => 50 + Math.random() * 450;
(function burst() { for (const end = Date.now() + span(); Date.now() < end; ); if (Date.now() < stop) setTimeout(burst, span()); })();`;

/** Repeats work: every other time beside a process that burns CPU in random bursts. */
export async function repeat<T>(runs: number, work: (index: number) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (let index = 0; index < runs; index++) {
    const burner = index % 2 === 1 ? spawn(process.execPath, ['-e', BURNER], { stdio: 'ignore' }) : undefined;
    results.push(await work(index).finally(() => burner?.kill()));
  }
  return results;
}

/** Runs the gate again and again, and tells its verdicts and its median time. */
export async function gateRepeatedly(project: Project, runs: number): Promise<string> {
  const gated = await repeat(runs, () => timed(() => project.gate()));
  const count = (verdict: string): number =>
    gated.filter(({ value }) => value.result.verdict === verdict).length;
  const seconds = median(gated.map((each) => each.seconds)).toFixed(0);
  return `${count('fail')} of ${runs} fail, ${count('warn')} inconclusive, ${count('error')} errors; median ${seconds} s`;
}

/** The median of ours / theirs, each pair taken side by side. Both give their own seconds. */
export async function sideBySide(
  runs: number,
  ours: () => Promise<number>,
  theirs: () => Promise<number>,
): Promise<{ ratio: number; text: string }> {
  const pairs = await repeat(
    runs,
    async (index) =>
      (index % 4 < 2 ? [await ours(), await theirs()] : [await theirs(), await ours()].toReversed()) as [
        number,
        number,
      ],
  );
  const ratio = median(pairs.map(([a, b]) => a / b));
  const seconds = (side: 0 | 1): string => `${median(pairs.map((pair) => pair[side])).toPrecision(3)} s`;
  return { ratio, text: `${ratio.toFixed(2)}× (${seconds(0)} against ${seconds(1)})` };
}

/** The seconds that a program takes, which must end with one of these exit codes. */
export async function secondsOf(
  work: () => Promise<{ code: number; output: string }>,
  ...codes: number[]
): Promise<number> {
  const { seconds, value } = await timed(work);
  if (![0, ...codes].includes(value.code)) throw new Error(`Exit code ${value.code}:\n${value.output}`);
  return seconds;
}

/** Installs other tools in a temporary folder, and gives its node_modules. */
export function installPeers(...packages: string[]): string {
  const folder = temporary('peers');
  execFileSync(
    'npm',
    ['install', '--prefix', folder, '--ignore-scripts', '--prefer-offline', '--loglevel=error', ...packages],
    { stdio: 'ignore' },
  );
  return join(folder, 'node_modules');
}

const RELEASE_1_1 = '04ca882';

/** The command line of release 1.1, from this repository's own history. */
export function releasedCli(): string {
  const folder = temporary('release');
  const archive = join(folder, 'release.tar');
  execFileSync('git', ['archive', '--output', archive, RELEASE_1_1], {
    cwd: ROOT,
  });
  execFileSync('tar', ['-xf', archive], { cwd: folder });
  return join(folder, 'dist/cli.js');
}

/** Runs the gate on head alone, which notes its peak memory as it exits. */
export function gateNotingMemory(project: Project): ReturnType<Project['cli']> {
  const note =
    "process.on('exit', () => require('fs').appendFileSync('memory', process.resourceUsage().maxRSS + ' '));";
  return project
    .write({ 'note.cjs': note })
    .cli(['run', '--no-base'], { env: { NODE_OPTIONS: '--require ./note.cjs' } });
}

/** The most bytes that any such run had resident. */
export function peakMemory(project: Project): number {
  return 1024 * Math.max(...project.read('memory').trim().split(' ').map(Number));
}
