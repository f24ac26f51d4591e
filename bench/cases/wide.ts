import { readFileSync } from 'node:fs';
import { handlerFile } from '../../__tests__/support/apps.ts';
import { CLI, type Project, repository, run, withResult } from '../../__tests__/support/project.ts';
import { median, peakMemory, releasedCli, report, secondsOf, sideBySide } from '../harness.ts';

const START = `require('fs').appendFileSync(process.env.STARTS, '.');
Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10000);`;
const HANDLER = "require('crypto').pbkdf2Sync('a', 'b', 3000, 32, 'sha256'); json({ path: request.url });";
const NOTE_MEMORY =
  "process.on('exit', () => process.argv[2] === 'run' && require('fs').appendFileSync('memory', process.resourceUsage().maxRSS + ' '));";

/** Equal code on a server that takes 10 s to start, with its endpoints in three checks. */
function projectOf(endpoints: number): Project {
  const checks = [0, 1, 2].map((check) => {
    const own = Array.from({ length: endpoints }, (_, index) => index).filter((index) => index % 3 === check);
    return [`part${check}`, { requests: own.map((index) => `GET /items/${index}`) }];
  });
  const budgets = { servers: { api: { start: 'node server.cjs' } }, load: Object.fromEntries(checks) };
  const files = { 'server.cjs': handlerFile(HANDLER, START), 'perf-gate.json': budgets };
  return repository(
    { ...files, 'note.cjs': NOTE_MEMORY, '.gitignore': 'starts\nmemory' },
    { 'README.md': '' },
  );
}

export default async function measure(runs = 2): Promise<void> {
  const [small, large, released] = [projectOf(100), projectOf(1000), releasedCli()];
  const [starts, verdicts]: [number[], string[]] = [[], []];
  const gate = (cli: string, project: Project) => (): Promise<number> =>
    secondsOf(async () => {
      project.write({ starts: '' });
      const env = { STARTS: project.path('starts') };
      const flags = cli === CLI ? ['--require', './note.cjs'] : [];
      const ran = await run(process.execPath, [...flags, cli, 'run'], { cwd: project.folder, env });
      if (cli === CLI) {
        starts.push(readFileSync(env.STARTS).length / 2);
        verdicts.push(withResult(ran, project.path('perf-gate-results')).result.verdict);
      }
      return ran;
    });
  const outcome = (): string => {
    const text = `${median(starts)} start a side; ${verdicts.filter((each) => each === 'pass').length} of ${verdicts.length} pass`;
    starts.length = verdicts.length = 0;
    return text;
  };
  const against = await sideBySide(runs, gate(CLI, small), gate(released, small));
  report(
    'A server that takes 10 s to start, 100 endpoints in three checks, equal code, against release 1.1',
    'at most 0.25×, and one start a side',
    `${against.text}; ${outcome()}`,
  );
  const grown = await sideBySide(runs, gate(CLI, large), gate(CLI, small));
  const memory = (peakMemory(large) / peakMemory(small)).toFixed(1);
  report(
    'The same with 1,000 endpoints, against 100',
    'under 10× the time and memory',
    `time ${grown.text}, memory ${memory}×; ${outcome()}`,
  );
}
