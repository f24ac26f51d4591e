import { GateError } from '../../model/errors.ts';
import type { Server } from '../../model/plan.ts';
import type { SideName } from '../../model/result.ts';
import type { Environment } from '../../system/environment.ts';
import type { Side } from '../side.ts';
import { ANY_URL, type Database, databasesIn } from './databases.ts';
import { environmentOf, startCommandOf, type Surroundings, surroundingsOf } from './variables.ts';

/** A command that is about to run on one side. */
export interface Launch extends Surroundings {
  side: SideName;
  isolate: Server['isolate'];
  /** The variables whose value stands in the budgets file. */
  written: string[];
  /** The databases whose URL stands in a script that the command runs, where we cannot change it. */
  inScripts: Database[];
  /** The one whose statistics `postgres` has us read. */
  watched: Database[];
}

function urlsIn(text: string, name: string): Database[] {
  return (text.match(ANY_URL) ?? []).flatMap((url) =>
    url.includes('$') ? [] : databasesIn({ [name]: url }, []),
  );
}

/** `setting` is the name of the command in the budgets file. */
export function launchOf(side: Side, setting: string, command: string, env: Environment): Launch {
  const found = surroundingsOf(side, command, env);
  return {
    ...found,
    databases: [...found.databases, ...urlsIn(command, setting)],
    side: side.name,
    isolate: [],
    written: [setting],
    watched: [],
    inScripts: urlsIn(found.command.slice(command.length), setting),
  };
}

export function launchOfServer(side: Side, server: Server): Launch {
  const launch = launchOf(side, 'start', startCommandOf(server), environmentOf(server, side));
  const watched = urlsIn(server.postgres?.[side.name] ?? '', 'postgres');
  return { ...launch, watched, isolate: server.isolate, written: [...launch.written, ...server.written] };
}

export function databasesOf({ databases, possible }: Surroundings): Database[] {
  return [...databases, ...possible];
}

/** Refuses an `isolate` that names no database. */
export function assertNamed(launch: Launch): void {
  const lacking = (launch.isolate || []).find(
    (name) => !databasesOf(launch).some(({ variable }) => variable === name),
  );
  if (!lacking) return;
  const fault = launch.variables[lacking]
    ? 'holds no URL, name or file of a database that exists.'
    : "is not set. Set it under the server's `env`.";
  throw new GateError(`The server has \`${lacking}\` in \`isolate\`, but that variable ${fault}`);
}
