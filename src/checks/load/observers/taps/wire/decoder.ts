/** What a reader wants next: so many bytes, or a line. It is given them unless it does not `keep` them. */
interface Need {
  size: number | 'line';
  keep: boolean;
  /** What is passed on in its place. */
  edit?: ((bytes: Buffer) => Buffer) | undefined;
}

/** Reads one direction of a connection as if it had it all, so that it never sees where packets were split. */
export type Reader<T = void> = Generator<Need, T, Buffer>;

/** Thrown by a reader that cannot go on. The message ends the sentence "It …". */
export class Unreadable extends Error {}

export const GARBLED = 'sent something that perf-gate cannot read';

const NOTHING = Buffer.alloc(0);
const LONGEST_LINE = 65_536;

/** The first `most` of the next `size` bytes. The rest are passed over. */
export function* take(size: number, most = size): Reader<Buffer> {
  if (!(size >= 0)) throw new Unreadable(GARBLED);
  const kept = Math.min(size, most);
  const bytes = kept > 0 ? yield { size: kept, keep: true } : NOTHING;
  if (size > kept) yield { size: size - kept, keep: false };
  return bytes;
}

/** The next line, without its ending. */
export function* line(edit?: Need['edit']): Reader<string> {
  return (yield { size: 'line', keep: true, edit }).toString('latin1').replace(/\r?\n$/, '');
}

/** Feeds a reader. Whatever the reader makes of them, the bytes are passed on, and few are held. */
export class Decoder {
  readonly #reader: Reader;
  readonly #onTrouble: (why: string) => void;
  /** Absent once the reader has ended. */
  #need: Need | undefined;
  #kept: Buffer[] = [];
  #count = 0;

  constructor(reader: Reader, onTrouble: (why: string) => void) {
    this.#reader = reader;
    this.#onTrouble = onTrouble;
    this.#advance(NOTHING);
  }

  #advance(bytes: Buffer): void {
    [this.#kept, this.#count, this.#need] = [[], 0, undefined];
    try {
      this.#need = this.#reader.next(bytes).value ?? undefined;
    } catch (error) {
      this.#onTrouble(error instanceof Unreadable ? error.message : GARBLED);
    }
  }

  /** Stops reading, and gives what was being held back. */
  stop(): Buffer {
    const held = this.#need?.edit ? Buffer.concat(this.#kept) : NOTHING;
    [this.#kept, this.#need] = [[], undefined];
    return held;
  }

  /** Reads a chunk, and gives what is to be passed on now. */
  write(chunk: Buffer): Buffer {
    const edited: Buffer[] = [];
    let [at, passed] = [0, 0];
    while (this.#need && at < chunk.length) {
      const { size, keep, edit } = this.#need;
      const whole = size === 'line' ? chunk.indexOf('\n', at) + 1 || Infinity : at + size - this.#count;
      const end = Math.min(whole, chunk.length);
      if (keep) this.#kept.push(chunk.subarray(at, end));
      if (edit) {
        edited.push(chunk.subarray(passed, at));
        passed = end;
      }
      this.#count += end - at;
      at = end;
      if (size === 'line' && this.#count > LONGEST_LINE) {
        edited.push(this.stop());
        this.#onTrouble(GARBLED);
      } else if (end === whole) {
        const bytes = this.#kept.length === 1 ? (this.#kept[0] as Buffer) : Buffer.concat(this.#kept);
        if (edit) edited.push(edit(bytes));
        this.#advance(bytes);
      }
    }
    return edited.length > 0 ? Buffer.concat([...edited, chunk.subarray(passed)]) : chunk;
  }
}
