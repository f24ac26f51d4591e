import { describe, expect, test } from '@jest/globals';
import { folderWith } from '../support/project.ts';

describe('a newcomer is sent the right way', () => {
  test('to the port that the server really has, with its repeated lines folded', async () => {
    const start = `node -e "for (let i = 0; i < 90; i++) console.log('line', i); const s = require('http').createServer().listen(0, '127.0.0.1', () => console.log('on', s.address().port))"`;
    const { result, stderr } = await folderWith({
      'perf-gate.json': { servers: { api: { start, timeout: '7 s' } }, load: { api: { path: '/' } } },
    }).gate('--no-base');
    const { message, log } = result.checks[0].error;
    expect(log).toMatch(/^\(87 more lines like the next\)\nline 87\nline 88\nline 89\non \d+$/);
    for (const text of [message, stderr])
      expect(text).toContain(`It listens on port ${/on (\d+)/.exec(log)[1]}, not `);
  });
});
