import { filler, sizeBudget } from '../../__tests__/support/project.ts';
import { Hosted } from '../../__tests__/support/runner.ts';
import { report, secondsOf, sideBySide } from '../harness.ts';

const COMMITS_A_DAY = 5;
const ROWS = 20;

/** A pull request on a repository whose history branch has this many records, laid out as the action lays them. */
async function pullRequestWith(count: number): Promise<() => Promise<number>> {
  const hosted = await Hosted.create({
    'perf-gate.yml': sizeBudget('{ tolerance: 5%, creep: 10% }'),
    'dist/a.js': filler(1000),
  });
  const event = hosted.pullRequest({ 'dist/a.js': filler(1010) });
  const files: Record<string, string> = {};
  for (let index = 0; index < count; index++) {
    const time = 1.5e9 + Math.floor((index * 86_400) / COMMITS_A_DAY);
    const rows = Array.from({ length: ROWS }, (_, row) => ({
      id: ['bundle', row ? `other${row}` : 'app', '', '', '', 'size'],
      unit: 'bytes',
      base: 1000,
      head: 1000 + Math.round(Math.random()),
    }));
    const line = `${JSON.stringify({ version: 1, commit: filler(40, index), base: null, time, machine: {}, tools: {}, rows })}\n`;
    const day = `archive/${new Date(time * 1000).toISOString().slice(0, 10).replace('-', '/')}.ndjson`;
    for (const file of index >= count - 100 ? [day, 'recent.ndjson'] : [day])
      files[file] = (files[file] ?? '') + line;
  }
  hosted.work.git('switch', '--orphan', 'perf-gate-history');
  hosted.work.commit(files);
  hosted.push();
  const workspace = hosted.checkout(event.sha);
  return () =>
    secondsOf(async () => {
      const ran = await hosted.run(event, { workspace, inputs: { history: 'true', comment: 'never' } });
      if (!ran.row('app', 'size').history) throw new Error(`The history was not read:\n${ran.output}`);
      return ran;
    });
}

export default async function measure(runs = 12): Promise<void> {
  const { text } = await sideBySide(runs, await pullRequestWith(10_000), await pullRequestWith(100));
  report("A pull request's run with 10,000 history records, against 100", 'at most 1.2×', text);
}
