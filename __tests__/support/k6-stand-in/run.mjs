// `k6 run`: setup, the scenarios, teardown and the summary.
import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { EXECUTORS } from './executors.mjs';
import { log, logThrown } from './log.mjs';
import { Metrics } from './metrics.mjs';
import { servicesFor } from './network.mjs';
import { msOf, plannedUsers, printed, regularMs, requirementsOf } from './options.mjs';
import { User } from './user.mjs';

/** k6 looks every 2 s. Looking sooner lets a short test be cut short too. */
const ABORT_CHECKS = { every: 2000, firstIterations: 50 };

class Run {
  code = 0;
  markedFailed = false;
  #stopping = new AbortController();
  #idle = [];
  #busy = new Set();
  #users = 0;

  constructor({ test, options }, metrics, thresholds) {
    Object.assign(this, { test, options, metrics, thresholds });
  }

  async #newUser() {
    const user = new User(++this.#users, this.test);
    user.services = servicesFor(this.options, this.metrics.emit);
    await user.call('load');
    return user;
  }

  async makeUsers() {
    const { maxVUs } = requirementsOf(this.options.scenarios, plannedUsers);
    this.#idle = await Promise.all(Array.from({ length: maxVUs }, () => this.#newUser()));
  }

  /** Cuts every iteration short. */
  stop(code) {
    this.code ||= code;
    this.#stopping.abort();
    for (const user of this.#busy) user.interrupt();
  }

  checkAborts() {
    if (this.code || !this.thresholds.some((each) => each.aborts && this.metrics.isCrossed(each))) return;
    this.aborted = true;
    this.stop(99);
  }

  async runScenario(name, scenario, data) {
    await sleep(msOf(scenario.startTime, 0), undefined, { signal: this.#stopping.signal }).catch(() => {});
    const [began, own, { emit }] = [performance.now(), new Set(), this.metrics];
    const tags = { ...this.options.tags, scenario: name, ...scenario.tags };
    const { scenarios } = printed(this.options);
    const crew = {
      started: 0,
      elapsed: () => performance.now() - began,
      isOpen: () => !this.code && crew.elapsed() < regularMs(scenario),
      take: async () => this.#idle.shift() ?? this.#newUser(),
      give: (user) => user.interrupted || this.#idle.push(user),
      drop: (count) => this.code || emit('dropped_iterations', count, tags),
      iterate: async (user) => {
        const [from, about] = [
          performance.now(),
          { name, executor: scenario.executor, iterationInTest: crew.started++ },
        ];
        for (const set of [own, this.#busy]) set.add(user);
        const done = await user.call(scenario.exec ?? 'default', {
          data,
          tags,
          scenario: about,
          scenarios,
          env: scenario.env,
        });
        for (const set of [own, this.#busy]) set.delete(user);
        this.markedFailed ||= done.failed;
        if (done.aborted) this.stop(108);
        if (done.interrupted || done.aborted) return;
        if (done.error) logThrown(done, { executor: scenario.executor, scenario: name });
        emit('iteration_duration', performance.now() - from, { group: '', ...tags });
        emit('iterations', 1, { group: '', ...tags });
        if (crew.started <= ABORT_CHECKS.firstIterations) this.checkAborts();
      },
    };
    const cut = setTimeout(
      () => own.forEach((user) => user.interrupt()),
      regularMs(scenario) + msOf(scenario.gracefulStop, 30_000),
    );
    await EXECUTORS[scenario.executor](scenario, crew);
    clearTimeout(cut);
  }

  tick() {
    this.metrics.emit('vus', this.#busy.size, {});
    this.metrics.emit('vus_max', this.#users, {});
  }
}

async function summarise(first, metrics, setupData, exportTo) {
  const { value: own, ...done } = await first.call('handleSummary', { data: { metrics } });
  if (done.error) logThrown(done);
  const lines = Object.entries(metrics).flatMap(([name, stats]) => [
    name,
    ...Object.entries(stats).map((pair) => `    ${pair.join('=')}`),
  ]);
  const root = { name: '', path: '', groups: {}, checks: {} };
  const exported = exportTo && {
    [exportTo]: JSON.stringify({ root_group: root, metrics, setup_data: setupData }),
  };
  // k6 writes these in no fixed order, so here the script's own come last.
  for (const [path, content] of Object.entries({
    ...exported,
    ...(own ?? { stdout: `${lines.join('\n')}\n` }),
  })) {
    try {
      if (path === 'stdout' || path === 'stderr') process[path].write(content);
      else writeFileSync(path, content);
    } catch (error) {
      log('error', 'failed to handle the end-of-test summary', { error: error.message });
    }
  }
}

/** Gives the exit code. */
export async function runTest({ test, first, loaded, options, flags }) {
  const metrics = new Metrics(loaded.metrics);
  const judged = !flags['--no-thresholds'] && process.env.K6_NO_THRESHOLDS !== 'true';
  const thresholds = metrics.thresholdsOf(judged ? options.thresholds : {});
  const run = new Run({ test, options }, metrics, thresholds);
  metrics.open(flags['--out']);
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.on(signal, () => (run.code === 105 ? process.exit(105) : run.stop(105)));
  first.services = servicesFor(options, metrics.emit);
  await run.makeUsers();

  const began = performance.now();
  const timers = [
    setInterval(() => run.tick(), 1000),
    setInterval(() => run.checkAborts(), ABORT_CHECKS.every),
  ];
  const setup = await first.call('setup', { tags: options.tags });
  let last = setup;
  if (!setup.error) {
    await Promise.all(
      Object.entries(options.scenarios).map(([name, each]) => run.runScenario(name, each, setup.value)),
    );
    // k6 makes a new user for teardown, which takes a moment.
    await sleep(2);
    last = await first.call('teardown', { data: setup.value, tags: options.tags });
  }
  timers.forEach(clearInterval);
  metrics.seconds = (performance.now() - began) / 1000;
  await metrics.close();
  if (process.env.K6_SUMMARY_MODE !== 'disabled')
    await summarise(first, metrics.summary(thresholds), setup.value, flags['--summary-export']);

  if (run.aborted)
    log('error', 'thresholds were crossed; at least one has abortOnFail enabled, stopping test prematurely');
  if (last.error) logThrown(last);
  if (last.error) return setup.aborted ? 108 : 107;
  const code = run.code || (thresholds.some((each) => metrics.isCrossed(each)) ? 99 : 0);
  return run.markedFailed && [0, 99].includes(code) ? 110 : code;
}
