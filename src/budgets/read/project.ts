import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { GateError } from '../../model/errors.ts';
import type { Context } from '../../system/context.ts';
import { readText } from '../../system/files.ts';
import { CAPS } from '../caps.ts';
import { parseText, type Document } from './document.ts';

/** The working directory that budgets files are read from. */
export interface Project {
  context: Context;
  folder: string;
}

const SCRIPT_TIMEOUT = 30_000;
const MARK = '\0perf-gate\0';

/** Prints a module's export as JSON, after a mark, since the module may print things of its own. */
const EVALUATE = `
  const module = await import(process.argv[1]);
  const exported = await (module.default ?? { ...module });
  const replace = (_, value) => typeof value === 'function' ? '[function]' : value instanceof RegExp ? value.source : value;
  const json = JSON.stringify(typeof exported === 'function' ? await exported() : exported, replace);
  process.stdout.write(${JSON.stringify(MARK)} + json, () => process.exit(0));`;

/** Another tool's config in JavaScript is the project's code, so it runs in a child, away from the token. */
async function evaluate({ context, folder }: Project, file: string): Promise<Document> {
  const url = pathToFileURL(resolve(folder, file)).href;
  const command = [process.execPath, '--input-type=module', '-e', EVALUATE, url];
  const launch = { command, cwd: folder, env: context.env, capture: true };
  const { stdout } = await context.processes.run({
    ...launch,
    what: `Loading \`${file}\``,
    timeout: SCRIPT_TIMEOUT,
  });
  const json = stdout.slice(stdout.lastIndexOf(MARK) + MARK.length);
  if (json.length > CAPS.fileBytes) throw new GateError(`\`${file}\` exports more than the limit of 1 MB.`);
  return parseText(json, file);
}

/** Reads a file, named relative to the working directory. */
export async function readDocument(project: Project, file: string): Promise<Document> {
  const text = readText(resolve(project.folder, file), file, CAPS.fileBytes);
  return /\.[cm]?[jt]s$/.test(file) ? evaluate(project, file) : parseText(text, file);
}
