import { describe, expect, test } from '@jest/globals';
import { argvOf } from '../../src/system/child.ts';
import { pathName } from '../../src/system/environment.ts';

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
});
