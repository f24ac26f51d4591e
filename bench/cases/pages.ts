import { repository } from '../../__tests__/support/project.ts';
import { median, repeat, report, timed } from '../harness.ts';
import { listSite } from '../list-page.ts';

export default async function measure(runs = 10): Promise<void> {
  const cases = [
    ['Same page code but different bytes, default budgets', listSite(1200, 'another build'), '0 of 10 fail'],
    ['10% more rendering work on a page, default budgets', listSite(1320), '10 of 10 fail'],
  ] as const;
  for (const [name, head, target] of cases) {
    const project = repository(listSite(1200), head);
    const gated = await repeat(runs, () => timed(() => project.gate()));
    const count = (verdict: string): number =>
      gated.filter(({ value }) => value.result.verdict === verdict).length;
    report(
      name,
      target,
      `${count('fail')} of ${runs} fail, ${count('warn')} inconclusive, ${count('error')} errors; median ${median(gated.map(({ seconds }) => seconds)).toFixed(0)} s`,
    );
  }
}
