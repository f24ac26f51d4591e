import { execFileSync } from 'node:child_process';
import { describe, expect, test } from '@jest/globals';
import { parseCim, parsePs, PS_ARGUMENTS, treeOf } from '../../src/system/process-table.ts';

describe('other platforms', () => {
  test("a tree is found in the real ps's output, and macOS's times are read", () => {
    const table = parsePs(execFileSync('ps', PS_ARGUMENTS, { encoding: 'utf8' }));
    expect(table.find(({ pid }) => pid === process.pid)).toMatchObject({
      parent: process.ppid,
      memory: expect.any(Number),
    });
    expect(treeOf(table, process.pid).length).toBeGreaterThan(0);
    expect(
      parsePs('  501 1 501 2048 Ss 1:02.50 Sun Dec 20 10:00:00 2026\n  502 501 501 0 Z 0:00.00 Sun'),
    ).toMatchObject([{ pid: 501, cpu: 62_500, memory: 2_097_152 }]);
  });

  test("a Windows process is not the child of a newer process that got its old parent's id", () => {
    const table = parseCim(
      '10 4 20000 4096 500\r\n11 10 10000 4096 600\r\n12 11 0 4096 700\r\n13 10 0 4096 100\r\n',
    );
    expect(treeOf(table, 10).map(({ pid, cpu }) => [pid, cpu])).toEqual([
      [10, 2],
      [11, 1],
      [12, 0],
    ]);
  });
});
