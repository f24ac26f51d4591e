import { formatChange, formatValue } from '../../../model/format.ts';
import { partsOf } from '../../../model/parts.ts';
import type { PerSide } from '../../../model/plan.ts';
import type { Part } from '../../../model/result.ts';
import { weighed, type Clues, type Weighed } from '../../ranking.ts';
import { figureOf } from '../traces/recording/figures.ts';
import { busiestEndpoints } from '../traces/recording/readings.ts';
import type { Recording } from '../traces/recording/recording.ts';

export const ENDPOINTS_COMPARED = 50;

function endpointCauses({ base, head }: PerSide<Recording>): Weighed[] {
  const endpoints = busiestEndpoints(head, ENDPOINTS_COMPARED);
  return (endpoints.length > 1 ? endpoints : []).flatMap((name) => {
    const [before, after] = [base, head].map((run) => figureOf(run, 'p50', name)?.value);
    if (before === undefined || after === undefined || after <= 1.1 * before) return [];
    const finding = `slowed by ${formatChange(after / before - 1).slice(1)}: its median is ${formatValue(after, 'ms')}, up from ${formatValue(before, 'ms')}`;
    return { ...weighed({ name, base: before, head: after }, 'endpoint', 'ms', finding), endpoint: name };
  });
}

function failureCauses(runs: PerSide<Recording>): Weighed[] {
  const shares = ({ failures, requests }: Recording): Map<string, number> =>
    new Map([...failures].map(([name, count]) => [name, count / requests]));
  const say = ({ base, head }: Part): string =>
    `makes up ${formatValue(head ?? 0, 'fraction')} of requests, up from ${formatValue(base ?? 0, 'fraction')}`;
  return partsOf(shares(runs.base), shares(runs.head)).map((part) =>
    weighed(part, 'failure', 'fraction', say(part)),
  );
}

/** What the traffic itself tells, with no look inside the server. */
export function trafficClues(runs: PerSide<Recording>): Clues {
  return { endpoints: endpointCauses(runs), failures: failureCauses(runs) };
}
