import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Project, repository, ROOT } from './project.ts';

const FOLDER = join(ROOT, 'bench/frameworks');
export const FRAMEWORKS = readdirSync(FOLDER);
export const HEAVY = { name: 'moment', version: '2.31.0' };

const NO_TELEMETRY = {
  NEXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
};

/** A framework's package.json, before and after it gains the heavy package. */
export function manifestsOf(name) {
  const base = JSON.parse(readFileSync(join(FOLDER, name, 'package.json'), 'utf8'));
  return { base, heavy: { ...base, dependencies: { ...base.dependencies, [HEAVY.name]: HEAVY.version } } };
}

/** The reports route, and no other, formats its date with the heavy package. Eleventy has no bundler. */
function heavyRoute(project) {
  const module = project.git('ls-files', '*/day.[jt]s');
  if (module) {
    const body = project.read(module).replace(/new Date.*/, "moment(time).format('YYYY-MM-DD');");
    return { [module]: `import moment from 'moment';\n\n${body}` };
  }
  return {
    'eleventy.config.js':
      "export default (config) => void config.addPassthroughCopy({ 'node_modules/moment/min/moment.min.js': 'js/moment.min.js' });",
    'reports.html': project
      .read('reports.html')
      .replace('</h1>', '$&<script src="/js/moment.min.js"></script>'),
  };
}

/**
 * A framework's small project as a user would take it: `init`, then runs that install and build for themselves.
 * `locks` has the lock file for each of its manifests.
 */
export async function adopt(name, locks) {
  const project = new Project();
  cpSync(join(FOLDER, name), project.folder, { recursive: true });
  repository({ 'package-lock.json': locks.base }, undefined, project);
  const { code, output } = await project.cli(['init']);
  if (code !== 0) throw new Error(output);
  project.commit();
  const gate = (branch, change, flags) => {
    project.git('switch', '--create', branch, 'main');
    project.commit(change());
    return project.cli(['run', ...flags], { env: NO_TELEMETRY });
  };
  const home = project.git('grep', '--files-with-matches', 'Welcome');
  const dependency = { 'package.json': manifestsOf(name).heavy, 'package-lock.json': locks.heavy };
  return {
    project,
    unchanged: (...flags) => gate('unchanged', () => ({}), flags),
    changeWord: (...flags) =>
      gate('word', () => ({ [home]: project.read(home).replace('Welcome', 'Greetings') }), flags),
    addHeavyPackage: (...flags) => gate('heavy', () => ({ ...dependency, ...heavyRoute(project) }), flags),
  };
}
