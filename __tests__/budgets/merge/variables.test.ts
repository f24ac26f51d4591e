import { expect, test } from '@jest/globals';
import { repository } from '../../support/project.ts';

test("a webhook's path is hidden, and a commit that a setting reads is still the result's", async () => {
  const project = repository({
    'perf-gate.json': {
      build: 'echo $HOOK; exit 1',
      servers: { api: { start: 'a', env: { HOOK: '${HOOK}', RELEASE: '${SHA}' } } },
      load: { api: { path: '/' } },
    },
  });
  const env = { HOOK: 'https://hooks.test/services/T000/B000/abcdefghijklmnop', SHA: project.base };
  const { result } = await project.cli(['run', '--no-base'], { env });
  expect([result.errors[0].log, result.commits.head]).toEqual(['https://hooks.test***', project.base]);
});
