import {
  COUNTS,
  JUST_INSIDE,
  NOISES,
  REGRESSIONS,
  shares,
  simulateEndpoints,
  TIMINGS,
} from '../../__tests__/support/simulation.ts';
import { report } from '../harness.ts';

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

/** The share of runs with a verdict over all kinds of noise, and under the worst. */
async function overAll(verdict: 'fail' | 'pass', runs: number, options: object): Promise<string> {
  const each: [share: number, noise: string][] = [];
  for (const [noise, design] of [...TIMINGS, ...COUNTS])
    each.push([(await shares(runs, { ...design, ...options }))[verdict], noise]);
  const mean = each.reduce((total, [share]) => total + share, 0) / each.length;
  const [worst = 0, noise] = each.toSorted((a, b) => b[0] - a[0])[0] ?? [];
  return `${percent(mean)} of ${runs * each.length} runs; at worst ${percent(worst)}${worst > 0 ? `, with ${noise}` : ''}`;
}

/** The real loop and judge on made-up observations. */
export default async function measure(runs = 1000): Promise<void> {
  const fewer = Math.ceil(runs / 5);
  report('Identical code, 30 rows', 'at most 1% fail', await overAll('fail', fewer, { rows: 30 }));
  const verdicts: string[] = [];
  for (const noise of Object.keys(NOISES))
    for (let seed = 1; seed <= runs / 20; seed++)
      verdicts.push((await simulateEndpoints({ seed, endpoints: 200, noise })).verdict);
  const shareOf = (verdict: string): string =>
    percent(verdicts.filter((each) => each === verdict).length / verdicts.length);
  report(
    'Identical code, 200 endpoints',
    'at most 1% fail',
    `${shareOf('fail')} of ${verdicts.length} runs; ${shareOf('warn')} warn`,
  );
  for (const [name, options] of JUST_INSIDE)
    report(`A row just inside ${name}`, 'at most 5% fail', await overAll('fail', runs, options));
  const all = await overAll('fail', Math.ceil(fewer / 2), { change: 0.049, rows: 30 });
  report('30 rows just inside their tolerance', 'at most 5% fail', all);
  report('A row just past its tolerance', 'few pass', await overAll('pass', runs, { change: 0.051 }));
  for (const [name, options] of REGRESSIONS) {
    const { fail, rounds } = await shares(runs, options);
    report(
      name,
      'at least 99% fail',
      `${percent(fail)} of ${runs} runs, in ${rounds.toFixed(0)} rounds on average`,
    );
  }
}
