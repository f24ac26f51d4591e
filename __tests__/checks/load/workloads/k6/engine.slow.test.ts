import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { apiFiles, listen } from '../../../../support/apps.ts';
import { k6StandIn, script, STAGE_TAGGER } from '../../../../support/k6.ts';
import { folderWith, repository, temporary } from '../../../../support/project.ts';

const env = { K6_PATH: k6StandIn() };
const GET = 'http.get(`${__ENV.BASE_URL}/a`);';
const files = (app, text, check = {}) => ({
  ...apiFiles(app, { script: 'load/test.js', time: '1 s', budgets: { p95: '5 s' }, ...check }),
  'load/test.js': text,
});
const alone = (text, check, more = {}) =>
  folderWith(files({}, text, check)).cli(['run', '--no-base'], { env: { ...env, ...more } });

test('a script races unchanged as two k6 processes, and the slow endpoint is named', async () => {
  const calls = join(temporary(), 'calls');
  const text = script(
    'http.get(`${__ENV.BASE_URL}/a?token=${Math.random()}`); check(http.get(`${__ENV.BASE_URL}/b/1`, { tags: { name: "item" } }), { ok: (r) => r.status === 200 });',
    { vus: 4, duration: '3s' },
  );
  const check = {
    time: '60 s',
    budgets: { avg: { tolerance: '20%' }, checks: '99%' },
    endpoints: { 'GET /a': { p50: { tolerance: ['50%', '10 ms'] } }, item: { p50: { tolerance: '20%' } } },
  };
  const project = repository(files({ delay: 10 }, text, check), {
    'app.json': { delay: 10, slow: { '/b/1': 60 } },
  });
  const { code, row } = await project.cli(['run'], { env: { K6_PATH: k6StandIn(`echo "$@" >> ${calls}`) } });
  expect([
    code,
    row('api', 'p50', 'GET /a').verdict,
    row('api', 'p50', 'item').verdict,
    row('api', 'checks').head,
  ]).toEqual([1, 'pass', 'fail', 1]);
  expect(row('api', 'p50', 'item').causes).toContainEqual(
    expect.objectContaining({ type: 'endpoint', name: 'GET item' }),
  );
  // A row shows one whole run's figure.
  expect(row('api', 'avg').observations.map(({ head }) => head)).toContain(row('api', 'avg').head);
  const [version, ...runs] = readFileSync(calls, 'utf8').split('\n');
  const first = runs.find((call) => call.includes('export'));
  expect([version, first.replace(/\/\S*\//g, '…/')]).toEqual([
    'version',
    expect.stringMatching(
      /^run --quiet --no-color --no-usage-report --address= --out json=…\/samples.ndjson.gz --summary-export=…\/perf-gate-export.json -e BASE_URL=http:\S+ …\/copy.tar$/,
    ),
  ]);
});

describe("the script's own thresholds", () => {
  const withThresholds = (thresholds, top) => script(GET, { iterations: 20, thresholds }, top);

  test('that base crosses too only warn with `inherited: warn`', async () => {
    const all = files({}, withThresholds({ http_reqs: ['count<5'] }));
    const { code, row } = await repository(
      { ...all, 'perf-gate.json': { ...all['perf-gate.json'], inherited: 'warn' } },
      { 'README.md': '' },
    ).cli(['run'], { env });
    expect([code, row('api', 'threshold.http_reqs count<5')]).toMatchObject([
      0,
      { verdict: 'warn', reason: expect.stringContaining('Base breaks it too') },
    ]);
  });

  test('are rows, and exit code 99 is a measured run', async () => {
    const text = withThresholds(
      {
        http_req_duration: ['p(95)<0.0001', { threshold: 'max<9000' }],
        http_req_failed: ['rate<0.01'],
        http_req_waiting: ['p(99)<9000'],
      },
      "export function handleSummary() { return { 'summary.json': '{}' }; }",
    );
    const { code, result, row, markdown } = await alone(
      text,
      {},
      { K6_SUMMARY_MODE: 'disabled', K6_NO_THRESHOLDS: 'true' },
    );
    // The export has no p(99), and no figure is made up for it.
    expect(markdown).toMatch(/p\(99\)<9000` \| – \| held \|/);
    const thresholds = result.rows
      .filter(({ metric }) => metric.startsWith('threshold.'))
      .map(({ metric, verdict }) => [metric, verdict]);
    expect(thresholds).toEqual([
      ['threshold.http_req_duration p(95)<0.0001', 'fail'],
      ['threshold.http_req_duration max<9000', 'pass'],
      ['threshold.http_req_waiting p(99)<9000', 'pass'],
      ['threshold.http_req_failed rate<0.01', 'pass'],
    ]);
    expect([code, row('api', 'p95').verdict, result.tools.k6]).toEqual([1, 'pass', '2.4.0']);
    expect((await alone(text, { thresholds: 'off' })).code).toBe(0);
  });

  test('one with no samples is an error, though k6 passes it; a count of bad events may have none', async () => {
    const text = withThresholds(
      { 'http_req_duration{name:typo}': ['p(95)<500'], refunds: ['count<5'] },
      "import { Counter } from 'k6/metrics'; new Counter('refunds');",
    );
    const { code, row } = await alone(text);
    expect([
      code,
      row('api', 'threshold.http_req_duration{name:typo} p(95)<500').verdict,
      row('api', 'threshold.refunds count<5').verdict,
    ]).toEqual([2, 'error', 'pass']);
  });

  test('one with abortOnFail fails, and the report says that the run was cut short', async () => {
    const { code, notes } = await alone(
      withThresholds({ http_reqs: [{ threshold: 'count<3', abortOnFail: true }] }),
    );
    expect([code, notes('api')]).toEqual([1, expect.stringContaining('cut a run short')]);
  });

  test('a script that marks itself failed in one run of several does not fail', async () => {
    const once = join(temporary(), 'once');
    const k6 = k6StandIn(`case "$*" in *export*) mkdir ${once} 2>/dev/null && export FLAKY=1;; esac`);
    const text = script(
      `${GET} if (__ENV.FLAKY) exec.test.fail();`,
      undefined,
      "import exec from 'k6/execution';",
    );
    const { code, row } = await alone(text, {}, { K6_PATH: k6 });
    expect([code, row('api', 'threshold.script exec.test.fail()').reason]).toEqual([
      0,
      expect.stringMatching(/crossed in 1 of \d runs/),
    ]);
  });

  test('a script that marks itself failed fails', async () => {
    expect(
      (await alone(script(`${GET} exec.test.fail();`, undefined, "import exec from 'k6/execution';"))).code,
    ).toBe(1);
  });
});

test('its own metrics are judged, setup is left out, and neither its token nor its files get out', async () => {
  const top = `import { Trend } from 'k6/metrics'; const cart = new Trend('cart');
    export function setup() { http.get(__ENV.BASE_URL + '/login'); return { token: 'from-setup-' + __ENV.FLAVOUR }; }
    export function handleSummary() { return { 'mine.txt': 'x' }; }`;
  const project = folderWith(
    files(
      {},
      script(`${GET} cart.add(data.token.length); check(1, { no: () => false });`, { iterations: 10 }, top),
      { env: { FLAVOUR: 'mint' }, budgets: { 'k6.cart.max': 100, 'k6.http_reqs.count': 100, checks: '50%' } },
    ),
  );
  const { row, notes, out } = await project.cli(['run', '--no-base'], { env });
  expect([
    row('api', 'k6.cart.max').head,
    row('api', 'k6.http_reqs.count').head,
    row('api', 'checks').verdict,
  ]).toEqual([15, 10, 'fail']);
  expect(notes('api')).toContain('setup and teardown are left out');
  expect(
    readdirSync(out)
      .map((name) => readFileSync(join(out, name), 'utf8'))
      .join(),
  ).not.toContain('from-setup');
  expect(readdirSync(project.folder, { recursive: true }).join()).not.toContain('mine.txt');
});

test('a slow setup and a teardown are in neither the request rate nor the probe', async () => {
  const { url } = await listen((request, response) =>
    response.writeHead(200, { 'server-timing': `db;dur=${request.url === '/a' ? 100 : 1}` }).end(),
  );
  const around = `export function setup() { http.get(__ENV.BASE_URL + '/login'); sleep(2.2); }
    export function teardown() { http.get(__ENV.BASE_URL + '/logout'); }`;
  const load = { api: { script: 'test.js', time: '1 s', budgets: { 'timing.db': '1 s' } } };
  const { row } = await folderWith({
    'perf-gate.json': { servers: { api: { url } }, load },
    'test.js': script(`${GET} sleep(1);`, { vus: 1, iterations: 4 }, around),
  }).cli(['run', '--no-base'], { env });
  expect(row('api', 'timing.db').head).toBe(100);
  // Four requests in four seconds. With setup it would be 0.65, and without the last pause 1.33.
  expect(row('api', 'rps').head).toBeGreaterThan(0.7);
  expect(row('api', 'rps').head).toBeLessThan(1.05);
});

describe('a script that k6 runs is measured', () => {
  const errors = { budgets: { errors: '0%' } };

  test.concurrent('when it has `iterations` and no `vus`', async () => {
    const { code, row } = await alone(script(GET, { iterations: 10 }), errors);
    expect([code, row('api', 'errors').observations[0].trials[1]]).toEqual([0, 10]);
  });

  test.concurrent('when it has `vus` and no load, which it is then given', async () => {
    const { code, notes } = await alone(script(`${GET} sleep(0.1);`, { vus: 3 }), {
      ...errors,
      duration: '1 s',
    });
    expect([code, notes('api')]).toEqual([
      0,
      expect.stringContaining('has no load of its own, and was given 1 s with up to 3 users'),
    ]);
  });

  test.concurrent('when its handleSummary throws', async () => {
    const top = "export function handleSummary(data) { return data.metrics['no{such:one}'].values; }";
    const { code, notes } = await alone(script(GET, { vus: 1, iterations: 2 }, top), errors);
    expect([code, notes('api')]).toEqual([0, expect.not.stringContaining('exception')]);
  });

  test.concurrent.each([
    ['users', { executor: 'ramping-vus', stages: [{ duration: '1s', target: 2 }] }],
    [
      'a rate',
      {
        executor: 'ramping-arrival-rate',
        startRate: 5,
        preAllocatedVUs: 2,
        stages: [{ duration: '1s', target: 9 }],
      },
    ],
  ])('when it tags requests with the stage of its ramp of %s', async (_, ramp) => {
    const text = script(
      `tagWithCurrentStageIndex(); ${GET} sleep(0.05);`,
      { scenarios: { ramp } },
      STAGE_TAGGER,
    );
    const { code, row } = await folderWith(
      files({ headers: { 'server-timing': 'db;dur=7' } }, text, { budgets: { 'timing.db': '1 s' } }),
    ).cli(['run', '--no-base'], { env });
    expect([code, row('api', 'timing.db').head]).toEqual([0, 7]);
  });
});

describe('a run that measured nothing is an error', () => {
  test.each([
    [
      'every iteration throws',
      script(`throw new Error("boom"); ${GET}`),
      /before it made a request: `Error: boom` at `load\/test.js:6`/,
      '',
    ],
    [
      'iterations throw after their first request',
      script(`${GET} throw new Error("boom");`),
      /an exception in 30 of 30 iterations.*`Error: boom` at `load\/test.js:6`/,
      '',
    ],
    [
      'iterations of an async function throw',
      script(`${GET} throw new Error("boom");`, { vus: 1, iterations: 30 }).replace(
        'default function',
        'default async function',
      ),
      /an exception in 30 of 30 iterations.*`Error: boom` at `load\/test.js:6`/,
      '',
    ],
    [
      'only setup makes a request',
      script('', undefined, `export function setup() { ${GET} }`),
      /None of the requests of the script's load/,
      '',
    ],
    [
      'the script does not load',
      script('', undefined, "import x from 'k6/x/nope';"),
      /k6 exited with code 107: the script threw an exception: .*unknown module/,
      '',
    ],
    [
      'a threshold is invalid',
      script(GET, { thresholds: { nope: ['p(95)<1'] } }),
      /code 104/,
      'invalid threshold',
    ],
    [
      'the script aborts',
      script(`${GET} exec.test.abort();`, undefined, "import exec from 'k6/execution';"),
      /code 108/,
      '',
    ],
  ])('when %s', async (_, text, message, log) => {
    const { code, result } = await alone(text);
    expect([code, result.checks[0].error.message, result.checks[0].error.log ?? '']).toEqual([
      2,
      expect.stringMatching(message),
      expect.stringContaining(log),
    ]);
  });

  test("and its log has what the script printed, once, without the exception again or k6's summary", async () => {
    const { result } = await alone(script(`${GET} console.log('about to fail'); null.id;`));
    expect(result.checks[0].error).toMatchObject({
      message: expect.stringContaining('TypeError'),
      log: expect.stringMatching(/^[^\n]*about to fail[^\n]*$/),
    });
  });

  test('when every request fails, though k6 exits with 0', async () => {
    const withToken = 'http.get(`${__ENV.BASE_URL}/a/${Math.random().toString(36).slice(2)}`);';
    const { code, row } = await folderWith(files({ status: 503 }, script(withToken))).cli(
      ['run', '--no-base'],
      {
        env,
      },
    );
    expect([code, row('api', 'p95').reason]).toEqual([
      2,
      expect.stringContaining('Every request failed (30 requests; GET /a/*: status 503)'),
    ]);
  });

  test('when k6 crashes', async () => {
    const { row } = await alone(script(GET), {}, { K6_PATH: k6StandIn('[ "$1" = run ] && kill -SEGV $$') });
    expect(row('api', 'p95').reason).toBe('k6 was ended by SIGSEGV.');
  });

  test('when a budget names an endpoint that was never asked for', async () => {
    const { row } = await alone(script(GET), { endpoints: { 'GET /b': { p95: '1 s' } } });
    expect(row('api', 'p95', 'GET /b')).toMatchObject({
      verdict: 'error',
      reason: 'There are no samples for this endpoint. Requests went to `GET /a`.',
    });
  });
});

test('without k6, the command line says how to install it', async () => {
  const { code, row } = await folderWith(files({}, script(GET))).cli(['run', '--no-base'], {
    env: { PATH: temporary() },
  });
  expect([code, row('api', 'p95').reason]).toEqual([
    2,
    expect.stringContaining('needs k6, which is not on PATH. Install it'),
  ]);
});
