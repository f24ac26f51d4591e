import type { Clue } from '../../../model/catalogue.ts';
import { formatValue, plural } from '../../../model/format.ts';
import { growthOf, partsOf } from '../../../model/parts.ts';
import type { Cause, Part } from '../../../model/result.ts';
import { grownCounts, ranked, weighed, type Weighed } from '../../ranking.ts';
import type { PageEvidence, PageRequest } from './evidence.ts';
import { addedRequests, lostCaching, MS_A_BYTE, requestCauses } from './requests.ts';
import { functionCauses, timedFunctions } from './scripts.ts';

function shiftCauses({ base, head }: PageEvidence): Cause[] {
  const advice = 'Reserve space for what appears above it: give images and embeds a width and height.';
  const shifted = partsOf(base.shifts, head.shifts).filter((part) => growthOf(part) > 0.001);
  const say = (part: Part): string => `shifts by ${formatValue(part.head ?? 0, 'number')}`;
  return ranked(shifted.map((part) => weighed(part, 'layout-shift', 'number', say(part), advice)));
}

function serverCause({ base, head }: PageEvidence): Weighed[] {
  if (head.serverMs < 2 * base.serverMs + 20) return [];
  const finding = `takes ${formatValue(head.serverMs, 'ms')} to answer, up from ${formatValue(base.serverMs, 'ms')}`;
  const advice = 'A load check on this path would name the query or function.';
  const part = { name: head.requests[0]?.name ?? '/', base: base.serverMs, head: head.serverMs };
  return [weighed(part, 'server', 'ms', finding, advice)];
}

function lcpElementCause({ base, head }: PageEvidence): Cause[] {
  if (!base.lcpElement || !head.lcpElement || base.lcpElement === head.lcpElement) return [];
  const finding = `is now the LCP element, in place of \`${base.lcpElement}\``;
  return [{ type: 'lcp-element', name: head.lcpElement, base: null, head: null, finding }];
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

/** Images hold up the largest paint, but not the first one, nor the main thread. */
function loadingCauses(
  evidence: PageEvidence,
  bears: (request: PageRequest) => boolean,
  inScripts = false,
): Cause[] {
  const requests = requestCauses(evidence, bears, !inScripts).map((cause) => ({
    ...cause,
    weight: cause.weight * (inScripts ? MS_A_BYTE / 10 : MS_A_BYTE),
  }));
  return ranked([...requests, ...timedFunctions(evidence), ...(inScripts ? [] : serverCause(evidence))]);
}

function elementCauses({ base, head }: PageEvidence): Cause[] {
  const say = (part: Part): string =>
    `has ${plural(part.head ?? 0, 'element')}, up from ${formatValue(part.base ?? 0, 'count')}`;
  return ranked(grownCounts('element', partsOf(base.elements, head.elements), say));
}

export function pageCauses(evidence: PageEvidence, clue: Clue, metric: string): Cause[] {
  // A resource type, or an audit.
  const [, member] = metric.split('.');
  const isOfType = ({ type, thirdParty }: PageRequest): boolean =>
    !member ||
    (member === 'third-party'
      ? thirdParty !== undefined
      : type === member || (member === 'other' && /^(xhr|fetch)$/.test(type)));
  const answers: Partial<Record<Clue, (evidence: PageEvidence) => Cause[]>> = {
    transfers: () => ranked(requestCauses(evidence, isOfType, false)),
    'new-requests': () => ranked(addedRequests(evidence, isOfType)),
    caching: lostCaching,
    calls: functionCauses,
    elements: elementCauses,
    shifts: shiftCauses,
    server: () => ranked(serverCause(evidence)),
    scripts: () => loadingCauses(evidence, ({ type }) => type === 'script', true),
    'first-paint': () => loadingCauses(evidence, ({ type }) => type !== 'image'),
    loading: () => loadingCauses(evidence, () => true),
    'lcp-element': lcpElementCause,
    insights: () => insightCauses(evidence, (_, metrics) => metrics.includes(metric)),
    'all-insights': () => insightCauses(evidence, () => true),
    'own-insight': () => insightCauses(evidence, (id) => id === member),
  };
  return answers[clue]?.(evidence) ?? [];
}
