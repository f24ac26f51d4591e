import { GateError } from '../../model/errors.ts';
import type { Secrets } from '../../model/secrets.ts';
import type { Environment } from '../../system/environment.ts';

/** Where a value is used, which tells how much of it is secret. */
export type Use = 'url' | 'credential' | 'env' | 'script';

/** Fills in `${NAME}`. An error's message continues a sentence about the setting. */
export type Expand = (text: string, use: Use) => string;

/** Known only when a server starts, and filled in then. */
const LATE = /^(PORT|PERF_GATE_(SIDE|URL_\w+))$/;
/** Values that tell a program how to run. Hiding them would only mangle reports. */
const COMMONPLACE =
  /^(production|development|staging|preview|testing|localhost|application\/json|[\d.]{1,15})$/i;

const SHORTEST_SECRET_PATH = 24;

export function expander(env: Environment, secrets: Secrets): Expand {
  const fill: Expand = (text, use) =>
    text.replace(/\$\{([A-Za-z_]\w*)\}/g, (written, name: string) => {
      const isEnv = use === 'env' || use === 'script';
      const value = env[name];
      if (isEnv && LATE.test(name)) return written;
      // For a script it is the side's address, which is as late to be known.
      if (use === 'script' && name === 'BASE_URL' && value === undefined) return written;
      // GitHub gives a fork's run an empty string for each secret.
      if (value === undefined || (value === '' && !isEnv)) {
        if (/^(GITHUB|GH)_TOKEN$/.test(name))
          throw new GateError(
            `uses \`${written}\`, which is kept from the project. Set PERF_GATE_GITHUB_TOKEN to pass one on.`,
          );
        throw new GateError(
          `uses \`${written}\`, but ${name} is ${value === '' ? 'empty' : 'not set'}. Set it in the environment (in a workflow: under the step's \`env\`).`,
        );
      }
      if (use !== 'credential' && /^[a-z][a-z\d+.-]*:\/\//i.test(value))
        secrets.addUrl(value, { query: true });
      else if (use === 'credential') secrets.addHeader(value);
      else if (!COMMONPLACE.test(value)) secrets.add(value);
      // A webhook's secret is its path.
      const path = isEnv ? (URL.parse(value)?.pathname ?? '') : '';
      if (path.length >= SHORTEST_SECRET_PATH) secrets.add(path);

      return value;
    });
  return (text, use): string => {
    const filled = fill(text, use);
    // A password may be written into the file itself.
    secrets.addUrl(filled, { query: false });
    return filled;
  };
}

/** For a file that is only read for its budgets. */
export const unexpanded: Expand = (text) => text;
