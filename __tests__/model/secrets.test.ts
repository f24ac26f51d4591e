import { describe, expect, test } from '@jest/globals';
import { withoutQueries } from '../../src/model/credentials.ts';
import { Secrets } from '../../src/model/secrets.ts';

describe('secrets', () => {
  test('are hidden as written, URL-encoded, JSON-escaped and in base64', () => {
    const secrets = new Secrets();
    const secret = 'p@ss "word"/1';
    secrets.add(secret);
    const forms = [secret, encodeURIComponent(secret), JSON.stringify(secret), btoa(secret)];
    expect(secrets.hide(forms.join(' '))).toBe('*** *** "***" ***==');
  });

  test('are found in the environment by their name, and in URLs as passwords', () => {
    const secrets = new Secrets();
    secrets.addEnvironment({
      NPM_TOKEN: 'npm_abcdef',
      DB: 'postgres://app:s3cr%40t-pw@db/x',
      HOME: '/home/runner',
      SSH_AUTH_SOCK: '/tmp/agent',
      KEYBOARD: 'qwertz',
    });
    expect(secrets.hide('npm_abcdef s3cr@t-pw /home/runner /tmp/agent qwertz')).toBe(
      '*** *** /home/runner /tmp/agent qwertz',
    );
  });

  test('cannot corrupt the fixed words of a result', () => {
    const secrets = new Secrets();
    secrets.add('bundle');
    expect(secrets.hideIn({ kind: 'bundle', reason: 'a bundle' })).toEqual({
      kind: 'bundle',
      reason: 'a ***',
    });
  });
});

test('a secret that a colour code splits is hidden in data too', () => {
  const secrets = new Secrets();
  secrets.add('open-sesame');
  expect(secrets.hideIn({ log: 'open-\u001b[1msesame' })).toEqual({ log: '***' });
});

describe.each([
  ['JDBC_URL', 'jdbc:postgresql://db/app?user=me&password=open-sesame&ssl=true'],
  ['JDBC_URL', 'jdbc:mysql://me:open-sesame@db/app'],
  ['JDBC_URL', 'jdbc:sqlserver://db;user=me;password={open-sesame};encrypt=true'],
  ['JDBC_URL', 'jdbc:oracle:thin:me/open-sesame@db:1521/app'],
  ['MONGO', 'mongodb://me:open-sesame@a:27017,b:27018/app'],
  ['STORE', 'postgres://me:open#sesame@db/app'],
  ['STORE', 'postgres://me:open/se@same@db/app'],
  ['STORE', 'postgres://open-sesame:open-sesame@db/app'],
  ['STORE', 'Uid=me; Pwd = open&sesame;'],
  ['STORE', '{"user":"me","password":"open-sesame"}'],
  ['MAPS_URL', 'https://maps/api?key=open-sesame'],
  ['SMTPPASS', 'open-sesame'],
  ['STORE', 'redis://:open-sesame@cache'],
  ['STORE', 'me:open-sesame@tcp(db:3306)/app'],
  ['STORE', 'Server=db;User Id=me;Password=open sesame;Pooling=true'],
  ['STORE', 'Server=db;Uid=me;Pwd=open-sesame'],
  ['STORE', "host=db password='open sesame' dbname=app"],
  ['JAVA_OPTS', '-Xmx1g -Dspring.datasource.password=open-sesame -server'],
  ['MYSQL_PWD', 'open-sesame'],
  ['DBPASS', 'open-sesame'],
])('the password in %s=%s', (name, value) => {
  test('is hidden there, and where it is printed by itself', () => {
    const secrets = new Secrets();
    secrets.addEnvironment({ [name]: value });
    const [password] = /open.se@?same/.exec(value);
    expect(secrets.hide(`${value} ${password}`).replaceAll("'***'", '***')).toBe(
      `${value} ${password}`.replace(/\{?'?open.se@?same'?\}?/g, '***'),
    );
  });
});

test('a password that no variable holds is hidden by its form, however short, and nothing else is', () => {
  const secrets = new Secrets();
  secrets.addEnvironment({
    PWD: '/home/runner',
    OLDPWD: '/home/other',
    DB: 'postgres://postgres:postgres@db/app',
  });
  expect(secrets.hide('at mysql://root:20#c@db/app, or db?password=abc')).toBe(
    'at mysql://root:***@db/app, or db?password=***',
  );
  const plain =
    '/home/runner /home/other postgres http://localhost:3000/@vite/client WHERE password=$1 AND token=? bypass=always pass=3 webpack://app:src/node_modules/@a/b';
  expect(secrets.hide(plain)).toBe(plain);
});

test('every value in a query is hidden where any may be a token', () => {
  expect(
    withoutQueries('<img src="/a.png?t=abc&amp;w=9"> https://a/b?bare https://a/#id=1 /#/cart. Why?'),
  ).toBe('<img src="/a.png?t=***&amp;w=***"> https://a/b?*** https://a/#id=*** /#/cart. Why?');
});
