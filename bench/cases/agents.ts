import { createServer, type AddressInfo } from 'node:net';
import { CLI, repository, ROOT, run, withResult } from '../../__tests__/support/project.ts';
import { filesOf } from '../corpus/change.ts';
import { settingFor } from '../corpus/score.ts';
import { SMALL_APPS } from '../corpus/small.ts';
import { report, secondsOf, sideBySide } from '../harness.ts';

const LANGUAGES = { shop: 'Node', library: 'Python', tracker: 'Ruby' };

/** What the agents and the plans cost a check that passes, and what an agent costs that is told nothing. */
export default async function measure(runs = 4, only = ''): Promise<void> {
  const apps = SMALL_APPS.filter(({ name }) => name in LANGUAGES && name.match(only));
  const { services, env } = await settingFor(CLI, apps);
  const line = createServer((socket) => socket.on('error', () => {}).unref()).unref();
  await new Promise<void>((resolve) => line.listen(0, '127.0.0.1', resolve));
  const agents = {
    NODE_OPTIONS: `--require ${ROOT}dist/node-agent.cjs`,
    PYTHONPATH: `${ROOT}dist/python`,
    RUBYOPT: `-r${ROOT}dist/ruby/perf_gate_agent.rb`,
    PERF_GATE_AGENT_PORT: String((line.address() as AddressInfo).port),
  };
  const onHead = Object.fromEntries(Object.entries(agents).map(([name, head]) => [name, { base: '', head }]));
  try {
    for (const app of apps) {
      const language = LANGUAGES[app.name as keyof typeof LANGUAGES];
      await services.withFreshData(app, async (given) => {
        const budgets = (server: object, check = {}): object => ({
          servers: { app: { start: app.start, ready: '/health', env: given, ...server } },
          load: { app: { ...app.harmless[0]?.request, ...check } },
        });
        const close = { time: '20 s', defaults: false, budgets: { cpu: { tolerance: '1%' } } };
        const files = {
          'with.json': budgets({}),
          'without.json': budgets({ taps: false }),
          'idle.json': budgets(
            { taps: false, env: { ...given, ...onHead, PYTHONDONTWRITEBYTECODE: '1' } },
            close,
          ),
        };
        const project = repository({ ...filesOf(app), ...files, '.gitignore': '*.db*' }, { 'README.md': '' });
        const gate = (file: string): ReturnType<typeof run> =>
          run(process.execPath, [CLI, 'run', '--budgets', file], { cwd: project.folder, env });
        const timed = (file: string) => (): Promise<number> => secondsOf(() => gate(file));
        const { text } = await sideBySide(runs, timed('with.json'), timed('without.json'));
        report(
          `${language}: a passing load check, against one with no agent, taps or plans`,
          'at most 1.15×',
          text,
        );
        const { change, interval } = withResult(
          await gate('idle.json'),
          project.path('perf-gate-results'),
        ).row('app', 'cpu');
        const [middle, low, high] = [change, ...(interval ?? [])].map(
          (share) => `${(100 * share).toFixed(1)}%`,
        );
        report(
          `${language}: the CPU time that an idle agent adds to a request`,
          'under 1%',
          `${middle} (${low} to ${high})`,
        );
      });
    }
  } finally {
    line.close();
    await services.stop();
  }
}
