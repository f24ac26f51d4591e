import { posix } from 'node:path';
import type { Project } from '../../budgets/read/project.ts';

interface LoadScripts {
  /** Load checks by name, as the budgets file has them, less their `server`. */
  checks: Record<string, object>;
  remarks: string[];
}

/** Whether a source file is a load test, and so says nothing about the app. */
export function isLoadScript(text: string): boolean {
  return /from\s+['"]k6\/http['"]/.test(text) && /export\s+(default|const\s+options)/.test(text);
}

/** A check for each load script that can be run. `sources` has the text of each JavaScript and TypeScript file. */
export async function findLoadScripts(
  _project: Project,
  sources: ReadonlyMap<string, string>,
  hasServer: boolean,
): Promise<LoadScripts> {
  const found: LoadScripts = { checks: {}, remarks: [] };
  for (const [file, text] of sources) {
    if (!isLoadScript(text)) continue;
    const { name } = posix.parse(file);
    const usesBaseUrl = text.includes('BASE_URL');
    if (usesBaseUrl && hasServer) found.checks[name in found.checks ? file : name] = { script: file };
    else
      found.remarks.push(
        `Left out the k6 script ${file}: ${usesBaseUrl ? 'no server was found to run it against' : 'its URLs must start with `__ENV.BASE_URL`'}.`,
      );
  }
  return found;
}
