const MOST_POINTS = 100;

/** Steps of requests and the bytes that each left behind, as running totals from nothing. */
export function memoryCurveOf(steps: { requests: number; amount: number }[]): [number, number][] {
  let [sent, kept] = [0, 0];
  const totals = steps.map(({ requests, amount }): [number, number] => [
    (sent += requests),
    (kept += amount),
  ]);
  const stride = Math.ceil(steps.length / (MOST_POINTS - 1));
  return [[0, 0], ...totals.filter((_, index) => (totals.length - 1 - index) % stride === 0)];
}
