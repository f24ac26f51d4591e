import { expect, test } from '@jest/globals';
import { settingsFilesIn } from '../../src/sides/local-settings.ts';
import { migrationDoubt, sharedState } from '../../src/sides/shared-state.ts';
import { folderWith } from '../support/project.ts';

const PG = 'postgres://127.0.0.1/shop';
const both = (value) => ({ base: value, head: value });
const serverWith = (settings) => ({
  source: { type: 'start', command: 'node app.js' },
  env: {},
  isolate: [],
  ...settings,
});

function sidesWith(env = {}, files = {}) {
  const { folder } = folderWith(files);
  return Object.fromEntries(
    ['base', 'head'].map((name) => [
      name,
      { name, root: folder, folder, env, settings: settingsFilesIn(folder) },
    ]),
  );
}

test.each([
  ["the job's DATABASE_URL", {}, [{ DATABASE_URL: PG }], ['DATABASE_URL']],
  ["a URL in the job's environment under another name", {}, [{ REPORTS: PG }], []],
  [
    "one of any name in the server's `env`",
    { env: { SESSIONS: both('redis://127.0.0.1') } },
    [],
    ['SESSIONS'],
  ],
  ['one in a .env file', {}, [{}, { '.env': `STORE=${PG}\nAPI=http://127.0.0.1` }], ['STORE']],
  [
    'one in the file of its NODE_ENV',
    {},
    [{ NODE_ENV: 'test' }, { '.env.test': `A=${PG}`, '.env.production': `B=${PG}2` }],
    ['A'],
  ],
  [
    'one with a password to be filled in',
    {},
    [{}, { '.env': 'STORE=postgres://app:${PASS}@127.0.0.1/shop' }],
    ['STORE'],
  ],
  ['an example of such a file', {}, [{}, { '.env.example': `STORE=${PG}` }], []],
  [
    'a database for each side',
    { env: { DATABASE_URL: { base: `${PG}1`, head: PG } } },
    [{ DATABASE_URL: PG }],
    [],
  ],
  ['one named after the side', { env: { DATABASE_URL: both(`${PG}_\${PERF_GATE_SIDE}`) } }, [], []],
  ['a file in each checkout', {}, [{ DATABASE_URL: 'sqlite:///app.db' }], []],
  ['a host and a name', {}, [{ DB_HOST: '127.0.0.1', DB_NAME: 'shop' }], ['DB_NAME']],
  ['`postgres`', { postgres: both(PG) }, [], ['postgres']],
  ['a `postgres` for each side', { postgres: { base: `${PG}1`, head: PG } }, [{ DATABASE_URL: PG }], []],
])('%s', (_, settings, sides, names) => {
  expect(sharedState([serverWith(settings)], sidesWith(...sides)).map(({ variable }) => variable)).toEqual(
    names,
  );
});

test.each([
  [['db/migrate/2_drop.rb', 'app.rb'], PG, [expect.stringContaining('Head changes `db/migrate/2_drop.rb`')]],
  [['prisma/schema.prisma'], `${PG}2`, []],
  [['docs/migrations/v2.md', 'src/schema.ts'], PG, []],
])('a change to %j, with base on %s', (changed, base, warnings) => {
  const server = serverWith({ env: { DATABASE_URL: { base, head: PG } } });
  expect(migrationDoubt([server], sidesWith(), changed)).toEqual(warnings);
});
