import { spawnSync } from 'node:child_process';
import { expect } from '@jest/globals';
import { NO_SLOW_DEFAULTS } from './apps.ts';
import { repository } from './project.ts';

const COUNTS = ['calls', 'waits', 'repeats', 'rows', 'scans', 'connections'];

/** Debian's Python, which finds Debian's packages. */
export const PYTHON = '/usr/bin/python3';
export const hasPython = (...modules) => spawnSync(PYTHON, ['-c', `import ${modules.join()}`]).status === 0;
export const hasGems = (...gems) =>
  spawnSync('ruby', ['-e', gems.map((gem) => `gem '${gem}'`).join(';')]).status === 0;

/** Thirty users in five teams. */
export const USERS = [
  'create table users (id integer primary key, email varchar(99), team integer)',
  'create index by_email on users (email)',
  `insert into users values ${Array.from({ length: 30 }, (_, id) => `(${id + 1}, 'u${id + 1}@example.invalid', ${id % 5})`)}`,
];

/** A run with the default budgets on counts, and none on times. */
export function gateCounts(base, head, { paths = ['/'], check = {}, ...server }) {
  const off = Object.entries(NO_SLOW_DEFAULTS.budgets.load).filter(([metric]) => !COUNTS.includes(metric));
  const budgets = {
    install: false,
    budgets: { load: Object.fromEntries(off) },
    servers: { api: { ready: '/health', ...server } },
    load: { api: { requests: paths.map((path) => `GET ${path}`), time: '4 s', ...check } },
  };
  const files = { '.gitignore': '*.db*\n__pycache__\n', 'perf-gate.json': budgets, ...base };
  return repository(files, { 'note.txt': 'Changed', ...head }).gate();
}

/** The place of the first line that holds a text. */
export function placeOf(files, text) {
  const [file] = Object.entries(files).find(([, code]) => code.includes(text));
  return { file, line: files[file].split('\n').findIndex((line) => line.includes(text)) + 1 };
}

export function expectFailure({ row, output }, metric, path, cause) {
  const found = row('api', metric, path && `GET ${path}`);
  expect({ path, verdict: found.verdict, cause: found.causes[0], output }).toMatchObject({
    verdict: 'fail',
    cause,
  });
}
