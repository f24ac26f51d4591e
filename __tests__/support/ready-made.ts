import { figureOf } from '../../src/checks/load/recording/figures.ts';
import { readRuns } from '../../src/checks/load/ready-made.ts';
import { folderWith } from './project.ts';

export const gate = (files, kind, check) =>
  folderWith({ ...files, 'perf-gate.json': { [kind]: { it: check } } }).gate();

export const runsOf = (...paths) =>
  readRuns(
    { budgets: [] },
    paths.map((path) => ({ path, name: path })),
  );

export const figures = (run, ...metrics) => metrics.map((metric) => figureOf(run, metric)?.value);
