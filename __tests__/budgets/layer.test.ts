import { describe, expect, test } from '@jest/globals';
import { rebase } from '../../src/budgets/layer.ts';

describe('other platforms', () => {
  test('Windows paths are read, and an escaped bracket stays one', () => {
    expect([
      rebase('ci', '..\\dist\\*.js'),
      rebase('ci', '!C:\\out\\a.js'),
      rebase('.', 'app/\\[id\\]/*.js'),
    ]).toEqual(['dist/*.js', '!C:/out/a.js', 'app/\\[id\\]/*.js']);
  });
});
