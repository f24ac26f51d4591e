import getPort from 'get-port';
import { decoded } from '../model/service-url.ts';
import { blame, GateError, SideError } from '../model/errors.ts';
import type { PerSide, Server } from '../model/plan.ts';
import type { SideName } from '../model/result.ts';
import type { Child } from '../system/child.ts';
import type { Context } from '../system/context.ts';
import type { Environment } from '../system/environment.ts';
import { ownFile } from '../system/own-files.ts';
import { answersOn, isPortTaken } from '../system/ports.ts';
import { describeBuild, staticFolder } from './built-files.ts';
import type { Guard } from './data/guards.ts';
import { databaseVariables } from './data/variables.ts';
import { waitUntilReady } from './readiness.ts';
import { commandFor, type Side } from './side.ts';
import { type StaticSite } from './static-site.ts';
import { LOOPBACK, urlVariable } from './urls.ts';

export interface StartOptions {
  /** A deployed server is asked whether it is ready whatever its certificate. */
  anyCertificate?: boolean | undefined;
  guard?: Guard | undefined;
  /** Changes the environment that the first server starts with. */
  adapt?: ((side: SideName, env: Environment) => Promise<Environment>) | undefined;
}

/** One side's servers, up and answering. */
export interface Running {
  side: Side;
  /** Where the check's own server answers, with its `prefix`. */
  url: string;
  /** What it serves, if it is static. */
  site?: StaticSite | undefined;
  /** Its process; a deployed server has none. */
  child: Child | undefined;
  /** Those of all the side's servers. */
  children: Child[];
  /** The ms from its command to its first answer. */
  startTime: number;
  /** That process only launched it, as Compose or a process manager does: another one answers. */
  detached: boolean;
  /** `PERF_GATE_URL_<NAME>` for each of the side's servers. */
  urls: Record<string, string>;
  /** The origins that only serve files. */
  staticOrigins: string[];
  /** The variables that lead a script with this environment to the databases of the side's own server. */
  databasesFor(env: Environment): Environment;
  /** An environment in which Node reaches no other database. */
  guarded(env: Environment): Environment;
  /** Throws, with its log, if one of the servers has died. `unanswered` is a request that may have killed it. */
  assertAlive(unanswered?: string): void;
  stop(): Promise<void>;
}

/** A side's values of an `env`, with the names filled in that are only known once servers have ports. */
export function sideValues(
  env: Record<string, PerSide<string>>,
  side: SideName,
  known: Environment,
  relocate = (text: string): string => text,
): Environment {
  const fill = (value: string): string =>
    value.replace(/\$\{(PORT|PERF_GATE_\w+)\}/g, (written, name: string) => known[name] ?? written);
  // A value that was written for base alone is meant as it stands.
  const own = (value: PerSide<string>): string =>
    value.base === value.head ? relocate(value[side]) : value[side];
  return Object.fromEntries(Object.entries(env).map(([name, value]) => [name, fill(own(value))]));
}

/** A helper that is deployed only once serves both sides. A check of such a server has no base. */
function deployedUrl({ source }: Server, side: SideName): string | undefined {
  return source.type === 'url' ? (source.url[side] ?? source.url.head) : undefined;
}

function localUrl({ source }: Server, host: string, port: number | undefined): string {
  return `http://${host}:${port}${source.type === 'static' ? encodeURI(decoded(source.prefix)) : ''}`;
}

async function siteOf({ name, source }: Server, side: Side): Promise<StaticSite | undefined> {
  if (source.type !== 'static') return undefined;
  const folder = await staticFolder(side.folder, source.folder);
  if (!folder) {
    throw new GateError(
      `The server \`${name}\` serves \`${source.folder}\`, which does not exist. ${await describeBuild(side.folder)}`,
    );
  }
  return { folder, prefix: source.prefix, spa: source.spa };
}

function commandOf(
  { source }: Server,
  side: Side,
  site: StaticSite | undefined,
): string | string[] | undefined {
  if (source.type === 'start') return commandFor(side, source.command);
  return site && [process.execPath, ownFile('dist', 'static-server.js'), JSON.stringify(site)];
}

async function portOf({ name, port }: Server): Promise<number> {
  if (port === undefined) return getPort();
  if (!(await isPortTaken(port))) return port;
  throw new GateError(
    `Port ${port} of the server \`${name}\` is already in use, and whatever holds it would be measured instead. Stop that first.`,
  );
}

/** Starts a side's servers and waits until all answer. The first is the check's own; it is started last. */
export function startServers(
  context: Context,
  side: Side,
  servers: Server[],
  options: StartOptions,
): Promise<Running> {
  return blame(side.name, async () => {
    const children = new Map<Server, Child>();
    const stop = async (): Promise<void> => {
      await Promise.all([...children.values()].map((child) => context.processes.stop(child)));
    };
    const guarded = (env: Environment): Environment => options.guard?.adapt(env) ?? env;
    const ports = new Map<Server, number>();
    const urls: Record<string, string> = {};
    for (const server of servers) {
      if (server.source.type !== 'url') ports.set(server, await portOf(server));
      urls[urlVariable(server.name)] =
        deployedUrl(server, side.name) ?? localUrl(server, '127.0.0.1', ports.get(server));
    }
    const sites = new Map<Server | undefined, StaticSite | undefined>();
    const bringUp = async (server: Server): Promise<void> => {
      sites.set(server, await siteOf(server, side));
      const command = commandOf(server, side, sites.get(server));
      const [port, variable] = [ports.get(server), urlVariable(server.name)];
      if (command) {
        const known = { ...side.env, ...urls, PORT: String(port) };
        let env = { ...known, ...sideValues(server.env, side.name, known, side.relocate) } as Environment;
        if (server.source.type === 'start')
          env = guarded({ ...env, ...side.isolation?.redirect(side, server.source.command, env) });
        if (server === servers[0] && options.adapt) env = await options.adapt(side.name, env);
        children.set(server, context.processes.start({ command, cwd: side.folder, env }));
      }
      const candidates = command
        ? LOOPBACK.map((host) => localUrl(server, host, port))
        : [urls[variable] ?? ''];
      urls[variable] = await waitUntilReady(
        server,
        candidates,
        children.get(server),
        context.log,
        options.anyCertificate,
      );
    };
    let began = 0;
    try {
      const helpers = await Promise.allSettled(servers.slice(1).map(bringUp));
      for (const helper of helpers) if (helper.status === 'rejected') throw helper.reason;
      began = performance.now();
      for (const own of servers.slice(0, 1)) await bringUp(own);
    } catch (error) {
      await stop();
      throw error;
    }
    const startTime = performance.now() - began;
    const urlOf = (server: Server | undefined): string => urls[urlVariable(server?.name ?? '')] ?? '';
    let suspect: string | undefined;
    const assertAlive = (unanswered?: string): void => {
      suspect ??= unanswered && ` The first request that it did not answer was \`${unanswered}\`.`;
      for (const [{ name }, child] of children) {
        if (!child.ending || (child.ending.code === 0 && child.tree(true).length > 0)) continue;
        throw new SideError(
          side.name,
          `The server \`${name}\` ${child.ending.how} while it was being measured.${suspect ?? ''}`,
          child.log,
        );
      }
    };
    const staticOrigins = servers
      .filter(({ source }) => source.type === 'static')
      .map((server) => new URL(urlOf(server)).origin);
    const child = servers[0] && children.get(servers[0]);
    const detached = !!child && !answersOn(ports.get(servers[0] as Server) ?? 0, child.tree(true));
    return {
      side,
      url: urlOf(servers[0]),
      site: sites.get(servers[0]),
      child,
      children: [...children.values()],
      startTime,
      detached,
      urls,
      staticOrigins,
      databasesFor: (env) => databaseVariables(servers[0] as Server, side, env),
      guarded,
      assertAlive,
      stop,
    };
  });
}
