import { expect, test } from '@jest/globals';
import { briefPhase, phasesOf, scaledTo } from '../../../../../src/checks/load/workloads/artillery/phases.ts';
import { parseArtillery } from '../../../../../src/checks/load/workloads/artillery/report.ts';
import { assertNoBrowser } from '../../../../../src/checks/load/workloads/artillery/scenario.ts';
import { folderWith } from '../../../../support/project.ts';

const SCENARIO = `config:
  phases:
    - { duration: 2m, arrivalRate: 1, rampTo: 30, name: up }
    - { pause: 60 }
    - { duration: "{{ $env.HOLD }}", arrivalCount: 420 }
  environments:
    ci: { phases: [{ rampTo: 5 }] }`;
const read = (environment, env = { HOLD: '7 minutes' }) =>
  phasesOf({ script: folderWith({ 'a.yml': SCENARIO }).path('a.yml'), env }, { environment });

test("phases keep their rates and their order when they are scaled, and an environment's lie over them", () => {
  expect(scaledTo(read('ci'), 20)).toEqual([
    { duration: 4, arrivalRate: 1, rampTo: 5, name: 'up' },
    { pause: 2 },
    { duration: 14, arrivalCount: 14 },
  ]);
  expect([10, Infinity].map((users) => briefPhase(read(), { seconds: 2, users }).arrivalCount)).toEqual([
    20, 60,
  ]);
});

test('an environment that the scenario lacks is refused, and phases that only Artillery can read are not guessed', () => {
  expect(() => read('cj')).toThrow(/does not have.*`ci`/);
  expect(read(undefined, {})).toBeUndefined();
});

test.each([
  ['a failed capture', { 'vusers.failed': 4, 'errors.Failed capture or match': 4 }, 4],
  ['a failed expectation', { 'plugins.expect.failed': 3 }, 3],
  ['a status that also fails a capture, once', { 'http.codes.500': 4, 'vusers.failed': 4 }, 4],
  ['a request with no answer, once', { 'http.responses': 18, 'errors.ETIMEDOUT': 2, 'vusers.failed': 2 }, 2],
])('a report counts %s', (_, counters, failed) => {
  const report = { aggregate: { counters: { 'http.requests': 20, 'http.responses': 20, ...counters } } };
  expect(parseArtillery(report).figures.get('errors')).toBe(failed / 20);
});

test('a scenario that drives a browser is refused, in any language, unless that is a comment', () => {
  const check = (text) => () =>
    assertNoBrowser({ script: folderWith({ a: text }).path('a') }, { script: 'a' });
  expect(check('config:\n  engines:\n    playwright: {}')).toThrow('`a` uses the `playwright` engine');
  expect(check("export const scenarios = [{ engine: 'playwright' }];")).toThrow('`playwright` engine');
  expect(check('# engine: playwright')).not.toThrow();
});
