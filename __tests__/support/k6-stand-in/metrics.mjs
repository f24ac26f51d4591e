// A run's samples: their stream, their statistics, and the thresholds on them.
import { createWriteStream, openSync } from 'node:fs';
import { createGzip } from 'node:zlib';
import { fatal } from './log.mjs';

const FLUSH = 200;
/** Standard output is only written to in blocks of this size, until the end. */
const BLOCK = 4096;
const STATS = {
  trend: /^(avg|min|med|max|p\([\d.]+\))$/,
  counter: /^(count|rate)$/,
  rate: /^rate$/,
  gauge: /^value$/,
};
const BUILT_IN = [
  [/^(http_reqs|(dropped_)?iterations|ws_(sessions|msgs_(sent|received)))$/, ['counter', 'default']],
  [/^data_(sent|received)$/, ['counter', 'data']],
  [/^(http_req_failed|checks)$/, ['rate', 'default']],
  [/^vus(_max)?$/, ['gauge', 'default']],
  [
    /^(http_req_(duration|blocked|connecting|tls_handshaking|sending|waiting|receiving)|(iteration|group|grpc_req|ws_session|browser_http_req)_duration|ws_connecting)$/,
    ['trend', 'time'],
  ],
];

/** In the machine's zone, with as many decimals as there are. */
function timeText(at) {
  const decimals = (Math.floor((at % 1000) * 1000) / 1e6).toFixed(6).slice(1);
  return `${new Date(at + 7.2e6).toISOString().slice(0, 19)}${decimals.replace(/\.?0+$/, '')}+02:00`;
}

export class Metrics {
  seconds = 1;
  #own;
  #points = new Map();
  #pending = [];
  #held = '';
  #stream;
  #file;

  /** `own` are the script's metrics, as [type, contains] by name. */
  constructor(own) {
    this.#own = own;
  }

  #kindOf(metric) {
    return this.#own[metric] ?? BUILT_IN.find(([name]) => name.test(metric))?.[1] ?? [];
  }

  open(out) {
    if (!out) return;
    const [, path] = /^json=(.+)$/.exec(out) ?? fatal(255, 'invalid output type');
    try {
      if (path !== '-') this.#file = createWriteStream('', { fd: openSync(path, 'w') });
    } catch (error) {
      fatal(255, error.message);
    }
    this.#stream = path.endsWith('.gz') ? createGzip({ level: 1 }) : (this.#file ?? process.stdout);
    if (path.endsWith('.gz')) this.#stream.pipe(this.#file);
    setInterval(() => this.#flush(), FLUSH).unref();
  }

  #flush(isLast) {
    const text = this.#pending.splice(0).reduce((all, line) => `${all}${line}\n`, this.#held);
    const end = this.#file || isLast ? text.length : text.length - (text.length % BLOCK);
    this.#held = text.slice(end);
    if (end > 0) this.#stream?.write(text.slice(0, end));
  }

  async close() {
    this.#flush(true);
    const [stream, file] = [this.#stream, this.#file];
    this.#stream = undefined;
    if (file) await new Promise((resolve) => file.on('close', resolve) && stream.end());
  }

  emit = (metric, value, tags, at = performance.timeOrigin + performance.now()) => {
    if (!this.#points.has(metric)) {
      const [type, contains] = this.#kindOf(metric);
      this.#points.set(metric, []);
      const data = { name: metric, type, contains, thresholds: [], submetrics: null };
      this.#pending.push(JSON.stringify({ type: 'Metric', data, metric }));
    }
    this.#points.get(metric).push({ value, tags });
    this.#pending.push(JSON.stringify({ metric, type: 'Point', data: { time: timeText(at), value, tags } }));
  };

  /** Exits unless each of the options' thresholds is valid. */
  thresholdsOf(written) {
    return Object.entries(written ?? {}).flatMap(([key, list]) =>
      list.map((each) => {
        const expression = each.threshold ?? each;
        const [, metric, filter] = /^(\w+)(?:\{(.*)\})?$/.exec(key) ?? [];
        const [, stat, operator, limit] =
          /^\s*([a-z]+(?:\([\d.]+\))?)\s*(<=|>=|<|>|===?|!=)\s*([\d.]+)\s*$/.exec(expression) ?? [];
        if (!STATS[this.#kindOf(metric)[0]]?.test(stat))
          fatal(104, `invalid threshold ${expression} on ${key}`);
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
  }

  #statsOf(metric, filter, extra = []) {
    const wanted = filter?.split(',').map((pair) => pair.split(/:(.*)/s).map((part) => part.trim())) ?? [];
    const values = (this.#points.get(metric) ?? [])
      .filter(({ tags }) => wanted.every(([tag, value]) => tags?.[tag] === value))
      .map(({ value }) => value);
    const sorted = values.toSorted((a, b) => a - b);
    const total = sorted.reduce((sum, value) => sum + value, 0);
    const passes = sorted.filter(Boolean).length;
    const p = (percent) => {
      const at = (percent / 100) * (sorted.length - 1);
      const [low, high] = [sorted[Math.floor(at)], sorted[Math.ceil(at)]];
      return sorted.length === 0 ? 0 : low + (high - low) * (at - Math.floor(at));
    };
    const [type] = this.#kindOf(metric);
    if (type === 'counter') return { count: total, rate: total / this.seconds };
    if (type === 'rate') return { passes, fails: sorted.length - passes, value: passes / sorted.length || 0 };
    if (type === 'gauge') return { value: values.at(-1) ?? 0, min: p(0), max: p(100) };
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

  isCrossed({ metric, filter, stat, operator, limit }) {
    const stats = this.#statsOf(metric, filter, [stat]);
    const value = stats[stat] ?? stats.value;
    const held = {
      '<': value < limit,
      '<=': value <= limit,
      '>': value > limit,
      '>=': value >= limit,
      '!=': value !== limit,
    };
    // A rate with no samples is not judged.
    return !(held[operator] ?? value === limit) && stats.passes + stats.fails !== 0;
  }

  /** The metrics of the legacy export, in which true means that a threshold failed. */
  summary(thresholds) {
    const metrics = Object.fromEntries(
      [...this.#points.keys()].map((metric) => [metric, this.#statsOf(metric)]),
    );
    for (const threshold of thresholds) {
      const { key, metric, filter, expression } = threshold;
      const verdicts = { ...metrics[key]?.thresholds, [expression]: this.isCrossed(threshold) };
      metrics[key] = { ...this.#statsOf(metric, filter), thresholds: verdicts };
    }
    return metrics;
  }
}
