import { expect, test } from '@jest/globals';
import { k6Tool } from '../../../../../src/checks/load/engines/k6/engine.ts';
import { requestLines } from '../../../../support/k6.ts';

test("a threshold on a scenario is not taken for that scenario's first sample", () => {
  const told = [];
  const { onStdout } = k6Tool('k6', []).launch({ env: {}, folder: '.' }, (afterSetup) =>
    told.push(afterSetup),
  );
  onStdout(`{"type":"Metric","data":{"submetrics":[{"tags":{"scenario":"api"}}]},"metric":"http_reqs"}\n`);
  onStdout(requestLines(1e12, 1, { group: '::setup', scenario: undefined }));
  expect(told).toEqual([]);
  onStdout(requestLines(1e12, 1));
  expect(told).toEqual([true]);
});
