/** One side's copy of a database. */
export interface Copy {
  /** The URL of what was copied. */
  source: string;
  /** What the copy is called on the same server. */
  name: string;
  /** Proof that the copy is this run's, where its name is none. */
  claim?: string;
}

/** A kind of database that can be copied. It never writes to a source, or ends a session on one. */
export interface Store {
  /** Which database of its server a URL names. */
  nameIn(url: URL): string;
  /** The same URL for another database of that server. */
  pointAt(url: URL, name: string): string;
  defaultPort: number;
  /**
   * Makes a copy, and gives a way to tell whether anything but perf-gate has connected to it. `record` is told
   * of a copy before it exists, so that one which is cut short can still be dropped.
   */
  copy(source: string, record: (copy: Copy) => void): Promise<() => Promise<boolean>>;
  drop(copy: Copy): Promise<void>;
}
