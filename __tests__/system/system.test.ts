import { execFileSync } from 'node:child_process';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { rebase } from '../../src/budgets/layer.ts';
import { argvOf } from '../../src/system/child.ts';
import { chromeCandidates } from '../../src/system/chrome.ts';
import { parseCpuList } from '../../src/system/cpus.ts';
import { childEnvironment, pathName } from '../../src/system/environment.ts';
import { removeQuietly } from '../../src/system/files.ts';
import { k6Asset } from '../../src/github/k6-download.ts';
import { harmless } from '../../src/system/log.ts';
import { parseCim, parsePs, PS_ARGUMENTS, treeOf } from '../../src/system/process-table.ts';
import { temporary } from '../support/project.ts';

test("children get no token, input or command file, but keep the runner's tracking id", () => {
  const hidden = [
    'INPUT_GITHUB-TOKEN',
    'STATE_scratch',
    'ACTIONS_RUNTIME_TOKEN',
    'ACTIONS_ID_TOKEN_REQUEST_URL',
    'GITHUB_TOKEN',
    'GITHUB_ENV',
    'GITHUB_OUTPUT',
    'npm_config_local_prefix',
  ];
  const kept = ['RUNNER_TRACKING_ID', 'GITHUB_SHA', 'PATH', 'npm_config_registry'];
  expect(
    Object.keys(childEnvironment(Object.fromEntries([...hidden, ...kept].map((name) => [name, 'x'])))),
  ).toEqual(kept);
});

test.each([
  '::error::x',
  ' \t::add-mask::x',
  'a\r::set-output name=a::b',
  'text ##[error]x',
  '###[group]',
  '\u001b[0m::stop-commands::t',
  ':\u0000:error::x',
  '\u00a0::error::x',
  ':::error::x',
])('%j cannot command the runner', (text) => {
  expect(
    harmless(text)
      .split(/[\r\n]/)
      .filter((line) => /^\s*::|##\[/.test(line)),
  ).toEqual([]);
});

test('lists of CPUs are read as Linux writes them', () => {
  expect(parseCpuList('0-2,8,10-11')).toEqual([0, 1, 2, 8, 10, 11]);
});

describe('other platforms', () => {
  test('a shell line gets our variables in the form of cmd.exe on Windows, and is pinned only elsewhere', () => {
    expect(argvOf({ command: 'serve -p $PORT --api ${PERF_GATE_URL_API} $PORTAL' }, 'win32')).toBe(
      'serve -p %PORT% --api %PERF_GATE_URL_API% $PORTAL',
    );
    expect(argvOf({ command: 'serve', cpus: [1, 2] }, 'linux')).toEqual([
      'taskset',
      '-c',
      '1,2',
      '/bin/sh',
      '-c',
      'serve',
    ]);
    expect(pathName({ Path: 'C:\\' })).toBe('Path');
  });

  test('Windows paths are read, and an escaped bracket stays one', () => {
    expect([
      rebase('ci', '..\\dist\\*.js'),
      rebase('ci', '!C:\\out\\a.js'),
      rebase('.', 'app/\\[id\\]/*.js'),
    ]).toEqual(['dist/*.js', '!C:/out/a.js', 'app/\\[id\\]/*.js']);
  });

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

  test("Chrome and k6 are looked for under each platform's names, Google's Chrome first", () => {
    expect(chromeCandidates({}, 'linux').slice(0, 2)).toEqual(['google-chrome-stable', 'google-chrome']);
    expect(chromeCandidates({}, 'darwin')[0]).toBe(
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    );
    expect(chromeCandidates({ ProgramFiles: 'C:\\Program Files' }, 'win32')).toEqual([
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ]);
    expect([k6Asset('2.4.0', 'darwin', 'arm64').archive, k6Asset('2.4.0', 'win32', 'arm64')]).toEqual([
      'k6-v2.4.0-macos-arm64.zip',
      { archive: 'k6-v2.4.0-windows-amd64.zip', folder: 'k6-v2.4.0-windows-amd64', program: 'k6.exe' },
    ]);
  });
});

test('a folder that cannot be removed does not fail a finished run', async () => {
  const path = join(temporary(), 'x'.repeat(300));
  await expect(rm(path, { recursive: true, force: true })).rejects.toThrow('ENAMETOOLONG');
  await expect(removeQuietly(path)).resolves.toBeUndefined();
});
