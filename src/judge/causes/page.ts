import { groupBy, sum } from '../../model/arithmetic.ts';
import { growthOf, partsOf, type PageEvidence, type PageRequest } from '../../model/evidence.ts';
import { formatDelta, formatValue, plural } from '../../model/format.ts';
import { commonNames } from '../../model/hashed-names.ts';
import type { Cause, Part } from '../../model/result.ts';
import { ranked, type Weighed } from './ranking.ts';

// Causes of timings are weighed in rough milliseconds on Lighthouse's slow 4G, only to put them in order.
const MS_A_BYTE = 1 / 200;
const ROUND_TRIP = 150;
/** Headers and compression move a request by this many bytes. */
const BYTES_NOISE = 200;

interface Change {
  name: string;
  before: PageRequest[];
  after: PageRequest[];
  /** Transferred bytes. */
  part: Part;
}

function changesOf({ base, head }: PageEvidence): Change[] {
  const nameOf = commonNames(
    base.requests.map(({ name }) => name),
    head.requests.map(({ name }) => name),
  );
  const earlier = groupBy(base.requests, ({ name }) => nameOf(name));
  const bytes = (requests: PageRequest[]): number => sum(requests.map((request) => request.bytes));
  return [...groupBy(head.requests, ({ name }) => nameOf(name))].map(([name, after]) => {
    const before = earlier.get(name) ?? [];
    return {
      name,
      before,
      after,
      part: { name, base: before.length > 0 ? bytes(before) : null, head: bytes(after) },
    };
  });
}

/** The one thing most worth saying about a request, weighed in bytes. */
function requestCause(
  { before, after, part }: Change,
  knownHosts: Set<string | undefined>,
  timed: boolean,
): Weighed[] {
  const [was, now] = [before[0], after[0] as PageRequest];
  const growth = growthOf(part);
  const size = formatDelta(growth, 'bytes');
  const cause = (type: string, finding: string, advice?: string, delay = 0): Weighed[] => [
    {
      ...part,
      type,
      unit: 'bytes',
      finding,
      advice,
      weight: Math.max(0, growth) + (timed ? delay / MS_A_BYTE : 0),
    },
  ];
  if (now.blocking && !was?.blocking && timed) {
    const advice =
      now.type === 'script'
        ? 'Add `defer` or `async`, or make it a module.'
        : 'Inline what the first screen needs, and load the rest later.';
    return cause(
      'render-blocking',
      was ? 'now blocks rendering' : `is new and blocks rendering (${size})`,
      advice,
      2 * ROUND_TRIP,
    );
  }
  if (was?.compressed && !now.compressed && growth > BYTES_NOISE) {
    return cause('compression', `is no longer compressed (${size})`, 'Turn gzip or Brotli back on for it.');
  }
  const image = now.type === 'image' ? 'Resize it to how it is shown, and use WebP or AVIF.' : undefined;
  if (!was && !knownHosts.has(now.thirdParty)) {
    return cause(
      'third-party',
      `is from a new third party (${size})`,
      'Load it after the page, or serve it yourself.',
      ROUND_TRIP,
    );
  }
  if (!was)
    return cause('request', `is a new ${now.type} request (${size})`, growth > 50_000 ? image : undefined);
  if (after.length > before.length)
    return cause('request', `is requested ${after.length} times, up from ${before.length} (${size})`);
  return growth > BYTES_NOISE ? cause('request', `grew by ${formatValue(growth, 'bytes')}`, image) : [];
}

function requestCauses(
  evidence: PageEvidence,
  wanted: (request: PageRequest) => boolean,
  timed: boolean,
): Weighed[] {
  const hosts = new Set([undefined, ...evidence.base.requests.map(({ thirdParty }) => thirdParty)]);
  return changesOf(evidence).flatMap((change) =>
    change.after.some(wanted) ? requestCause(change, hosts, timed) : [],
  );
}

function lostCaching(evidence: PageEvidence): Cause[] {
  return changesOf(evidence).flatMap(({ name, before: [was], after: [now] }): Cause[] => {
    if (!was?.cacheSeconds || now?.cacheSeconds === undefined || now.cacheSeconds >= was.cacheSeconds / 2)
      return [];
    const finding = `may be cached for ${now.cacheSeconds} s, down from ${was.cacheSeconds} s`;
    return [
      {
        type: 'cache-header',
        name,
        base: was.cacheSeconds,
        head: now.cacheSeconds,
        unit: 'count',
        finding,
        advice: 'Restore its `Cache-Control` header.',
      },
    ];
  });
}

function counted(
  type: string,
  parts: Part[],
  say: (part: Part) => string,
  advice?: (part: Part) => string | undefined,
): Weighed[] {
  const grown = parts.filter((part) => growthOf(part) > Math.max(2, 0.02 * (part.base ?? 0)));
  return grown.map((part) => ({
    ...part,
    type,
    unit: 'count',
    finding: say(part),
    advice: advice?.(part),
    weight: growthOf(part),
  }));
}

/** The project's own functions come before packages, whose calls they cause. */
function functionCauses({ base, head }: PageEvidence): Cause[] {
  const times = ({ base: before, head: after }: Part): string =>
    `${plural(after ?? 0, 'time')}, up from ${formatValue(before ?? 0, 'count')}`;
  const advise = ({ name, base: before, head: after }: Part): string | undefined => {
    if (name.startsWith('minified code ')) return 'Build with source maps to see which function.';
    const rendersMore = /^[A-Z]\w+ /.test(name) && before && (after ?? 0) >= 1.5 * before;
    return rendersMore
      ? 'If this is a component, it renders more often: check its state, props and keys.'
      : undefined;
  };
  const own = counted(
    'function',
    partsOf(base.calls, head.calls),
    (part) => `is called ${times(part)}`,
    advise,
  );
  const packages = counted(
    'package-calls',
    partsOf(base.packageCalls, head.packageCalls),
    (part) => `has its functions called ${times(part)}`,
  );
  // An unnamed callback says less than the function that it is part of.
  return [
    ...ranked(
      own.map((cause) =>
        cause.name.startsWith('anonymous ') ? { ...cause, weight: cause.weight / 4 } : cause,
      ),
    ),
    ...ranked(packages),
  ];
}

/** The extra calls' share of the time in scripts goes to the first function, and less to each after it. */
function timedFunctions(evidence: PageEvidence): Weighed[] {
  const [before = 0, after = 0] = [evidence.base, evidence.head].map(({ calls, packageCalls }) =>
    sum([...calls.values(), ...packageCalls.values()]),
  );
  const ms = after > before ? evidence.head.scriptMs * (1 - before / after) : 0;
  return functionCauses(evidence).map((cause, index) => ({ ...cause, weight: ms / (index + 1) }));
}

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
    return ranked(counted('element', partsOf(evidence.base.elements, evidence.head.elements), say));
  }
  return family === 'score' && type ? [] : [...timingCauses(metric, evidence), ...lostCaching(evidence)];
}
