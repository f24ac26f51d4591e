import { Document, isMap, isScalar } from 'yaml';
import { loadPlan } from '../../budgets/load-plan.ts';
import { unexpanded } from '../../budgets/merge/variables.ts';
import type { Project } from '../../budgets/read/project.ts';
import { GateError } from '../../model/errors.ts';
import { ofKind } from '../../model/plan.ts';
import { REPOSITORY } from '../../system/own-files.ts';
import { convert, type Sections } from './convert.ts';
import { findLoadScripts } from './load-scripts.ts';
import type { Survey } from './survey.ts';

const HEADER = [
  `yaml-language-server: $schema=https://raw.githubusercontent.com/${REPOSITORY}/v1/budgets/schema.json`,
  '',
  'A check with no `budgets` fails when it gets clearly worse than base. To choose for yourself:',
  '  budgets:',
  '    size: { max: 200 kB, tolerance: 5 kB }',
  '`perf-gate validate` lists every budget in force.',
];

const COMMENTS: Record<string, string> = {
  extends: 'Read as they are, so their limits stay in one place.',
  servers: 'Each is started once for base and once for head.',
  bundles: 'Compressed sizes of built files.',
  pages: 'Lighthouse, and counts of what each page does.',
  load: 'Load tests: a `path` for the built-in engine, or a k6 `script`.',
};

interface Starter {
  text: string;
  /** What became of the project's other files. */
  remarks: string[];
}

function render(content: Record<string, object>): string {
  const document = new Document(
    Object.fromEntries(Object.entries(content).filter(([, section]) => Object.keys(section).length > 0)),
    { aliasDuplicateObjects: false },
  );
  document.commentBefore = HEADER.map((line) => ` ${line}`).join('\n');
  for (const [index, { key }] of (isMap(document.contents) ? document.contents.items : []).entries()) {
    if (isScalar(key))
      Object.assign(key, { commentBefore: ` ${COMMENTS[String(key.value)]}`, spaceBefore: index > 0 });
  }
  return document.toString({ lineWidth: 0 });
}

/** A first budgets file: the limits that the project already has, and a check for each thing that it builds or serves. */
export async function writeStarter(project: Project, survey: Survey): Promise<Starter> {
  const sections: Sections = { servers: {}, bundles: {}, pages: {}, load: {} };
  const [extended, remarks]: [string[], string[]] = [[], []];
  let [hasOwnBundles, hasOwnPages] = [false, false];
  for (const config of survey.configs) {
    try {
      const plan = await loadPlan(project, config, unexpanded);
      const converted = convert(plan);
      const clashes = Object.entries(converted ?? {}).some(([name, each]) =>
        Object.keys(each).some((key) => key in sections[name as keyof Sections]),
      );
      if (converted && !clashes)
        for (const [name, each] of Object.entries(converted))
          Object.assign(sections[name as keyof Sections], each);
      else extended.push(`./${config}`);
      hasOwnBundles ||= ofKind('bundle', plan.checks).length > 0;
      hasOwnPages ||= ofKind('page', plan.checks).some(({ discover }) => !discover);
      remarks.push(
        converted && !clashes
          ? `Copied the limits in ${config} into perf-gate.yml.`
          : `Listed ${config} under \`extends\`.`,
        ...plan.warnings.map((warning) => `  ${warning}`),
      );
    } catch (error) {
      if (!(error instanceof GateError)) throw error;
      remarks.push(
        `Left out ${config}, which could not be read:`,
        ...error.message.split('\n').map((line) => `  ${line}`),
      );
    }
  }

  const pages = survey.hasPages && !hasOwnPages;
  const server = hasOwnPages ? { server: 'app' } : {};
  if (survey.bundle && !hasOwnBundles) {
    sections.bundles.app = survey.bundle;
    remarks.push(
      'If the build writes source maps, a bundle that grows is explained by package and source file.',
    );
  }
  if (pages) sections.pages.home = { ...server, path: '/' };
  const scripts = await findLoadScripts(project, survey.sources, survey.server !== undefined);
  for (const [name, check] of Object.entries(scripts.checks)) sections.load[name] = { ...server, ...check };
  remarks.push(...scripts.remarks);
  if (survey.loadPath && Object.keys(sections.load).length === 0)
    sections.load.api = { ...server, path: survey.loadPath };
  if (survey.server && (pages || Object.keys(sections.load).length > 0)) sections.servers.app = survey.server;

  if (
    extended.length === 0 &&
    Object.values(sections).every((section) => Object.keys(section).length === 0)
  ) {
    sections.bundles.app = { files: 'dist/**/*.js' };
    remarks.push(
      'No build output or server was recognised, so `files` is a guess. Correct it before the first run.',
    );
  }
  return { text: render({ extends: extended, ...sections }), remarks };
}
