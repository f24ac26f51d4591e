import type { Server } from '../../../model/plan.ts';
import { LOOPBACK } from '../../../sides/urls.ts';
import type { Environment } from '../../../system/environment.ts';
import type { Service } from './call.ts';
import { ENCRYPTED, type Protocol } from './wire/protocol.ts';

interface ServiceType {
  service: Service;
  scheme: RegExp;
  port: number;
  /** Each is loaded when it is first needed. */
  load(): Promise<Protocol>;
}

// prettier-ignore
const TYPES: ServiceType[] = [
  { service: 'sql', scheme: /^(jdbc:)?postgres(ql)?(\+\w+)?$/i, port: 5432, load: async () => (await import('./wire/postgres.ts')).postgresProtocol },
  { service: 'sql', scheme: /^(jdbc:)?(mysql2?|mariadb)(\+\w+)?$/i, port: 3306, load: async () => (await import('./wire/mysql.ts')).mysqlProtocol },
  { service: 'redis', scheme: /^(redis|valkey)s?$/i, port: 6379, load: async () => (await import('./wire/redis.ts')).redisProtocol },
  { service: 'mongodb', scheme: /^mongodb(\+srv)?$/i, port: 27_017, load: async () => (await import('./wire/mongodb.ts')).mongodbProtocol },
  { service: 'http', scheme: /^https?$/i, port: 80, load: async () => (await import('./wire/http.ts')).httpProtocol },
];

/** A variable that holds the URL of a service. */
export interface Address {
  variable: string;
  type: ServiceType;
  host: string;
  port: number;
  /** The host and port as they are written. */
  written: string;
  /** The variable's value with another host and port, and not a byte else changed. */
  at(host: string): string;
  /** Why it is left alone, as the end of the sentence "It …". */
  obstacle: string | undefined;
}

const URL_PARTS = /^([a-z][\w+:]*):\/\/((?:[^/?#]*@)?)([^/?#]*)(.*)$/is;
const HOST = /^(?:\[([\da-f:]+)\]|([\w.-]+))(?::(\d{1,5}))?$/i;
const WANTS_TLS =
  /[?&](ssl-?_?mode=(require|verify)|(use)?ssl=(?!false|0|disable)|tls=(?!false)|sslaccept=)/i;
const HAS_PEERS = /[?&](replicaSet|loadBalanced)=/i;
const GOES_ELSEWHERE = /[?&](host|hostaddr|port|socket|socketPath|unix_socket)=/i;

function obstacleIn(scheme: string, host: string, rest: string): string | undefined {
  if (/^(https|rediss|valkeys)$/i.test(scheme) || WANTS_TLS.test(rest)) return ENCRYPTED;
  if (scheme.endsWith('+srv') || host.includes(',') || HAS_PEERS.test(rest)) return 'is a cluster';
  return !HOST.test(host) || GOES_ELSEWHERE.test(rest)
    ? 'names no host and port in the usual place'
    : undefined;
}

function addressOf(variable: string, value: string): Address | undefined {
  const [, scheme = '', login = '', written = '', rest = ''] = URL_PARTS.exec(value) ?? [];
  const type = TYPES.find((each) => each.scheme.test(scheme));
  const [, v6, name, port] = HOST.exec(written) ?? [];
  return (
    type && {
      variable,
      type,
      host: v6 ?? name ?? '',
      port: Number(port ?? type.port),
      written,
      at: (host) => `${scheme}://${login}${host}${rest}`,
      obstacle:
        obstacleIn(scheme, written, rest) ??
        (value.includes('${') ? 'is only filled in by the app' : undefined),
    }
  );
}

/** The services in a server's variables. An HTTP URL only counts in its `env`: elsewhere it may be for anything. */
export function addressesIn(variables: Environment, { env }: Server): Address[] {
  const isOwn = ({ host, port }: Address): boolean =>
    [...LOOPBACK, 'localhost', '::1', '0.0.0.0'].includes(host) && String(port) === variables.PORT;
  return Object.entries(variables).flatMap(([variable, value = '']) => {
    const address = addressOf(variable, value);
    if (!address || (address.type.service === 'http' && (!(variable in env) || /_proxy$/i.test(variable))))
      return [];
    return isOwn(address) ? { ...address, obstacle: "is the server's own address" } : address;
  });
}
