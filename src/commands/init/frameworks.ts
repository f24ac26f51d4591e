import { escapeRegExp } from '../../model/format.ts';
import { BuildSettings } from './build-settings.ts';
import { FRAMEWORK_TABLE } from './framework-table.ts';
import type { Inspection } from './inspection.ts';
import { startCommand } from './languages/node.ts';
import { BLANK_START, type Framework, type ProjectShape, shellWord } from './shape.ts';
import { SITE_READERS, staticSite } from './sites.ts';

const FRAMEWORKS: Framework[] = [
  ...FRAMEWORK_TABLE,
  {
    slug: 'webpack',
    name: 'webpack',
    packages: [['webpack']],
    build: 'webpack --mode production',
    output: 'dist',
  },
];

/** These also build the scripts of apps that another language serves. */
const BUNDLERS = ['vite', 'parcel', 'webpack'];

const FOR_DEVELOPMENT = /\s(--)?(dev|serve|server|start|preview|watch)(\s|$)|-dev-server|development/;

/** The command of a script that builds for production with this framework. */
function buildIn(script: string, { build }: Framework): string | undefined {
  const [program = '', verb] = build.replace(/^npx (@\S+\/)?/, '').split(' ');
  const names = program === 'nuxt' ? 'nux[ti]' : escapeRegExp(program);
  const pattern = new RegExp(`\\b${names}\\b${verb === 'build' ? '.*\\s(build|generate)\\b' : ''}`);
  return script.split(/&&|;|\|/).find((command) => pattern.test(command) && !FOR_DEVELOPMENT.test(command));
}

/** For a framework whose config we do not read. */
function byDefaults(project: Inspection, { name, output, spa }: Framework): ProjectShape {
  if (output)
    return project.guess(staticSite(output, { spa }), `The site is in \`${output}\`, ${name}'s default.`);
  return { server: { start: startCommand(project) ?? BLANK_START }, page: '/' };
}

function shapeWith(project: Inspection, framework: Framework): ProjectShape | undefined {
  const { scripts = {} } = project.manifest ?? {};
  const script = ['build', ...Object.keys(scripts)].find((each) => buildIn(project.script(each), framework));
  // A library has the framework for its documentation or its tests.
  if (script !== 'build' && scripts.build && project.isLibrary) return undefined;
  const root = framework.slug === 'vitepress' && !project.find('docs') ? /\sdocs$/ : '';
  const command = (script && buildIn(project.script(script), framework)) || framework.build.replace(root, '');
  const read = SITE_READERS[framework.slug];
  const shape = read ? read(new BuildSettings(project, command), framework) : byDefaults(project, framework);
  if (!shape) return undefined;
  if (script) return { ...shape, build: script === 'build' ? undefined : project.run(shellWord(script)) };
  return scripts.build
    ? project.guess(shape, `The \`build\` script is taken to build with ${framework.name}.`)
    : project.guess(
        { ...shape, build: command },
        `No script builds the site, so \`build\` is \`${command}\`.`,
      );
}

/** The site that a JavaScript framework builds, or with `bundlers`, one that a bundler builds by itself. */
export function siteShape(
  project: Inspection,
  { bundlers }: { bundlers: boolean },
): ProjectShape | undefined {
  const used = FRAMEWORKS.filter(({ packages }) =>
    packages.every((list) => list.some((each) => project.uses(each))),
  );
  const current = used.filter(({ slug }) => !used.some(({ supersedes }) => supersedes?.includes(slug)));
  const built = current.filter((framework) => buildIn(project.script('build'), framework));
  for (const framework of new Set([...built, ...current])) {
    const shape = shapeWith(project, framework);
    if (shape && !bundlers && BUNDLERS.includes(framework.slug)) return undefined;
    if (shape) return { name: framework.name, ...shape };
  }
  return undefined;
}
