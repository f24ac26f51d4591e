import { describe, expect, test } from '@jest/globals';
import { expectFirst, home, plantedOnce } from '../../../support/planted.ts';

// Each test plants one mistake in the example shop. The cause that is ranked first must be that mistake.

describe('on the page', () => {
  test('an oversized image', async () => {
    const { row } = await plantedOnce('oversized image', home({ lcp: '2 s', bytes: { tolerance: '10 kB' } }));
    for (const metric of ['lcp', 'bytes'])
      expectFirst(row('home', metric), { name: '/hero.png', advice: expect.stringContaining('Resize') });
    expect(row('home', 'lcp').causes.map(({ type }) => type)).toEqual(
      expect.arrayContaining(['lcp-element', 'insight']),
    );
  });

  test('a render-blocking script', async () => {
    const { row } = await plantedOnce('render-blocking script', home({ fcp: '900 ms' }));
    expectFirst(row('home', 'fcp'), { type: 'render-blocking', name: '/consent.js' });
  });

  test('compression turned off, and a needless re-render, each on its own row', async () => {
    const budgets = { bytes: { tolerance: '10%' }, 'js-calls': { tolerance: '5%' } };
    const { row } = await plantedOnce(['compression off', 'needless re-render'], home(budgets));
    expectFirst(row('home', 'bytes'), { type: 'compression' });
    expectFirst(row('home', 'js-calls'), {
      name: 'ProductCard (client/product-card.jsx)',
      file: 'client/product-card.jsx',
      line: 3,
      base: 300,
      head: 600,
    });
  });
});
