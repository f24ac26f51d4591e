import { closeSync, existsSync, openSync, readSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { groupBy } from '../../model/arithmetic.ts';
import { tried } from '../../model/errors.ts';
import {
  databaseNameIn,
  formatServiceUrl,
  hostOf,
  parseServiceUrl,
  type ServiceType,
  type ServiceUrl,
  withDatabase,
} from '../../model/service-url.ts';
import type { Environment } from '../../system/environment.ts';
import { toPosix } from '../../system/paths.ts';

/** A database that a process finds in its variables. */
export interface Database {
  variable: string;
  type: Exclude<ServiceType, 'http'> | 'sqlite';
  /** The same for all ways of naming one database, whoever they log in as. */
  key: string;
  /** A URL that we can connect to, or the path of its file. */
  source: string;
  /** Absent for a file, and for an address in a form that we only recognise. */
  url?: ServiceUrl | undefined;
  /** The value of `variable` that leads to a copy of this name. Absent where no value can. */
  pointAt?: ((name: string) => string) | undefined;
  /** Nothing says that it is PostgreSQL, but that is the only such database that can be copied. */
  guessed?: boolean;
  /** The variables for its host and its port, where it has no URL. The one for the port need not be set. */
  parts?: { host: string | undefined; port: string };
}

export const ANY_URL = /\b[a-z][\w+:]{0,30}:\/\/[^\s'"]+/g;

const SQLITE_HEADER = 'SQLite format 3\0';
const SQLITE_URL = /^((?:jdbc:)?sqlite3?(?:\+\w+)?:|file:|(?:Data Source|Filename)=)?(\/*)([^?;]+)(.*)$/is;
const SQLITE_FILE = /\.(db3?|sqlite3?)$/i;
/** Prisma and Flask have folders of their own that a relative path starts from. */
const SQLITE_HOMES = ['.', 'prisma', 'instance'];
const DEEPEST_FOLDER = 20;

export const DATABASE_VARIABLE = /^(DATABASE|DB|POSTGRES(QL)?|MYSQL|MONGO(DB)?|REDIS)_(URL|URI)$/;
/** As .NET, libpq, PDO and Go's MySQL driver write an address. */
const CONNECTION_STRING =
  /^(?=.*\b(server|host|data source)=).*\b(database|dbname|initial catalog)=|@(tcp|unix)\(|^jdbc:(?!sqlite|h2:mem)/i;

const PART =
  /^((?:\w+_)?(?:DB|DATABASE|PG|POSTGRES(?:QL)?|MYSQL|MARIADB|MONGO(?:DB)?|REDIS|TYPEORM|RDS))_?([A-Z]+)$/;
const PARTS = {
  host: /^(HOST(NAME)?|SERVER)$/,
  port: /^PORT$/,
  name: /^(NAME|DATABASE|DB|DBNAME)$/,
  user: /^USER(NAME)?$/,
  password: /^(PASS(WORD)?|PWD)$/,
  driver: /^(CONNECTION|TYPE|DIALECT|ENGINE|CLIENT|DRIVER|ADAPTER)$/,
};
/** By the words in a variable's name, its driver and its port. */
const SCHEMES: [RegExp, string][] = [
  [/sqlite/i, 'sqlite'],
  [/redis/i, 'redis'],
  [/mongo|\b27017$/i, 'mongodb'],
  [/mysql|maria|\b330\d$/i, 'mysql'],
  [/mssql|sqlsrv|\b1433$/i, 'mssql'],
  [/postg|(\b|_)pg|\b543\d$/i, 'postgres'],
];

export function isSqlite(path: string): boolean {
  return !!tried(() => {
    const [file, start] = [openSync(path, 'r'), Buffer.alloc(SQLITE_HEADER.length)];
    tried(() => readSync(file, start));
    closeSync(file);
    return start.toString() === SQLITE_HEADER;
  });
}

/** `folders` are those that a relative path may start from, the likeliest first. */
function fileIn(variable: string, value: string, folders: string[]): Database | undefined {
  const [, scheme = '', slashes = '', path = '', rest = ''] = SQLITE_URL.exec(value) ?? [];
  if (
    !scheme &&
    !SQLITE_FILE.test(path) &&
    !/(DB|DATABASE|SQLITE)\w*(PATH|FILE|NAME)|DATABASE$/.test(variable)
  )
    return undefined;
  // After three slashes a path is relative for SQLAlchemy and absolute for others, so the file itself must tell.
  const relatives = folders.flatMap((folder) => SQLITE_HOMES.map((home) => resolve(folder, home, path)));
  const absolute = resolve('/', path);
  const places =
    [1, 4].includes(slashes.length) || (slashes && !scheme)
      ? [absolute]
      : [...relatives, ...(slashes ? [absolute] : [])];
  const file = places.find((place) => existsSync(place) && (isSqlite(place) || SQLITE_FILE.test(place)));
  if (!file) return undefined;
  // The app may join a relative path to a folder of its own. This one leads to the top from any.
  const up = process.platform === 'win32' ? '' : '../'.repeat(DEEPEST_FOLDER).slice(0, -1);
  const lead = file === absolute ? slashes.slice(1) : slashes + up;
  const source = realpathSync(file);
  return {
    variable,
    type: 'sqlite',
    key: source,
    source,
    pointAt: (name) => scheme + lead + toPosix(name) + rest,
  };
}

export function keyOf(url: ServiceUrl): string {
  return JSON.stringify([
    url.type,
    hostOf(url).replace(/^(\/.*)?$/, 'localhost'),
    url.port,
    databaseNameIn(url),
  ]);
}

export function loginOf(user = '', password = ''): string {
  return user || password ? `${encodeURIComponent(user)}:${encodeURIComponent(password)}@` : '';
}

function urlIn(variable: string, value: string, variables: Environment): Database | undefined {
  const url = parseServiceUrl(value);
  if (!url || url.type === 'http') {
    const isOne =
      CONNECTION_STRING.test(value) ||
      (DATABASE_VARIABLE.test(variable) && /^(?!sqlite|file)[^/]+:\/\//i.test(value));
    return isOne ? { variable, type: 'other-database', key: value, source: value } : undefined;
  }
  // Spring keeps the login beside the URL, and libpq may.
  const beside = (...names: string[]): string | undefined =>
    names
      .map(
        (name) =>
          variables[variable.replace(/[A-Z]+$/, name)] ??
          (url.type === 'postgres' ? variables[`PG${name}`] : undefined),
      )
      .find(Boolean);
  const user = url.login.includes(':') ? undefined : url.login.slice(0, -1) || beside('USERNAME', 'USER');
  const login =
    (user && beside('PASSWORD') !== undefined) || (user && !url.login)
      ? loginOf(user, beside('PASSWORD'))
      : url.login;
  const source = formatServiceUrl({ ...url, login });
  return {
    variable,
    type: url.type,
    key: keyOf(url),
    source,
    url,
    pointAt: (name) => formatServiceUrl(withDatabase(url, name)),
  };
}

/** A database whose host, name and login each have a variable, such as `DB_HOST` and `DB_NAME`. */
function partsIn(prefix: string, names: string[], variables: Environment, known: Database[]): Database[] {
  const nameOf = (part: keyof typeof PARTS): string | undefined =>
    names.find((name) => PARTS[part].test(name.slice(prefix.length).replace('_', '')));
  const valueOf = (part: keyof typeof PARTS): string | undefined => variables[nameOf(part) ?? ''];
  const [host, port, name] = [valueOf('host'), valueOf('port'), valueOf('name')];
  const scheme = SCHEMES.find(([words]) => words.test(`${prefix} ${valueOf('driver')} ${port}`))?.[1];
  // `PGHOST` alone is there for psql.
  if (
    scheme === 'sqlite' ||
    !(name ?? (prefix !== 'PG' && host)) ||
    /^:memory:$|[/\\]/.test(name ?? '') ||
    SQLITE_FILE.test(name ?? '')
  )
    return [];
  const place = host?.startsWith('/')
    ? encodeURIComponent(host)
    : host?.includes('::')
      ? `[${host}]`
      : (host ?? 'localhost');
  const login = loginOf(valueOf('user'), valueOf('password'));
  const source = `${scheme ?? 'postgres'}://${login}${place}${port ? `:${port}` : ''}/${encodeURIComponent(name ?? '')}`;
  const url = parseServiceUrl(source);
  if (!url || url.type === 'http') return [];
  // They may only be what a URL is put together from, or what its container is set up with.
  const whole = known.find(
    (other) =>
      other.url &&
      (!scheme || other.type === url.type) &&
      (!host || hostOf(other.url) === hostOf(url)) &&
      (!port || other.url.port === url.port) &&
      (!name || databaseNameIn(other.url) === name),
  );
  const own = {
    variable: nameOf('name') ?? nameOf('host') ?? '',
    pointAt: name ? (copy: string): string => copy : undefined,
  };
  if (whole) return name ? [{ ...whole, ...own }] : [];
  const parts = {
    host: nameOf('host'),
    port: nameOf('port') ?? `${prefix}${prefix === 'PG' ? '' : '_'}PORT`,
  };
  return [{ ...own, type: url.type, key: keyOf(url), source, url, guessed: !scheme, parts }];
}

/** The databases in a process's variables. `folders` are those that a file's path may start from. */
export function databasesIn(variables: Environment, folders: string[]): Database[] {
  const entries = Object.entries(variables).flatMap(([name, value]) => (value ? { name, value } : []));
  const whole = entries.flatMap(
    ({ name, value }) => urlIn(name, value, variables) ?? fileIn(name, value, folders) ?? [],
  );
  const parts = entries.filter(
    ({ name, value }) =>
      PART.test(name) && !value.includes('://') && !whole.some(({ variable }) => variable === name),
  );
  const groups = groupBy(
    parts.map(({ name }) => name),
    (name) => PART.exec(name)?.[1] ?? '',
  );
  return [...whole, ...[...groups].flatMap(([prefix, names]) => partsIn(prefix, names, variables, whole))];
}
