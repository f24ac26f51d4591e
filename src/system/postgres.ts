import pg from 'pg';
import { messageOf } from '../model/errors.ts';
import {
  decoded,
  formatServiceUrl,
  isOnThisMachine,
  optionOf,
  parseServiceUrl,
  type ServiceUrl,
  withOption,
} from '../model/service-url.ts';

const CONNECT_TIMEOUT = 10_000;

/** Each driver has its own words for TLS, and ours takes any that it does not know for "require". */
function tlsModeOf(url: ServiceUrl): string | undefined {
  const mode = (optionOf(url, 'sslmode') ?? optionOf(url, 'ssl'))?.toLowerCase();
  if (/^(disabled?|false|0|off)$/.test(mode ?? '')) return 'disable';
  if (/^(prefer(red)?|allow)$/.test(mode ?? '')) return 'prefer';
  // A server on this machine has a certificate that it made itself.
  return mode && (mode === 'no-verify' || isOnThisMachine(url) ? 'no-verify' : 'verify-full');
}

async function open(
  url: ServiceUrl,
  mode: string | undefined,
  settings: pg.ClientConfig,
): Promise<pg.Client> {
  const [user = '', ...password] = url.login.slice(0, -1).split(':');
  const escaped = [user, ...(password.length > 0 ? [password.join(':')] : [])].map((part) =>
    encodeURIComponent(decoded(part)),
  );
  const plain = { ...url, scheme: 'postgres', login: url.login && `${escaped.join(':')}@` };
  const own = withOption(
    withOption(withOption(plain, 'ssl'), 'sslmode', mode),
    'application_name',
    'perf-gate',
  );
  const client = new pg.Client({
    connectionString: formatServiceUrl(own),
    connectionTimeoutMillis: CONNECT_TIMEOUT,
    ...settings,
  });
  // A lost connection shows in the next query.
  client.on('error', () => {});
  try {
    await client.connect();
    return client;
  } catch (error) {
    await client.end().catch(() => {});
    throw error;
  }
}

/** A connection of our own to the database that a URL names, whichever driver it was written for. */
export async function connectToPostgres(
  address: string | ServiceUrl,
  settings: pg.ClientConfig = {},
): Promise<pg.Client> {
  const url = typeof address === 'string' ? parseServiceUrl(address) : address;
  if (!url) throw new Error('its address is not a URL');
  const mode = tlsModeOf(url);
  if (mode !== 'prefer') return open(url, mode, settings);
  return open(url, 'no-verify', settings).catch((error: unknown) =>
    /SSL/.test(messageOf(error)) ? open(url, 'disable', settings) : Promise.reject(error),
  );
}

/** Does work on a connection of its own. */
export async function withPostgres<T>(
  url: string | ServiceUrl,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = await connectToPostgres(url);
  return work(client).finally(() => client.end().catch(() => {}));
}
