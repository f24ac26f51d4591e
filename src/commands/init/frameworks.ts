import { escapeRegExp } from '../../model/format.ts';
import { BuildSettings } from './build-settings.ts';
import { FRAMEWORK_TABLE } from './framework-table.ts';
import type { Inspection } from './inspection.ts';
import { startCommand } from './languages/node.ts';
import { BLANK_START, type KnownFramework, type ProjectShape, shellWord } from './shape.ts';
import { SITE_READERS, staticSite } from './sites.ts';

const FRAMEWORKS: KnownFramework[] = [
  ...FRAMEWORK_TABLE,
  {
    slug: 'webpack',
    name: 'webpack',
    packages: [['webpack']],
    build: 'webpack --mode production',
    output: 'dist',
  },
  { slug: 'rollup', name: 'Rollup', packages: [['rollup']], build: 'rollup -c', output: 'dist' },
];

/** How surely a framework is the project itself, when another language is there too. */
type Role = 'app' | 'site' | 'part';

function roleOf({ slug, output }: KnownFramework): Role {
  if (!output || ['nuxtjs', 'astro'].includes(slug)) return 'app';
  // These often build only the scripts or the manual of something else.
  return ['vite', 'parcel', 'webpack', 'rollup', 'vitepress', 'vuepress', 'docusaurus-2'].includes(slug)
    ? 'part'
    : 'site';
}

const FOR_DEVELOPMENT = /\s(--)?(dev|serve|server|start|preview|watch)(\s|$)|-dev-server|development/;

/** The command of a script that builds for production with this framework. */
function buildIn(script: string, { build }: KnownFramework): string | undefined {
  const [program = '', verb] = build.replace(/^npx (@\S+\/)?/, '').split(' ');
  const names = program === 'nuxt' ? 'nux[ti]' : escapeRegExp(program);
  const pattern = new RegExp(`\\b${names}\\b${verb === 'build' ? '.*\\s(build|generate)\\b' : ''}`);
  return script.split(/&&|;|\|/).find((command) => pattern.test(command) && !FOR_DEVELOPMENT.test(command));
}

/** For a framework whose config we do not read. */
function byDefaults(project: Inspection, { name, output, spa }: KnownFramework): ProjectShape {
  if (output)
    return project.guess(
      staticSite(output, { spa }),
      `The built site is taken to be in \`${output}\`, which is ${name}'s default.`,
    );
  return { server: { start: startCommand(project) ?? BLANK_START }, page: '/' };
}

function shapeWith(project: Inspection, framework: KnownFramework): ProjectShape | undefined {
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

/** What the project's JavaScript framework builds, if that framework has this role. */
export function siteShape(project: Inspection, role: Role): ProjectShape | undefined {
  const used = FRAMEWORKS.filter(({ packages }) =>
    packages.every((list) => list.some((each) => project.uses(each))),
  );
  const current = used.filter(({ slug }) => !used.some(({ supersedes }) => supersedes?.includes(slug)));
  const built = current.filter((framework) => buildIn(project.script('build'), framework));
  for (const framework of new Set([...built, ...current])) {
    const shape = shapeWith(project, framework);
    if (shape) return roleOf(framework) === role ? { name: framework.name, ...shape } : undefined;
  }
  return undefined;
}
