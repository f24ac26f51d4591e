import { repository } from '../../__tests__/support/project.ts';
import { gateRepeatedly, report } from '../harness.ts';
import { listSite } from '../list-page.ts';

export default async function measure(runs = 10): Promise<void> {
  const cases = [
    ['Same page code but different bytes, default budgets', listSite(1200, 'another build'), '0 of 10 fail'],
    ['10% more rendering work on a page, default budgets', listSite(1320), '10 of 10 fail'],
  ] as const;
  for (const [name, head, target] of cases)
    report(name, target, await gateRepeatedly(repository(listSite(1200), head), runs));
}
