import type { AgentEvent, AgentReport, Order } from '../report.ts';

const MOST_BYTES = 50e6;
const BYTES_OF_AN_EVENT = 300;

/** What the Node agent has been told, and what it has noted since. */
export const notes = {
  order: 'rest' as Order,
  /** Counts the recordings. */
  round: 0,
  events: [] as AgentEvent[],
  bytes: 0,
  trouble: undefined as AgentReport['trouble'],
  unseen: undefined as AgentReport['unseen'],
  /** Called when the process shows that it may make calls. */
  onUse: (): void => {},
};

export const isFull = (): boolean => notes.bytes > MOST_BYTES;

export const now = (): number => Number(process.hrtime.bigint()) / 1e6;

export function note(event: AgentEvent, bytes = 0): void {
  notes.bytes += BYTES_OF_AN_EVENT + bytes;
  if (!isFull()) notes.events.push(event);
}

/** Whatever goes wrong in the agent, the app goes on. */
export function safely(work: () => void): void {
  try {
    work();
  } catch (error) {
    notes.trouble ??= (error as Error).name;
  }
}

/** Puts a function in the place of a method, which it is given to call. */
export function wrap<This>(
  owner: object,
  name: string | symbol,
  instead: (self: This, given: unknown[], original: () => unknown) => unknown,
): void {
  const original = Reflect.get(owner, name) as (...given: unknown[]) => unknown;
  if (typeof original !== 'function') return;
  Reflect.set(owner, name, function (this: This, ...given: unknown[]): unknown {
    return instead(this, given, () => original.apply(this, given));
  });
}
