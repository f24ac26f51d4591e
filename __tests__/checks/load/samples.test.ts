import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { figureOf } from '../../../src/checks/load/traces/recording/figures.ts';
import { figures, runsOf } from '../../support/ready-made.ts';
import { describeWithSamples, SAMPLES } from '../../support/samples.ts';

describeWithSamples("real tools' outputs", () => {
  const read = async (file) => (await runsOf(join(SAMPLES, file)))[0];
  const READ = {
    'k6/pair1-stream.ndjson': { requests: 14, failed: 0, p50: 316.342, p95: 443.87675 },
    'k6/pair1-handlesummary.json': {
      requests: 14,
      failed: 0,
      p95: 443.87675,
      rps: 0.8476283842168689,
      checks: 1,
    },
    'k6/pair2-stream-2019.ndjson': { requests: 20, p90: 35.74753, p95: 41.029575, checks: 0.5 },
    'k6/stream-named-endpoints-setup-400s-CUT.ndjson': { requests: 76, failed: 15 },
    'k6/export-2020-groups-no-http-req-failed.json': { requests: 133_415, p95: 22.29356 },
    'k6/handlesummary-groups-40pct-failed.json': {
      requests: 878,
      failed: 349,
      errors: 0.39749430523917995,
      p95: 30.0256841,
    },
    'k6/handlesummary-submetrics-custom-counters.json': { requests: 30, failed: 0, p95: 511.23765 },
    'k6/machine-v2.3.0-ok.json': { requests: 12_355, failed: 0, p95: 0.6818, rps: 12_355 / 3.0006048 },
    'autocannon/upstream-example.json': { requests: 500, failed: 0, p50: 67, p90: 126, p99: 386 },
    'autocannon/2017-old-percentile-keys.json': { requests: 22_727, p99: 1, avg: 0.17 },
  };
  const REFUSED = {
    'k6/export-all-failed.json': 'Every request failed',
    'k6/machine-v2.3.0-all-failed.json': 'Every request failed (4,078 requests)',
    'k6/machine-v2.3.0-no-requests.json': 'has no samples',
    'k6/csv-2021-dns-failures.csv': "k6's CSV output",
    'k6/pair2-console-summary-2019.txt': "k6's console summary",
  };

  test('each has an expectation', () => {
    const files = ['k6', 'autocannon'].flatMap((folder) =>
      readdirSync(join(SAMPLES, folder)).map((name) => `${folder}/${name}`),
    );
    expect(files.toSorted()).toEqual(Object.keys({ ...READ, ...REFUSED }).toSorted());
  });

  test.each(Object.entries(READ))('%s', async (file, expected) => {
    const run = await read(file);
    for (const [name, value] of Object.entries(expected))
      expect(run[name] ?? figureOf(run, name).value).toBeCloseTo(value, 8);
  });

  test.each(Object.entries(REFUSED))('%s is refused', async (file, cause) => {
    await expect(read(file)).rejects.toThrow(cause);
  });

  test("a stream gives its own summary's figures to the last bit", async () => {
    const { values } = JSON.parse(readFileSync(join(SAMPLES, 'k6/pair1-handlesummary.json'), 'utf8')).metrics
      .http_req_duration;
    expect(figures(await read('k6/pair1-stream.ndjson'), 'p50', 'p90', 'p95', 'avg')).toEqual([
      values.med,
      values['p(90)'],
      443.87675,
      values.avg,
    ]);
  });

  test('a named endpoint has its own figures, and autocannon has no p95', async () => {
    const run = await read('k6/stream-named-endpoints-setup-400s-CUT.ndjson');
    expect(figureOf(run, 'errors', 'submit_vote')).toEqual({ value: 0.5, trials: 30 });
    expect(figureOf(run, 'p95', 'POST submit_vote').value).toBeCloseTo(128.22505, 8);
    expect(figureOf(await read('autocannon/upstream-example.json'), 'p95')).toBeUndefined();
  });
});
