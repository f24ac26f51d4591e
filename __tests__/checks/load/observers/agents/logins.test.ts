import { expect, test } from '@jest/globals';
import { urlOf } from '../../../../../src/checks/load/observers/agents/logins.ts';
import { databasesIn } from '../../../../../src/sides/data/databases.ts';

const variables = {
  PROD_URL: 'postgres://shop:far@prod/shop',
  DATABASE_URL: 'postgres://shop:near@localhost:5433/shop',
};
const known = {
  variables,
  databases: databasesIn(variables, []),
  tapped: new Map([[40_000, variables.DATABASE_URL]]),
};

test.each([
  [
    'takes the password of the same server',
    { host: '127.0.0.1', port: 5433 },
    'shop:near@127.0.0.1:5433/shop?sslmode=prefer',
  ],
  [
    "takes no other server's password or address",
    { host: '127.0.0.1', port: 5432 },
    'shop:@127.0.0.1:5432/shop?sslmode=prefer',
  ],
  [
    'goes round a tap',
    { host: '127.0.0.1', port: 40_000, password: 'own' },
    'shop:own@localhost:5433/shop?sslmode=prefer',
  ],
  [
    'uses TLS to another machine as the app does',
    { host: 'db', password: 'own', tls: true },
    'shop:own@db/shop?sslmode=require',
  ],
  [
    'uses a socket as the app does',
    { host: '/run/postgresql' },
    'shop:@%2Frun%2Fpostgresql/shop?sslmode=disable',
  ],
])("a plan's connection %s", (_, login, url) => {
  expect(urlOf('postgres', { user: 'shop', database: 'shop', ...login }, known)).toBe(`postgres://${url}`);
});
