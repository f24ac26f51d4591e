import { join } from 'node:path';
import * as z from 'zod';
import { messageOf, tried } from '../../../../model/errors.ts';
import { ownAddresses, type ScriptRun } from '../script-engine.ts';
import { type Archive, readArchive } from './archive.ts';
import { ARCHIVE_FILE, assertRan, K6_ARGUMENTS, type RunK6 } from './program.ts';
import { scenarioSchema, UNSET } from './scenarios.ts';

/** Long enough for k6 to fetch a script's imports and extensions. */
const TIMEOUT = 5 * 60_000;
/** What k6 exits with when the script itself is at fault. */
const OF_THE_SCRIPT = [104, 107];
/** `run` and `archive` give `iterations` or `duration` one user by default, and `inspect` gives them none. */
const NO_USERS = /scenario default has configuration errors: the number of VUs \w+ be more than 0/;
const LOADS = ['duration', 'iterations', 'stages', 'scenarios'];

const optionsSchema = z.object({
  scenarios: z.record(z.string(), scenarioSchema),
  vus: z.number().nullish(),
  hosts: z.record(z.string(), z.string()).nullish(),
  blacklistIPs: z.array(z.unknown()).nullish(),
  setupTimeout: z.string().nullish(),
  teardownTimeout: z.string().nullish(),
});

/** A script's options, with its load spelt out as scenarios. */
export type K6Options = z.output<typeof optionsSchema>;

/** What k6 tells of a script without running it. Either part may be beyond an old or unusual k6. */
export interface Inspected {
  options: K6Options | undefined;
  archive: Archive | undefined;
  /** What k6 said, when one is missing. */
  trouble: string;
}

/** Throws if the script does not load. */
export async function inspectOptions(k6: RunK6, run: ScriptRun): Promise<Omit<Inspected, 'archive'>> {
  const ended = await k6(run, {
    args: K6_ARGUMENTS.inspect(),
    what: '`k6 inspect`',
    timeout: TIMEOUT,
    capture: true,
  });
  const { ending, stdout, log } = ended.child;
  // Only then, since from k6 2.1 the variable replaces a script's scenarios.
  if (NO_USERS.test(log) && !run.env.K6_VUS)
    return inspectOptions(k6, { ...run, env: { ...run.env, K6_VUS: '1' } });
  if (OF_THE_SCRIPT.includes(ending?.code ?? 0)) assertRan(ended);
  const options = tried(() => optionsSchema.parse(JSON.parse(stdout)));
  return { options, trouble: options ? '' : log };
}

async function makeArchive(k6: RunK6, run: ScriptRun): Promise<Omit<Inspected, 'options'>> {
  const ended = await k6(run, {
    args: K6_ARGUMENTS.archive(run.folder),
    what: '`k6 archive`',
    timeout: TIMEOUT,
  });
  const { ending, log } = ended.child;
  if (OF_THE_SCRIPT.includes(ending?.code ?? 0)) assertRan(ended);
  if (ending?.code !== 0) return { archive: undefined, trouble: log };
  return readArchive(join(run.folder, ARCHIVE_FILE)).then(
    (archive) => ({ archive, trouble: '' }),
    (error: unknown) => ({ archive: undefined, trouble: messageOf(error) }),
  );
}

export async function inspectScript(k6: RunK6, run: ScriptRun): Promise<Inspected> {
  const [inspected, archived] = await Promise.all([inspectOptions(k6, run), makeArchive(k6, run)]);
  const written = archived.archive?.metadata.options;
  // From k6 2.1, `vus` alone is spelt out as an iteration for each user, which hides that the script asks for no load.
  if (inspected.options && written && !LOADS.some((name) => written[name]))
    inspected.options.scenarios = UNSET;
  return { ...inspected, ...archived, trouble: inspected.trouble || archived.trouble };
}

/** Options are worked out once, for the archive. Those that hold a server's address suit no other run. */
export function holdsAnAddress({ archive }: Inspected, run: ScriptRun): boolean {
  const options = JSON.stringify(archive?.metadata.options ?? {});
  return ownAddresses(run).some(({ port, hostname }) =>
    new RegExp(`\\b${port || hostname}\\b`).test(options),
  );
}
