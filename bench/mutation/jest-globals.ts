// Stands in for `@jest/globals`, and only collects the tests. Jest takes seconds to start them for each mutant.
export { expect } from 'expect';

type Body = (...values: unknown[]) => unknown;

export const collected: (() => unknown)[] = [];

export function describe(_: string, body: Body): void {
  body();
}

export function test(_: string, body: Body): void {
  collected.push(body);
}

test.each = (rows: unknown[]) => (name: string, body: Body) => {
  for (const row of rows) test(name, () => body(...(Array.isArray(row) ? row : [row])));
};
