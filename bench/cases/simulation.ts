import { NOISES, shares } from '../../__tests__/support/simulation.ts';
import { report } from '../harness.ts';

/** The real loop and judge on made-up observations: each kind of noise, in turns and in a race with biased processes. */
export default async function measure(runs = 200): Promise<void> {
  const designs = Object.keys(NOISES).flatMap((noise) => [{ noise }, { noise, windows: 8, bias: 0.01 }]);
  const failing = async (options: object, count: number): Promise<string> => {
    const each: number[] = [];
    for (const design of designs) each.push((await shares(count, { ...design, ...options })).fail);
    const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
    return `${percent(each.reduce((a, b) => a + b) / each.length)} of ${count * designs.length} runs; ${percent(Math.max(...each))} under the worst noise`;
  };
  const half = Math.ceil(runs / 2);
  report('Identical code, 30 rows, simulated', 'at most 1% fail', await failing({ rows: 30 }, half));
  report(
    'One row just inside its tolerance, simulated',
    'at most 5% fail',
    await failing({ change: 0.049 }, runs),
  );
  report(
    '30 rows just inside, simulated',
    'at most 5% fail',
    await failing({ change: 0.049, rows: 30 }, half),
  );
}
