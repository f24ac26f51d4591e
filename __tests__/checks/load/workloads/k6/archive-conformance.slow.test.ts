import { existsSync, readFileSync, rmSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import {
  localTexts,
  readArchive,
  writePatchedArchive,
} from '../../../../../src/checks/load/workloads/k6/archive.ts';
import { fenceFor } from '../../../../../src/checks/load/workloads/k6/fence.ts';
import { K6Log } from '../../../../../src/checks/load/workloads/k6/log.ts';
import { BRIEF_FILE, K6_ARGUMENTS } from '../../../../../src/checks/load/workloads/k6/program.ts';
import { rangesBesides } from '../../../../../src/checks/load/workloads/k6/ranges.ts';
import { byCount, flattened, once, scaled } from '../../../../../src/checks/load/workloads/k6/scaling.ts';
import {
  isUnset,
  lengthOf,
  scenarioSchema,
  writtenForK6,
} from '../../../../../src/checks/load/workloads/k6/scenarios.ts';
import { withStages } from '../../../../../src/checks/load/workloads/k6/stages.ts';
import { trustFor } from '../../../../../src/checks/load/workloads/k6/trust.ts';
import { listen } from '../../../../support/apps.ts';
import { describeEachK6 } from '../../../../support/each-k6.ts';
import { listenSecurely } from '../../../../support/k6-tls.ts';
import { browserScript, script, STAGE_TAGGER } from '../../../../support/k6.ts';
import { folderWith, run, start } from '../../../../support/project.ts';
import { GRPC_FILES, SOCKET_FILES } from '../../../../support/protocols.ts';

// What perf-gate takes for granted about `inspect`, archives, scenarios and hosts. See the other conformance suite.

const GET = 'http.get(`${__ENV.BASE_URL}/a`);';
const NO_SHORTCUTS = { vus: null, duration: null, iterations: null, stages: null };
const NO_PROXY = { http_proxy: '', https_proxy: '', HTTP_PROXY: '', HTTPS_PROXY: '' };
const stages = [
  { duration: '2m', target: 4 },
  { duration: '1m30s', target: 0 },
];
const EVERY_EXECUTOR = {
  a: { executor: 'shared-iterations', vus: 2, iterations: 3, maxDuration: '1h' },
  b: { executor: 'per-vu-iterations', vus: 1, iterations: 2, startTime: '10s' },
  c: { executor: 'constant-vus', vus: 1, duration: '3m', gracefulStop: '10m' },
  d: { executor: 'ramping-vus', startVUs: 0, stages, gracefulRampDown: '5s' },
  e: {
    executor: 'constant-arrival-rate',
    rate: 300,
    timeUnit: '1m',
    duration: '3m',
    preAllocatedVUs: 1,
    maxVUs: 2,
  },
  f: { executor: 'ramping-arrival-rate', startRate: 9, stages, preAllocatedVUs: 1 },
};

describeEachK6((k6) => {
  const ok = () => listen((_, response) => response.end('ok'));
  const paths = ({ requests }) => requests.map(({ url }) => url);

  function testOf(files, env = {}) {
    const project = folderWith(typeof files === 'string' ? { 'test.js': files } : files);
    const call = (args, file, more) =>
      run(k6, [...args, file], { cwd: project.folder, env: { ...NO_PROXY, ...env, ...more } });
    const archive = async () => {
      await call(K6_ARGUMENTS.archive(project.folder), 'test.js');
      return readArchive(project.path('archive.tar'));
    };
    const inspect = async (file = 'test.js') => {
      const options = JSON.parse((await call(K6_ARGUMENTS.inspect(), file)).stdout);
      const scenarios = Object.entries(options.scenarios).map(([name, each]) => [
        name,
        scenarioSchema.parse(each),
      ]);
      return { ...options, scenarios: Object.fromEntries(scenarios) };
    };
    const copy = async (options) => writePatchedArchive(await archive(), options, project.path('copy.tar'));
    const runCopy = async (options, more) => {
      if (options) await copy(options);
      const [ran, log] = [
        await call(K6_ARGUMENTS.brief(project.folder), 'copy.tar', more),
        new K6Log(project.folder),
      ];
      for (const line of ran.stderr.split('\n')) log.take(line);
      const path = project.path(BRIEF_FILE);
      const points = (existsSync(path) ? readFileSync(path, 'utf8') : '')
        .split('\n')
        .filter((line) => line.includes('"type":"Point"'))
        .map((line) => JSON.parse(line));
      return {
        ...ran,
        log,
        samples: (name) => points.filter(({ metric }) => metric === name).map(({ data }) => data),
      };
    };
    return { project, call, archive, inspect, copy, runCopy };
  }

  test('inspect spells shortcuts out as scenarios, sees the environment, and sends nothing', async () => {
    const server = await ok();
    const text = script(GET, { stages }, `export function setup() { ${GET} }`).replace(
      '"target":4',
      '"target":Number(__ENV.PEAK)',
    );
    const { scenarios } = await testOf(text, { PEAK: '7', BASE_URL: server.url }).inspect();
    expect([
      scenarios.default.executor,
      scenarios.default.stages[0].target,
      lengthOf(scenarios),
      server.requests,
    ]).toEqual(['ramping-vus', 7, 210_000, []]);
    expect([isUnset(scenarios), isUnset((await testOf(script(GET, {})).inspect()).scenarios)]).toEqual([
      false,
      true,
    ]);
    expect(
      lengthOf((await testOf(text, { PEAK: '7', K6_VUS: '1', K6_DURATION: '3s' }).inspect()).scenarios),
    ).toBe(3000);
  });

  test.each([{ iterations: 10 }, { duration: '5s' }])(
    'inspect refuses %j unless it is given a user, though archive takes it',
    async (options) => {
      const { call, archive } = testOf(script(GET, options));
      const [alone, given] = await Promise.all(
        [{}, { K6_VUS: '1' }].map((env) => call(K6_ARGUMENTS.inspect(), 'test.js', env)),
      );
      expect([alone.code, alone.stderr, given.code, (await archive()).metadata.options.vus]).toEqual([
        104,
        expect.stringContaining(
          'scenario default has configuration errors: the number of VUs must be more than 0',
        ),
        0,
        null,
      ]);
    },
  );

  test('from 2.1, `vus` alone replaces the scenarios with an iteration for each user', async () => {
    const { scenarios } = await testOf(script(GET, { scenarios: EVERY_EXECUTOR }), { K6_VUS: '3' }).inspect();
    expect(Object.entries(scenarios)).toMatchObject([
      ['default', { executor: 'shared-iterations', vus: 3, iterations: 3 }],
    ]);
  });

  test('a script can only read its stages under a ramp, and a ramp can run one iteration', async () => {
    const { d, f } = EVERY_EXECUTOR;
    const { inspect, runCopy } = testOf(
      script('tagWithCurrentStageIndex();', { scenarios: { d, f } }, STAGE_TAGGER),
    );
    const own = (await inspect()).scenarios;
    const counts = async (load) => {
      const { log, samples } = await runCopy({ scenarios: writtenForK6(load) });
      return [samples('iterations').length, log.thrown];
    };
    expect([await counts(once(own, 5000)), await counts(withStages(once(own, 5000), own))]).toEqual([
      [2, 2],
      [2, 0],
    ]);
  });

  test('a browser ignores `hosts`, but keeps out of blocked ranges', async () => {
    const [written, mapped] = [await ok(), await ok()];
    const { runCopy } = testOf(browserScript(`'${written.url}/a'`));
    await runCopy({ blacklistIPs: ['127.0.0.0/8'] });
    const whileBlocked = paths(written);
    await runCopy({ hosts: { [new URL(written.url).host]: new URL(mapped.url).host } });
    expect([whileBlocked, paths(written)[0], paths(mapped)]).toEqual([[], '/a', []]);
  });

  test('an archive holds imports and opened files but no environment, and runs with that of its run', async () => {
    const server = await ok();
    const files = {
      'test.js': script(
        'http.get(urlOf(name));',
        {},
        "import { urlOf } from './lib/urls.js'; const name = open('./name.txt');",
      ),
      'lib/urls.js': 'export const urlOf = (name) => `${__ENV.BASE_URL}/${name}`;',
      'name.txt': 'lamp',
    };
    const { project, archive, copy, runCopy } = testOf(files, { PLANTED: 'hunter2hunter2' });
    expect(
      localTexts(await archive())
        .filter(Boolean)
        .toSorted(),
    ).toEqual(Object.values(files).toSorted());
    expect(readFileSync(project.path('archive.tar'), 'latin1')).not.toContain('hunter2');
    await copy({});
    for (const name of Object.keys(files)) rmSync(project.path(name));
    await runCopy(undefined, { BASE_URL: server.url });
    expect(paths(server)).toEqual(['/lamp']);
  });

  test("an archive's options overrule the script's, and a shortcut cannot stand beside scenarios", async () => {
    const server = await ok();
    const top = 'export function buy() { http.get(`${__ENV.BASE_URL}/${__ENV.WHAT}`); }';
    const { runCopy, inspect } = testOf(script(GET, { stages }, top), { BASE_URL: server.url });
    const scenarios = {
      shop: {
        executor: 'per-vu-iterations',
        vus: 2,
        iterations: 2,
        exec: 'buy',
        env: { WHAT: 'lamp' },
        tags: { kind: 'buyer' },
      },
    };
    expect([(await runCopy({ scenarios })).code, paths(server)]).toEqual([104, []]);
    const { samples } = await runCopy({ ...NO_SHORTCUTS, scenarios, systemTags: null });
    expect(paths(server)).toEqual(Array(4).fill('/lamp'));
    expect(samples('http_reqs')[0].tags).toMatchObject({ scenario: 'shop', kind: 'buyer' });
    expect(Object.keys((await inspect('copy.tar')).scenarios)).toEqual(['shop']);
  });

  test.each([
    ['scaled', (own) => scaled(own, { duration: 2000, vus: 12 })],
    ['flattened', (own) => flattened(own, { seconds: 1, users: 10 })],
    ['by count', (own) => byCount(own, 4, 1000)],
    ['once', (own) => once(own, 5000)],
  ])('every executor still runs when %s', async (_, change) => {
    const server = await ok();
    const { inspect, runCopy } = testOf(script(`${GET} sleep(0.1);`, { scenarios: EVERY_EXECUTOR }), {
      BASE_URL: server.url,
    });
    const { code, samples } = await runCopy({ scenarios: writtenForK6(change((await inspect()).scenarios)) });
    const ran = new Set(samples('http_reqs').map(({ tags }) => tags.scenario));
    expect([code, [...ran].toSorted()]).toEqual([0, Object.keys(EVERY_EXECUTOR)]);
  });

  test('a graceful stop lets an iteration finish, and without one it is cut short', async () => {
    const [whole, cut] = [await ok(), await ok()];
    const text = script(`${GET} sleep(2); http.get(__ENV.BASE_URL + '/later');`, {});
    const runFor = ({ url }, gracefulStop) =>
      testOf(text, { BASE_URL: url }).runCopy({
        scenarios: { default: { executor: 'constant-vus', duration: '1000ms', gracefulStop } },
      });
    const runs = await Promise.all([runFor(whole, '30000ms'), runFor(cut, '0ms')]);
    expect([
      paths(whole),
      paths(cut),
      runs.map(({ samples }) => samples('iteration_duration').length),
    ]).toEqual([['/a', '/later'], ['/a'], [1, 0]]);
  });

  test('`hosts` maps a name and a port, keeps the Host header, and loses to a proxy and to a blocked name', async () => {
    const [server, proxy] = [await ok(), await ok()];
    const hosts = { 'shop.invalid:80': new URL(server.url).host };
    const { runCopy, inspect } = testOf(script("http.get('http://shop.invalid/a');", {}));
    const { samples } = await runCopy({
      hosts,
      blacklistIPs: rangesBesides(['127.0.0.1']),
      blockHostnames: null,
    });
    expect([server.requests.map(({ headers }) => headers.host), samples('http_reqs')[0].tags.url]).toEqual([
      ['shop.invalid'],
      'http://shop.invalid/a',
    ]);
    expect((await inspect('copy.tar')).hosts).toEqual(hosts);
    await runCopy(undefined, { HTTP_PROXY: proxy.url });
    await runCopy({ hosts, blockHostnames: ['*.invalid'] });
    expect([server.requests.length, paths(proxy)]).toEqual([1, ['http://shop.invalid/a']]);
  });

  test('a mapped `https` address needs TLS, whose certificate is taken when checking is off, or for its own name from a folder', async () => {
    const { host, certificate } = await listenSecurely('shop.invalid');
    const hosts = { 'shop.invalid:443': host, 'other.invalid:443': host };
    const { runCopy } = testOf(
      script("http.get('https://shop.invalid/a'); http.get('https://other.invalid/a');", {}),
    );
    const statusesWith = async ({ options, env }) =>
      (await runCopy({ hosts, ...options }, env)).samples('http_reqs').map(({ tags }) => tags.status);
    expect([
      await statusesWith({}),
      await statusesWith(trustFor(certificate, [], {}, 'linux')),
      await statusesWith(trustFor(certificate, ['other.invalid'], {}, 'linux')),
    ]).toEqual([
      ['0', '0'],
      ['200', '200'],
      ['200', '0'],
    ]);
  });

  test.each([
    ['one port', [], ['/side']],
    ['a host on all its ports too', ['auth.invalid'], ['/side', '/auth']],
  ])(
    'a fence that opens %s shuts out the other ports and names of that machine',
    async (_, allowed, reached) => {
      const [side, other] = [await ok(), await ok()];
      const { port } = new URL(other.url);
      const urls = [
        `${side.url}/side`,
        `http://auth.invalid:${port}/auth`,
        `${other.url}/ip`,
        `http://localhost:${port}/name`,
      ];
      const { runCopy } = testOf(script(`for (const url of ${JSON.stringify(urls)}) http.get(url);`, {}));
      const { log } = await runCopy(
        await fenceFor([new URL(side.url).host, ...allowed], {}, { 'auth.invalid': '127.0.0.1' }, allowed),
      );
      expect([[...paths(side), ...paths(other)], log.blocked.size]).toEqual([
        reached,
        urls.length - reached.length,
      ]);
    },
  );

  test('`hosts` holds from the file that K6_CONFIG names', async () => {
    const server = await ok();
    const { project, call } = testOf({
      'test.js': script("http.get('http://shop.invalid/a');", {}),
      'config.json': { hosts: { '*': new URL(server.url).host } },
    });
    await call(K6_ARGUMENTS.brief(project.folder), 'test.js', { K6_CONFIG: project.path('config.json') });
    expect(paths(server)).toEqual(['/a']);
  });

  test('blocked ranges hold after mapping, also from a variable, and the log names the host behind a `name` tag', async () => {
    const server = await ok();
    const hosts = { 'auth.invalid:80': new URL(server.url).host };
    const { runCopy } = testOf(script("http.get('http://auth.invalid/a', { tags: { name: 'login' } });", {}));
    const runs = [
      await runCopy({ hosts, blacklistIPs: ['127.0.0.0/8'] }),
      await runCopy({ hosts }, { K6_BLACKLIST_IPS: '::/128,127.0.0.0/8' }),
    ];
    expect(runs.map(({ log }) => [...log.blocked])).toEqual(Array(2).fill(['http://auth.invalid']));
    expect(server.requests).toEqual([]);
  });

  test.each([
    ['WebSocket', SOCKET_FILES, 'ws_connecting', '101'],
    ['gRPC', GRPC_FILES, 'grpc_req_duration', '0'],
  ])('a %s follows `hosts` too, and has a sample with its status', async (_, files, metric, status) => {
    const { url, close } = await ok();
    const { host, port } = new URL(url);
    close();
    const { project, runCopy } = testOf(
      { ...files, 'app.json': { delay: 1 } },
      { ADDRESS: 'ws://chat.invalid/room' },
    );
    const { child } = start(
      process.execPath,
      ['-e', "require('./server.cjs'); setTimeout(console.log, 300, 'up');"],
      { cwd: project.folder, env: { PORT: port } },
    );
    await new Promise((resolve) => child.stdout.once('data', resolve));
    const hosts = { 'chat.invalid:80': host, 'localhost:1': host };
    const { samples } = await runCopy({ ...NO_SHORTCUTS, iterations: 1, hosts }).finally(() => child.kill());
    expect(samples(metric).map(({ tags }) => tags.status)).toEqual([status]);
  });
});
