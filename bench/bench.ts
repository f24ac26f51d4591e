// npm run bench [-- CASE... [--runs N]]. Each case prints its figures as rows of a Markdown table.
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import setup from '../__tests__/support/setup.js';
import teardown from '../__tests__/support/teardown.js';

const CASES = [
  'simulation',
  'load',
  'schedule',
  'pages',
  'lighthouse',
  'bundles',
  'stream',
  'source-map',
  'evidence',
  'growth',
  'shards',
  'history',
];

const { positionals, values } = parseArgs({ allowPositionals: true, options: { runs: { type: 'string' } } });
const unknown = positionals.filter((name) => !CASES.includes(name));
if (unknown.length > 0) {
  console.error(`There is no case ${unknown.join(', ')}. The cases are ${CASES.join(', ')}.`);
  process.exit(2);
}

setup();
try {
  console.log(
    `${cpus()[0]?.model}, ${availableParallelism()} CPUs, Node ${process.versions.node}\n\n| Case | Target | Measured |\n|---|---|---|`,
  );
  for (const name of positionals.length > 0 ? positionals : CASES) {
    const { default: measure } = await import(`./cases/${name}.ts`);
    await measure(values.runs ? Number(values.runs) : undefined);
  }
} finally {
  teardown();
}
