import { AUDITS } from '../../model/lighthouse-audits.ts';
import { DOM_SIZE } from './retired-audits.ts';

// What the presets of Lighthouse CI 0.15 assert, of the audits that Lighthouse 13 still has.

type Level = 'off' | 'warn' | 'error';

export interface Assertion {
  level: Level;
  minScore?: number | undefined;
  maxNumericValue?: number | undefined;
  maxLength?: number | undefined;
}

export const LHCI_PRESETS = ['lighthouse:all', 'lighthouse:recommended', 'lighthouse:no-pwa'] as const;

const DIAGNOSTIC =
  /^(network-(requests|rtt|server-latency)|total-blocking-time|layout-shifts|main-thread-tasks|resource-summary|user-timings|js-libraries|diagnostics|metrics|script-treemap-data|.*screenshot.*)$/;
const MANUAL =
  /^(custom-controls-.*|focus-traps|focusable-controls|interactive-element-affordance|logical-tab-order|managed-focus|offscreen-content-hidden|use-landmarks|visual-order-follows-dom|structured-data)$/;
const NEWER =
  /^(trusted-types-xss|frame-title-unique|autocomplete-valid|presentation-role-conflict|svg-img-alt|baseline|agent-accessibility-tree|webmcp-.*|llms-txt|ard-schema)$/;

const ONLY_WARNED = [
  'bootup-time',
  'mainthread-work-breakdown',
  'server-response-time',
  'dom-size-insight',
  DOM_SIZE,
  'is-on-https',
  'first-contentful-paint',
  'largest-contentful-paint',
  'cumulative-layout-shift',
  'speed-index',
  'interactive',
  'max-potential-fid',
];
const NO_ITEMS = ['unminified-css', 'unminified-javascript', 'unused-css-rules', 'unused-javascript'];
const WARNED_OF_ITEMS = ['cache-insight', 'render-blocking-insight'];

/** The presets also assert these, which are gone with no successor. The others that are gone have theirs asserted. */
export const GONE_FROM_PRESETS = [
  'first-meaningful-paint',
  'font-size',
  'no-document-write',
  'offscreen-images',
  'third-party-facades',
  'uses-passive-event-listeners',
];

export function lhciPreset(name: (typeof LHCI_PRESETS)[number]): Map<string, Assertion> {
  const asserted = [...AUDITS, DOM_SIZE].filter(
    (id) => ![DIAGNOSTIC, MANUAL, NEWER].some((group) => group.test(id)),
  );
  const preset = new Map(asserted.map((id): [string, Assertion] => [id, { level: 'error' }]));
  if (name === 'lighthouse:all') return preset;
  for (const id of ONLY_WARNED) preset.set(id, { level: 'warn' });
  for (const id of NO_ITEMS) preset.set(id, { level: 'error', maxLength: 0 });
  for (const id of WARNED_OF_ITEMS) preset.set(id, { level: 'warn', maxLength: 0 });
  preset.delete('long-tasks');
  if (name === 'lighthouse:no-pwa') preset.delete('is-on-https');
  return preset;
}
