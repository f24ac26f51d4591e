import { describe, expect, test } from '@jest/globals';
import { addressesIn } from '../../../../../src/checks/load/observers/taps/services.ts';

describe('a URL', () => {
  const read = (url, env = { URL: url }) => addressesIn({ URL: url, PORT: '3000' }, { env })[0];

  test('only has its host and port changed', () => {
    expect(read('postgresql+asyncpg://me:p%40ss@[::1]/app?x=a@b').at('tap:1').URL).toBe(
      'postgresql+asyncpg://me:p%40ss@tap:1/app?x=a@b',
    );
  });

  test.each([
    ['rediss://cache', 'uses TLS'],
    ['https://prices', 'uses TLS'],
    ['postgres://db/app?sslmode=require', 'uses TLS'],
    ['mongodb://a:1,b:2/app', 'is a cluster'],
    ['postgres:///app?host=/run/postgresql', 'names no host and port in the usual place'],
    ['http://localhost:3000', "is the server's own address"],
  ])('such as %s is left alone', (url, why) => {
    expect(read(url).obstacle).toBe(why);
  });

  test.each([
    ['postgis://db/app', 5432],
    ['psql://db/app?sslmode=prefer', 5432],
    ['pgsql://db/app', 5432],
    ['postgresql+asyncpg://db/app?ssl=allow', 5432],
    ['ecto://db/app?ssl=false', 5432],
    ['trilogy://db/app', 3306],
    ['mongodb://db/app?replicaSet=rs0', 27_017],
  ])('such as %s is tapped', (url, port) => {
    expect(read(url)).toMatchObject({ host: 'db', port, obstacle: undefined });
  });

  test('of MongoDB is told to stay with the tap', () => {
    expect(read('mongodb://db?directConnection=false&w=1').at('tap:1').URL).toBe(
      'mongodb://tap:1/?w=1&directConnection=true',
    );
  });

  test.each([
    ['postgresql+asyncpg://db/app', 'ssl=disable'],
    ['jdbc:mysql://db/app', 'sslMode=DISABLED'],
    ['postgres://db/app', 'sslmode=disable'],
    ['ecto://db/app', 'ssl=false'],
  ])("such as %s gets advice on TLS in its driver's words, which leaves it tapped", (url, option) => {
    expect([read(url).withoutTls, read(`${url}?${option}`).obstacle]).toEqual([option, undefined]);
  });

  test('of a driver that we do not know gets no option to add', () => {
    expect(read('postgresql+pg8000://db/app').withoutTls).toBeUndefined();
  });

  test("for HTTP is only tapped when it is in the server's `env`", () => {
    expect([read('http://prices', {}), read('redis://cache', {}).port]).toEqual([undefined, 6379]);
  });
});

test.each([
  [{ DB_HOST: 'db', DB_PORT: '5433', DB_NAME: 'app' }, [{ DB_HOST: 'tap', DB_PORT: '1' }]],
  [{ REDIS_HOST: 'localhost' }, [{ REDIS_PORT: '1' }]],
  [{ PGHOST: '127.0.0.1', PGDATABASE: 'app' }, [{ PGPORT: '1' }]],
  // An app that reads no variable for the port would be led away from its service.
  [{ DB_HOST: 'db', DB_NAME: 'app' }, []],
  [{ DB_HOST: '/run/postgresql', DB_PORT: '5432', DB_NAME: 'app' }, []],
])('a host and a port in %j lead to a tap through %j', (variables, moved) => {
  expect(addressesIn(variables, { env: {} }).map(({ at }) => at('tap:1'))).toEqual(moved);
});
