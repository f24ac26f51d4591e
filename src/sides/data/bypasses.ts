import { realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { glob } from 'tinyglobby';
import { tried } from '../../model/errors.ts';
import { isOnThisMachine, parseServiceUrl, type ServiceUrl } from '../../model/service-url.ts';
import type { Context } from '../../system/context.ts';
import { textOf } from '../../system/files.ts';
import { Git } from '../git.ts';
import { isSqlite } from './databases.ts';

// Ways in which an app reaches a database whatever its variables say, so that no copy can take its place.

/** Commands that let a `.env` file win over the environment. */
const OVERRIDING_COMMAND =
  /(^|[\s;&(])(source|\.|cat|grep .*|xargs <)\s+\S*\.env\b|\b(env-cmd(?!.*--no-override)|dotenvx? [^&;|\n]*(?<= )(-o|--overload|--override)|dotenv run|(foreman|honcho|nf) (start|run)|heroku local|pipenv run|dotenv_config_override)\b/im;
const OVERRIDING_CODE =
  /over(ride|write)\s*[:=]\s*true|dotenv[./]overload|create(Unsafe)?Mutable|dotenv_values\(|dotenv\W*\.parse\(|parseEnv\(|(readFile\w*|open|readlines)\([^\n]*\.env['"`]|\.env['"]\)\.read_text/i;
const CODE = '[cm]js [jt]s py rb go php java kt cs rs exs prisma properties ini'
  .split(' ')
  .map((end) => `*.${end}`);
const CONFIG = '*config*.json *config*.y*ml *config*.toml *settings*.json *application*.y*ml'.split(' ');
const NOT_THE_APP = [
  ...'node_modules vendor site-packages test tests __tests__ spec e2e docs examples .*'
    .split(' ')
    .map((folder) => `**/${folder}/**`),
  ...['.test', '.spec', '_test'].map((end) => `**/*${end}.*`),
];
const SOURCES = [...CODE, ...CONFIG, ...NOT_THE_APP.map((pattern) => `:(exclude,glob)${pattern}`)];
/** A URL, or the name of a driver as Django and Rails have it. */
const WRITTEN_ADDRESS =
  /[a-z][\w+:]{0,30}:\/\/[^\s'"`<>]*|(?<=db\.backends\.|adapter: )(postg\w+|mysql2?|trilogy)/g;

/** The project's own source files that hold a pattern, with their texts. */
async function sourcesWith(
  context: Context,
  folder: string,
  pattern: string,
): Promise<{ file: string; text: string }[]> {
  const search = ['grep', '--no-index', '--exclude-standard', '-lIizE', '-e', pattern, '--', ...SOURCES];
  const files = await new Git(context, folder).list(search);
  return files.map((file) => ({ file, text: tried(() => textOf(join(folder, file))) ?? '' }));
}

export function overridesDotenv(command: string): boolean {
  return OVERRIDING_COMMAND.test(command);
}

/** A source file that lets `.env` win over the environment, if there is one. */
export async function overridingSource(context: Context, folder: string): Promise<string | undefined> {
  const sources = await sourcesWith(context, folder, String.raw`dotenv|read_env|[/'"]\.env['"]`);
  return sources.find(({ text }) => OVERRIDING_CODE.test(text))?.file;
}

/** The databases that the source names by itself, as in a default for a variable that is not set. */
export async function writtenDatabases(
  context: Context,
  folder: string,
): Promise<{ file: string; url: ServiceUrl }[]> {
  const sources = await sourcesWith(
    context,
    folder,
    String.raw`(postg|mysql|maria|mongodb|redis|valkey)[a-z0-9+]*://|db\.backends\.|adapter: `,
  );
  return sources.flatMap(({ file, text }) =>
    [...text.replace(/^\s*(#|\/\/|\/?\*).*/gm, '').matchAll(WRITTEN_ADDRESS)].flatMap(([written, driver]) => {
      const url = parseServiceUrl(driver ? `${driver.replace(/^postg.*/, 'postgres')}://localhost` : written);
      const isReal =
        url?.host && (isOnThisMachine(url) || /^(?!.*\bexample\b).+\.(?!test$|invalid$)\w+$/.test(url.host));
      return isReal && url.type !== 'http' ? { file, url } : [];
    }),
  );
}

/** A SQLite file in head's checkout, which runs in place and so opens the very file. */
export interface SqliteFile {
  file: string;
  /** Where it really is. */
  path: string;
  /** The texts of the source files that name it. */
  namedIn: string[];
}

export async function sqliteFiles(context: Context, folder: string): Promise<SqliteFile[]> {
  const ignore = [
    '**/{node_modules,.git,site-packages,vendor,test,tests,__tests__,fixtures,cache,.cache}/**',
  ];
  const files = await glob(['**/*.{db,db3,sqlite,sqlite3}', '**/+([^.])'], {
    cwd: folder,
    dot: true,
    deep: 5,
    ignore,
  });
  const found: SqliteFile[] = [];
  for (const file of files.filter((each) => isSqlite(join(folder, each)))) {
    const naming = await sourcesWith(
      context,
      folder,
      `[^a-z0-9_.]${basename(file).replace(/[^\w-]/g, '.')}(["'\`?;]|$)`,
    );
    found.push({ file, path: realpathSync(join(folder, file)), namedIn: naming.map(({ text }) => text) });
  }
  return found.filter(({ namedIn }) => namedIn.length > 0);
}
