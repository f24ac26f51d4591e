import { asHttp } from '../../../../model/addresses.ts';
import { distinct } from '../../../../model/arithmetic.ts';
import { GateError } from '../../../../model/errors.ts';
import { listNames, quoted } from '../../../../model/format.ts';
import type { ScriptTraffic } from '../../../../model/plan.ts';
import { dialledAs, notAllowed, openAddresses, splitAddress } from '../reach.ts';
import type { Relay } from '../relay.ts';
import type { ScriptRun } from '../script-engine.ts';
import { addressLike, addressVariables, fallbackOf, originsIn, variablesIn } from '../script-sources.ts';
import type { Ended } from './program.ts';
import type { Progress } from './progress.ts';
import type { Scenarios } from './scenarios.ts';

// Whether a script's load goes to the side under test, and what to write when it does not.

const SAME = 'so it would measure the same thing for base and head';

/** Whether an origin is one that `target` maps. */
export function isMapped(origin: string, { targets }: ScriptTraffic): boolean {
  return targets.flatMap(dialledAs).includes(dialledAs(origin)[0] ?? '');
}

/** The settings that would send the script to the side. */
function fixFor(origins: string[], sources: string[]): string {
  const [origin] = origins;
  const variable = addressVariables(variablesIn(sources).names).find((name) => name !== 'BASE_URL');
  const others = origins.length > 1 ? ` It also has ${listNames(origins.slice(1), 3)}.` : '';
  const byVariable =
    variable && quoted(`env: { ${variable}: "${addressLike(fallbackOf(sources.join('\n'), variable))}" }`);
  const byTarget = origin ? quoted(`target: ${origin}`) : '`target` with the address that it uses';
  return `Add ${byTarget} to the check${byVariable ? `, or ${byVariable}` : ''}.${others} Or start its URLs with \`__ENV.BASE_URL\`, which perf-gate sets to the address of the server under test.`;
}

/** Refuses a script that cannot know the side's address. `local` are the project's own among its sources. */
export function assertMayReach(
  traffic: ScriptTraffic,
  run: ScriptRun,
  local: string[],
  remote: string[],
): void {
  const { names, open } = variablesIn([...local, ...remote]);
  const { host, port } = new URL(run.baseUrl);
  const points = (name: string): boolean => [host, port].some((part) => run.env[name]?.includes(part));
  if (traffic.targets.length > 0 || open || names.some(points)) return;
  throw new GateError(
    `The script \`${traffic.script}\` reads no variable that holds the address of the server under test, ${SAME}. It was not run. ${fixFor(originsIn(local), local)}`,
  );
}

/** k6's browser looks names up for itself, so `target` cannot lead it to the side. */
export function assertRedirectable({ targets }: ScriptTraffic, scenarios: Scenarios): void {
  const [name] = Object.entries(scenarios).find(([, { options }]) => Object(options).browser) ?? [];
  if (name === undefined || targets.length === 0) return;
  throw new GateError(
    `The scenario ${quoted(name)} drives a browser, whose requests \`target\` cannot send to the server under test. It was not run. Start the script's URLs with \`__ENV.BASE_URL\`, and remove \`target\`.`,
  );
}

/** Refuses a run that needed a host that it may not reach. */
export function assertNoOtherHost(
  traffic: ScriptTraffic,
  run: ScriptRun,
  { log }: Ended,
  sources: string[],
): void {
  if (!log.blocked) return;
  const open = openAddresses(run, traffic);
  const isOther = (origin: string): boolean => {
    const [address = ''] = dialledAs(origin);
    return (
      !isMapped(origin, traffic) && !open.includes(address) && !open.includes(splitAddress(address).host)
    );
  };
  const others = (log.blocked.size > 0 ? [...log.blocked] : originsIn(sources)).map(asHttp).filter(isOther);
  if (others.length === 0) return;
  const written = originsIn(sources).map(asHttp);
  const [meant] = others.filter((origin) => written.includes(origin));
  // Allowing that host would send the load to the real app.
  if (
    meant &&
    traffic.targets.length > 0 &&
    addressVariables(variablesIn(sources).names).length === 0 &&
    !written.some((origin) => isMapped(origin, traffic))
  )
    throw new GateError(
      `\`target\` is ${listNames(traffic.targets, 3)}, which the script does not use. Its requests to ${quoted(meant)} were blocked. If that is the app under test, write ${quoted(`target: ${meant}`)}.`,
    );
  throw notAllowed(others, traffic.targets);
}

export function wentElsewhere(origins: string[], sources: string[], log?: string): GateError {
  const where = origins.length > 0 ? ` They went to ${listNames(origins, 3)}.` : '';
  const fix = fixFor(origins.length > 0 ? origins.slice(0, 1) : originsIn(sources), sources);
  return new GateError(
    `None of the requests of the script's load reached BASE_URL or a \`target\`, ${SAME}.${where} ${fix}`,
    log,
  );
}

interface Seen {
  ended: Ended;
  progress: Progress;
  relay: Relay;
}

/** Throws unless a brief run's load reached the relay, or showed nothing yet of where it goes. Gives whether it did reach it. */
export function assertReached(
  traffic: ScriptTraffic,
  run: ScriptRun,
  seen: Seen,
  sources: string[],
): boolean {
  const { ended, progress, relay } = seen;
  const origins = distinct([...progress.origins, ...ended.log.unanswered]);
  // A script may set a Host header of its own, and then that tells nothing.
  const known = [run.baseUrl, ...origins].map((url) => new URL(url).host);
  const plain = [...relay.hosts].every((host) => known.includes(host));
  const unmapped = origins.filter(
    (origin) => isMapped(origin, traffic) && plain && !relay.hosts.has(new URL(origin).host),
  );
  if (unmapped.length > 0)
    throw new GateError(
      `k6 did not send the traffic for ${listNames(unmapped, 3)} to the server under test, so no load was sent. Use a k6 that follows \`options.hosts\` in an archive, or start the script's URLs with \`__ENV.BASE_URL\`.`,
      ended.child.log,
    );
  if (relay.arrivals.some((time) => progress.isOfLoad(time))) return true;
  const exception = ended.log.firstInAnIteration;
  if (progress.sent) throw wentElsewhere([...progress.origins], sources);
  if (exception)
    throw new GateError(
      `The script threw an exception before it made a request: ${exception.text}.`,
      exception.log,
    );
  return false;
}
