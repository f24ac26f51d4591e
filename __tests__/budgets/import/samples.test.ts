import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { at } from '../../support/imported.ts';
import { limitsOf, planIn } from '../../support/plans.ts';
import { temporary } from '../../support/project.ts';
import { describeWithSamples, SAMPLES } from '../../support/samples.ts';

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
