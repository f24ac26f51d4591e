import { unmeasuredRows, withFaults } from '../../src/judge/check.ts';
import { countTests } from '../../src/judge/risk.ts';
import { describe, expect, test } from '@jest/globals';
import {
  alone,
  around,
  ERRORS,
  judgeAll,
  P50,
  readyMade,
  seriesOf,
  SIZE,
  starts,
  times,
} from '../support/judging.ts';

const FIVE = { tolerance: { ratio: 0.05 } };
const turns = (name, pairs, limits = FIVE) => seriesOf(['load', name], limits, starts('turns', ...pairs));
const [FAILING, CLOSE, SAME] = [around(3, 100, 900), around(3, 100, 105, 2), around(3, 100, 100)];

describe('once a check has failed', () => {
  test('its undecided rows ask for nothing, and say why they are undecided', () => {
    const rows = judgeAll('load', [turns('p50', FAILING), turns('p95', CLOSE), turns('cpu', SAME)]);
    expect(rows).toMatchObject({
      p50: { verdict: 'fail' },
      p95: {
        verdict: 'inconclusive',
        needs: [],
        reason:
          'Measuring stopped when another budget failed, and `p95` is undecided. Fix that failure, and the next run will tell.',
      },
      cpu: { verdict: 'pass', reason: expect.stringContaining('within the tolerance') },
    });
  });

  test('one that leans far past says that too', () => {
    const { p95 } = judgeAll('load', [turns('p50', FAILING), turns('p95', around(6, 100, 300, 220))]);
    expect([p95.needs, p95.reason]).toEqual([
      [],
      expect.stringMatching(/and `p95` may be over budget too\./),
    ]);
  });

  test('a row that is far past on every start is still finished', () => {
    expect(
      judgeAll('load', [turns('p50', FAILING), turns('queries', times(3, [1, 21]))]).queries.needs,
    ).toEqual(['fresh owed']);
  });

  test('a limit that is narrowly met stays a pass', () => {
    const narrow = seriesOf(['load', 'p95'], { max: 100 }, alone(99));
    expect(judgeAll('load', [turns('p50', FAILING), narrow]).p95).toMatchObject({
      needs: [],
      reason: expect.stringContaining('narrowly'),
    });
  });

  test('ready-made results keep their own reasons, since nothing was stopped', () => {
    const series = [
      seriesOf(P50, { max: 1 }, readyMade([], [9])),
      seriesOf(['load', 'p95'], FIVE, readyMade([5, 10.1, 20], [14, 14.1, 14.2])),
    ];
    expect(judgeAll('load', series).p95.reason).toContain('give `results` more files');
  });

  test('by its errors, latency is not passed and nothing more is sampled', () => {
    const errors = starts('turns', ...times(5, [0, 0.5])).map((each) => ({ ...each, trials: [900, 900] }));
    const others = [
      turns('p50', SAME),
      turns('p95', [[1, 9]]),
      turns('cpu', FAILING),
      turns('rps', SAME),
      turns('bytes', times(3, [9, 9])),
    ];
    const aside = {
      verdict: 'info',
      reason: 'Speed was not judged, because too many requests failed. Fix that first.',
      needs: [],
    };
    expect(judgeAll('load', [seriesOf(ERRORS, FIVE, errors), ...others])).toMatchObject({
      p50: aside,
      p95: aside,
      cpu: { verdict: 'fail' },
      bytes: { verdict: 'pass' },
    });
    expect(
      judgeAll('load', [{ ...seriesOf(ERRORS, FIVE, errors), endpoint: 'GET /a' }, ...others]).p50.verdict,
    ).toBe('pass');
    const ofOne = [seriesOf(ERRORS, FIVE, errors), ...others].map((each) => ({
      ...each,
      endpoint: 'GET /a',
    }));
    expect(judgeAll('load', ofOne).p50).toMatchObject(aside);
  });
});

test('`inconclusive: fail` fails a row that time left undecided, but neither stops sampling nor blames a stopped row', () => {
  const strict = { policy: { inconclusive: 'fail' } };
  expect(judgeAll('load', [turns('p95', CLOSE), turns('cpu', SAME)], strict)).toMatchObject({
    p95: {
      verdict: 'fail',
      needs: ['fresh wanted'],
      reason: expect.stringMatching(/\. This fails because `inconclusive` is set to `fail`\.$/),
    },
    cpu: { verdict: 'pass' },
  });
  expect(judgeAll('load', [turns('p50', FAILING), turns('p95', CLOSE)], strict).p95.verdict).toBe(
    'inconclusive',
  );
});

test('a metric that a side lacks is an error, skipped or left out, by who asked for it', () => {
  const preset = { ...FIVE, optional: true };
  const rows = judgeAll('load', [
    turns('p50', SAME),
    turns('p90', []),
    turns('p95', [[1, null]], preset),
    turns('p99', [], preset),
    turns('avg', [[null, 1]]),
    seriesOf(['load', 'rps'], undefined, []),
    seriesOf(['load', 'bytes'], undefined, alone(1)),
  ]);
  expect(
    Object.values(rows)
      .slice(1)
      .map(({ metric, verdict, reason }) => [metric, verdict, reason]),
  ).toEqual([
    ['p90', 'error', 'It is missing.'],
    ['p95', 'error', 'Base has a value for `p95`, but head has lost it. It is missing.'],
    ['avg', 'skipped', 'The tolerance was not judged, because base does not have this metric.'],
  ]);
});

test("a script's threshold with no samples is an error, unless only base's ready-made result has it", () => {
  const metric = { ...seriesOf(P50).metric, name: 'threshold.checks rate>0.9' };
  const verdicts = [alone(null), readyMade([1], [])].map(
    (each) => judgeAll('load', [seriesOf(metric, undefined, each)])[metric.name]?.verdict,
  );
  expect(verdicts).toEqual(['error', undefined]);
});

test("a check with a value for none of a preset's budgets is an error", () => {
  const rows = judgeAll('load', [
    seriesOf(['load', 'rps'], undefined, alone(1)),
    turns('p99', [], { ...FIVE, optional: true }),
  ]);
  expect(rows.p99).toMatchObject({
    verdict: 'error',
    reason: 'Nothing was judged, because head has a value for none of its budgets (`p99`). It is missing.',
  });
});

test('a check that was not measured has a row for each budget that the user wrote, and always one', () => {
  const [p50, p95, p99] = [
    ['p50', true],
    ['p95', false],
    ['p99', true],
  ].map(([name, optional]) => turns(name, [], { optional }).budget);
  const metricsOf = (...budgets) =>
    unmeasuredRows({ kind: 'load', name: 'c', budgets }, 'error', '').map(({ metric }) => metric);
  expect([metricsOf(p50, p95, p99), metricsOf(p50, p99), metricsOf()]).toEqual([
    ['p95'],
    ['p50'],
    ['errors'],
  ]);
});

test('a fault fails, and leaves no pass beside it', () => {
  const rows = Object.values(judgeAll('load', [turns('p50', SAME)]));
  const check = { kind: 'load', name: 'c' };
  expect(withFaults(check, rows, [])).toEqual(rows);
  expect(withFaults(check, rows, [{ metric: 'broken-files', count: 2, reason: 'Gone.' }])).toMatchObject([
    { metric: 'broken-files', verdict: 'fail', base: 0, head: 2, observations: [{ base: 0, head: 2 }] },
    { metric: 'p50', verdict: 'info' },
  ]);
});

test('the risk is shared by each sampled limit and tolerance in each phase, and by no size or soft limit', () => {
  const budgets = [
    seriesOf(SIZE, { max: 1, ...FIVE }),
    seriesOf(P50, { max: 9, min: 1, ...FIVE }),
    seriesOf(P50, { warn: 1 }),
  ].map(({ budget }) => budget);
  expect([countTests([{ budgets }, { budgets }]), countTests([{ budgets: budgets.slice(2) }])]).toEqual([
    14, 0,
  ]);
});

test("a script's thresholds take their share of the risk", () => {
  const metric = { ...seriesOf(P50).metric, name: 'threshold.checks rate>0.9' };
  const reach = (...others) => judgeAll('load', [turns('p95', CLOSE), ...others]).p95.interval[0];
  expect(reach(seriesOf(metric, undefined, alone(1)))).toBeLessThan(reach());
  expect(reach(turns('p50', SAME))).toBe(reach());
});

test("a script's threshold is enough for a check to have been judged", () => {
  const metric = { ...seriesOf(P50).metric, name: 'threshold.checks rate>0.9' };
  const rows = judgeAll('load', [
    seriesOf(metric, undefined, alone(1)),
    seriesOf(['load', 'rps'], undefined, alone(1)),
    turns('p99', [], { ...FIVE, optional: true }),
  ]);
  expect(Object.values(rows).map(({ verdict }) => verdict)).toEqual(['pass', 'info']);
});
