import * as z from 'zod';
import { CATEGORIES, RESOURCE_TYPES } from '../../model/catalogue.ts';
import { listNames } from '../../model/format.ts';
import { AUDITS } from '../../model/lighthouse-audits.ts';
import { auditOf, resourceMetric, TIMING_AUDITS } from '../../model/metrics.ts';
import { suggest } from '../../model/nearest.ts';
import type { Patch } from '../layer.ts';
import { strictest } from './foreign-file.ts';
import { BY_MIDDLE_RUN, parseOption, type Option } from './lhci-options.ts';
import { GONE_FROM_PRESETS, LHCI_PRESETS, lhciPreset, type Assertion } from './lhci-presets.ts';
import { DOM_SIZE, elementsScoring, GONE, RENAMED, SUCCESSORS } from './retired-audits.ts';

/** `assert`, or one row of its matrix. */
interface Block {
  preset?: Option | undefined;
  /** By audit. Those of a file that was extended come first. */
  assertions: [string, Option][];
}

const DEFAULT_MIN_SCORE = 0.9;

// YAML 1.1 tools save `off` as false.
const level = z.preprocess((value) => (value === false ? 'off' : value), z.enum(['off', 'warn', 'error']));
const options = z.looseObject({
  minScore: z.number().min(0).max(1).optional(),
  maxNumericValue: z.number().optional(),
  maxLength: z.number().optional(),
});
const listed = z.tuple([level, options.optional()], z.unknown());

/** A list keeps the options of what it overrides, and a bare level replaces them. */
function readAssertion(option: Option, overridden: Assertion | undefined): Assertion {
  if (!Array.isArray(option.value)) return { level: parseOption(option, level) };
  const [said, { minScore, maxNumericValue, maxLength, ...others } = {}, ...surplus] = parseOption(
    option,
    listed,
  );
  for (const key of said === 'off' ? [] : Object.keys(others)) {
    option.file.drop(
      [...option.path, 1, key],
      key === 'aggregationMethod' ? BY_MIDDLE_RUN : 'Lighthouse CI has no such option, and ignores it too',
    );
  }
  if (surplus.length > 0)
    option.file.drop(
      [...option.path, 2],
      'Lighthouse CI reads only the first two elements, and ignores the rest too',
    );
  const given = Object.entries({ minScore, maxNumericValue, maxLength }).filter(
    ([, value]) => value !== undefined,
  );
  return { ...overridden, ...Object.fromEntries(given), level: said };
}

/** The metrics that an id's score, value and items are. Undefined, with a warning or a mistake, for none. */
function metricsOf(
  id: string,
  { file, path }: Option,
): { score?: string; value?: string | undefined; items?: string } | undefined {
  const [first = '', second = '', third] = id.split(':');
  const no = (act: 'drop' | 'refuse', why: string): undefined => void file[act](path, why);
  if (first === 'categories') {
    if (second === 'pwa') return no('drop', 'Lighthouse 12 removed the PWA category');
    if (second === 'performance' || CATEGORIES.some((each) => each === second))
      return { score: second === 'performance' ? 'score' : `score.${second}` };
    return no('refuse', `is not a Lighthouse category. ${suggest(second, ['performance', ...CATEGORIES])}`);
  }
  if (first === 'resource-summary' && second) {
    const family = third === 'size' ? 'bytes' : third === 'count' ? 'requests' : undefined;
    if (family && ['total', ...RESOURCE_TYPES].includes(second))
      return { value: resourceMetric(family, second) };
    return no('refuse', 'must be `resource-summary:TYPE:size` or `resource-summary:TYPE:count`.');
  }
  if (first === 'user-timings' && second) return { value: `timing.${id.slice(first.length + 1)}` };
  if (id === TIMING_AUDITS.inp) return { value: 'inp' };
  if (id === DOM_SIZE) return { value: 'audit.dom-size-insight.value' };
  if (id === 'first-input-delay')
    return no('drop', 'Lighthouse has no such audit. Use `inp` (with `interact`) or `max-fid`');
  if (GONE.has(id)) return no('drop', 'Lighthouse 13 has dropped this audit, with no successor');
  if (!AUDITS.includes(id))
    return no('refuse', `is not a Lighthouse audit. ${suggest(id.replace(/^audits:/, ''), AUDITS)}`);
  const timing = Object.keys(TIMING_AUDITS).find((metric) => auditOf(metric) === id);
  return { score: `audit.${id}`, value: timing ?? `audit.${id}.value`, items: `audit.${id}.items` };
}

function patchesOf(id: string, assertion: Assertion, option: Option): Patch[] {
  const metrics = assertion.level === 'off' ? undefined : metricsOf(id, option);
  if (!metrics) return [];
  const { maxNumericValue, maxLength } = assertion;
  const minScore =
    assertion.minScore ??
    (maxNumericValue === undefined && maxLength === undefined ? DEFAULT_MIN_SCORE : undefined);
  const byScore =
    id === DOM_SIZE
      ? (['minScore', metrics.value, 'max', elementsScoring(minScore ?? 0)] as const)
      : ([
          'minScore',
          metrics.score,
          'min',
          minScore === undefined ? undefined : Math.round(minScore * 1e6) / 1e4,
        ] as const);
  const parts = [
    byScore,
    ['maxNumericValue', metrics.value, 'max', maxNumericValue],
    ['maxLength', metrics.items, 'max', maxLength],
  ] as const;
  return parts.flatMap(([name, metric, key, limit]) => {
    if (limit === undefined) return [];
    if (metric)
      return option.file.patch(
        'page',
        metric,
        { [assertion.level === 'warn' ? 'warn' : key]: limit },
        option.path,
      );
    option.file.drop(option.path, `it has nothing for \`${name}\` to test`);
    return [];
  });
}

/** An assertion on an audit that was dropped becomes one that its successor must pass, at the same level. */
function succeeded(id: string, assertion: Assertion, option: Option, written: Set<string>): Patch[] {
  const successor = SUCCESSORS.get(id) ?? '';
  if (assertion.level === 'off') return [];
  const neverFails =
    assertion.minScore === 0 && assertion.maxLength === undefined && assertion.maxNumericValue === undefined;
  if (written.has(successor) || neverFails) {
    option.file.drop(
      option.path,
      `Lighthouse 13 replaced it with \`${successor}\`, ${neverFails ? 'and it could never fail' : 'which has an assertion of its own'}`,
    );
    return [];
  }
  option.file.warn(
    option.path,
    `Lighthouse 13 replaced \`${id}\` with \`${successor}\`, which must now pass instead. Thresholds do not carry over.`,
  );
  return patchesOf(successor, { level: assertion.level }, option);
}

/** The budgets that a block of assertions amounts to. */
export function readBlock({ preset, assertions }: Block): Patch[] {
  const name = preset && parseOption(preset, z.enum(LHCI_PRESETS));
  const all = new Map<string, { assertion: Assertion; option: Option }>();
  if (preset && name) {
    for (const [id, assertion] of lhciPreset(name)) all.set(id, { assertion, option: preset });
    preset.file.warn(
      preset.path,
      `\`${name}\` also asserts audits that Lighthouse 13 has dropped. Those with a successor are covered by it, unless you turn that off; these were not carried over: ${listNames(GONE_FROM_PRESETS)}.`,
    );
  }
  const written = new Set<string>();
  for (const [key, option] of assertions) {
    const old = key
      .replaceAll('.', ':')
      .replace(/^[^:]+/, (audit) => audit.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase());
    const id = RENAMED.get(old) ?? old;
    const assertion = readAssertion(option, all.get(id)?.assertion);
    if (id !== old && assertion.level !== 'off')
      option.file.warn(option.path, `\`${old}\` is now \`${id}\`.`);
    all.set(id, { assertion, option });
    written.add(id);
  }
  return strictest(
    [...all].flatMap(([id, { assertion, option }]) => {
      const patches = SUCCESSORS.has(id)
        ? succeeded(id, assertion, option, written)
        : patchesOf(id, assertion, option);
      // A navigation has no INP, so it waits for the page to be given `interact`.
      return patches.map((patch) => ({
        ...patch,
        optional: !written.has(id) || patch.metric.name === 'inp',
      }));
    }),
  );
}
