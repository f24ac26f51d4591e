// k6's options: their precedence, their shortcuts, and the settings that each executor takes.
import { readFileSync } from 'node:fs';
import { fatal } from './log.mjs';

const UNITS = { d: 864e5, h: 36e5, m: 6e4, s: 1e3, ms: 1 };
const TIMES = /^(startTime|graceful\w+|(max|total|minIteration)?[dD]uration|timeUnit|\w+Timeout)$/;
const LOAD = ['duration', 'iterations', 'stages', 'scenarios'];
const UNSET = [
  'vus',
  'duration',
  'iterations',
  'stages',
  'scenarios',
  'hosts',
  'blacklistIPs',
  'thresholds',
  'tags',
];
const OF_ALL = ['executor', 'startTime', 'gracefulStop', 'env', 'exec', 'tags', 'options'];
const PACED = ['timeUnit', 'preAllocatedVUs', 'maxVUs'];
const EXECUTORS = {
  'shared-iterations': ['vus', 'iterations', 'maxDuration'],
  'per-vu-iterations': ['vus', 'iterations', 'maxDuration'],
  'constant-vus': ['vus', 'duration'],
  'ramping-vus': ['startVUs', 'stages', 'gracefulRampDown'],
  'constant-arrival-rate': ['rate', 'duration', ...PACED],
  'ramping-arrival-rate': ['startRate', 'stages', ...PACED],
};
const HOST = /^(\*\.?)?([a-z\d]([a-z\d.-]*[a-z\d])?)?(:\d{1,5})?$/i;

const isSet = (value) => value !== undefined && value !== null;

/** A number is of ms. */
export function msOf(duration, otherwise) {
  if (!isSet(duration)) return otherwise;
  if (Number.isFinite(Number(duration))) return Number(duration);
  if (!/^([\d.]+(ms|[dhms]))+$/.test(duration)) fatal(104, `invalid duration "${duration}"`);
  return [...duration.matchAll(/([\d.]+)(ms|[dhms])/g)].reduce(
    (all, [, n, unit]) => all + n * UNITS[unit],
    0,
  );
}

function durationText(ms) {
  if (ms < 1000) return ms ? `${ms}ms` : '0s';
  const [hours, minutes] = [Math.floor(ms / 36e5), Math.floor(ms / 6e4) % 60];
  return `${hours ? `${hours}h` : ''}${hours || minutes ? `${minutes}m` : ''}${(ms % 6e4) / 1000}s`;
}

/** Options as k6 prints them: durations in its own spelling, and null for what is not set. */
export function printed(options) {
  const nulls = (keys) => Object.fromEntries(keys.map((key) => [key, null]));
  const spelt = (object) =>
    Object.fromEntries(
      Object.entries(object).flatMap(([key, value]) => {
        if (!isSet(value)) return [];
        if (key === 'stages') return [[key, value.map(spelt)]];
        return [[key, TIMES.test(key) ? durationText(msOf(value)) : value]];
      }),
    );
  const scenarios = Object.entries(options.scenarios ?? {}).map(([name, each]) => [
    name,
    { ...nulls([...OF_ALL.slice(0, -1), ...(EXECUTORS[each.executor] ?? [])]), ...spelt(each) },
  ]);
  return {
    ...nulls(UNSET),
    ...spelt(options),
    ...(options.scenarios && { scenarios: Object.fromEntries(scenarios) }),
  };
}

/** The configuration file, under the script's options, under variables, under flags. A load at one level erases the load below it. */
export function consolidate(own, env, flags) {
  const number = (text) => text && Number(text);
  const fromEnv = {
    vus: number(env.K6_VUS),
    duration: env.K6_DURATION,
    iterations: number(env.K6_ITERATIONS),
    stages: env.K6_STAGES?.split(',').map((each) => ({
      duration: each.split(':')[0],
      target: Number(each.split(':')[1]),
    })),
    blacklistIPs: env.K6_BLACKLIST_IPS?.split(','),
    insecureSkipTLSVerify: env.K6_INSECURE_SKIP_TLS_VERIFY && env.K6_INSECURE_SKIP_TLS_VERIFY === 'true',
  };
  const fromFlags = {
    vus: number(flags['--vus']),
    duration: flags['--duration'],
    iterations: number(flags['--iterations']),
  };
  const fromFile = env.K6_CONFIG ? JSON.parse(readFileSync(env.K6_CONFIG, 'utf8')) : {};
  return [fromFile, own, fromEnv, fromFlags].reduce((below, level) => {
    const set = Object.entries(level).filter(([, value]) => isSet(value) && value !== '');
    const erases = set.some(([key]) => LOAD.includes(key));
    return Object.fromEntries([
      ...Object.entries(below).filter(([key]) => !(erases && LOAD.includes(key))),
      ...set,
    ]);
  }, {});
}

function scenariosOf({ vus, duration, iterations, stages, scenarios }) {
  if ([isSet(iterations ?? duration), stages?.length, scenarios].filter(Boolean).length > 1)
    fatal(
      104,
      'using multiple execution config shortcuts, or one and `scenarios`, simultaneously is not allowed',
    );
  if (isSet(iterations))
    return { default: { executor: 'shared-iterations', vus, iterations, maxDuration: duration } };
  if (isSet(duration)) return { default: { executor: 'constant-vus', vus, duration } };
  if (stages?.length) return { default: { executor: 'ramping-vus', startVUs: vus, stages } };
  if (isSet(vus)) return { default: { executor: 'shared-iterations', vus, iterations: vus } };
  return Object.keys(scenarios ?? {}).length > 0 ? scenarios : { default: { executor: 'per-vu-iterations' } };
}

function faultOf(scenario, functions) {
  const { executor, exec, duration, maxDuration, stages, vus, iterations, preAllocatedVUs, maxVUs } =
    scenario;
  const takes = EXECUTORS[executor];
  if (!takes) return `unknown executor type '${executor}'`;
  const set = Object.entries(scenario).filter(([, value]) => value !== undefined);
  const [unknown] = set.find(([key]) => ![...OF_ALL, ...takes].includes(key)) ?? [];
  const counts = [
    ...set.filter(([key]) => /vus$|rate$|^iterations$/i.test(key)),
    ...(stages ?? []).map(({ target }) => ['target', target]),
  ];
  const [fraction] = counts.find(([, value]) => isSet(value) && !Number.isInteger(value)) ?? [];
  const [missing] = takes.filter(
    (key) => /^(duration|stages|rate|preAllocatedVUs)$/.test(key) && !isSet(scenario[key]),
  );
  return (
    (unknown && `unknown field "${unknown}"`) ||
    (fraction && `${fraction} must be a whole number`) ||
    (missing && `${missing} isn't specified`) ||
    (!functions.includes(exec ?? 'default') && `function '${exec ?? 'default'}' not found in exports`) ||
    (msOf(duration ?? maxDuration, 1000) < 1000 && 'the duration must be at least 1s') ||
    ((vus ?? 1) <= 0 && 'the number of VUs must be more than 0') ||
    ((iterations ?? 1) <= 0 && 'the number of iterations must be more than 0') ||
    (executor === 'shared-iterations' &&
      (iterations ?? 1) < (vus ?? 1) &&
      "the number of iterations can't be less than the number of VUs") ||
    ((maxVUs ?? Infinity) < preAllocatedVUs && "maxVUs can't be less than preAllocatedVUs")
  );
}

/** The options with their load spelt out as scenarios. Exits unless they are valid for a script with these functions. */
export function derive(options, { functions }) {
  const scenarios = scenariosOf(options);
  for (const [name, scenario] of Object.entries(scenarios)) {
    const fault = faultOf(scenario, functions);
    if (fault) fatal(104, `scenario ${name} has configuration errors: ${fault}`);
  }
  for (const pattern of Object.keys(options.hosts ?? {}))
    if (!HOST.test(pattern)) fatal(104, `invalid host pattern '${pattern}'`);
  return { ...options, scenarios };
}

/** For how long a scenario starts iterations. */
export function regularMs({ duration, stages, maxDuration }) {
  return (
    stages?.reduce((all, each) => all + msOf(each.duration), 0) ?? msOf(duration ?? maxDuration, 600_000)
  );
}

/** The users that a scenario needs from its start. */
export function plannedUsers({ vus, startVUs, stages, preAllocatedVUs }) {
  return (
    preAllocatedVUs ?? (stages ? Math.max(startVUs ?? 1, ...stages.map(({ target }) => target)) : (vus ?? 1))
  );
}

export function requirementsOf(scenarios, usersOf = (each) => each.maxVUs ?? plannedUsers(each)) {
  const spans = Object.values(scenarios).map((each) => {
    const from = msOf(each.startTime, 0);
    return { from, to: from + regularMs(each) + msOf(each.gracefulStop, 30_000), users: usersOf(each) };
  });
  const usersAt = (time) =>
    spans.reduce((all, { from, to, users }) => all + (from <= time && time < to ? users : 0), 0);
  return {
    totalDuration: Math.max(...spans.map(({ to }) => to)),
    maxVUs: Math.max(...spans.map(({ from }) => usersAt(from))),
  };
}
