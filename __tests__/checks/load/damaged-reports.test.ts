import { describe, expect, test } from '@jest/globals';
import { recordingOfSummary } from '../../../src/checks/load/workloads/k6/recordings.ts';
import { parseSummary } from '../../../src/checks/load/workloads/k6/summary.ts';
import { parseAutocannon } from '../../../src/checks/load/workloads/requests/report.ts';
import { parseArtillery } from '../../../src/checks/load/workloads/artillery/report.ts';
import { parseServerTiming } from '../../../src/checks/load/observers/probes/headers/response-headers.ts';
import { holds, madeOf, mutationOf } from '../../support/fuzz.ts';

describe('any input gives a result or one of our own errors', () => {
  test('summaries, reports and Server-Timing', async () => {
    const all = {
      metrics: {
        http_reqs: { count: 1, rate: 1 },
        a: { values: { passes: 1 }, thresholds: { 'rate<1': { ok: true } } },
      },
      aggregate: { counters: { 'http.requests': 1 }, summaries: { a: { p95: 1 } } },
      latency: { p50: 1 },
      requests: { total: 1 },
      duration: 1,
      errors: 0,
    };
    await holds(mutationOf(all), (json) => {
      const summary = parseSummary(json);
      const recordings = [
        summary && recordingOfSummary(summary),
        parseArtillery(json),
        parseAutocannon(json),
      ];
      expect(recordings.flatMap((each) => [...(each?.figures.values() ?? [])]).every(Number.isFinite)).toBe(
        true,
      );
    });
    await holds(madeOf('db', ';', ',', 'dur=', 'desc=', '"', '\\', '1.5', ' '), (text) =>
      expect(parseServerTiming(text).some(({ duration }) => Number.isNaN(duration))).toBe(false),
    );
  });
});
