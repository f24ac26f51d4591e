import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { marked } from 'marked';
import { renderHtml } from '../../src/report/html/report.ts';
import { renderMarkdown } from '../../src/report/markdown.ts';
import { hasNews } from '../../src/report/news.ts';
import { origin, resultOf, row } from '../support/results.ts';

const plain = (text) => text.replaceAll('\u00a0', ' ');

test('the comment leads with the verdict and what broke, then says why, and folds what passed', () => {
  const rows = [
    row({ check: 'fine', verdict: 'pass', budget: { max: 1e5, origin } }),
    row({
      budget: { tolerance: { amount: 5000 }, origin },
      causes: [
        {
          type: 'package',
          name: 'lodash',
          base: null,
          head: 25_100,
          finding: 'is a new package (+25.1 kB)',
          advice: 'Import less.',
        },
      ],
    }),
    row({
      kind: 'load',
      check: 'users',
      metric: 'p50',
      unit: 'ms',
      base: 41.2,
      head: 47.9,
      change: 0.163,
      interval: [0.13, 0.19],
      budget: { tolerance: { ratio: 0.05 }, origin },
    }),
  ];
  const more = {
    checks: [{ kind: 'bundle', check: 'app', compression: 'gzip' }],
    commits: { base: 'a1b2c3d4', head: 'e4f5a6b7' },
    seconds: 48,
  };
  const markdown = plain(renderMarkdown(resultOf(rows, more)));
  expect(markdown.split('\n').slice(0, 11)).toEqual([
    '### ❌ perf-gate: 2 budgets broken',
    '',
    '| | Check | Metric | Base | Head | Change | Budget |',
    '|---|---|---|--:|--:|--:|---|',
    '| ❌ | `app` | Size (gzip) | 61.2 kB | 86.9 kB | +25.7 kB (+42%) | +5 kB |',
    '| ❌ | `users` | p50 | 41.2 ms | 47.9 ms | +16% (+13 to +19%) | +5% |',
    '',
    '**Why**',
    '- `app`: `lodash` is a new package (+25.1 kB). Import less.',
    '',
    '<details><summary>1 budget passed</summary>',
  ]);
  expect(markdown).toContain('<sub>`a1b2c3d` → `e4f5a6b` · 48 s</sub>');
});

test('however many rows break, a few are shown, from every check, and then what to do', () => {
  const cause = (name) => ({ type: 'query', name, base: 1, head: 9, file: 'src/db (old).js', line: 7 });
  const rows = ['api', 'admin', 'web'].flatMap((check) =>
    Array.from({ length: 20 }, (_, at) => row({ check, endpoint: `GET /${at}`, causes: [cause(`q${at}`)] })),
  );
  const hosting = {
    remedies: { command: 'run it', acceptLabel: 'ok' },
    urlOf: ({ file }) => `https://host/${file}#L7`,
  };
  const [shown, folded] = renderMarkdown(resultOf(rows), hosting).split('<details>');
  expect(shown.match(/(?<=^\| ❌ \| `)\w+/gm)).toEqual(['api', 'api', 'admin', 'admin', 'web', 'web']);
  expect(shown.match(/(?<=^- `)\w+/gm)).toEqual(['api', 'api', 'admin', 'admin', 'web']);
  expect(shown).toContain('at `src/db (old).js:7`. [`db (old).js:7`](https://host/src/db%20%28old%29.js#L7)');
  expect(shown).toMatch(/\*\*What to do\*\*\n\nFix it .* label `ok` .*\n\n```sh\nrun it\n```\n\n$/);
  expect([folded.split('</summary>')[0], folded.match(/^\| ❌/gm).length]).toEqual([
    '<summary>54 more rows that did not pass',
    54,
  ]);
});

test('the endpoint that changed most and the cause of most rows lead, and what a failure cut short is folded', () => {
  const load = (metric, cause, more) =>
    row({ kind: 'load', metric, causes: [{ type: 'query', name: cause, base: 1, head: 2 }], ...more });
  const rows = [
    load('p95', 'a guess'),
    ...['p99', 'cpu', 'rps', 'waits', 'calls'].map((metric) => load(metric, 'the loop')),
    load('calls', 'the loop', { endpoint: 'GET /products', change: 20 }),
    row({ kind: 'load', metric: 'p50', verdict: 'inconclusive', reason: 'Cut short.' }),
  ];
  const [shown, folded] = renderMarkdown(resultOf(rows)).split('<details>');
  expect(shown).toMatch(/: 7 budgets broken\n[^]*`GET \/products` \| Calls[^]*`the loop`.*\n.*`a guess`/);
  expect([/p50|Cut short/.test(shown), /p50[^]*Cut short/.test(folded)]).toEqual([false, true]);
});

test('a cause that explains nothing comes after one that does', () => {
  const load = (metric, type, name) =>
    row({ kind: 'load', metric, causes: [{ type, name, base: 1, head: 2 }] });
  const rows = [load('p99', 'unexplained', 'a request'), load('leak', 'leak', 'search')];
  expect(renderMarkdown(resultOf(rows))).toMatch(/`search`.*\n.*`a request`/);
});

test('a label is offered only for what it can accept, and a pass has nothing to do', () => {
  const hosting = { remedies: { acceptLabel: 'ok' } };
  expect(renderMarkdown(resultOf([row({ verdict: 'skipped' })]), hosting)).toMatch(
    /What to do.*\n\n.*label `ok`/,
  );
  const [error, pass] = ['error', 'pass'].map((verdict) =>
    renderMarkdown(resultOf([row({ verdict })], { verdict }), hosting),
  );
  expect([/What to do/.test(error), /label/.test(error), /What to do/.test(pass)]).toEqual([
    true,
    false,
    false,
  ]);
});

test('a value just past its limit shows the limit and the overshoot in the same units', () => {
  expect(plain(renderMarkdown(resultOf([row({ head: 285_003, budget: { max: 285_000, origin } })])))).toMatch(
    /\| 285.003 kB \|.*\| ≤ 285 kB \(3 B over\) \|/,
  );
});

test('base and head are in the same unit, whatever that of a distant limit', () => {
  const lcp = row({
    kind: 'page',
    metric: 'lcp',
    unit: 'ms',
    base: 611,
    head: 612,
    budget: { max: 2500, origin },
  });
  expect(plain(renderMarkdown(resultOf([lcp])))).toContain('| 611 ms | 612 ms |');
});

test('a timing that only wobbled is no news, nor is a build stamp, but a new function is', () => {
  const passed = (more) => hasNews(resultOf([row({ verdict: 'pass', ...more })], { verdict: 'pass' }));
  const exact = [{ method: 'exact', start: 0, base: 1, head: 1 }];
  expect([61_200, 61_207, 61_190, 61_290].map((head) => passed({ head, observations: exact }))).toEqual([
    false,
    false,
    false,
    true,
  ]);
  expect([5_000_400, 5_004_000].map((head) => passed({ base: 5e6, head, observations: exact }))).toEqual([
    false,
    true,
  ]);
  expect(passed({ metric: 'duplicates', unit: 'count', base: 0, head: 1, observations: exact })).toBe(true);
  expect(
    [
      [-0.1, 0.5],
      [0.3, 0.5],
    ].map((interval) => passed({ kind: 'load', metric: 'p50', interval })),
  ).toEqual([false, true]);
});

const PIECES = [
  '`',
  '``',
  '```',
  '|',
  '\\',
  '\n',
  '\n\n',
  '\r',
  '@octocat',
  '#12',
  'GH-3',
  '<img src=x>',
  '</details>',
  '<!--',
  '[a](http://b)',
  '![a](b)',
  'http://evil.example',
  'www.evil.example',
  'a@b.example',
  '**',
  ':tada:',
  '&lt;',
  ' ',
  '# ',
  '- ',
  '1. ',
  '    ',
  '"',
  '$x$',
];
const nasty = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 7 })
  .map((parts) => parts.join(''));

function everywhere(text) {
  const part = { name: text, base: 1, head: 2 };
  const id = { kind: 'bundle', check: text };
  const rows = [
    row({
      ...id,
      endpoint: text,
      metric: text,
      reason: text,
      causes: [{ ...part, type: text, finding: text, advice: text }],
    }),
    row({ check: 'b', verdict: 'error', reason: text }),
  ];
  const checks = [
    {
      ...id,
      notes: [text],
      files: [part],
      profile: [{ ...part, depth: 0 }],
      reports: [{ side: 'head', file: text }],
    },
    { kind: 'bundle', check: 'b', error: { message: text, log: text } },
  ];
  return resultOf(rows, {
    checks,
    warnings: [text],
    errors: [{ message: text, log: text }],
    loosened: [{ name: text, base: text, head: text }],
    commits: { base: text, head: text },
    tools: { [text]: text },
  });
}

const tagsOf = (markup) => markup.match(/<\/?[a-z!][^\s>]*/gi).filter((tag) => !/code|br/.test(tag));

test('no text from a user or a fork can break a table, mention anyone, link anywhere or inject HTML', () => {
  const harmless = [
    tagsOf(marked.parse(renderMarkdown(everywhere('a')))),
    tagsOf(renderHtml(everywhere('a'))).filter((tag) => !/^<\/?p$/.test(tag)),
  ];
  const property = fc.property(nasty, (text) => {
    const markdown = renderMarkdown(everywhere(text));
    const rendered = marked.parse(markdown);
    expect([
      tagsOf(rendered),
      tagsOf(renderHtml(everywhere(text))).filter((tag) => !/^<\/?p$/.test(tag)),
    ]).toEqual(harmless);
    expect(rendered.replace(/<code[^]*?<\/code>/g, '')).not.toMatch(/@\w|(?<!&)#\d|GH-\d|:tada:/);
    // A cell too many would vanish without a trace, so the pipes themselves are counted.
    const [first] = markdown.split('\n').filter((line) => line.startsWith('| ❌'));
    expect(first.replaceAll('\\|', '').split('|').length).toBe(9);
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test('however long its texts are, the comment fits its limit and closes what it opens', () => {
  const result = everywhere('😀<'.repeat(5000));
  const many = (list) =>
    Array.from({ length: 300 }, (_, index) =>
      list.map((item) => (typeof item === 'string' ? item : { ...item, check: `${index}${item.check}` })),
    ).flat();
  const markdown = renderMarkdown(
    {
      ...result,
      ...Object.fromEntries(
        ['rows', 'checks', 'warnings', 'errors', 'loosened'].map((key) => [key, many(result[key])]),
      ),
    },
    { limit: 64_000 },
  );
  expect([markdown.length <= 64_000, markdown.isWellFormed(), markdown.includes('| ❌ |')]).toEqual([
    true,
    true,
    true,
  ]);
  expect(markdown.split('<details>').length).toBe(markdown.split('</details>').length);
});

test('a warning about this run is shown, and one about the budgets file is folded', () => {
  const warnings = ['lighthouserc.json:4: numberOfRuns was not carried over', 'Base could not be measured'];
  const markdown = renderMarkdown(resultOf([row({ verdict: 'pass' })], { warnings }));
  expect(markdown).toMatch(/Base could not be measured[^]*<details>[^]*numberOfRuns/);
});

test.each([
  [
    'the amount of a tolerance decides',
    {
      metric: 'tbt',
      unit: 'ms',
      base: 25,
      head: 92,
      interval: [0.5, 3],
      deltaInterval: [-40, 140],
      budget: { tolerance: { ratio: 0.6, amount: 250 }, origin },
    },
    '+67 ms (−25 ms to +140 ms)',
  ],
  [
    'a score is near its top',
    { metric: 'score', unit: 'points', base: 100, head: 99, deltaInterval: [-3.5, 6.3] },
    '−1 pt (−3.5 pt to 0 pt)',
  ],
])('a range stays within what is possible when %s', (_, more, change) => {
  expect(plain(renderMarkdown(resultOf([row({ kind: 'page', ...more })])))).toContain(`| ${change} |`);
});
