import { repository, run, withResult } from '../../__tests__/support/project.ts';
import { resultSchema } from '../../src/model/result.ts';
import { upgraded } from '../../src/model/upgrade.ts';
import { causeText } from '../../src/report/cells.ts';
import { outlineOf } from '../../src/report/outline.ts';
import { installPeers, median, repeat, report, timed } from '../harness.ts';
import { BLOG } from './blog.ts';
import { BOARD } from './board.ts';
import { type App, type Change, filesOf } from './change.ts';
import { type Services, startServices } from './services.ts';
import { SHOP } from './shop.ts';

export const APPS = [SHOP, BLOG, BOARD];
const PACKAGES = ['express@5.3.0', 'sequelize@6.37.8', 'pg@8.23.1', 'ioredis@6.2.0', 'compression@1.8.2'];
/** Go finds its drivers where Debian puts them, and downloads nothing. */
const GO = { GO111MODULE: 'off', GOPATH: '/usr/share/gocode', CGO_ENABLED: '0' };

interface Setting {
  cli: string;
  services: Services;
  env: Record<string, string>;
}

interface Outcome {
  name: string;
  verdict: string;
  seconds: number;
  /** A count failed it. */
  counted: boolean;
  /** In the order of the comment. */
  causes: string[];
  /** The text of the line that the first of them names. */
  line: string | undefined;
}

/** Runs the whole command on one change, with no budgets but the defaults. */
function gate({ cli, services, env }: Setting, app: App, change: Change): Promise<Outcome> {
  return services.withFreshData(app, async (serverEnv) => {
    const budgets = {
      build: app.build,
      servers: {
        app: { start: app.start, ready: '/health', env: serverEnv, headers: { 'accept-encoding': 'gzip' } },
      },
      load: { app: change.request },
    };
    const project = repository(
      { ...filesOf(app), '.gitignore': '*.db*\n__pycache__\ntmp', 'perf-gate.json': budgets },
      filesOf(app, change.edits),
    );
    const { seconds, value } = await timed(() =>
      run(process.execPath, [cli, 'run'], { cwd: project.folder, env }),
    );
    const { result, output } = withResult(value, project.path('perf-gate-results'));
    const name = `${app.name}: ${change.name}`;
    if (!result) throw new Error(`${name} gave no result:\n${output}`);
    const rows = result.rows.filter((row) => !['pass', 'info'].includes(row.verdict));
    const { verdict } = result;
    const told = outlineOf(upgraded(resultSchema.parse(result))).why.flatMap((each) => each.causes);
    const causes = told.map((cause) => `${cause.name} ${cause.finding}`);
    const { file, line: number = 0 } = told[0] ?? {};
    const line = file && project.read(file).split('\n')[number - 1];
    console.error(
      `${name}: ${verdict} in ${seconds.toFixed(0)} s`,
      ...rows.map((row) => `[${[row.metric, row.look ?? [], row.verdict].flat().join(' ')}]`),
      ...result.warnings,
      ...told.slice(0, 3).map((cause) => `\n    ${causeText(cause, 100)}. ${cause.advice ?? ''}`),
    );
    // An error counts as a catch, so a reader must be able to see that it is not a broken patch.
    if (verdict === 'error') console.error(output);
    const counted = rows.some((row) => row.verdict === 'fail' && row.look === 'counts');
    return { name, verdict, seconds, counted, causes, line };
  });
}

export async function settingFor(cli: string, apps = APPS): Promise<Setting> {
  return { cli, env: { ...GO, NODE_PATH: installPeers(...PACKAGES) }, services: await startServices(apps) };
}

function chosen<T extends Change>(app: App, changes: T[], only: string): T[] {
  return changes.filter(({ name }) => new RegExp(only).test(`${app.name}: ${name}`));
}

/** Times two builds of the command line on each change, one right after the other. */
export async function compareCorpus(cli: string, released: string, only = ''): Promise<void> {
  const setting = await settingFor(cli);
  const pairs: { ours: Outcome; theirs: Outcome; harmless: boolean }[] = [];
  try {
    for (const app of APPS) {
      for (const change of chosen<Change>(app, [...app.regressions, ...app.harmless], only)) {
        const [ours, theirs] = [
          await gate(setting, app, change),
          await gate({ ...setting, cli: released }, app, change),
        ];
        pairs.push({ ours, theirs, harmless: app.harmless.includes(change) });
      }
    }
  } finally {
    await setting.services.stop();
  }
  const groups = [
    ['Harmless changes', 0.4, pairs.filter(({ harmless }) => harmless)],
    [
      'Regressions that show as a count',
      0.2,
      pairs.filter(({ harmless, ours }) => !harmless && ours.counted),
    ],
    ['Other regressions', 0.5, pairs.filter(({ harmless, ours }) => !harmless && !ours.counted)],
  ] as const;
  for (const [name, target, some] of groups.filter(([, , each]) => each.length > 0)) {
    const seconds = (side: 'ours' | 'theirs'): string =>
      median(some.map((pair) => pair[side].seconds)).toFixed(0);
    const ratio = median(some.map(({ ours, theirs }) => ours.seconds / theirs.seconds)).toFixed(2);
    report(
      `${name}, against release 1.1`,
      `at most ${target}×`,
      `${ratio}× (${seconds('ours')} s against ${seconds('theirs')} s), over ${some.length}`,
    );
  }
}

/** Scores a build of the command line. Of a harmless change's runs, the second is beside a busy process. */
export async function scoreCorpus(cli: string, runs: number, only = '', apps = APPS): Promise<void> {
  const setting = await settingFor(cli, apps);
  const regressions: (Outcome & { rank: number; isPlaced: boolean | undefined })[] = [];
  const harmless: Outcome[] = [];
  try {
    for (const app of apps) {
      for (const change of chosen(app, app.regressions, only)) {
        const outcome = await gate(setting, app, change);
        const rank = outcome.causes.findIndex((cause) => change.cause.test(cause));
        if (rank !== 0 && outcome.verdict === 'fail')
          console.error(`    The first cause is not ${change.cause}.`);
        const isPlaced = change.line === undefined ? undefined : !!outcome.line?.includes(change.line);
        if (isPlaced === false) console.error(`    Its line does not hold ${change.line}.`);
        regressions.push({ ...outcome, rank, isPlaced });
      }
      for (const change of chosen(app, app.harmless, only))
        harmless.push(...(await repeat(runs, () => gate(setting, app, change))));
    }
  } finally {
    await setting.services.stop();
  }
  const count = (outcomes: Outcome[], ...verdicts: string[]): number =>
    outcomes.filter(({ verdict }) => verdicts.includes(verdict)).length;
  const on = apps === APPS ? '' : ' on thirty rows';
  report(
    `Regressions${on}`,
    'at least 90% fail or error',
    `${count(regressions, 'fail', 'error')} of ${regressions.length}; ${count(regressions, 'warn')} warn, ${count(regressions, 'pass')} pass`,
  );
  const caught = regressions.filter(({ verdict }) => verdict === 'fail');
  const among = (first: number): number => caught.filter(({ rank }) => rank >= 0 && rank < first).length;
  report(
    `Causes${on}`,
    'true cause first for 80%, among the first three for 90%; a wrong one first for at most 5%',
    `of ${caught.length}: first for ${among(1)}, among three for ${among(3)}; a wrong one first for ${caught.filter(({ rank, causes }) => rank !== 0 && causes.length > 0).length}`,
  );
  const lined = caught.filter(({ isPlaced }) => isPlaced !== undefined);
  if (on)
    report(
      `Lines${on}, in Node, Python and Ruby`,
      'the true line first for 90%',
      `${lined.filter(({ isPlaced }) => isPlaced).length} of ${lined.length}`,
    );
  report(
    `Harmless changes${on}`,
    `none fails; at most ${on ? 10 : 5}% warn`,
    `${count(harmless, 'fail', 'error')} of ${harmless.length} runs fail, ${count(harmless, 'warn')} warn; median ${median(harmless.map(({ seconds }) => seconds)).toFixed(0)} s`,
  );
}
