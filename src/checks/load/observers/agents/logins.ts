import {
  databaseNameIn,
  decoded,
  formatServiceUrl,
  hostOf,
  isOnThisMachine,
  parseServiceUrl,
  type ServiceUrl,
  withOption,
} from '../../../../model/service-url.ts';
import { loginOf } from '../../../../sides/data/databases.ts';
import type { Surroundings } from '../../../../sides/data/variables.ts';
import type { AppLogin } from './report.ts';

/** What a side's server was told of its databases. */
export interface Known extends Pick<Surroundings, 'databases' | 'variables'> {
  /** By a tap's port, the URL that it stands for. */
  tapped: Map<number, string>;
}

const userOf = ({ login }: ServiceUrl): string => decoded(login.replace(/[:@].*/s, ''));

function isSameServer(one: ServiceUrl, other: ServiceUrl): boolean {
  const areLocal = isOnThisMachine(one) && isOnThisMachine(other);
  return one.type === other.type && one.port === other.port && (areLocal || hostOf(one) === hostOf(other));
}

/**
 * The URL at which a plan's own connection logs in as the app does, and not through a tap. Where a driver kept its
 * password to itself, it is the one that the server's variables give for that very server and user.
 */
export function urlOf(type: 'postgres' | 'mysql', login: AppLogin, known: Known): string | undefined {
  const { host, port, user, password, database, tls } = login;
  const isSocket = !!host?.startsWith('/');
  const place = isSocket ? encodeURIComponent(host ?? '') : host?.includes(':') ? `[${host}]` : host;
  const secret = password || (type === 'postgres' ? known.variables.PGPASSWORD : '');
  const own = parseServiceUrl(
    `${type}://${loginOf(user ?? '', secret)}${place || 'localhost'}${port ? `:${port}` : ''}/${encodeURIComponent(database ?? '')}`,
  );
  if (!own) return undefined;
  const tapped = isOnThisMachine(own) && parseServiceUrl(known.tapped.get(own.port) ?? '');
  const server = tapped ? { ...own, authority: tapped.authority, host: tapped.host, port: tapped.port } : own;
  const named = known.databases
    .flatMap(({ source }) => parseServiceUrl(source) ?? [])
    .find(
      (url) => isSameServer(url, server) && (user ? userOf(url) === user : databaseNameIn(url) === database),
    );
  const url = !password && named?.login.includes(':') ? { ...server, login: named.login } : server;
  // A password only goes to another machine in the clear if the app sends it so.
  const mode = isSocket ? 'disable' : isOnThisMachine(url) ? 'prefer' : tls ? 'require' : 'disable';
  return formatServiceUrl(withOption(url, 'sslmode', mode));
}
