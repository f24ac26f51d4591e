import { join } from 'node:path';
import { figureOf } from '../../src/checks/load/traces/recording/figures.ts';
import { readRuns } from '../../src/checks/load/ready-made.ts';
import { folderWith, ROOT } from './project.ts';

/** Other tools' outputs, of our own making. */
export const FORMATS = join(ROOT, '__tests__/fixtures/formats');

export const gate = (files, kind, check) =>
  folderWith({ ...files, 'perf-gate.json': { [kind]: { it: check } } }).gate();

export const runsOf = (...paths) =>
  readRuns(
    { budgets: [] },
    paths.map((path) => ({ path, name: path })),
  );

export const figures = (run, ...metrics) => metrics.map((metric) => figureOf(run, metric)?.value);
