import * as z from 'zod';
import { tried } from '../../model/errors.ts';
import { type Patch, rebase } from '../layer.ts';
import { readBudgetJson } from './budget-json.ts';
import { type ForeignFile, strictest } from './foreign-file.ts';
import { readBlock } from './lhci-assertions.ts';
import {
  camelCase,
  entriesOf,
  NOT_CARRIED,
  openNamed,
  type Option,
  type Options,
  parseOption,
} from './lhci-options.ts';

function patternOf(option: Option | undefined): RegExp {
  try {
    return new RegExp(option ? parseOption(option, z.string()) : '');
  } catch (error) {
    if (!option || !(error instanceof SyntaxError)) throw error;
    option.file.refuse(option.path, 'is not a valid regular expression.');
    return /(?!)/;
  }
}

/** In a pattern's source: all up to the end of a host or port that it spells out. */
const ORIGIN = /^.*?(?::\\\/\\\/|:\d)(?:\[[^\]]*\]|\\[^/]|[^\\[$])*/;

/** A pattern is written for a whole URL. For a page that is known only by its path, any origin will do. */
function matches(pattern: RegExp, page: string): boolean {
  if (!page.startsWith('/')) return pattern.test(page);
  if (['http://localhost:8080', 'https://localhost'].some((origin) => pattern.test(origin + page)))
    return true;
  // It is no pattern any more if the origin ended inside a group.
  return tried(() => new RegExp(pattern.source.replace(ORIGIN, '^')).test(page)) ?? false;
}

/** The budgets of a page, given by its URL or its path. */
export async function readAssertions(
  file: ForeignFile,
  options: Options,
): Promise<(page: string) => Patch[]> {
  const last = (name: string): Option | undefined => options.get(name)?.at(-1);
  const [matrix, budgetsFile] = [last('assertMatrix'), last('budgetsFile')];
  const given = ['assertMatrix', 'budgetsFile', 'preset', 'assertions'].filter((name) => options.has(name));
  const alone = matrix ?? budgetsFile;
  if (alone && given.length > 1)
    alone.file.refuse(alone.path, `cannot stand beside \`${given[1]}\`: Lighthouse CI refuses that too.`);
  if (budgetsFile) {
    return readBudgetJson(
      ...(await openNamed(file, rebase('.', parseOption(budgetsFile, z.string())))),
      'all',
    );
  }
  if (matrix) {
    const rows = parseOption(matrix, z.array(z.unknown())).map((value, index) => {
      const row = new Map(
        entriesOf([{ value, file: matrix.file, path: [...matrix.path, index] }]).map(([key, option]) => [
          camelCase(key),
          option,
        ]),
      );
      for (const [key, { path }] of row) {
        if (!['matchingUrlPattern', 'preset', 'assertions'].includes(key))
          matrix.file.drop(path, NOT_CARRIED.get(key) ?? 'Lighthouse CI does not read it either');
      }
      const assertions = entriesOf([row.get('assertions') ?? []].flat());
      const written = row.get('matchingUrlPattern');
      const [pattern, patches] = [patternOf(written), readBlock({ preset: row.get('preset'), assertions })];
      if (written && patches.length > 0)
        file.layer.pageRules.push({
          origin: written.file.at(...written.path),
          pattern: String(written.value),
          matches: (page) => matches(pattern, page),
        });
      return { pattern, patches };
    });
    return (page) =>
      strictest(rows.flatMap(({ pattern, patches }) => (matches(pattern, page) ? patches : [])));
  }
  // This is what `lhci autorun` does with a file that neither asserts nor uploads.
  const fallback =
    given.length === 0 && !options.has('upload')
      ? { value: 'lighthouse:recommended', file, path: [] }
      : undefined;
  if (given.length === 0 && !fallback)
    file.warn([], 'This file asserts nothing, so its pages are measured and not judged.');
  const patches = readBlock({
    preset: last('preset') ?? fallback,
    assertions: entriesOf(options.get('assertions')),
  });
  return () => patches;
}
