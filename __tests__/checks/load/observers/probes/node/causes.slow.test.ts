import { describe, expect, test } from '@jest/globals';
import { api, expectFirst, planted } from '../../../../../support/planted.ts';

// Each test plants one mistake in the example shop. The cause that is ranked first must be that mistake.

describe('in the server', () => {
  const SLOWER = { p50: { tolerance: '20%' } };

  test('a synchronous hot function, in a server started through npm start', async () => {
    const { code, row, html } = await planted('hot function', api('/api/orders', SLOWER));
    expect(code).toBe(1);
    expectFirst(row('api', 'p50'), { type: 'function', name: 'fraudScore (server/api.js)' });
    expect(html).toMatch(/class="tiles flame"[^]*fraudScore/);
  });
});
