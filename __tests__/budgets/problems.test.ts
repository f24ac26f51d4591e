import { describe, expect, test } from '@jest/globals';
import { load, page } from '../support/budget-texts.ts';
import { mistakeIn } from '../support/plans.ts';
import { folderWith, sizeBudget } from '../support/project.ts';

describe('a mistake is named with its file, its line and its fix', () => {
  test.each([
    [page('lpc: 2 s'), 'perf-gate.yml:6: pages.home.budgets.lpc is not a page metric. Did you mean `lcp`?'],
    [page('p95: 2 s'), 'It is a load metric.'],
    [page('audit.color-contrst: 90'), 'Did you mean `color-contrast`?'],
    [
      page('lcp: { mx: 2 s }'),
      'perf-gate.yml:6: pages.home.budgets.lcp.mx is not a setting. Did you mean `max`?',
    ],
    [
      page('lcp: 2 kB'),
      'perf-gate.yml:6: pages.home.budgets.lcp is `2 kB`, which has the wrong unit. Use `µs`, `ms`, `s`, `min`.',
    ],
    [page('bytes: 2 kBs'), 'has the unknown unit `kBs`. Did you mean `kB`?'],
    [page('lcp: 2.5'), 'is `2.5`, which is ambiguous. Write `2.5 s` or `2.5 ms`.'],
    [page('lcp: 1,500 s'), 'could be `1.5 s` or `1500 s`'],
    [page('lcp: 2.500 ms'), 'could be `2.5 ms` or `2500 ms`'],
    [page('score: 0.9'), 'scores run from 0 to 100 here. Write `90`.'],
    [page('score: { tolerance: 5% }'), 'Write it in points: `5 pt`.'],
    [page('fid: 100 ms'), 'Use `inp` (with `interact`) or `max-fid`.'],
    [page('inp: 200 ms'), 'needs `interact`'],
    [page('lcp: -1 s'), 'cannot be negative'],
    [page('lcp: fast'), 'is `fast`, which is not a number'],
    [page('lcp:'), 'must be a limit, `off`, or a mapping'],
    [page('lcp: { tolerance: [5%, 6%] }'), 'a list of one of each'],
    [page('lcp: 2 s\n      LCP: 3 s'), 'perf-gate.yml:7: pages.home.budgets.LCP is the same metric as `lcp`'],
    [page('lcp: 2 s\n      lcp: 3 s'), 'perf-gate.yml:7: `lcp` is already set on line 6'],
    [
      page('lcp: 2 s', '    device: mobil'),
      'perf-gate.yml:7: pages.home.device cannot be `mobil`. Did you mean `mobile`?',
    ],
    [page('lcp: 2 s', '    server: wbe'), 'Did you mean `web`?'],
    [page('lcp: 2 s', '    lighthouse: { extraHeaders: {} }'), 'Use `headers`'],
    [page('lcp: 2 s', '    interact: [{ clik: button }]'), 'must be one of `click: SELECTOR`'],
    [
      page('lcp: 2 s', '    headers: { x-key: "${NOT_SET}" }'),
      'perf-gate.yml:7: pages.home.headers.x-key uses `${NOT_SET}`, but NOT_SET is not set',
    ],
    [load('errors: 0.01'), 'Write `0.01%` or `1%`.'],
    [load('queries: 3'), 'needs `postgres` on its server'],
    [load('p95: 1 s', '    path: /'), 'needs exactly one of `path`'],
    [load('p95: 1 s', '    endpoints: { "GET /a": { memory: 1 MB } }'), 'is only measured for a whole check'],
    ['bundels: {}', 'perf-gate.yml:1: bundels is not a setting. Did you mean `bundles`?'],
    ['extends: [web-vital]', 'Did you mean `web-vitals`?'],
    ['extends: ./perf-gate.yml', 'leads back to this file'],
    [
      'bundles:\n  app:\n    files: *.js',
      'perf-gate.yml:3: `*.js` names no anchor above it. Put the value in quotes',
    ],
    ['bundles:\n  app:\n    files:\n      - a.js\n      - !b.js', 'perf-gate.yml:5:'],
    ['bundles:\n\tapp: {}', 'Indent with spaces'],
    ['pages: { home: {} }', 'needs a server'],
    ['servers: { a: { url: nope } }\npages: { home: }', 'is not a URL'],
    ['', 'There is nothing to measure'],
  ])('%#: %j', async (text, message) => {
    expect(await mistakeIn(text)).toContain(message);
  });

  test('all at once, and before anything is built', async () => {
    const project = folderWith({
      'perf-gate.yml': `build: touch built\n${sizeBudget('2 s', '      sise: 1 kB')}`,
    });
    const { code, stderr } = await project.gate();
    expect(code).toBe(2);
    expect(stderr).toMatch(/perf-gate.yml:7: .* wrong unit.*\nperf-gate.yml:8: .*Did you mean `size`/);
    expect(() => project.read('built')).toThrow('ENOENT');
  });
});
