import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { adopt, FRAMEWORKS, HEAVY, manifestsOf } from '../../__tests__/support/frameworks.ts';
import { Project } from '../../__tests__/support/project.ts';
import { report } from '../harness.ts';

/** Installs a framework once, which gives its lock files and lets the gate install from npm's cache. */
function locksOf(name: string): { base: string; heavy: string } {
  const manifests = manifestsOf(name);
  const digest = createHash('sha256').update(JSON.stringify(manifests)).digest('hex').slice(0, 12);
  const cache = new Project(join(tmpdir(), 'perf-gate-frameworks', `${name}-${digest}`));
  if (!existsSync(cache.path('heavy.lock'))) {
    for (const [side, manifest] of Object.entries(manifests)) {
      cache.write({ 'package.json': manifest });
      const flags = ['--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];
      // `npm ci` asks the registry other questions than `npm install` does.
      for (const command of [['install', '--package-lock-only'], ['ci']])
        execFileSync('npm', [...command, ...flags], {
          cwd: cache.folder,
          stdio: ['ignore', 'ignore', 'inherit'],
        });
      cache.write({ [`${side}.lock`]: cache.read('package-lock.json') });
    }
    rmSync(cache.path('node_modules'), { recursive: true });
  }
  return { base: cache.read('base.lock'), heavy: cache.read('heavy.lock') };
}

type Ran = Awaited<ReturnType<Project['cli']>>;

/** A verdict that is not the wanted one has its log shown. */
function verdictOf({ result, output }: Ran, wanted: string): string {
  if (result?.verdict !== wanted) console.error(output);
  return result?.verdict ?? 'error';
}

/** The rows that failed, and how the package is named among their causes. */
function blameOf({ result, output }: Ran): string {
  const failed = (result?.rows ?? []).filter(({ verdict }) => verdict === 'fail');
  const rows = failed.map(({ metric, endpoint }) => `\`${metric}\`${endpoint ? ` of \`${endpoint}\`` : ''}`);
  const naming = failed.flatMap(({ causes = [] }) => causes).filter(({ name }) => name.includes(HEAVY.name));
  const cause = naming.find(({ type }) => type === 'package') ?? naming[0];
  if (!cause) console.error(output);
  const named = cause ? `names \`${cause.name}\`${cause.likely ? ' as likely' : ''}` : 'does not name it';
  return `on ${rows.join(' and ') || 'no row'}, and ${named}`;
}

export default async function measure(_runs?: number, only = ''): Promise<void> {
  const names = FRAMEWORKS.includes(only) ? [only] : FRAMEWORKS.filter((name) => name.includes(only));
  if (names.length === 0)
    throw new Error(`There is no framework ${only}. They are ${FRAMEWORKS.join(', ')}.`);
  for (const name of names) {
    const { project, changeWord, addHeavyPackage } = await adopt(name, locksOf(name));
    const word = verdictOf(await changeWord(), 'pass');
    const heavy = await addHeavyPackage();
    report(
      `${name}: with \`init\`'s file unedited, a changed word; \`${HEAVY.name}\` added to one route`,
      'pass; fail and named',
      `${word}; ${verdictOf(heavy, 'fail')} ${blameOf(heavy)}`,
    );
    rmSync(project.folder, { recursive: true, force: true });
  }
}
