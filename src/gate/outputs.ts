import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GateError, messageOf } from '../model/errors.ts';
import { isReportFile, REPORTS_FOLDER } from '../model/report-files.ts';
import type { Result } from '../model/result.ts';
import { renderHtml } from '../report/html/report.ts';
import { renderMarkdown } from '../report/markdown.ts';
import type { Context } from '../system/context.ts';

export const DEFAULT_OUT = 'perf-gate-results';
export const RESULT_FILE = 'result.json';

/** Makes the output folder. One of our own ignores itself in git; one that holds other files is left as it is. */
export function createOut(out: string): void {
  try {
    mkdirSync(out, { recursive: true });
    if (readdirSync(out).length === 0) writeFileSync(join(out, '.gitignore'), '*\n');
  } catch (error) {
    throw new GateError(`Cannot write to the output folder \`${out}\`: ${messageOf(error)}`);
  }
}

/** Removes an earlier run's files, so that none can be taken for this run's. */
export function clearOut(out: string): void {
  createOut(out);
  const folder = join(out, REPORTS_FOLDER);
  const ours = (existsSync(folder) ? readdirSync(folder) : [])
    .map((name) => `${REPORTS_FOLDER}/${name}`)
    .filter(isReportFile);
  for (const name of [RESULT_FILE, 'report.md', 'report.html', ...ours])
    rmSync(join(out, name), { force: true });
}

/** Writes the result and its reports. Gives the result without secrets, which is the only one to show anywhere. */
export function writeOutputs({ secrets }: Context, out: string, measured: Result): Result {
  const result = secrets.hideIn(measured);
  createOut(out);
  writeFileSync(join(out, RESULT_FILE), `${JSON.stringify(result)}\n`);
  writeFileSync(join(out, 'report.md'), renderMarkdown(result));
  writeFileSync(join(out, 'report.html'), renderHtml(result));
  return result;
}
