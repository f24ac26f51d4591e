import { sum } from '../../../model/arithmetic.ts';

const UNITS: Record<string, number> = { h: 3.6e6, m: 6e4, s: 1e3, ms: 1, µs: 1e-3, us: 1e-3, ns: 1e-6 };

/** Reads a duration as k6 prints it, such as `1m30s`. */
export function msOf(text: string): number {
  const parts = [...text.matchAll(/([\d.]+)(ms|[µun]s|[hms])/g)];
  return sum(parts.map(([, amount, unit = '']) => Number(amount) * (UNITS[unit] ?? 0)));
}
