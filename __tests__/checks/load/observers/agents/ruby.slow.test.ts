import { describe, expect, test } from '@jest/globals';
import { expectFailure, gateCounts, hasGems, placeOf, USERS } from '../../../../support/counted.ts';
import { hasPostgres, PASSWORD, startPostgres } from '../../../../support/postgres.ts';

const GEMS = ['activerecord', 'puma', 'pg', 'sqlite3'];

const appOf = (connect, isHead) => ({
  Gemfile: GEMS.map((gem) => `gem '${gem}'`).join('\n'),
  'config.ru': `require 'active_record'
${connect}
class User < ActiveRecord::Base; end
ROUTES = {
  '/loop' => -> { ${isHead ? '[1, 2, 3].each { |id| User.find(id) }' : 'User.find(1)'} },
  '/lines' => lambda do
    ${(isHead ? [1, 2, 3] : [1]).map((id) => `User.find(${id})`).join('\n')}
  end,
  '/scan' => -> { User.${isHead ? "where('lower(email) = ?', " : 'where(email: '}'tercesdetnalp'.reverse).to_a },
  '/page' => -> { User.joins('cross join users other')${isHead ? '.to_a.first(10)' : '.limit(10).to_a'} }
}
run(->(env) { ROUTES[env['PATH_INFO']]&.call; [200, {}, ['ok']] })`,
});

(hasPostgres && hasGems(...GEMS) ? describe : describe.skip)(
  "Active Record under Puma (needs Debian's Ruby packages)",
  () => {
    async function expectAll(connect, flags) {
      const head = appOf(connect, true);
      const ran = await gateCounts(appOf(connect, false), head, {
        start: `bundle exec puma --quiet ${flags} --bind tcp://127.0.0.1:$PORT`,
        paths: ['/loop', '/lines', '/scan', '/page'],
      });
      expectFailure(ran, 'repeats', '/loop', { base: 1, head: 3, ...placeOf(head, "'/loop'") });
      expectFailure(ran, 'scans', '/scan', {
        finding: expect.stringContaining('`lower(email)` cannot use `by_email`'),
        ...placeOf(head, "'/scan'"),
      });
      expectFailure(ran, 'rows', '/page', { base: 10, head: 900, ...placeOf(head, "'/page'") });
      return ran;
    }

    test('on PostgreSQL that only the code names, in forked workers', async () => {
      const postgres = await startPostgres({ strict: true });
      await postgres.query('postgres', USERS.join(';'));
      const url = `postgres://shop:${PASSWORD}@127.0.0.1:${postgres.port}/postgres`;
      const ran = await expectAll(
        `ActiveRecord::Base.establish_connection('${url}')`,
        '--workers 2 --threads 1:1',
      ).finally(() => postgres.stop());
      expect(ran.output + ran.html + JSON.stringify(ran.result)).not.toMatch(
        new RegExp(`plantedsecret|${PASSWORD}`),
      );
    });

    test('on SQLite, in threads, where three lines are three places', async () => {
      const connect = `File.delete('app.db') if File.exist?('app.db')
ActiveRecord::Base.establish_connection(adapter: 'sqlite3', database: 'app.db')
${JSON.stringify(USERS)}.each { |text| ActiveRecord::Base.connection.execute(text) }`;
      const { row } = await expectAll(connect, '--threads 2:2');
      expect(row('api', 'repeats', 'GET /lines')).toMatchObject({ head: 1, verdict: 'pass' });
    });
  },
);
