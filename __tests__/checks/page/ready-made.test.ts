import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { FORMATS, gate } from '../../support/ready-made.ts';
import { describeWithSamples, SAMPLES } from '../../support/samples.ts';

test("a user flow is judged on the check's own page, by its worst step, and an audit that could not run has no score", async () => {
  const step = (gatherMode, path, id, numericValue) => ({
    lhr: {
      lighthouseVersion: '13.8.0',
      gatherMode,
      finalDisplayedUrl: `http://a${path}`,
      categories: {},
      audits: { [id]: { numericValue }, 'bf-cache': { score: null, scoreDisplayMode: 'notApplicable' } },
    },
  });
  const steps = [
    step('navigation', '/a', 'largest-contentful-paint', 1000),
    step('navigation', '/b', 'largest-contentful-paint', 9000),
    ...[50, 400].map((ms) => step('timespan', '/b', 'interaction-to-next-paint', ms)),
  ];
  const judge = (path) =>
    gate({ flow: { steps } }, 'pages', {
      path,
      results: { head: 'flow' },
      budgets: { lcp: '2 s', 'audit.bf-cache': 90 },
    });
  const { row } = await judge('/b');
  expect([row('it', 'lcp').head, row('it', 'inp').head, row('it', 'audit.bf-cache').verdict]).toEqual([
    9000,
    400,
    'error',
  ]);
  expect((await judge('/')).row('it', 'lcp').reason).toContain('a flow through `/a`, `/b`');
});

test("Lighthouse's result gives timings, scores, sizes and marks, and one of a run that failed gives its cause", async () => {
  const expected = {
    lcp: 1465.445,
    score: 100,
    'score.seo': 82,
    'bytes.script': 245,
    requests: 2,
    'timing.menu-ready': 285.816,
    'audit.meta-description': 0,
  };
  const budgets = {
    lcp: '1 s',
    score: 90,
    'score.seo': 90,
    'bytes.script': '1 kB',
    requests: 2,
    'timing.menu-ready': '1 s',
    'audit.meta-description': 90,
  };
  const judge = (name) =>
    gate({}, 'pages', { results: { head: join(FORMATS, `lhr/${name}.json`) }, budgets });
  const [good, bad] = await Promise.all([judge('ok'), judge('runtime-error')]);
  expect(Object.keys(expected).map((metric) => good.row('it', metric).head)).toEqual(Object.values(expected));
  expect([good.code, bad.code, bad.row('it', 'lcp').reason]).toEqual([
    1,
    2,
    expect.stringContaining('ERRORED_DOCUMENT_REQUEST'),
  ]);
});

describeWithSamples("real tools' outputs", () => {
  test('a Lighthouse result is read, and one of a run that failed is refused', async () => {
    const [good, bad] = ['ok', 'runtime-error'].map((name) => join(SAMPLES, `lhr/v12.8.2-${name}.json`));
    const { audits, categories } = JSON.parse(readFileSync(good, 'utf8'));
    const { row } = await gate({}, 'pages', { results: { head: good } });
    expect([row('it', 'lcp').head, row('it', 'score').head]).toEqual([
      audits['largest-contentful-paint'].numericValue,
      Math.round(categories.performance.score * 100),
    ]);
    expect((await gate({}, 'pages', { results: { head: bad } })).row('it', 'lcp').reason).toContain(
      'ERRORED_DOCUMENT_REQUEST',
    );
  });
});
