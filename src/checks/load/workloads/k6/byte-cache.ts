/** Whether `expected` stands in `bytes` at `at`. For a few bytes, a loop is quicker than a call into Buffer. */
export function hasAt(bytes: Buffer, at: number, expected: Buffer): boolean {
  for (let index = 0; index < expected.length; index++)
    if (bytes[at + index] !== expected[index]) return false;
  return true;
}

interface Entry<T> {
  key: Buffer;
  value: T;
  /** What came after it the last time. A stream's lines come in the same order again and again. */
  next?: Entry<T>;
}

const MOST_ENTRIES = 5000;
const SHORT = 48;

function holds({ key }: Entry<unknown>, bytes: Buffer, start: number, end: number): boolean {
  if (key.length !== end - start) return false;
  return key.length <= SHORT ? hasAt(bytes, start, key) : key.compare(bytes, start, end) === 0;
}

/** Remembers what a stretch of bytes means, and finds it again without making a string of it. */
export class ByteCache<T> {
  readonly #entries = new Map<number, Entry<T>>();
  readonly #interpret: (text: string) => T;
  #last: Entry<T> | undefined;

  constructor(interpret: (text: string) => T) {
    this.#interpret = interpret;
  }

  get(bytes: Buffer, start: number, end: number): T {
    const last = this.#last;
    if (last && holds(last, bytes, start, end)) return last.value;
    if (last?.next && holds(last.next, bytes, start, end)) return (this.#last = last.next).value;
    let hash = 0;
    for (let index = start; index < end; index++) hash = (Math.imul(hash, 31) + (bytes[index] ?? 0)) | 0;
    // Kept to 30 bits, which V8 stores without allocating.
    hash &= 0x3f_ff_ff_ff;
    let entry = this.#entries.get(hash);
    if (!entry || !holds(entry, bytes, start, end)) {
      const key = Buffer.from(bytes.subarray(start, end));
      entry = { key, value: this.#interpret(key.toString()) };
      if (this.#entries.size >= MOST_ENTRIES) this.#entries.clear();
      this.#entries.set(hash, entry);
    }
    if (last) last.next = entry;
    this.#last = entry;
    return entry.value;
  }
}
