import { existsSync, lstatSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { failureOf, GateError, messageOf, tried } from '../model/errors.ts';
import { isReportFile, REPORTS_FOLDER } from '../model/report-files.ts';
import { emptyResult, type Result, resultSchema } from '../model/result.ts';
import { renderHtml } from '../report/html/report.ts';
import { renderMarkdown } from '../report/markdown.ts';
import type { Context } from '../system/context.ts';
import { textOf } from '../system/files.ts';
import { removeExports, writeExports } from './exports.ts';

export const DEFAULT_OUT = 'perf-gate-results';
export const RESULT_FILE = 'result.json';

/** The files that we write, each with what tells it from a file of the user's. */
const SIGNS: Record<string, (text: string) => boolean> = {
  [RESULT_FILE]: (text) => resultSchema.safeParse(JSON.parse(text), { jitless: true }).success,
  'report.md': (text) => /^### \S+ perf-gate: .*<\/sub>\n$/s.test(text),
  'report.html': (text) => /^<!doctype html>\n(<.*\n)*?<title>perf-gate: /.test(text),
};

/** The first file in a folder that has a name of ours, and that no run of ours wrote. */
function foreignIn(out: string): string | undefined {
  const present = Object.keys(SIGNS).filter((name) => lstatSync(join(out, name), { throwIfNoEntry: false }));
  const isOurs = (name: string): boolean | undefined =>
    tried(() => lstatSync(join(out, name)).isFile() && SIGNS[name]?.(textOf(join(out, name))));
  // A report without its result is one that someone has put there to keep.
  return present.find((name) => !present.includes(RESULT_FILE) || !isOurs(name));
}

/** Makes the output folder, which then ignores itself in git. One that was there is left as it is. */
export function createOut(out: string): void {
  try {
    if (mkdirSync(out, { recursive: true })) writeFileSync(join(out, '.gitignore'), '*\n');
  } catch (error) {
    throw new GateError(`Cannot write to the output folder \`${out}\`: ${messageOf(error)}`);
  }
  const foreign = basename(out) === DEFAULT_OUT ? undefined : foreignIn(out);
  if (foreign)
    throw new GateError(
      `\`${join(out, foreign)}\` is not perf-gate's, and would be overwritten. Move it, or give \`--out\` another folder.`,
    );
}

/** Removes an earlier run's files, so that none can be taken for this run's. */
export function clearOut(out: string): void {
  removeExports(out);
  createOut(out);
  const folder = join(out, REPORTS_FOLDER);
  const ours = (existsSync(folder) ? readdirSync(folder) : [])
    .map((name) => `${REPORTS_FOLDER}/${name}`)
    .filter(isReportFile);
  for (const name of [...Object.keys(SIGNS), ...ours]) rmSync(join(out, name), { force: true });
}

/** Writes the result and its reports. Gives the result without secrets, which is the only one to show anywhere. */
export function writeOutputs({ secrets, log }: Context, out: string, measured: Result): Result {
  const result = secrets.hideInResult(measured);
  createOut(out);
  writeFileSync(join(out, RESULT_FILE), `${JSON.stringify(result)}\n`);
  writeFileSync(join(out, 'report.md'), renderMarkdown(result));
  writeFileSync(join(out, 'report.html'), renderHtml(result));
  writeExports(log, out, result);
  return result;
}

/** Tells other systems of an error that left no result. The other files stay, since they may be the only copy. */
export function writeFailure({ secrets, log }: Context, out: string, thrown: unknown): void {
  removeExports(out);
  // A folder that cannot be used is either this very error, or the next one that the user meets.
  tried(() => {
    createOut(out);
    writeExports(log, out, secrets.hideInResult({ ...emptyResult(), errors: [failureOf(thrown)] }));
  });
}
