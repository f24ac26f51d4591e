import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { readerFor } from '../../../../../src/checks/load/workloads/k6/recordings.ts';
import { holds, madeOf } from '../../../../support/fuzz.ts';
import { requestLines } from '../../../../support/k6.ts';
import { folderWith } from '../../../../support/project.ts';
import { figures, gate, runsOf } from '../../../../support/ready-made.ts';
import { randomFrom } from '../../../../support/simulation.ts';

describe('k6 streams', () => {
  const { uniform } = randomFrom(1);
  // Each segment is slower than the last, so no average of their percentiles is the right one.
  const requests = Array.from({ length: 3001 }, (_, index) => ({
    duration: (1 + (index % 3) * 4) * Math.exp(3 * uniform()),
    time: 1.7e12 + index * 7,
    segment: index % 3,
  }));
  const stream = (each) => each.map(({ time, duration }) => requestLines(time, duration)).join('');

  test('merged segments give exactly the percentiles of the undivided stream', async () => {
    const segments = Object.fromEntries(
      [0, 1, 2].map((index) => [
        `part-${index}/samples.ndjson.gz`,
        gzipSync(stream(requests.filter(({ segment }) => segment === index))),
      ]),
    );
    const budgets = Object.fromEntries(
      ['p50', 'p95', 'p99', 'rps'].map((metric) => [metric, { tolerance: 0 }]),
    );
    const { row, code } = await gate({ ...segments, 'whole.ndjson': stream(requests) }, 'load', {
      results: { head: 'part-*/*.gz', base: 'whole.ndjson' },
      budgets,
    });
    const sorted = requests.map(({ duration }) => duration).toSorted((a, b) => a - b);
    expect(['p50', 'p95', 'p99'].map((metric) => [row('it', metric).base, row('it', metric).head])).toEqual(
      [1500, 2850, 2970].map((rank) => [sorted[rank], sorted[rank]]),
    );
    expect([code, row('it', 'rps').change]).toEqual([0, 0]);
  });

  test.each([
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    [
      'other key order and spacing',
      (text) =>
        text.replace(/.+/g, (line) =>
          JSON.stringify(
            JSON.parse(line),
            ['type', 'data', 'value', 'time', 'tags', 'name', 'method', 'status', 'metric'],
            1,
          ).replaceAll('\n', ''),
        ),
    ],
    ['metadata', (text) => text.replaceAll('}}}', '},"metadata":{"vu":"1"}}}')],
  ])('are read the same with %s', async (_, save) => {
    const text =
      requestLines(1e12, 10, { name: 'http://a/é' }) +
      requestLines(1e12 + 500, 30, { status: '500', name: 'http://a/é' }) +
      requestLines(1e12 + 1000, 0, { status: '0', name: 'http://a/é' });
    const [run] = await runsOf(folderWith({ a: save(text) }).path('a'));
    expect([...figures(run, 'p50', 'errors', 'rps'), run.samples.endpoints]).toEqual([
      20,
      2 / 3,
      3,
      ['GET /é'],
    ]);
  });

  test('keep an endpoint with a budget, however many others there are', async () => {
    const text = Array.from({ length: 900 }, (_, index) =>
      requestLines(1e12 + index, index, { name: `http://a/users/${index}?key=secret` }),
    ).join('');
    const { row, markdown } = await gate({ a: text }, 'load', {
      results: { head: 'a' },
      endpoints: { '/users/899': { p50: '1 s' } },
    });
    expect([row('it', 'p50', 'GET /users/899').head, markdown.includes('secret')]).toEqual([899, false]);
  });

  test.each([
    ['a line that is not a sample', `${requestLines(1e12, 1)}oops\n${requestLines(1e12, 1)}`, 'Line 10 of'],
    [
      'a gzip that was cut short',
      gzipSync(stream(requests)).subarray(0, 90_000),
      'cannot be read to its end',
    ],
    ['nothing', '', 'is empty'],
  ])('are refused for %s', async (_, content, message) => {
    await expect(runsOf(folderWith({ a: content }).path('a'))).rejects.toThrow(message);
  });
});

describe('any input gives a result or one of our own errors', () => {
  test('k6 streams', async () => {
    const stream = requestLines(1e12, 5).repeat(3);
    const damaged = fc
      .tuple(fc.nat(stream.length), fc.nat(40), madeOf('"', '{', '}', ',', '\n', 'null', '\\'))
      .map(([at, cut, text]) => stream.slice(0, at) + text + stream.slice(at + cut));
    await holds(
      damaged,
      async (text) => {
        const reader = readerFor([]);
        await reader.take([Buffer.from(text.slice(0, 1000)), Buffer.from(text.slice(1000))], 'the stream');
        reader.collected.finish();
        expect(
          [...reader.collected.samples.latencies.values, ...reader.collected.samples.latencies.times].every(
            Number.isFinite,
          ),
        ).toBe(true);
      },
      1500,
    );
  });
});
