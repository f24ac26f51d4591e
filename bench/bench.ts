// npm run bench [-- CASE... [--runs N] [--only TEXT]]. Each case prints its own rows of docs/benchmarks.md.
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import setup from '../__tests__/support/setup.js';
import teardown from '../__tests__/support/teardown.js';

/** The tables of docs/benchmarks.md, and the cases that print their rows, both in that page's order. */
const TABLES = {
  'Real regressions': ['corpus', 'corpus-released', 'small-data', 'wide'],
  Frameworks: ['frameworks'],
  'Real verdicts': ['load', 'load-python', 'plain', 'pages', 'schedule'],
  'Simulated verdicts': ['simulation', 'mutants'],
  Speed: [
    'lighthouse',
    'bundles',
    'stream',
    'source-map',
    'evidence',
    'agents',
    'scripts',
    'shards',
    'history',
  ],
  Growth: ['growth'],
};
const CASES = Object.values(TABLES).flat();

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string' }, only: { type: 'string' } },
});
const unknown = positionals.filter((name) => !CASES.includes(name));
if (unknown.length > 0) {
  console.error(`There is no case ${unknown.join(', ')}. The cases are ${CASES.join(', ')}.`);
  process.exit(2);
}
const runs = values.runs === undefined ? undefined : Number(values.runs);
if (runs !== undefined && !(Number.isInteger(runs) && runs > 0)) {
  console.error(`--runs is ${values.runs}. It must be a whole number, 1 or more.`);
  process.exit(2);
}

setup();
try {
  console.log(`${cpus()[0]?.model}, ${availableParallelism()} CPUs, Node ${process.versions.node}`);
  for (const [table, cases] of Object.entries(TABLES)) {
    const wanted = cases.filter((name) => positionals.length === 0 || positionals.includes(name));
    if (wanted.length > 0) console.log(`\n## ${table}\n\n| Case | Target | Measured |\n|---|---|---|`);
    for (const name of wanted) {
      const { default: measure } = await import(`./cases/${name}.ts`);
      await measure(runs, values.only);
    }
  }
} finally {
  teardown();
}
