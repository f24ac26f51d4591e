import { describe, expect, test } from '@jest/globals';
import { loadPlan } from '../../src/budgets/load-plan.ts';
import { unexpanded } from '../../src/budgets/merge/variables.ts';
import { Secrets } from '../../src/model/secrets.ts';
import { holds, mutationOf } from '../support/fuzz.ts';
import { folderWith } from '../support/project.ts';

describe('any input gives a result or one of our own errors', () => {
  test.each([
    [
      'perf-gate.json',
      {
        extends: ['api'],
        servers: {
          a: { start: 'x', env: { A: { head: 'a', base: 'b' } }, postgres: 'postgres://x/y' },
          b: { url: { head: 'http://a' } },
        },
        bundles: { a: { files: ['a'], budgets: { size: { max: '1 kB', tolerance: ['1%'] } } } },
        pages: {
          p: {
            server: 'b',
            path: ['/'],
            interact: [{ wait: '1 s' }],
            lighthouse: { locale: 'en' },
            cookies: { a: 'b' },
          },
        },
        load: {
          l: {
            server: 'a',
            script: 'a',
            budgets: { 'k6.a.avg': { min: 1 } },
            endpoints: { '/a': { p95: '1 s' } },
          },
        },
      },
    ],
    [
      'budget.json',
      [
        {
          path: '/*',
          options: { firstPartyHostnames: ['a'] },
          timings: [{ metric: 'interactive', budget: 1 }],
          resourceSizes: [{ resourceType: 'total', budget: 1 }],
        },
      ],
    ],
    [
      'lighthouserc.json',
      {
        ci: {
          collect: {
            url: ['http://localhost:1/'],
            startServerCommand: 'a',
            settings: { preset: 'desktop', extraHeaders: '{}' },
          },
          assert: {
            assertMatrix: [
              {
                matchingUrlPattern: '.',
                preset: 'lighthouse:no-pwa',
                assertions: { viewport: ['warn', { minScore: 1 }], 'categories:seo': 'error' },
              },
            ],
          },
        },
      },
    ],
    [
      'package.json',
      {
        main: 'a.js',
        devDependencies: { 'size-limit': '^9' },
        'size-limit': [{ limit: '1 kB' }, { path: ['a'], import: '{ a }' }],
        bundlewatch: { files: [{ path: 'a', maxSize: '1kB' }], defaultCompression: 'none' },
      },
    ],
  ])('%s with one part replaced', async (name, valid) => {
    const project = folderWith({});
    const read = (value) =>
      loadPlan(
        {
          context: { secrets: new Secrets() },
          folder: project.write({ [name]: JSON.stringify(value) }).folder,
        },
        name,
        unexpanded,
      );
    expect((await read(valid)).checks.length).toBeGreaterThan(0);
    await holds(mutationOf(valid), read, 500);
  });
});
