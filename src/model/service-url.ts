import { tried } from './errors.ts';

// The one reader of a service's URL. `URL` refuses several hosts and `jdbc:`, and rewrites what it accepts.

export type ServiceType =
  'postgres' | 'mysql' | 'redis' | 'mongodb' | 'memcached' | 'other-database' | 'http';

/** A scheme may have `jdbc:` before it, and a driver's name after a `+`. */
const TYPES: [ServiceType, scheme: RegExp, port: number][] = [
  ['postgres', /^(postgres(ql)?|postgis|psql|pgsql|pg|pgx5?|timescale(db|gis)?|ecto)$/, 5432],
  ['mysql', /^(mysql2?|mysqlgis|mysql-connector|mariadb|trilogy)$/, 3306],
  ['redis', /^(redis|valkey)s?$/, 6379],
  ['mongodb', /^mongodb$/, 27_017],
  ['memcached', /^memcached?$/, 11_211],
  ['other-database', /^(sqlserver|mssql)$/, 1433],
  [
    'other-database',
    /^(oracle|cockroach(db)?|clickhouse|cassandra|neo4j|bolt|couch(db|base)|libsql|prisma)$/,
    0,
  ],
  ['http', /^https?$/, 80],
];

/** Written one after the other, the first five are the URL byte for byte. */
export interface ServiceUrl {
  scheme: string;
  /** Empty, or with its `@`. */
  login: string;
  /** The hosts and ports. */
  authority: string;
  path: string;
  /** Empty, or with its `?`. */
  query: string;
  type: ServiceType;
  /** Absent unless the authority is one host. */
  host: string | undefined;
  /** 0 when it is not known. */
  port: number;
}

/** A password may hold a `#` or an `@` that was never escaped. */
const PARTS = /^([a-z][\w+:-]*):\/\/((?:[^/?]*@)?)([^/?#;]*)([^?]*)(.*)$/is;
const HOST = /^(?:\[([\da-f:]+)\]|([\w.-]+))(?::(\d{1,5}))?$/i;

export function parseServiceUrl(text: string): ServiceUrl | undefined {
  const [, scheme = '', login = '', authority = '', path = '', query = ''] = PARTS.exec(text) ?? [];
  const [, v6, name, written] = HOST.exec(authority) ?? [];
  const bare = scheme.toLowerCase().replace(/^(jdbc|r2dbc):|\+.*/g, '');
  // Ecto has one scheme for all databases.
  const [type, , usual = 0] =
    TYPES.find(([, , port]) => bare === 'ecto' && port === Number(written)) ??
    TYPES.find(([, pattern]) => pattern.test(bare)) ??
    [];
  return (
    type && { scheme, login, authority, path, query, type, host: v6 ?? name, port: Number(written ?? usual) }
  );
}

export function formatServiceUrl({ scheme, login, authority, path, query }: ServiceUrl): string {
  return `${scheme}://${login}${authority}${path}${query}`;
}

export function decoded(text: string): string {
  return tried(() => decodeURIComponent(text)) ?? text;
}

export function optionOf({ query }: ServiceUrl, name: string): string | undefined {
  const value = new RegExp(`[?&]${name}=([^&]*)`, 'i').exec(query)?.[1];
  return value && decoded(value);
}

/** The URL with one option of its query set, or with none as the value, removed. */
export function withOption(url: ServiceUrl, name: string, value?: string): ServiceUrl {
  const others = url.query
    .slice(1)
    .split('&')
    .filter((pair) => pair && !new RegExp(`^${name}=`, 'i').test(pair));
  const pairs = value === undefined ? others : [...others, `${name}=${value}`];
  return { ...url, query: pairs.length > 0 ? `?${pairs.join('&')}` : '' };
}

function nameOption({ type }: ServiceUrl): string {
  return type === 'redis' ? 'db' : 'dbname';
}

/** Which database of its server a URL names. */
export function databaseNameIn(url: ServiceUrl): string {
  const name = optionOf(url, nameOption(url)) ?? decoded(url.path.slice(1));
  if (url.type === 'redis') return String(Number(name));
  return name || (url.type === 'postgres' ? decoded(url.login.replace(/[:@].*/, '')) : '');
}

/** The same URL for another database of that server. */
export function withDatabase(url: ServiceUrl, name: string): ServiceUrl {
  const moved = { ...url, path: `/${name}` };
  return optionOf(url, nameOption(url)) === undefined ? moved : withOption(moved, nameOption(url), name);
}

/** The host that a driver connects to: a name, the path of a socket, or nothing for the driver's own default. */
export function hostOf(url: ServiceUrl): string {
  const host = optionOf(url, 'host') ?? url.host ?? decoded(url.authority.replace(/:\d+$/, ''));
  return /^(127(\.\d+){3}|::1|0\.0\.0\.0|(.+\.)?localhost)$/i.test(host) ? 'localhost' : host;
}

export function isOnThisMachine(url: ServiceUrl): boolean {
  return /^(localhost$|\/|$)/.test(hostOf(url));
}
