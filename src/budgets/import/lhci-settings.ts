import * as z from 'zod';
import { tried } from '../../model/errors.ts';
import type { CheckDraft } from '../layer.ts';
import { LIGHTHOUSE_SETTINGS } from '../lighthouse-settings.ts';
import { camelCase, entriesOf, type Option, type Options, parseOption } from './lhci-options.ts';

type PageSettings = CheckDraft<'page'>['settings'];

const SETTINGS_NOT_CARRIED = new Map([
  ['emulatedFormFactor', 'it has done nothing since Lighthouse 7. For a desktop, write `preset: desktop`'],
  ['onlyCategories', 'the budgets decide which audits run'],
  ['onlyAudits', 'the budgets decide which audits run'],
  ['budgetPath', 'it has done nothing since Lighthouse 12. List that file under `extends`'],
  [
    'budgets',
    'it has done nothing since Lighthouse 12. Put them in a budget.json, and list that under `extends`',
  ],
]);

/** Lighthouse's default, which only `preset: desktop` lifts. `formFactor: desktop` leaves it in force. */
const SLOW_4G = {
  rttMs: 150,
  throughputKbps: 1638.4,
  requestLatencyMs: 562.5,
  downloadThroughputKbps: 1474.56,
  uploadThroughputKbps: 675,
  cpuSlowdownMultiplier: 4,
};

function headersOf({ value, file, path }: Option): Record<string, string> {
  const headers: unknown = typeof value === 'string' ? (tried(() => JSON.parse(value)) ?? value) : value;
  const parsed = parseOption({ value: headers, file, path }, z.record(z.string(), z.string()));
  // A JavaScript config has already filled these in from the environment.
  for (const secret of Object.values(parsed)) file.project.context.secrets.add(secret);
  return parsed;
}

export function pageSettingsOf(options: Options): PageSettings {
  const settings: PageSettings = {};
  const entries = entriesOf(options.get('settings'));
  for (const [written, option] of entries) {
    const key = camelCase(written);
    const isDevice =
      ['preset', 'formFactor'].includes(key) && (option.value === 'desktop' || option.value === 'mobile');
    if (isDevice) settings.device = [option.value as 'desktop' | 'mobile'];
    else if (key === 'preset' && option.value === 'perf')
      settings.lighthouse = { throttlingMethod: 'devtools', ...settings.lighthouse };
    else if (key === 'extraHeaders') settings.headers = { ...settings.headers, ...headersOf(option) };
    else if (LIGHTHOUSE_SETTINGS.includes(key))
      settings.lighthouse = { ...settings.lighthouse, [key]: option.value };
    else
      option.file.drop(
        option.path,
        SETTINGS_NOT_CARRIED.get(key) ?? 'it is not a Lighthouse setting that can be passed through',
      );
  }
  const isPreset = entries.some(([key, { value }]) => key === 'preset' && value === 'desktop');
  if (settings.device?.[0] !== 'desktop' || isPreset) return settings;
  const throttling = { ...SLOW_4G, ...(settings.lighthouse?.throttling as object | undefined) };
  return { ...settings, lighthouse: { ...settings.lighthouse, throttling } };
}
