import { Document, isMap, isScalar, Scalar } from 'yaml';
import { ownCommand, REPOSITORY } from '../../system/own-files.ts';
import { Blank } from './shape.ts';

/** The comment at the top of a file, whose example is a budget that one of these sections takes. */
function headerFor(sections: string[]): string[] {
  const example = sections.includes('bundles')
    ? 'size: { max: 200 kB, tolerance: 5 kB }'
    : sections.includes('load')
      ? 'p95: { max: 300 ms }'
      : 'lcp: { max: 2.5 s }';
  return [
    `yaml-language-server: $schema=https://raw.githubusercontent.com/${REPOSITORY}/v1/budgets/schema.json`,
    '',
    'perf-gate compares your change (head) with the code that it started from (base).',
    'A check fails when head is clearly worse. To set a budget of your own, add to the check:',
    '  budgets:',
    `    ${example}`,
    'It replaces the default budget for that metric, and the other defaults stay.',
    `\`${ownCommand()} validate\` lists every budget in force.`,
  ];
}

const COMMENTS: Record<string, string> = {
  extends: "Budgets that come from elsewhere. Other tools' files are read as they are.",
  install: 'Run once for base and once for head.',
  build: 'Run once for base and once for head, after the install.',
  servers: 'Each is started once for base and once for head.',
  bundles: 'Compressed sizes of built files. With `entry`, also of what each page loads first.',
  pages: 'Pages to open in Chrome, for Lighthouse and for counts such as requests and DOM nodes.',
  load: 'Load tests: a `path` that perf-gate sends requests to, or a k6 `script`.',
};

export const BLANK_MARK = '# FILL IN:';

function marked(_key: unknown, value: unknown): unknown {
  if (!(value instanceof Blank)) return value;
  return Object.assign(new Scalar(null), { comment: `${BLANK_MARK.slice(1)} ${value.wanted}` });
}

/** The text of a budgets file, without its empty sections. */
export function renderBudgets(content: Record<string, object | string | undefined>): string {
  const sections = Object.entries(content).filter(([, section = {}]) => Object.keys(section).length > 0);
  const document = new Document(Object.fromEntries(sections), marked, { aliasDuplicateObjects: false });
  document.commentBefore = headerFor(sections.map(([name]) => name))
    .map((line) => ` ${line}`)
    .join('\n');
  for (const [index, { key }] of (isMap(document.contents) ? document.contents.items : []).entries()) {
    if (isScalar(key))
      Object.assign(key, { commentBefore: ` ${COMMENTS[String(key.value)]}`, spaceBefore: index > 0 });
  }
  return document.toString({ lineWidth: 0, nullStr: '' });
}
