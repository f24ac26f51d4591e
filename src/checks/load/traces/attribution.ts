import { addTo, groupBy, sum } from '../../../model/arithmetic.ts';
import { type Call, shapeKey } from './call.ts';
import type { Exchange } from './exchange.ts';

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
