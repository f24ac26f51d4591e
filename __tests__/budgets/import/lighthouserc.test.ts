import { describe, expect, test } from '@jest/globals';
import { at, rc } from '../../support/imported.ts';
import { limitsOf, mistakeIn, planOf } from '../../support/plans.ts';

describe('lighthouserc', () => {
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
