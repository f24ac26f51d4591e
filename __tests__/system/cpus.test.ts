import { expect, test } from '@jest/globals';
import { parseCpuList } from '../../src/system/cpus.ts';

test('lists of CPUs are read as Linux writes them', () => {
  expect(parseCpuList('0-2,8,10-11')).toEqual([0, 1, 2, 8, 10, 11]);
});
