import type { Server } from '../../../../model/plan.ts';
import {
  formatServiceUrl,
  isOnThisMachine,
  parseServiceUrl,
  type ServiceType,
  type ServiceUrl,
  withOption,
} from '../../../../model/service-url.ts';
import { type Database, databasesIn } from '../../../../sides/data/databases.ts';
import { LOOPBACK } from '../../../../sides/urls.ts';
import type { Environment } from '../../../../system/environment.ts';
import type { Service } from '../../traces/call.ts';
import { ENCRYPTED, type Protocol } from './wire/protocol.ts';

interface Tappable {
  service: Service;
  /** Each is loaded when it is first needed. */
  load(): Promise<Protocol>;
}

export const TYPES: Partial<Record<ServiceType, Tappable>> = {
  postgres: { service: 'sql', load: async () => (await import('./wire/postgres.ts')).postgresProtocol },
  mysql: { service: 'sql', load: async () => (await import('./wire/mysql.ts')).mysqlProtocol },
  redis: { service: 'redis', load: async () => (await import('./wire/redis.ts')).redisProtocol },
  mongodb: { service: 'mongodb', load: async () => (await import('./wire/mongodb.ts')).mongodbProtocol },
  http: { service: 'http', load: async () => (await import('./wire/http.ts')).httpProtocol },
};

/** A service that a variable names: by its URL, or by its host and its port. */
export interface Address {
  variable: string;
  type: Tappable;
  host: string;
  port: number;
  /** The host and port as they are written. */
  written: string;
  /** Its URL, with the login. */
  source: string;
  /** The variables that lead to another host and port. */
  at(authority: string): Environment;
  /** Why it is left alone, as the end of the sentence "It …". */
  obstacle: string | undefined;
  /** What turns TLS off, in the words of the driver that the scheme names. */
  withoutTls: string | undefined;
}

const WANTS_TLS =
  /[?&](ssl-?_?mode=(require|verify)|(use)?ssl=(?!false|0|disable|prefer|allow)|tls=(?!false)|sslaccept=)/i;
const GOES_ELSEWHERE = /[?&](host|hostaddr|port|socket|socketPath|unix_socket)=/i;
/** A driver may crash on another's option, so there is no advice for one that is not known. The first that fits counts. */
const WITHOUT_TLS: [scheme: RegExp, option: string][] = [
  [/\+asyncpg$/, 'ssl=disable'],
  [/^jdbc:mysql$/, 'sslMode=DISABLED'],
  [/^jdbc:mariadb$/, 'sslMode=disable'],
  [/^(mysql2|trilogy)$/, 'ssl_mode=disabled'],
  [/\+(pymysql|mysqlconnector)$/, 'ssl_disabled=true'],
  [/^ecto$/, 'ssl=false'],
  [/^mongodb$/, 'tls=false'],
  [/^(jdbc:)?(postg|psql|pgsql)\w*(\+psycopg\w*)?$/, 'sslmode=disable'],
];

function obstacleIn({ scheme, authority, host, query }: ServiceUrl): string | undefined {
  if (/^(https|rediss|valkeys)$/i.test(scheme) || WANTS_TLS.test(query)) return ENCRYPTED;
  if (scheme.endsWith('+srv') || authority.includes(',') || /[?&]loadBalanced=/i.test(query))
    return 'is a cluster';
  return !host || GOES_ELSEWHERE.test(query) ? 'names no host and port in the usual place' : undefined;
}

function addressOf(variable: string, value: string): Address | undefined {
  const url = parseServiceUrl(value);
  const type = url && TYPES[url.type];
  if (!type) return undefined;
  // The member of a replica set tells a driver its own address, which the driver would go on with.
  const direct =
    url.type === 'mongodb' ? withOption({ ...url, path: url.path || '/' }, 'directConnection', 'true') : url;
  return {
    variable,
    type,
    host: url.host ?? '',
    port: url.port,
    written: url.authority,
    source: value,
    at: (authority) => ({ [variable]: formatServiceUrl({ ...direct, authority }) }),
    obstacle: obstacleIn(url) ?? (value.includes('${') ? 'is only filled in by the app' : undefined),
    withoutTls: WITHOUT_TLS.find(([scheme]) => scheme.test(url.scheme.toLowerCase()))?.[1],
  };
}

/** Where the app has no variable for the port, it would miss the tap, so its host must stay as it is. */
function addressInParts({ parts, source, url }: Database, variables: Environment): Address | [] {
  // Without a host, a driver may use a socket file, whose name holds the port.
  const address = parts?.host && url && addressOf(parts.host, source);
  if (!address || address.obstacle || !(variables[parts.port] ?? isOnThisMachine(url))) return [];
  const at = (authority: string): Environment => {
    const [host, port] = authority.split(':');
    return { ...(variables[parts.port] && { [address.variable]: host }), [parts.port]: port };
  };
  return { ...address, at, withoutTls: undefined };
}

/** The services in a server's variables. An HTTP URL only counts in its `env`: elsewhere it may be for anything. */
export function addressesIn(variables: Environment, { env }: Server): Address[] {
  const isOwn = ({ host, port }: Address): boolean =>
    [...LOOPBACK, 'localhost', '::1', '0.0.0.0'].includes(host) && String(port) === variables.PORT;
  const urls = Object.entries(variables).flatMap(([variable, value = '']) => {
    const address = addressOf(variable, value);
    if (!address || (address.type.service === 'http' && (!(variable in env) || /_proxy$/i.test(variable))))
      return [];
    return isOwn(address) ? { ...address, obstacle: "is the server's own address" } : address;
  });
  return [...urls, ...databasesIn(variables, []).flatMap((database) => addressInParts(database, variables))];
}
