import { describe, expect, test } from '@jest/globals';
import { startServers } from '../../src/sides/servers.ts';
import { sideAt } from '../../src/sides/side.ts';
import { closeContext, openContext } from '../../src/system/context.ts';
import { planIn } from '../support/plans.ts';
import { ENV, folderWith } from '../support/project.ts';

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

test('a server that speaks only HTTP/2 is ready once it answers', async () => {
  const start = `node -e "require('http2').createServer().listen(process.env.PORT, '127.0.0.1')"`;
  const { folder } = folderWith({
    'perf-gate.json': { servers: { api: { start, timeout: '20 s' } }, load: { api: { path: '/' } } },
  });
  const [{ servers }, context] = [await planIn(folder), openContext(ENV, () => {})];
  const side = sideAt('head', folder, { root: folder, folder }, ENV, []);
  const { url } = await startServers(context, side, servers, {}).finally(() => closeContext(context));
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
});
