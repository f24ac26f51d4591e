import { realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { glob } from 'tinyglobby';
import { tried } from '../../model/errors.ts';
import { isOnThisMachine, parseServiceUrl, type ServiceUrl } from '../../model/service-url.ts';
import type { Context } from '../../system/context.ts';
import { textOf } from '../../system/files.ts';
import { Git } from '../../source/git.ts';
import { ANY_URL, isSqlite } from './databases.ts';

// Ways in which an app reaches a database whatever its variables say, so that no copy can take its place.

/** Commands that let a `.env` file win over the environment. */
const OVERRIDING_COMMAND =
  /(^|[\s;&(])(source|\.|-?include)\s+\S*\.env|(\$\(|`)[^)\n]*\.env\b|\b(env-cmd(?!.*--no-override)|dotenvx? [^&;|\n]*(?<= )(-o|--overload|--override)|dotenv run|(foreman|honcho|nf) (start|run)|heroku local|pipenv run|dotenv_config_override)\b/im;
const OVERRIDING_CODE =
  /override\s*[:=]\s*(?![\s=]|false)|read_env\(.*overwrite\s*=\s*true|dotenv[./]overload|create(Unsafe)?Mutable|dotenv_values\(|dotenv\W*\.parse\(|parseEnv\(|(readFile\w*|open|readlines)\([^\n]*\.env['"`]|\.env['"]\)\.read_text/i;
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
/** Node's drivers are watched as they connect. Those of other languages are known by these files. */
const MANIFESTS =
  'requirements*.txt pyproject.toml Pipfile Gemfile go.mod composer.json pom.xml build.gradle*'.split(' ');
const DRIVER = /psycopg|asyncpg|postgres|\b(pgx?|pq)\b|mysql|mariadb|trilogy|mongo|redis/gi;
const NAMES_A_DRIVER = /(?<=db\.backends\.|adapter: )\w+/g;

/** The project's own source files that hold a pattern, with their texts. */
async function sourcesWith(
  context: Context,
  folder: string,
  pattern: string,
  among = SOURCES,
): Promise<{ file: string; text: string }[]> {
  const search = ['grep', '--no-index', '--exclude-standard', '-lIizE', '-e', pattern, '--', ...among];
  const files = await new Git(context, folder).list(search);
  return files.map((file) => ({ file, text: tried(() => textOf(join(folder, file))) ?? '' }));
}

export function overridesDotenv(command: string): boolean {
  return OVERRIDING_COMMAND.test(command);
}

/** A source file that lets `.env` win over the environment, if there is one. */
export async function overridingSource(
  context: Context,
  folder: string,
  scripts: string[],
): Promise<string | undefined> {
  const sources = await sourcesWith(context, folder, String.raw`dotenv|read_env|[/'"]\.env['"]`);
  const own = scripts.map((file) => ({ file, text: tried(() => textOf(join(folder, file))) ?? '' }));
  return [...sources, ...own.filter(({ text }) => /\.env|dotenv/.test(text))].find(({ text }) =>
    OVERRIDING_CODE.test(text),
  )?.file;
}

/** A source file that makes another database's address from a variable's, as in `DB_NAME + '_test'`, if there is one. */
export async function extendingSource(
  context: Context,
  folder: string,
  variable: string,
): Promise<string | undefined> {
  const [source] = await sourcesWith(
    context,
    folder,
    String.raw`\b${variable}[]'")]*( *\+ *['"]|\})(_[a-z]|/[0-9])`,
  );
  return source?.file;
}

interface WrittenDatabase {
  file: string;
  text: string;
  url: ServiceUrl;
  /** The file only names its driver, and `url` is that driver's default. */
  onlyDriver: boolean;
}

function defaultUrlOf(driver: string): string {
  const scheme = /mongo/i.test(driver)
    ? 'mongodb'
    : /redis/i.test(driver)
      ? 'redis'
      : /^[mt]/i.test(driver)
        ? 'mysql'
        : 'postgres';
  return `${scheme}://localhost`;
}

/** The databases that the source names by itself, as in a default for a variable that is not set. */
export async function writtenDatabases(context: Context, folder: string): Promise<WrittenDatabase[]> {
  const [sources, manifests] = await Promise.all([
    sourcesWith(
      context,
      folder,
      String.raw`(postg|mysql|maria|mongodb|redis|valkey)[a-z0-9+]*://|db\.backends\.|adapter: `,
    ),
    sourcesWith(context, folder, '.', MANIFESTS),
  ]);
  return [...sources, ...manifests].flatMap((source) => {
    const code = source.text.replace(/^\s*(#|\/\/|\/?\*).*/gm, '');
    const drivers =
      (manifests.includes(source) ? code : (code.match(NAMES_A_DRIVER) ?? []).join()).match(DRIVER) ?? [];
    const written = manifests.includes(source) ? [] : (code.match(ANY_URL) ?? []);
    return [...written, ...drivers.map(defaultUrlOf)].flatMap((address, index) => {
      const url = parseServiceUrl(address.replace(/`.*/, ''));
      const isReal =
        url?.host && (isOnThisMachine(url) || /^(?!.*\bexample\b).+\.(?!test$|invalid$)\w+$/.test(url.host));
      return isReal && url.type !== 'http' ? { ...source, url, onlyDriver: index >= written.length } : [];
    });
  });
}

/** A SQLite file in head's checkout, which runs in place and so opens the very file. */
export interface SqliteFile {
  file: string;
  /** Where it really is. */
  path: string;
  /** The texts of the source files that name it, or else of those that use SQLite. */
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
    // An app can put the name together. Tools keep their own databases in hidden folders.
    if (naming.length === 0 && !/(^|\/)\./.test(file))
      naming.push(...(await sourcesWith(context, folder, 'sqlite')));
    found.push({ file, path: realpathSync(join(folder, file)), namedIn: naming.map(({ text }) => text) });
  }
  return found.filter(({ namedIn }) => namedIn.length > 0);
}
