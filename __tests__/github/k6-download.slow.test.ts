import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { apiFiles, listen } from '../support/apps.ts';
import { k6Script, script } from '../support/k6.ts';
import { folderWith, temporary } from '../support/project.ts';
import { Hosted } from '../support/runner.ts';

test('k6 is downloaded, checked against its checksum and cached; a wrong checksum is never run', async () => {
  const name = `k6-v2.4.0-${process.platform === 'darwin' ? 'macos' : 'linux'}-${process.arch === 'x64' ? 'amd64' : 'arm64'}`;
  const ran = join(temporary(), 'ran');
  const release = folderWith({ [`${name}/k6`]: k6Script(`touch ${ran}`) });
  const archive = execFileSync('sh', ['-c', `chmod +x ${name}/k6 && tar -czf - ${name}`], {
    cwd: release.folder,
  });
  let checksum = '0'.repeat(64);
  const files = () => ({
    [`/v2.4.0/${name}.tar.gz`]: archive,
    '/v2.4.0/k6-v2.4.0-checksums.txt': `${'1'.repeat(64)}  other.zip\n${checksum}  ${name}.tar.gz\n`,
  });
  const server = await listen(({ url }, response) =>
    response.writeHead(files()[url] ? 200 : 404).end(files()[url]),
  );
  const hosted = await Hosted.create({
    ...apiFiles({}, { script: 'test.js', budgets: { p95: '5 s' } }),
    'test.js': script('http.get(__ENV.BASE_URL);'),
  });
  const event = hosted.pullRequest({ a: '' });
  const path = temporary('bin');
  execFileSync('ln', [
    '-s',
    process.execPath,
    ...['git', 'tar', 'gzip', 'touch'].map((program) =>
      execFileSync('which', [program], { encoding: 'utf8' }).trim(),
    ),
    path,
  ]);
  const gate = (inputs) =>
    hosted.run(event, {
      inputs: { base: 'none', ...inputs },
      env: { PERF_GATE_K6_MIRROR: server.url, PATH: path },
    });

  expect([await gate(), existsSync(ran)]).toMatchObject([
    { code: 2, output: expect.stringContaining('It was not run') },
    false,
  ]);
  checksum = createHash('sha256').update(archive).digest('hex');
  expect([(await gate()).code, (await gate()).code, server.requests.length]).toEqual([0, 0, 4]);
  expect(await gate({ 'k6-version': 'v9.9.9' })).toMatchObject({
    code: 2,
    output: expect.stringContaining('Check `k6-version`'),
  });
});
