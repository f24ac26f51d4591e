import { rmSync } from 'node:fs';

export default function teardown() {
  rmSync(process.env.PERF_GATE_TEST_FOLDER, { recursive: true, force: true, maxRetries: 3 });
}
