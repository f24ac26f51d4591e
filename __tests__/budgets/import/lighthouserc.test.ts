import { describe, expect, test } from '@jest/globals';
import { at, rc } from '../../support/imported.ts';
import { limitsOf, mistakeIn, planOf } from '../../support/plans.ts';

describe('lighthouserc', () => {
  test('a URL keeps its https', async () => {
    const planFor = (collect) => planOf(rc({ assertions: {} }, collect));
    const both = await planFor({
      url: ['http://example.com/a', 'https://example.com/b', 'https://example.com/c'],
    });
    const originOf = ({ server }) => both.servers.find(({ name }) => name === server).source.url.head;
    expect(both.checks.map(originOf)).toEqual([
      'http://example.com',
      'https://example.com',
      'https://example.com',
    ]);
    const url = 'https://localhost/';
    expect((await planFor({ url, startServerCommand: 'serve' })).servers[0].port).toBe(443);
    expect((await planFor({ url, staticDistDir: 'dist' })).warnings).toEqual([
      expect.stringContaining('is loaded over HTTP'),
    ]);
  });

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
  test('for URLs that differ only in their hash', async () => {
    const { checks } = await planOf(
      rc({}, { url: ['http://localhost/#/a', 'http://localhost/#/b'], staticDistDir: 'dist' }),
    );
    expect(checks.map(({ path }) => path)).toEqual(['/#/a', '/#/b']);
  });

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

describe('a whole lighthouserc', () => {
  test('in YAML, with keys in kebab case, gives its server, pages and limits', async () => {
    const plan = await planOf({
      'lighthouserc.yml': `
ci:
  collect:
    url: [http://localhost:4100/menu]
    start-server-command: node cafe.js
    settings: { preset: desktop }
  assert:
    assertions:
      categories:performance: [warn, { minScore: 0.75 }]
      categories:accessibility: error
      largest-contentful-paint: [error, { maxNumericValue: 2200 }]
      resource-summary:font:size: [error, { maxNumericValue: 30000 }]
      resource-summary:script:count: [warn, { maxNumericValue: 6 }]
      unused-css-rules: off
`,
    });
    expect(plan.servers).toMatchObject([{ port: 4100, source: { command: 'node cafe.js' } }]);
    expect(plan.checks).toMatchObject([{ path: '/menu', device: 'desktop' }]);
    expect(limitsOf(plan.checks[0].budgets)).toEqual({
      score: { warn: 75 },
      'score.accessibility': { min: 90 },
      lcp: { max: 2200 },
      'bytes.font': { max: 30_000 },
      'requests.script': { warn: 6 },
    });
  });

  test('with a matrix applies every row that matches, and leaves out the pages on its blocklist', async () => {
    const plan = await planOf(
      rc(
        {
          assertMatrix: [
            { assertions: { 'image-alt': 'error' } },
            {
              matchingUrlPattern: '/menu',
              assertions: { 'speed-index': ['warn', { maxNumericValue: 2800 }] },
            },
          ],
        },
        { staticDistDir: 'out', autodiscoverUrlBlocklist: ['/till.html'] },
      ),
    );
    const everywhere = { 'audit.image-alt': { min: 90 } };
    expect([at(plan, '/'), at(plan, '/menu'), plan.checks[0].discover.exclude]).toEqual([
      everywhere,
      { ...everywhere, 'speed-index': { warn: 2800 } },
      ['/till.html'],
    ]);
  });

  test.each([
    [{ assert: { aggregationMethod: 'pessimistic' } }, 'aggregationMethod` was not carried over'],
    [{ assert: { assertions: { redirects: ['warn', { most: 1 }] } } }, 'most` was not carried over'],
    [{ assert: { assertions: { redirects: ['warn', {}, 'error'] } } }, 'only the first two elements'],
    [{ collect: { urls: ['http://localhost/'] } }, 'its option is `url`'],
    [{ collect: { settings: { budgetPath: 'limits.json' } } }, 'budgetPath` was not carried over'],
    [{ upload: { target: 'filesystem' } }, 'ci.upload'],
  ])('with %j is warned of', async (ci, warning) => {
    expect((await planOf({ 'lighthouserc.json': { ci } })).warnings.join('\n')).toContain(warning);
  });

  test('with a placeholder for its URL is refused', async () => {
    expect(await mistakeIn(rc({}, { url: ['PREVIEW'] }))).toContain('holds `PREVIEW`, which is not a URL');
  });
});
