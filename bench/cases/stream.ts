import { folderWith, run } from '../../__tests__/support/project.ts';
import { gateNotingMemory, peakMemory, report, secondsOf, sideBySide } from '../harness.ts';
import { streamOf } from '../k6-stream-file.ts';

const PLAIN = `const durations = [];
const input = require('fs').createReadStream(process.argv[1]).pipe(require('zlib').createGunzip());
require('readline').createInterface({ input }).on('line', (line) => {
  const { metric, data } = JSON.parse(line);
  if (metric === 'http_req_duration') durations.push(data.value);
}).on('close', () => console.log(Float64Array.from(durations).sort()[Math.floor(durations.length * 0.95)]));`;

export default async function measure(runs = 2): Promise<void> {
  const head = await streamOf(1e6);
  const project = folderWith({
    'perf-gate.json': { load: { big: { results: { head }, budgets: { p95: '1 s', p99: '1 s' } } } },
  });
  const ours = (): Promise<number> => secondsOf(() => gateNotingMemory(project));
  const { ratio, text } = await sideBySide(runs, ours, () =>
    secondsOf(() => run(process.execPath, ['-e', PLAIN, head])),
  );
  report(
    'A gzipped k6 stream of a million requests, against `readline` with `JSON.parse`',
    'at least 3× the speed; under 300 MB',
    `${(1 / ratio).toFixed(1)}× the speed ${text.replace(/^\S+ /, '')}; ${Math.round(peakMemory(project) / 1e6)} MB`,
  );
}
