import { describe, expect, test } from '@jest/globals';
import { attribute } from '../../../../src/checks/load/traces/attribution.ts';
import { figuresOf } from '../../../../src/checks/load/traces/figures.ts';

const call = (verb, began, ended = began + 1, service = 'sql') => ({ service, verb, began, ended });
/** Twelve requests of 100 ms, each with the calls that `callsAt` gives. */
function counted(callsAt, idle = []) {
  const exchanges = Array.from({ length: 12 }, (_, index) => ({
    weight: 1,
    began: 100 * index,
    settled: 100 * index + 99,
  }));
  const calls = exchanges.flatMap(({ began }, index) => callsAt(began, index));
  const traces = new Map([['GET /', { head: attribute(exchanges, calls, { ms: 300, calls: idle }) }]]);
  const metrics = ['calls', 'waits', 'calls.sql', 'calls.redis'];
  const figures = figuresOf(traces, { metrics, ofMix: metrics, budgets: [] });
  return Array.from({ length: 10 }, (_, visit) =>
    Object.fromEntries(
      metrics.map((name) => [name, figures.filter(({ metric }) => metric === name)[visit].head]),
    ),
  );
}

describe('the calls of a request', () => {
  test('that are made at once are one wait', () => {
    const [counts] = counted((at) => [
      call('a', at),
      call('b', at + 5, at + 9),
      call('c', at + 6, at + 8, 'redis'),
    ]);
    expect(counts).toEqual({ calls: 3, waits: 2, 'calls.sql': 2, 'calls.redis': 1 });
  });

  test('leave out a poller and the first requests, and a job shows in one visit alone', () => {
    const extra = (at, index) =>
      index < 2 || index === 7 ? [call('job', at + 20), call('job', at + 30)] : [];
    const visits = counted(
      (at, index) => [call('a', at), call('poll', at + 50), ...extra(at, index)],
      [0, 100, 200].map((at) => call('poll', at)),
    );
    expect(visits.map(({ calls }) => calls)).toEqual([1, 1, 1, 1, 1, 3, 1, 1, 1, 1]);
  });

  test('keep a loop of the statement that a poller runs too', () => {
    const [{ calls }] = counted(
      (at) => [0, 2, 4, 6, 8, 10].map((after) => call('poll', at + after)),
      [0, 100, 200].map((at) => call('poll', at)),
    );
    expect(calls).toBe(5);
  });
});

describe('the figures of endpoints', () => {
  const visits = (weight, bytes, failure) =>
    Array.from({ length: 4 }, () => ({ exchange: { weight, bytes, failure }, calls: [] }));
  const bytesOf = (endpoints, budgets = []) =>
    figuresOf(new Map(Object.entries(endpoints)), {
      metrics: ['bytes'],
      ofMix: ['bytes'],
      byEndpoint: true,
      budgets,
    })
      .filter((_, index) => index % 2 === 0)
      .map(({ endpoint, base, head }) => [endpoint, base, head]);
  const usual = { base: visits(3, 100), head: visits(3, 100) };

  test('make the mix by their weights', () => {
    expect(bytesOf({ 'GET /a': usual, 'GET /b': { base: visits(1, 100), head: visits(1, 500) } })).toEqual([
      [undefined, 100, 200],
      ['GET /a', 100, 100],
      ['GET /b', 100, 500],
    ]);
  });

  test('are not compared where only head does the work', () => {
    const added = { base: visits(1, 9, '404'), head: visits(1, 500) };
    expect(bytesOf({ 'GET /a': usual, 'GET /new': added })).toEqual([
      [undefined, 100, 100],
      ['GET /a', 100, 100],
      ['GET /new', null, 500],
    ]);
  });

  test("go under a budget's own spelling, which takes in all GraphQL operations of its path", () => {
    const operations = {
      'POST /q (A)': usual,
      'POST /q (B)': { base: visits(3, 300), head: visits(3, 300) },
    };
    expect(
      bytesOf(operations, [{ metric: { name: 'bytes' }, endpoint: 'POST /q', origin: {} }]).slice(1),
    ).toEqual([['POST /q', 200, 200]]);
  });
});
