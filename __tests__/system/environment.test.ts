import { expect, test } from '@jest/globals';
import { childEnvironment } from '../../src/system/environment.ts';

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
