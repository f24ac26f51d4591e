import { distinct } from '../../../model/arithmetic.ts';
import { GateError } from '../../../model/errors.ts';
import { listNames, quoted } from '../../../model/format.ts';
import type { ScriptTraffic } from '../../../model/plan.ts';
import { parseServiceUrl } from '../../../model/service-url.ts';
import { LOOPBACK } from '../../../sides/urls.ts';
import type { Environment } from '../../../system/environment.ts';
import { ownAddresses, type ScriptRun } from './script-engine.ts';

// Any address in a script may be production. So it reaches the side's servers, the side's local databases and the
// hosts that the user allows, and each tool's fence shuts out the rest. An address here is `host:port`, or `host`
// for all of its ports.

const LOOPBACK_NAMES = ['localhost', '127.0.0.1'];
/** The schemes of an app or a proxy. */
const NO_DATABASE = /^(http|ws|grpc|socks|tcp)/;
/** A tool would dial the proxy, and the proxy any address. */
export const PROXIES = /^(https?|all)_proxy$/i;

export function isThisMachine(hostname: string): boolean {
  return [...LOOPBACK, ...LOOPBACK_NAMES].includes(hostname);
}

export function splitAddress(address: string): { host: string; port: string | undefined } {
  const [, host = '', port] = /^(.*?)(?::(\d+))?$/.exec(address) ?? [];
  return { host, port };
}

/** An address under each name that leads to it. */
function withAliases(address: string): string[] {
  const { host } = splitAddress(address);
  return LOOPBACK_NAMES.includes(host)
    ? LOOPBACK_NAMES.map((name) => address.replace(host, name))
    : [address];
}

/** Each address under which a script may dial an origin. */
export function dialledAs(origin: string): string[] {
  const { hostname, port, protocol } = new URL(origin);
  // An app behind TLS that it knows nothing of redirects to `http`.
  const ports = port ? [port] : protocol === 'https:' ? ['443', '80'] : ['80'];
  return ports.flatMap((each) => withAliases(`${hostname}:${each}`));
}

/** Those on this machine, or in a container beside it, which has a name without a dot. */
function localDatabases(env: Environment): string[] {
  const { PGHOST, PGPORT } = env;
  const postgres = (PGHOST || PGPORT) && `postgres://${PGHOST || 'localhost'}:${PGPORT ?? ''}`;
  return [...Object.values(env), postgres].flatMap((value) => {
    const { protocol = '', hostname = '', port } = URL.parse(value ?? '') ?? {};
    const dialled = port || parseServiceUrl(value ?? '')?.port;
    const isLocal = isThisMachine(hostname) || /^[a-z][\w-]*$/i.test(hostname);
    return isLocal && dialled && !NO_DATABASE.test(protocol) ? `${hostname.toLowerCase()}:${dialled}` : [];
  });
}

/** The addresses that a run may dial as they are. */
export function openAddresses(run: ScriptRun, { allowedHosts }: ScriptTraffic): string[] {
  return distinct([
    ...ownAddresses(run).flatMap(({ origin }) => dialledAs(origin)),
    ...[...localDatabases(run.env), ...allowedHosts].flatMap(withAliases),
  ]);
}

/** The error for a run that was kept from these origins or addresses. */
export function notAllowed(blocked: string[], targets: string[]): GateError {
  const entries = blocked.map((each) => {
    const { host, port } = splitAddress(each.includes('//') ? (dialledAs(each)[0] ?? '') : each);
    const hasOtherUses = isThisMachine(host) || targets.some((origin) => new URL(origin).hostname === host);
    return hasOtherUses ? `${host}:${port}` : host;
  });
  const origin = targets.length === 0 && blocked.find((each) => each.includes('//'));
  const asTarget = origin ? `add ${quoted(`target: ${origin}`)} to the check` : 'add it to `target`';
  return new GateError(
    `The script also needs ${listNames(blocked, 3)}, which it could not reach: every address but the server under test is blocked. If that is the app under test, ${asTarget}. If it may get the script's load, add ${quoted(`allow-hosts: [${distinct(entries).join(', ')}]`)} to the check.`,
  );
}
