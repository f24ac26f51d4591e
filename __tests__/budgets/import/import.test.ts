import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { LHCI_PRESETS, lhciPreset } from '../../../src/budgets/import/lhci-presets.ts';
import { RENAMED } from '../../../src/budgets/import/retired-audits.ts';
import { AUDITS } from '../../../src/model/lighthouse-audits.ts';
import { limitsOf, mistakeIn, planIn, planOf } from '../../support/plans.ts';
import { PEERS, temporary } from '../../support/project.ts';
import { describeWithSamples, SAMPLES } from '../../support/samples.ts';

const at = (plan, path) => limitsOf(plan.checks[0].discover.budgetsFor(path));
const rc = (assert, collect = {}) => ({ 'lighthouserc.json': { ci: { collect, assert } } });

describe('budget.json', () => {
  const budgets = [
    {
      path: '/*',
      resourceSizes: [{ resourceType: 'script', budget: 100 }],
      timings: [{ metric: 'interactive', budget: 3000 }],
    },
    {
      path: '/shop/*.html$',
      resourceSizes: [{ resourceType: 'script', budget: 200 }],
      resourceCounts: [{ resourceType: 'total', budget: 0 }],
    },
  ];

  test('gives the pages of the file that extends it the last entry that matches, and none of our defaults', async () => {
    const plan = await planOf({
      'perf-gate.yml':
        'extends: ./budget.json\nservers: { web: { static: dist } }\npages: { all: { path: [/, /shop/a.html, /shop/a.html?x] } }',
      'budget.json': budgets,
    });
    const home = { tti: { max: 3000 }, 'bytes.script': { max: 102_400 } };
    expect(plan.checks.map((check) => limitsOf(check.budgets))).toEqual([
      home,
      { 'bytes.script': { max: 204_800 }, requests: { max: 0 } },
      home,
    ]);
  });

  test('applies all entries that match when a lighthouserc names it, as Lighthouse CI does', async () => {
    const plan = await planOf({ ...rc({ budgetsFile: 'budget.json' }), 'budget.json': budgets });
    expect(at(plan, '/shop/a.html')).toEqual({
      tti: { max: 3000 },
      'bytes.script': { max: 102_400 },
      requests: { max: 0 },
    });
  });
});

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

  test("a list keeps a preset's options, and a bare level replaces them", async () => {
    const limits = at(
      await planOf(
        rc({
          preset: 'lighthouse:recommended',
          assertions: { 'unused-javascript': ['warn', { maxNumericValue: 5 }], 'unused-css-rules': 'error' },
        }),
      ),
      '/',
    );
    expect(limits).toMatchObject({
      'audit.unused-javascript.items': { warn: 0 },
      'audit.unused-javascript.value': { warn: 5 },
      'audit.unused-css-rules': { min: 90 },
    });
    expect(limits['audit.unused-css-rules.items']).toBeUndefined();
  });

  test('a dropped audit maps to its successor or is named, and an unknown one is an error', async () => {
    const plan = await planOf(
      rc({
        assertions: {
          'uses-text-compression': ['error', { maxLength: 0 }],
          'font-size': 'error',
          'first-input-delay': 'warn',
          'categories.seo': 'warn',
        },
      }),
    );
    expect(at(plan, '/')).toEqual({
      'audit.document-latency-insight': { min: 90 },
      'score.seo': { warn: 90 },
    });
    expect(plan.warnings).toEqual([
      expect.stringContaining('replaced `uses-text-compression` with `document-latency-insight`'),
      expect.stringContaining('font-size` was not carried over'),
      expect.stringContaining('`max-fid`'),
    ]);
    expect(await mistakeIn(rc({ assertions: { 'image-altt': 'error' } }))).toMatch(
      /lighthouserc.json:6: .* Did you mean `image-alt`/,
    );
  });

  test.each([
    ['lighthouserc.cjs', 'console.log("loading"); module.exports = '],
    ['.lighthouserc.mjs', 'export default '],
  ])('%s is evaluated, and merged over what it extends', async (name, start) => {
    const config = `${start}{ ci: { extends: './base.yml', collect: { url: [\`http://localhost:\${process.env.APP_PORT}/a\`], startServerCommand: 'npm start', settings: { preset: 'desktop' } }, assert: { assertions: { interactive: ['warn'] } } } };`;
    const plan = await planOf(
      {
        [name]: config,
        'base.yml': 'ci: { assert: { assertions: { interactive: [error, { maxNumericValue: 4000 }] } } }',
      },
      { APP_PORT: '4321' },
    );
    expect(plan.servers).toMatchObject([{ port: 4321, source: { command: 'npm start' } }]);
    expect(plan.checks).toMatchObject([{ path: '/a', device: 'desktop' }]);
    expect(limitsOf(plan.checks[0].budgets)).toEqual({ tti: { warn: 4000 } });
  });
});

describe('a lighthouserc keeps its meaning', () => {
  const real = (path) => import(`${PEERS}/lighthouse/${path}`);

  test('for URLs that differ only in their hash', async () => {
    const { checks } = await planOf(
      rc({}, { url: ['http://localhost/#/a', 'http://localhost/#/b'], staticDistDir: 'dist' }),
    );
    expect(checks.map(({ path }) => path)).toEqual(['/#/a', '/#/b']);
  });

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

  test.each([
    'http://localhost:3000/shop',
    '^https://example\\.com/shop$',
    'localhost:3000/shop',
    'https://[^/]+/shop',
    'https://(www.)?example.com/shop',
    '/shop',
  ])('for the pattern %s in a file with no URL', async (matchingUrlPattern) => {
    const plan = await planOf(
      rc({ assertMatrix: [{ matchingUrlPattern, assertions: { 'categories:seo': 'error' } }] }),
    );
    expect([at(plan, '/shop'), at(plan, '/blog')]).toEqual([{ 'score.seo': { min: 90 } }, {}]);
  });

  test('for an assertion on INP, which waits for the page to be given steps', async () => {
    const assertions = { 'interaction-to-next-paint': ['error', { maxNumericValue: 200 }] };
    const { checks } = await planOf(rc({ assertions }, { url: 'http://localhost/', staticDistDir: 'dist' }));
    expect(checks[0].budgets).toMatchObject([{ max: 200, optional: true }]);
  });
});

test('first-party hosts that differ between entries of a budget.json are warned of', async () => {
  const entries = [{ timings: [] }, { path: '/shop', options: { firstPartyHostnames: ['cdn.test'] } }];
  expect((await planOf({ 'budget.json': entries })).warnings.join()).toContain('apply to every page');
});

describe('size-limit', () => {
  test("a third party's plugin measures its entries, and a range with no version is the installed one", async () => {
    const planWith = (devDependencies) =>
      planOf({
        'package.json': { devDependencies, 'size-limit': [{ path: 'a.js' }] },
        'node_modules/size-limit/package.json': { version: '8.2.6' },
      });
    expect((await planWith({ 'size-limit-node-esbuild': '1' })).checks[0].sizeLimit).toEqual({
      path: 'a.js',
    });
    expect((await planWith({ 'size-limit': 'catalog:' })).checks[0].compression).toBe('gzip');
  });

  test.each([
    ['14.0.0', {}, 'brotli', 10_000],
    ['11.0.0', { gzip: false }, 'brotli', 10_000],
    ['11.0.0', { brotli: false }, 'none', 10_000],
    ['11.0.0', { gzip: true, brotli: true }, 'gzip', 10_000],
    ['10.0.3', {}, 'gzip', 10_000],
    ['10.0.3', { gzip: false }, 'none', 10_000],
    ['10.0.3', { gzip: true, brotli: true }, 'brotli', 10_000],
    ['4.10.1', {}, 'gzip', 10_240],
  ])('version %s with %j means %s, and 10 KB is %d bytes', async (version, options, compression, max) => {
    const plan = await planOf({
      'package.json': {
        devDependencies: { 'size-limit': `^${version}`, '@size-limit/file': version },
        'size-limit': [{ path: 'a.js', limit: '10 KB', ...options }],
      },
    });
    expect(plan.checks).toMatchObject([{ compression, budgets: [{ max }] }]);
  });

  test.each([
    ['.size-limit', '[{ "path": "a.js", "limit": "1 kB" }]'],
    ['.size-limit.json', '[{ "path": "a.js", "limit": "1 kB" }]'],
    ['.size-limit.js', 'module.exports = [{ path: "a.js", limit: "1 kB" }]'],
    ['.size-limit.mts', 'export default [{ path: "a.js", limit: "1 kB" as string }]'],
  ])('%s is read, with paths relative to it', async (name, text) => {
    expect((await planOf({ [`lib/${name}`]: text })).checks).toMatchObject([
      { files: ['lib/a.js'], budgets: [{ max: 1000 }] },
    ]);
  });

  test('a limit that size-limit would take for seconds is refused', async () => {
    expect(await mistakeIn({ '.size-limit.json': [{ path: 'a', limit: '500 bytes' }] })).toContain(
      'size-limit reads as seconds',
    );
  });
});

test("bundlewatch's token is never repeated, and its odd readings are warned of", async () => {
  const plan = await planOf({
    'bundlewatch.json': {
      files: [
        { path: 'a', maxSize: '10 KiB' },
        { path: 'b', maxSize: 2048 },
      ],
      ci: { githubAccessToken: 'gho_private' },
    },
  });
  expect(plan.checks.map(({ budgets }) => budgets[0].max)).toEqual([10, 2048]);
  expect(plan.warnings.join('\n')).toMatch(
    /`ci` was not carried over[^]*`10 KiB` is read as 10 B[^]*never fails on a limit that is a bare number/,
  );
  expect(JSON.stringify(plan)).not.toContain('gho_private');
});

describeWithSamples("real users' files", () => {
  const kib = (count) => ({ max: count * 1024 });
  const sizes = (...each) => ({ sizes: each });
  // For a page file: some of the budgets of one page, and a warning. For a bundle file: each check's compression and limit.
  const EXPECTED = {
    'budget/invalid-invented-schema.json': { error: /:3: 0.resourceType is not a setting/ },
    'budget/invalid-object-rc-plus-budgets.json': {
      error:
        /audits:largest-contentful-paint is not a Lighthouse audit. Did you mean `largest-contentful-paint`[^]*budgets is not read by Lighthouse CI/,
    },
    'budget/lockdown-bytes-not-kib.json': {
      page: { 'bytes.script': kib(250_000), 'requests.third-party': { max: 27 } },
      warning: /first-meaningful-paint[^]*bytes typed where KiB/,
    },
    'budget/portfolio-cls-100.json': {
      page: { cls: { max: 100 }, bytes: kib(800), requests: { max: 50 }, tbt: { max: 300 } },
      warning: /100 can never fail/,
    },
    'budget/resize-observer-counts-no-sizes.json': {
      page: { fcp: { max: 1500 }, 'requests.script': { max: 10 } },
    },
    'budget/treosh-sizes-only.json': { page: { 'bytes.document': kib(60), bytes: kib(700) } },
    'budget/upstream-two-entries-zero-count.json': {
      page: { requests: { max: 100 }, 'requests.third-party': { max: 0 } },
      warning: /Only the last entry/,
    },
    'budget/user-flow-first-party-hostnames.json': {
      path: '/checkout',
      page: { 'bytes.script': kib(200) },
      check: { firstParty: ['*.my-site.com', 'my-site.cdn.com'] },
    },
    'bundlewatch/bundlesize-compression-none.json': sizes(['gzip', 600], ['gzip', 600], ['none', 420]),
    'bundlewatch/bundlewatch-no-maxsize.json': sizes(['gzip', undefined]),
    'bundlewatch/bundlewatch-normalize-comment-keys.json': {
      ...sizes(['gzip', 76_800]),
      warning: /normalizeFilenames/,
    },
    'size-limit/apg-react-imports.json': sizes(
      ['own', 35_000],
      ['brotli', 45_000],
      ['own', 4000],
      ['own', 4000],
      ['brotli', 10_000],
    ),
    'size-limit/browserslist-gzip-false.json': sizes(['brotli', 60_000], ['brotli', 5000]),
    'size-limit/dayjs-old-version.package.json': { ...sizes(['own', 3061]), warning: /upgraded to 11.2/ },
    'size-limit/focus-lock-not-json.yml': sizes(['own', 5000], ['own', 1800], ['own', 3500]),
    'size-limit/ip2d-time-limit.json': sizes(['own', 15]),
    'size-limit/oklch-globs-negations.json': sizes(['brotli', 60_000], ['none', 82_000], ['none', 540_000]),
    'size-limit/resize-observer-gzip-true.json': sizes(
      ['own', 1200],
      ['gzip', 1500],
      ['gzip', 1500],
      ['gzip', 300],
      ['gzip', 500],
    ),
    'size-limit/stringdate-no-space.json': sizes(['brotli', 5000]),
    'size-limit/upstream-import-object.json': sizes(
      ['own', undefined],
      ['own', undefined],
      ['own', undefined],
    ),
    'size-limit/vue-chartjs-duplicate-names.json': sizes(
      ['brotli', 2300],
      ['own', 60_000],
      ['brotli', 2250],
      ['own', 8500],
    ),
    'lighthouserc/bjornmelin-resource-summary.json': {
      page: {
        score: { warn: 85 },
        'score.seo': { min: 95 },
        'bytes.script': { warn: 350_000 },
        'audit.dom-size-insight.value': { warn: 1500 },
      },
      check: { device: 'desktop', path: '/index.html' },
      warning: /offscreen-images/,
    },
    'lighthouserc/davidlj95-no-pwa-insights.yaml': {
      page: { 'audit.image-delivery-insight': { warn: 90 }, 'audit.image-alt': { min: 90 } },
      check: { path: '/resume/' },
    },
    'lighthouserc/hackerspace-assert-matrix.yml': {
      page: { 'audit.unused-javascript.items': { max: 0 } },
      check: { path: '/en', server: 'localhost:3000' },
      warning: /ci.upload/,
    },
    'lighthouserc/logux-preset-all.yml': {
      page: { 'audit.mainthread-work-breakdown': { min: 96 }, 'audit.max-potential-fid': { min: 46 } },
      warning: /critical-request-chains/,
    },
    'lighthouserc/openmct-four-element-assertion.yml': {
      page: {
        'audit.bootup-time': { warn: 88 },
        'audit.dom-size-insight.value': { max: 200 },
        'audit.unused-javascript.items': { warn: 1 },
      },
      warning: /its option is `url`[^]*first two elements/,
    },
    'lighthouserc/othello-kebab-key-bare-levels.yml': {
      page: { score: { min: 90 }, 'score.best-practices': { min: 90 } },
      check: { discover: { exclude: ['/privacy-policy.html'] } },
    },
    'lighthouserc/react-shrine-aggregation.yml': {
      page: { fcp: { max: 3000 }, tti: { max: 5000 } },
      warning: /aggregationMethod` was not carried over/,
    },
    'lighthouserc/settings-budgetpath.json': {
      page: { 'audit.image-alt': { min: 90 } },
      check: { device: 'desktop' },
      warning: /budgetPath` was not carried over/,
    },
    'lighthouserc/skilld-chromeflags-array.yml': { error: /holds `URL_TO_TEST`, which is not a URL/ },
    'lighthouserc/treosh-unknown-option.json': {
      page: { 'audit.bf-cache': { warn: 0 } },
      warning: /numericValue` was not carried over/,
    },
    'lighthouserc/upstream-assert-matrix.json': {
      path: '/app/',
      page: { 'audit.lcp-discovery-insight': { min: 90 } },
      warning: /prioritize-lcp-image/,
    },
  };

  test('each has an expectation', () => {
    const files = ['budget', 'bundlewatch', 'size-limit', 'lighthouserc'].flatMap((folder) =>
      readdirSync(join(SAMPLES, folder)).map((name) => `${folder}/${name}`),
    );
    expect(files.toSorted()).toEqual(Object.keys(EXPECTED).toSorted());
  });

  const cases = (wanted) => Object.entries(EXPECTED).filter(([, expected]) => wanted in expected);
  const read = (file) => planIn(temporary(), join(SAMPLES, file));

  test.each(cases('error'))('%s is refused with its real cause', async (file, { error }) => {
    await expect(read(file)).rejects.toThrow(error);
  });

  test.each(cases('sizes'))('%s keeps its limits', async (file, expected) => {
    const { checks, warnings } = await read(file);
    expect(
      checks.map(({ sizeLimit, compression, budgets }) => [sizeLimit ? 'own' : compression, budgets[0]?.max]),
    ).toEqual(expected.sizes);
    expect(warnings.join('\n')).toMatch(expected.warning ?? '');
  });

  test.each(cases('page'))(
    '%s keeps its limits',
    async (file, { path = '/', page, check = {}, warning = '' }) => {
      const plan = await read(file);
      expect(plan.checks[0].discover ? at(plan, path) : limitsOf(plan.checks[0].budgets)).toMatchObject(page);
      expect(plan.checks[0]).toMatchObject(check);
      expect(plan.warnings.join('\n')).toMatch(warning);
    },
  );
});
