import Module from 'node:module';
import type { Socket } from 'node:net';
import { builtInSqlite } from '../../../../../system/built-in-sqlite.ts';
import type { AppLogin } from '../report.ts';
import { notes, safely, wrap } from './notes.ts';
import { linkOf } from './sockets.ts';
import { watchSqlite } from './sqlite.ts';

// What a socket does not show: SQLite, and the password that a plan's own connection needs.

type Loaded = { prototype: object };

function noteLogin(socket: Socket, { host, port, user, password, database }: AppLogin): void {
  const link = linkOf(socket);
  if (link)
    link.login = {
      host,
      port,
      user,
      database,
      password: typeof password === 'string' ? password : undefined,
    };
}

function watchPg({ prototype }: Loaded): void {
  wrap<AppLogin & { connection: { stream: Socket } }>(prototype, 'connect', (client, _, original) => {
    safely(() => noteLogin(client.connection.stream, client));
    return original();
  });
}

function watchMysql({ prototype }: Loaded): void {
  wrap(prototype, 'sendCredentials', (_, [connection], original) => {
    const { stream, config } = connection as { stream: Socket; config: AppLogin & { socketPath?: string } };
    safely(() => noteLogin(stream, { ...config, host: config.socketPath ?? config.host }));
    return original();
  });
}

const DRIVERS: [file: RegExp, watch: (loaded: Loaded) => void][] = [
  [/[\\/]pg[\\/]lib[\\/]client\.js$/, watchPg],
  [/[\\/]mysql2[\\/]lib[\\/]commands[\\/]client_handshake\.js$/, watchMysql],
  [
    /[\\/]better-sqlite3[\\/]lib[\\/]methods[\\/]wrappers\.js$/,
    (methods) => watchSqlite({ prototype: methods }),
  ],
  [/[\\/]sqlite3[\\/]lib[\\/]sqlite3\.js$/, () => (notes.unseen ??= { name: 'sqlite3', calls: 'sqlite' })],
  [/[\\/]libsql[\\/]index\.js$/, () => (notes.unseen ??= { name: 'libsql', calls: 'sqlite' })],
  [
    /[\\/]client[\\/]runtime[\\/](library|binary)\.js$/,
    () => (notes.unseen = { name: '@prisma/client', calls: 'sql' }),
  ],
];

/** These drivers are CommonJS, and load the same way when a module imports them. */
export function watchDrivers(): void {
  wrap<Module>(Module.prototype, 'load', (module, [file], original) => {
    const result = original();
    for (const [pattern, watch] of DRIVERS)
      if (pattern.test(String(file))) safely(() => watch(module.exports as Loaded));
    return result;
  });
  const builtIn = builtInSqlite();
  if (builtIn) watchSqlite(builtIn);
}
