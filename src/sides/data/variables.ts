import { join, posix, relative } from 'node:path';
import { distinct } from '../../model/arithmetic.ts';
import type { Server } from '../../model/plan.ts';
import type { Environment } from '../../system/environment.ts';
import type { Side } from '../side.ts';
import { spelledOut } from './commands.ts';
import { type Database, databasesIn } from './databases.ts';
import { dotenvFilesOf, dotenvOf } from './dotenv.ts';

/** What a command has to find its databases by. */
export interface Surroundings {
  /** With the scripts that it leads to. */
  command: string;
  /** Its environment, over what its `.env` files set. */
  variables: Environment;
  /** Those in `variables`. */
  databases: Database[];
  /** Those in the `.env` files, also where the environment has another value. */
  inDotenv: Database[];
  /** Those that only `.env` files of other modes and packages name. */
  possible: Database[];
  /** Those that one `.env` file names, and another wins over. */
  rivals: Database[];
}

export function surroundingsOf(side: Side, written: string, env: Environment): Surroundings {
  const command = spelledOut(written, side.folder);
  const { loaded, others } = dotenvFilesOf(side, command, env);
  const homes = [side.folder, ...loaded.map((file) => join(side.root, posix.dirname(file))).toReversed()];
  // Base lacks a file that git ignores, and gets a copy of head's.
  const ofHead = homes.map((home) =>
    join(side.isolation?.headFolder ?? side.folder, relative(side.folder, home)),
  );
  const within = (variables: Environment): Database[] =>
    databasesIn(variables, distinct([...homes, ...ofHead]));
  const dotenv = dotenvOf(side, loaded, env);
  const variables = { ...dotenv, ...env };
  const databases = within(variables);
  const possible = within({ ...dotenvOf(side, others, variables), ...variables }).filter(
    ({ variable }) => variables[variable] === undefined,
  );
  const rivals = [...loaded, ...others]
    .flatMap((file) => within({ ...dotenv, ...dotenvOf(side, [file], variables) }))
    .filter(
      ({ variable, key }) => !env[variable] && ![...databases, ...possible].some((each) => each.key === key),
    );
  return { command, variables, databases, inDotenv: within(dotenv), possible, rivals };
}

export function startCommandOf({ source }: Server): string {
  return source.type === 'start' ? source.command : '';
}

/** A side's environment with a server's own `env`, in which the addresses of servers are yet to be filled in. */
export function environmentOf(server: Server, side: Side): Environment {
  const written = Object.entries(server.env).map(([name, value]) => [
    name,
    value[side.name].replaceAll('${PERF_GATE_SIDE}', side.name),
  ]);
  return { ...side.env, ...(Object.fromEntries(written) as Environment) };
}

/** What a side's server will find, with its copies in the place of the originals. */
export function serverSurroundings(server: Server, side: Side): Surroundings {
  const [command, env] = [startCommandOf(server), environmentOf(server, side)];
  return surroundingsOf(side, command, { ...env, ...side.isolation?.redirect(side, command, env) });
}

/** The variables that give a script its server's databases, in the place of any that it would find by itself. */
export function databaseVariables(server: Server, side: Side, env: Environment): Environment {
  const command = startCommandOf(server);
  const moved = side.isolation?.redirect(side, command, env);
  const own = surroundingsOf(side, command, { ...env, ...moved }).databases;
  const { databases, variables } = serverSurroundings(server, side);
  // A script may log in to the same database as another user.
  const differing = databases.filter(
    ({ variable, key, source }) =>
      variable in server.env &&
      !source.includes('${') &&
      !own.some((each) => each.variable === variable && each.key === key),
  );
  return {
    ...moved,
    ...Object.fromEntries(differing.map(({ variable }) => [variable, variables[variable]])),
  };
}
