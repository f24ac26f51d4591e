import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Project } from '../../budgets/read/project.ts';
import { modulesNamedIn, withoutComments } from '../../checks/load/workloads/script-sources.ts';
import { distinct } from '../../model/arithmetic.ts';
import { tried } from '../../model/errors.ts';
import { settingsFor } from './script-settings.ts';

interface LoadScripts {
  /** Load checks by name, as the budgets file has them, less their `server`. */
  checks: Record<string, object>;
  remarks: string[];
}

const SENDS_TRAFFIC = /^k6\/(http|ws|net\/grpc|(experimental\/)?websockets)$/;
const IS_A_TEST = /export\s+(default|(const|let|var)\s+options)\b/;
const OPENED_JSON = /\bopen\(\s*['"`]([^'"`\n]+\.json)['"`]/g;

/** Whether a source file is part of a load test, and so says nothing about the app. */
export function isLoadScript(text: string): boolean {
  return text.includes('k6') && modulesNamedIn(text).some((name) => /^k6(\/|$)/.test(name));
}

/** A file, and all that it imports from the project. */
function withImports(file: string, sources: ReadonlyMap<string, string>): string[] {
  const files = new Set([file]);
  for (const each of files) {
    for (const name of modulesNamedIn(sources.get(each) ?? '').filter((one) => one.startsWith('.'))) {
      const path = posix.join(posix.dirname(each), name);
      if (sources.has(path)) files.add(path);
    }
  }
  return [...files];
}

/** The k6 scripts, each with its imports. k6 wants a whole file name in an import, so few other files look like one. */
function scriptsIn(sources: ReadonlyMap<string, string>): string[][] {
  const tests = [...sources]
    .filter(([, text]) => IS_A_TEST.test(text) && (isLoadScript(text) || /\boptions\b/.test(text)))
    .map(([file]) => withImports(file, sources))
    .filter((files) =>
      files.some((file) => modulesNamedIn(sources.get(file) ?? '').some((name) => SENDS_TRAFFIC.test(name))),
    );
  const imported = new Set(tests.flatMap((files) => files.slice(1)));
  return tests.filter(([file = '']) => !imported.has(file));
}

/** A script may keep its address or its options in a JSON file. */
function textsOf(files: string[], sources: ReadonlyMap<string, string>, { folder }: Project): string[] {
  const code = files.map((file) => withoutComments(sources.get(file) ?? ''));
  const opened = files.flatMap((file, index) =>
    [...(code[index] ?? '').matchAll(OPENED_JSON)].map(([, name = '']) =>
      join(folder, posix.dirname(file), name),
    ),
  );
  const settings = distinct(opened).flatMap((path) => tried(() => readFileSync(path, 'utf8')) ?? []);
  // A list is data.
  return [...code, ...settings.filter((text) => text.trimStart().startsWith('{'))];
}

/** A check for each load script that can be run. `sources` has the text of each JavaScript and TypeScript file. */
export async function findLoadScripts(
  project: Project,
  sources: ReadonlyMap<string, string>,
  hasServer: boolean,
): Promise<LoadScripts> {
  const found: LoadScripts = { checks: {}, remarks: [] };
  for (const files of scriptsIn(sources)) {
    const [script = ''] = files;
    const read = hasServer ? settingsFor(textsOf(files, sources, project)) : undefined;
    if (read) {
      const { name } = posix.parse(script);
      found.checks[Object.hasOwn(found.checks, name) ? script : name] = { script, ...read.settings };
      found.remarks.push(`Added the k6 script ${script}.`, ...read.remarks.map((remark) => `  ${remark}`));
    } else {
      const why = hasServer
        ? 'its address was not found. Add a check for it under `load`, with the address that it calls as `target`'
        : 'no server was found to run it against';
      found.remarks.push(`Left out the k6 script ${script}: ${why}.`);
    }
  }
  return found;
}
