import { createRequire } from 'node:module';
import { describe, expect, test } from '@jest/globals';
import { LHCI_PRESETS, lhciPreset } from '../../../src/budgets/import/lhci-presets.ts';
import { RENAMED } from '../../../src/budgets/import/retired-audits.ts';
import { AUDITS } from '../../../src/model/lighthouse-audits.ts';
import { at, rc } from '../../support/imported.ts';
import { planOf } from '../../support/plans.ts';
import { PEERS } from '../../support/project.ts';

describe('lighthouserc', () => {
  test.each(LHCI_PRESETS)(
    "our %s asserts what Lighthouse CI's own does, of the audits that still exist",
    (name) => {
      const real = createRequire(`${PEERS}/`)(`@lhci/utils/src/presets/${name.split(':')[1]}.js`).assertions;
      const expected = Object.entries(real).flatMap(([old, value]) => {
        const [id, [level, options]] = [RENAMED.get(old) ?? old, [value].flat()];
        return level !== 'off' && [...AUDITS, 'dom-size'].includes(id) ? [[id, { level, ...options }]] : [];
      });
      expect(Object.fromEntries(lhciPreset(name))).toEqual(Object.fromEntries(expected));
    },
  );
});

describe('a lighthouserc keeps its meaning', () => {
  const real = (path) => import(`${PEERS}/lighthouse/${path}`);

  test('for a desktop form factor, which leaves mobile throttling in force', async () => {
    const { throttling } = await real('core/config/constants.js');
    const pageOf = async (settings) => (await planOf(rc({}, { settings }))).checks[0];
    const { device, lighthouse } = await pageOf({ formFactor: 'desktop', throttling: { rttMs: 7 } });
    const expected = Object.entries({ ...throttling.mobileSlow4G, rttMs: 7 }).map(([key, value]) => [
      key,
      expect.closeTo(value),
    ]);
    expect([device, lighthouse.throttling]).toEqual(['desktop', Object.fromEntries(expected)]);
    expect((await pageOf({ preset: 'desktop', formFactor: 'desktop' })).lighthouse).toEqual({});
    expect((await pageOf({ emulatedFormFactor: 'desktop' })).device).toBe('mobile');
  });

  test.each([0.2, 0.5, 0.9, 0.95, 1])(
    "for a `dom-size` score of %d, by Lighthouse 12's own curve",
    async (minScore) => {
      const { Util } = await real('shared/util.js');
      const plan = await planOf(
        rc({ assertions: { 'dom-size': ['error', { minScore }], 'dom-size-insight': 'off' } }),
      );
      const { max } = at(plan, '/')['audit.dom-size-insight.value'];
      const meets = (elements) =>
        Util.computeLogNormalScore({ p10: 818, median: 1400 }, elements) >= minScore;
      expect([meets(max), meets(max + 1)]).toEqual([true, false]);
    },
  );
});
