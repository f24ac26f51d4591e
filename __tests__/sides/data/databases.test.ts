import { describe, expect, test } from '@jest/globals';
import { changesData, spelledOut } from '../../../src/sides/data/commands.ts';
import { databasesIn } from '../../../src/sides/data/databases.ts';
import { overridesDotenv } from '../../../src/sides/data/bypasses.ts';
import { surroundingsOf } from '../../../src/sides/data/variables.ts';
import { settingsFilesIn } from '../../../src/sides/local-settings.ts';
import { folderWith } from '../../support/project.ts';

const pointed = (variables, folders = []) =>
  databasesIn(variables, folders).map(({ variable, type, pointAt }) => [
    variable,
    type,
    pointAt?.(type === 'sqlite' ? '/copy.db' : '7').replace(/(\.\.\/){10,}/, '<top>/'),
  ]);

test.each([
  ['postgis://me:p#w@db/shop?sslmode=prefer', 'postgres', 'postgis://me:p#w@db/7?sslmode=prefer'],
  ['jdbc:postgresql://db:5433/shop?user=me', 'postgres', 'jdbc:postgresql://db:5433/7?user=me'],
  [
    'postgres:///shop?host=/run/postgresql&dbname=shop',
    'postgres',
    'postgres:///7?host=/run/postgresql&dbname=7',
  ],
  ['ecto://db/shop', 'postgres', 'ecto://db/7'],
  ['ecto://db:3306/shop', 'mysql', 'ecto://db:3306/7'],
  ['trilogy://db/shop', 'mysql', 'trilogy://db/7'],
  ['valkey://cache', 'redis', 'valkey://cache/7'],
  ['Server=db;Database=shop;User Id=me', 'other-database', undefined],
  ['host=db dbname=shop', 'other-database', undefined],
  ['me:pw@tcp(db:3306)/shop', 'other-database', undefined],
])('%s is a database', (STORE, type, copy) => {
  expect(pointed({ STORE })).toEqual([['STORE', type, copy]]);
});

test.each([
  [{ DB_HOST: 'db', DB_NAME: 'shop', DB_USER: 'me' }, [['DB_NAME', 'postgres', '7']]],
  [{ DB_CONNECTION: 'mysql', DB_DATABASE: 'shop' }, [['DB_DATABASE', 'mysql', '7']]],
  [{ DB_HOST: 'db', DB_PORT: '3306' }, [['DB_HOST', 'mysql', undefined]]],
  [{ PGDATABASE: 'shop' }, [['PGDATABASE', 'postgres', '7']]],
  [{ REDIS_HOST: 'cache', REDIS_DB: '0' }, [['REDIS_DB', 'redis', '7']]],
  [{ PGHOST: 'db', DB_CONNECTION: 'sqlite', DB_DATABASE: ':memory:', API_URL: 'http://a', HOME: '/' }, []],
])('the variables %j', (variables, expected) => {
  expect(pointed(variables)).toEqual(expected);
});

test('all ways of naming one database have one key, and a login beside a URL is used', () => {
  const found = databasesIn(
    {
      SPRING_DATASOURCE_URL: 'jdbc:postgresql://127.0.0.1/shop',
      SPRING_DATASOURCE_USERNAME: 'me',
      SPRING_DATASOURCE_PASSWORD: 'p@w',
      DIRECT_URL: 'psql://admin@localhost:5432/shop',
      POSTGRES_DB: 'shop',
    },
    [],
  );
  expect([found.length, new Set(found.map(({ key }) => key)).size, found[0].source]).toEqual([
    3,
    1,
    'jdbc:postgresql://me:p%40w@127.0.0.1/shop',
  ]);
});

describe('a SQLite file', () => {
  const { folder } = folderWith({
    'data/app.db': 'SQLite format 3\0',
    'prisma/dev.db': '',
    'notes.txt': 'a',
  });

  test.each([
    ['data/app.db', '<top>/copy.db'],
    [`${folder}/data/app.db`, '/copy.db'],
    ['file:./dev.db?connection_limit=1', 'file:<top>/copy.db?connection_limit=1'],
    ['sqlite:///data/app.db', 'sqlite:///<top>/copy.db'],
    [`sqlite:///${folder}/data/app.db`, 'sqlite:////copy.db'],
    [`sqlite3:${folder}/data/app.db`, 'sqlite3:/copy.db'],
    [`file://${folder}/data/app.db`, 'file:///copy.db'],
    ['Data Source=data/app.db;Cache=Shared', 'Data Source=<top>/copy.db;Cache=Shared'],
  ])('is found in %s', (STORE, copy) => {
    expect(pointed({ STORE }, [folder])).toEqual([['STORE', 'sqlite', copy]]);
  });

  test('is not one that is missing, or another kind of file', () => {
    expect(pointed({ A: 'gone.db', DB_FILE: 'notes.txt', DB_PATH: 'data' }, [folder])).toEqual([]);
  });
});

describe("a command's `.env` files", () => {
  const url = (name) => `DATABASE_URL=postgres://db/${name}`;
  const { folder } = folderWith({
    'package.json': { scripts: { staging: 'NODE_ENV=staging node app.js', prestart: './prepare.sh' } },
    'apps/api/package.json': { scripts: { build: 'node migrate.js' } },
    Makefile: 'run:\n\t./app\nfresh:\n\t./app seed\n',
    'prepare.sh': 'prisma migrate deploy',
    '.env': 'NAME=plain\nDATABASE_URL=postgres://db/${NAME}',
    '.env.staging': url('staging'),
    '.env.production': `${url('production')}\nQUEUE=redis://db/3`,
    'perf.env': url('named'),
    'apps/api/.env': url('nested'),
  });
  const side = { name: 'head', root: folder, folder, settings: settingsFilesIn(folder) };

  test.each([
    ['node app.js', 'plain'],
    ['npm run staging', 'staging'],
    ['node --env-file=perf.env app.js', 'named'],
    ['npm start -w api', 'nested'],
    ['cd apps/api && npm start', 'nested'],
  ])('give `%s` the database %s', (command, name) => {
    const { databases, possible } = surroundingsOf(side, command, {});
    expect([databases.map(({ source }) => source), possible.map(({ variable }) => variable)]).toEqual([
      [`postgres://db/${name}`],
      ['QUEUE'],
    ]);
  });

  test("and it migrates if one of the package's scripts does", () => {
    const commands = {
      'npm start': true,
      'npm run staging': false,
      'npm run build': false,
      'npm run build --workspaces': true,
      'make run': false,
      'make fresh': true,
    };
    expect(Object.keys(commands).map((command) => changesData(spelledOut(command, folder)))).toEqual(
      Object.values(commands),
    );
  });
});

test.each([
  ['set -a; . ./.env; node app.js', true],
  ['export $(cat .env | xargs) && ./app', true],
  ['export $(egrep -v "^#" .env | xargs) && ./app', true],
  ['include .env\nexport', true],
  ['env-cmd node app.js', true],
  ['dotenv -o -- node app.js', true],
  ['pipenv run gunicorn app:app', true],
  ['dotenv -e .env -- node app.js', false],
  ['node --env-file .env app.js', false],
])('whether `%s` lets `.env` win is %s', (command, wins) => {
  expect(overridesDotenv(command)).toBe(wins);
});
