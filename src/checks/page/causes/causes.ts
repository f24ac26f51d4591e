import { growthOf, partsOf, type PageEvidence, type PageRequest } from '../../../model/evidence.ts';
import { formatValue, plural } from '../../../model/format.ts';
import type { Cause, Part } from '../../../model/result.ts';
import { lostCaching, MS_A_BYTE, requestCauses } from './requests.ts';
import { functionCauses, timedFunctions } from './scripts.ts';
import { grownCounts, ranked, type Weighed } from '../../ranking.ts';

function shiftCauses({ base, head }: PageEvidence): Cause[] {
  const advice = 'Reserve space for what appears above it: give images and embeds a width and height.';
  const shifted = partsOf(base.shifts, head.shifts).filter((part) => growthOf(part) > 0.001);
  return ranked(
    shifted.map((part) => ({
      ...part,
      type: 'layout-shift',
      unit: 'number',
      finding: `shifts by ${formatValue(part.head ?? 0, 'number')}`,
      advice,
      weight: growthOf(part),
    })),
  );
}

function serverCause({ base, head }: PageEvidence): Weighed[] {
  if (head.serverMs < 2 * base.serverMs + 20) return [];
  const finding = `takes ${formatValue(head.serverMs, 'ms')} to answer, up from ${formatValue(base.serverMs, 'ms')}`;
  const advice = 'A load check on this path would name the query or function.';
  return [
    {
      type: 'server',
      name: head.requests[0]?.name ?? '/',
      base: base.serverMs,
      head: head.serverMs,
      unit: 'ms',
      finding,
      advice,
      weight: head.serverMs - base.serverMs,
    },
  ];
}

function lcpElementCause({ base, head }: PageEvidence): Cause[] {
  if (!base.lcpElement || !head.lcpElement || base.lcpElement === head.lcpElement) return [];
  return [
    {
      type: 'lcp-element',
      name: head.lcpElement,
      base: null,
      head: null,
      finding: `is now the LCP element, in place of \`${base.lcpElement}\``,
    },
  ];
}

function insightCauses(
  { base, head }: PageEvidence,
  bears: (id: string, metrics: string[]) => boolean,
): Cause[] {
  const worse = [...head.insights].filter(
    ([id, now]) => bears(id, now.metrics) && now.score < (base.insights.get(id)?.score ?? 0),
  );
  return worse
    .toSorted((a, b) => b[1].savingsMs - a[1].savingsMs)
    .map(([id, now]) => ({
      type: 'insight',
      name: id,
      base: (base.insights.get(id)?.score ?? 0) * 100,
      head: now.score * 100,
      unit: 'points',
      finding: `is a Lighthouse insight that got worse${now.savingsMs > 0 ? `, with ${formatValue(now.savingsMs, 'ms')} to save` : ''}`,
    }));
}

function timingCauses(metric: string, evidence: PageEvidence): Cause[] {
  const inScripts = ['tbt', 'max-fid', 'inp'].includes(metric);
  // Images hold up the largest paint, but not the first one, nor the main thread.
  const bears = ({ type }: PageRequest): boolean =>
    inScripts ? type === 'script' : metric !== 'fcp' || type !== 'image';
  const requests = requestCauses(evidence, bears, !inScripts).map((cause) => ({
    ...cause,
    weight: cause.weight * (inScripts ? MS_A_BYTE / 10 : MS_A_BYTE),
  }));
  return [
    ...ranked([...requests, ...timedFunctions(evidence), ...(inScripts ? [] : serverCause(evidence))]),
    ...(['lcp', 'score'].includes(metric) ? lcpElementCause(evidence) : []),
    ...(metric === 'score' ? shiftCauses(evidence) : []),
    ...insightCauses(
      evidence,
      (_, metrics) => metrics.includes(metric) || ['score', 'speed-index', 'tti'].includes(metric),
    ),
  ];
}

export function pageCauses(metric: string, evidence: PageEvidence): Cause[] {
  const [family, type] = metric.split('.');
  if (family === 'bytes' || family === 'requests') {
    const wanted = (request: PageRequest): boolean =>
      !type ||
      (type === 'third-party'
        ? request.thirdParty !== undefined
        : request.type === type || (type === 'other' && /^(xhr|fetch)$/.test(request.type)));
    const causes = requestCauses(evidence, wanted, false);
    const added = causes.filter(({ base, finding }) => base === null || finding?.startsWith('is requested'));
    return family === 'bytes'
      ? [...ranked(causes), ...lostCaching(evidence)]
      : ranked(added.map((cause) => ({ ...cause, weight: 1 + cause.weight / 1e9 })));
  }
  if (family === 'audit')
    return type === 'cache-insight' ? lostCaching(evidence) : insightCauses(evidence, (id) => id === type);
  if (metric === 'js-calls' || metric === 'layouts') return functionCauses(evidence);
  if (metric === 'cls') return shiftCauses(evidence);
  if (metric === 'ttfb') return ranked(serverCause(evidence));
  if (metric === 'dom-nodes') {
    const say = ({ base, head }: Part): string =>
      `has ${plural(head ?? 0, 'element')}, up from ${formatValue(base ?? 0, 'count')}`;
    return ranked(grownCounts('element', partsOf(evidence.base.elements, evidence.head.elements), say));
  }
  return family === 'score' && type ? [] : [...timingCauses(metric, evidence), ...lostCaching(evidence)];
}
