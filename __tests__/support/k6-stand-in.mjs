// Stands in for the k6 binary: its flags, outputs and exit codes as documented for version 2, over real HTTP.
// It refuses what k6 refuses. It shares no code with k6, and takes only the flags and the API that are used.
import { createWriteStream, openSync, readFileSync, writeFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { MessageChannel, Worker } from 'node:worker_threads';
import { createGzip } from 'node:zlib';

const SWITCHES = ['--quiet', '--no-color', '--no-usage-report'];
const VALUED = ['--out', '--summary-export', '--address'];
const PHASES = ['blocked', 'connecting', 'tls_handshaking', 'sending', 'waiting', 'receiving'];
const STATS = {
  trend: /^(avg|min|med|max|p\([\d.]+\))$/,
  counter: /^(count|rate)$/,
  rate: /^rate$/,
  gauge: /^value$/,
};

function fatal(code, message) {
  console.error(`level=error msg="${message}"`);
  process.exit(code);
}

const [command, ...args] = process.argv.slice(2);
if (command === 'version') {
  console.log('k6 v2.4.0 (stand-in, linux/amd64)');
  process.exit(0);
}
if (command !== 'run') fatal(255, `unknown command ${command}`);

const flags = { '-e': [] };
const scripts = [];
while (args.length > 0) {
  const [name, inline] = args.shift().split(/=(.*)/s);
  if (SWITCHES.includes(name)) flags[name] = true;
  else if (name === '-e') flags[name].push(args.shift());
  else if (VALUED.includes(name)) flags[name] = inline ?? args.shift();
  else if (name.startsWith('-')) fatal(255, `unknown flag: ${name}`);
  else scripts.push(name);
}
if (scripts.length !== 1) fatal(255, `accepts 1 arg(s), received ${scripts.length}`);
if (flags['-e'].some((pair) => !/^[A-Za-z_]\w*=/.test(pair))) fatal(255, 'invalid environment variable name');
const env = {
  ...process.env,
  ...Object.fromEntries(flags['-e'].map((pair) => pair.split(/=(.*)/s).slice(0, 2))),
};

const types = new Map([
  ...['http_reqs', 'iterations', 'data_received', 'dropped_iterations'].map((name) => [name, 'counter']),
  ...['http_req_duration', 'iteration_duration', ...PHASES.map((phase) => `http_req_${phase}`)].map(
    (name) => [name, 'trend'],
  ),
  ...['http_req_failed', 'checks'].map((name) => [name, 'rate']),
]);
const points = new Map();
let stream;

function emit(metric, value, tags, at = performance.timeOrigin + performance.now()) {
  if (!points.has(metric)) {
    points.set(metric, []);
    const data = {
      name: metric,
      type: types.get(metric),
      contains: 'default',
      thresholds: [],
      submetrics: null,
    };
    stream?.write(`${JSON.stringify({ type: 'Metric', data, metric })}\n`);
  }
  points.get(metric).push({ value, tags });
  // In the machine's zone, with as many decimals as there are.
  const time = `${new Date(at + 7.2e6).toISOString().slice(0, 19)}${((at % 1000) / 1000)
    .toFixed(6)
    .slice(1)
    .replace(/\.?0+$/, '')}+02:00`;
  stream?.write(`${JSON.stringify({ metric, type: 'Point', data: { time, value, tags } })}\n`);
}

const agent = new Agent({ keepAlive: true });

const MOST_REDIRECTS = 10;

/** Each hop of a redirect is a request of its own. */
function send({ method, url, body, headers, tags }, hops = 0) {
  if (new URL(url).hostname !== '127.0.0.1') fatal(255, 'the stand-in only talks to loopback');
  const started = performance.now();
  return new Promise((resolve) => {
    const finish = (status, text, bytes, location) => {
      const expected = status >= 200 && status < 400;
      const name = tags.name ?? url;
      const all = {
        expected_response: String(expected),
        method,
        ...tags,
        name,
        status: String(status),
        url: name,
      };
      const [duration, at] = [
        status === 0 ? 0 : performance.now() - started,
        performance.timeOrigin + performance.now(),
      ];
      emit('http_reqs', 1, all, at);
      emit('http_req_duration', duration, all, at);
      for (const phase of PHASES) emit(`http_req_${phase}`, phase === 'waiting' ? duration : 0, all, at);
      emit('http_req_failed', expected ? 0 : 1, all, at);
      emit('data_received', bytes, { group: tags.group }, at);
      if (!location || status < 300 || status >= 400 || hops === MOST_REDIRECTS)
        return resolve({ status, body: text });
      const again = status >= 307 ? { method, body } : { method: 'GET' };
      resolve(send({ ...again, url: new URL(location, url).href, headers, tags }, hops + 1));
    };
    request(url, { method, headers, agent }, async (response) => {
      const bytes = Buffer.concat(await response.toArray().catch(() => []));
      finish(
        response.statusCode,
        bytes.toString(),
        bytes.length + response.rawHeaders.join(': ').length,
        response.headers.location,
      );
    })
      .on('error', () => finish(0, null, 0))
      .end(body);
  });
}

/** A virtual user is a thread, so that its requests can block as they do in k6. */
function virtualUser(id) {
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { id, env, signal, script: scripts[0], port: port2 };
  const worker = new Worker(new URL('k6-virtual-user.mjs', import.meta.url), {
    workerData,
    transferList: [port2],
  });
  let settle;
  worker.on('message', async ({ http, point, define, done }) => {
    if (define) types.set(...define);
    if (point) emit(...point);
    if (done) settle(done);
    if (!http) return;
    port1.postMessage(await send(http));
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
  });
  return (name, data) =>
    new Promise((resolve) => {
      settle = resolve;
      worker.postMessage({ name, data });
    });
}

try {
  readFileSync(scripts[0]);
} catch {
  fatal(255, `The moduleSpecifier ${scripts[0]} couldn't be found on local disk`);
}
const first = virtualUser(1);
const loaded = await first('load');
if (loaded.error) fatal(107, loaded.error);
const options = {
  ...loaded.value,
  ...(env.K6_DURATION && { duration: env.K6_DURATION, iterations: undefined }),
};

const thresholds = Object.entries((env.K6_NO_THRESHOLDS !== 'true' && options.thresholds) || {}).flatMap(
  ([key, list]) =>
    list.map((each) => {
      const expression = each.threshold ?? each;
      const [, metric, filter] = /^(\w+)(?:\{(.*)\})?$/.exec(key) ?? [];
      const [, stat, operator, limit] =
        /^\s*([a-z]+(?:\([\d.]+\))?)\s*(<=|>=|<|>|===?|!=)\s*([\d.]+)\s*$/.exec(expression) ?? [];
      if (!STATS[types.get(metric)]?.test(stat)) fatal(104, `invalid threshold ${expression} on ${key}`);
      return {
        key,
        metric,
        filter,
        expression,
        stat,
        operator,
        limit: Number(limit),
        aborts: each.abortOnFail,
      };
    }),
);

let file;
if (flags['--out'] === 'json=-') stream = process.stdout;
else if (flags['--out']) {
  const [, path] = /^json=(.+)$/.exec(flags['--out']) ?? fatal(255, 'invalid output type');
  try {
    file = createWriteStream('', { fd: openSync(path, 'w') });
  } catch (error) {
    fatal(255, error.message);
  }
  stream = path.endsWith('.gz') ? createGzip({ level: 1 }) : file;
  if (stream !== file) stream.pipe(file);
}

let code = 0;
for (const signal of ['SIGINT', 'SIGTERM'])
  process.on(signal, () => (code === 105 ? process.exit(105) : (code = 105)));
const users = [
  first,
  ...Array.from({ length: (options.vus ?? 1) - 1 }, (_, index) => virtualUser(index + 2)),
];
await Promise.all(users.slice(1).map((user) => user('load')));

const began = performance.now();
const setup = await first('setup');
if (setup.error) {
  console.error(`level=error msg="${setup.error}"`);
  code = 107;
}
const deadline =
  performance.now() +
  (options.duration
    ? Number.parseFloat(options.duration) * (options.duration.endsWith('ms') ? 1 : 1000)
    : Infinity);
let left = options.iterations ?? (options.duration ? Infinity : 1);
let markedFailed = false;
let seconds = 1;
await Promise.all(
  users.map(async (user) => {
    while (code === 0 && left-- > 0 && performance.now() < deadline) {
      const started = performance.now();
      const { error, aborted, failed } = await user('default', setup.value);
      if (aborted) code = 108;
      markedFailed ||= failed;
      if (error && env.K6_LOG_OUTPUT !== 'none')
        console.error(`level=error msg="${error}" scenario=default source=stacktrace`);
      if (code === 0 && thresholds.some((each) => each.aborts && isCrossed(each))) {
        console.error('level=error msg="a threshold with abortOnFail was crossed"');
        code = 99;
      }
      emit('iterations', 1, { group: '', scenario: 'default' });
      emit('iteration_duration', performance.now() - started, { group: '', scenario: 'default' });
    }
  }),
);
if (!setup.error) await first('teardown', setup.value);
seconds = (performance.now() - began) / 1000;

function statsOf(metric, filter, extra = []) {
  const wanted = filter?.split(',').map((pair) => pair.split(/:(.*)/s).map((part) => part.trim())) ?? [];
  const matching = (points.get(metric) ?? []).filter(({ tags }) =>
    wanted.every(([tag, value]) => tags[tag] === value),
  );
  const sorted = matching.map(({ value }) => value).sort((a, b) => a - b);
  const total = sorted.reduce((sum, value) => sum + value, 0);
  const passes = sorted.filter(Boolean).length;
  if (types.get(metric) === 'counter') return { count: total, rate: total / seconds };
  if (types.get(metric) === 'rate')
    return { passes, fails: sorted.length - passes, value: passes / sorted.length || 0 };
  const p = (percent) => {
    const at = (percent / 100) * (sorted.length - 1);
    return sorted.length === 0
      ? 0
      : sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at - Math.floor(at));
  };
  const percentiles = ['p(90)', 'p(95)', ...extra]
    .filter((stat) => stat.startsWith('p('))
    .map((stat) => [stat, p(Number(stat.slice(2, -1)))]);
  return {
    avg: total / sorted.length || 0,
    min: p(0),
    med: p(50),
    max: p(100),
    ...Object.fromEntries(percentiles),
  };
}

function isCrossed({ metric, filter, stat, operator, limit }) {
  const stats = statsOf(metric, filter, [stat]);
  const value = stats[stat] ?? stats.value;
  const held =
    {
      '<': value < limit,
      '<=': value <= limit,
      '>': value > limit,
      '>=': value >= limit,
      '!=': value !== limit,
    }[operator] ?? value === limit;
  // A rate with no samples is not judged.
  return !held && stats.passes + stats.fails !== 0;
}

const metrics = Object.fromEntries([...points.keys()].map((metric) => [metric, statsOf(metric)]));
for (const threshold of thresholds) {
  const { key, metric, filter, expression } = threshold;
  // True means that it failed.
  const crossed = isCrossed(threshold);
  metrics[key] = {
    ...statsOf(metric, filter),
    thresholds: { ...metrics[key]?.thresholds, [expression]: crossed },
  };
  if (crossed && code === 0) code = 99;
}
if (markedFailed && [0, 99].includes(code)) code = 110;

if (env.K6_SUMMARY_MODE !== 'disabled') {
  const { value: own = {} } = await first('handleSummary', { metrics });
  const summary = JSON.stringify({
    root_group: { name: '', path: '', groups: {}, checks: {} },
    metrics,
    setup_data: setup.value,
  });
  // k6 writes these in no fixed order, so here the script's own come last.
  for (const [path, content] of Object.entries({
    ...(flags['--summary-export'] && { [flags['--summary-export']]: summary }),
    ...own,
  })) {
    try {
      writeFileSync(path, content);
    } catch (error) {
      console.error(`level=error msg="failed to handle the end-of-test summary" error="${error.message}"`);
    }
  }
}
if (file) await new Promise((resolve) => file.on('close', resolve) && stream.end());
process.stdout.write('', () => process.exit(code));
