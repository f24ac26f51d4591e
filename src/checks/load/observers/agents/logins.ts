import {
  databaseNameIn,
  decoded,
  formatServiceUrl,
  isOnThisMachine,
  parseServiceUrl,
  withOption,
} from '../../../../model/service-url.ts';
import { loginOf } from '../../../../sides/data/databases.ts';
import type { Surroundings } from '../../../../sides/data/variables.ts';
import type { AppLogin } from './report.ts';

/**
 * The URL at which a plan's own connection logs in as the app does. Where a driver kept its password to itself, it is
 * that of the same database and user among those that the server's variables name.
 */
export function urlOf(
  type: 'postgres' | 'mysql',
  login: AppLogin,
  { databases, variables }: Surroundings,
): string | undefined {
  const { host, port, user, password, database, tls } = login;
  const same = databases.find(
    ({ url }) =>
      url?.type === type &&
      (!database || databaseNameIn(url) === database) &&
      (!user || [user, ''].includes(decoded(url.login.replace(/[:@].*/s, '')))),
  );
  if (!password && same) return same.source;
  const place = host?.startsWith('/') ? encodeURIComponent(host) : host?.includes(':') ? `[${host}]` : host;
  const url = parseServiceUrl(
    `${type}://${loginOf(user ?? '', password ?? (type === 'postgres' ? variables.PGPASSWORD : ''))}${place || 'localhost'}${port ? `:${port}` : ''}/${encodeURIComponent(database ?? '')}`,
  );
  // A password only goes to another machine in the clear if the app sends it so.
  const mode = url && isOnThisMachine(url) ? 'prefer' : tls === false ? 'disable' : 'require';
  return url && formatServiceUrl(withOption(url, 'sslmode', host?.startsWith('/') ? 'disable' : mode));
}
