import { addTo, groupBy, sum } from '../../../model/arithmetic.ts';
import type { Exchange } from '../workloads/relay.ts';
import { type Call, longestChain, type Service, shapeKey } from './call.ts';

/** The calls that one request made. */
export interface Attributed {
  exchange: Exchange;
  calls: Call[];
}

/** A time with no requests, and the calls that the server made in it all the same. */
interface Idle {
  ms: number;
  calls: Call[];
}

/** The first requests of a kind open connections and fill caches. */
const COLD = 2;
/** So much of each end is left out of a mean, so that a job which runs now and then does not count. */
const TRIMMED = 0.25;

/** Gives each request the calls that began while it had the server to itself. */
export function callsDuring(exchanges: Exchange[], all: Call[]): Attributed[] {
  const calls = all.toSorted((a, b) => a.began - b.began);
  const countBefore = (time: number): number => {
    let [low, high] = [0, calls.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((calls[middle] as Call).began < time) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return exchanges.map((exchange) => ({
    exchange,
    calls: calls.slice(countBefore(exchange.began), countBefore(exchange.settled)),
  }));
}

/** The same, less the calls of the background. */
export function attribute(exchanges: Exchange[], calls: Call[], idle: Idle): Attributed[] {
  const rates = new Map<string, number>();
  for (const call of idle.calls) addTo(rates, shapeKey(call), 1 / idle.ms);
  const all = callsDuring(exchanges, calls).map(({ exchange, calls: own }) => ({
    exchange,
    span: exchange.settled - exchange.began,
    shapes: groupBy(own, shapeKey),
  }));
  const time = sum(all.map(({ span }) => span));
  const isBackground = ([key, rate]: [string, number]): boolean =>
    sum(all.map(({ shapes }) => shapes.get(key)?.length ?? 0)) <= 2 * rate * time + 1;
  const background = new Map([...rates].filter(isBackground));
  return all.map(({ exchange, span, shapes }) => ({
    exchange,
    calls: [...shapes].flatMap(([key, some]) =>
      background.has(key) ? [] : some.slice(Math.round((rates.get(key) ?? 0) * span)),
    ),
  }));
}

function middleMean(values: number[]): number {
  const cut = Math.round(TRIMMED * (values.length - 1));
  const middle = values.toSorted((a, b) => a - b).slice(cut, values.length - cut);
  return sum(middle) / middle.length;
}

/**
 * What a request to one endpoint counts, by metric. It is given twice, from every other request, since a count
 * only passes when two agree. Requests of another length may be other operations, so each length is taken apart.
 */
export function countsOf(requests: Attributed[], services: Service[]): Map<string, number>[] {
  const metrics: [string, (calls: Call[]) => number][] = [
    ['calls', (calls) => calls.length],
    ['waits', longestChain],
    ...services.map((service): (typeof metrics)[number] => [
      `calls.${service}`,
      (calls) => calls.filter((call) => call.service === service).length,
    ]),
  ];
  const kinds = [...groupBy(requests, ({ exchange }) => exchange.length).values()];
  return [0, 1].map((half) => {
    const figure = (count: (calls: Call[]) => number): number =>
      sum(
        kinds.map((kind) => {
          const warm = kind.slice(Math.min(COLD, Math.floor(kind.length / 2)));
          const some = warm.filter((_, index) => warm.length === 1 || index % 2 === half);
          return kind.length * middleMean(some.map(({ calls }) => count(calls)));
        }),
      ) / requests.length;
    return new Map(metrics.map(([name, count]) => [name, figure(count)]));
  });
}
