import { mkdtempSync, realpathSync, chmodSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** One folder for everything that the tests make. PostgreSQL's user must be able to pass through it. */
export default function setup() {
  process.env.PERF_GATE_TEST_FOLDER = realpathSync(mkdtempSync(join(tmpdir(), 'perf-gate-test-')));
  chmodSync(process.env.PERF_GATE_TEST_FOLDER, 0o711);
}
