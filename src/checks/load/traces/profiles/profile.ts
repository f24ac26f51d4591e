// What the profilers of all languages give. Names hold no line numbers, which would shift between the sides.

export interface Frame {
  name: string;
  /** For a function of the project: where it is, relative to the working directory. */
  file?: string | undefined;
  line?: number | undefined;
  anonymous?: boolean | undefined;
}

export interface Sample {
  /** The outermost first. */
  frames: Frame[];
  amount: number;
  /** How many of the profiler's own samples it stands for. */
  count: number;
}

export interface Profile {
  /** The name of what has no frame. */
  runtime: string;
  /** The main thread of each process serves the requests, and any others only help. */
  eventLoop: boolean;
  /** The ms of CPU on the threads that serve requests, and on the others. */
  running: Sample[];
  aside: Sample[];
  /** The ms for which threads or tasks waited, other than for work. */
  waiting: Sample[];
  /** The ms for which a synchronous call held the event loop. CPU may be among them. */
  blocking: Sample[];
  /** For each thread that serves requests, what kept it busy, in order and in ms. */
  timelines: Sample[][];
  /** The bytes that were allocated during the watch and outlasted it. */
  kept: Sample[];
  /** The goroutines that began during the watch and outlasted it. */
  left: Sample[];
}

export const GARBAGE: Frame = { name: 'garbage collection' };

export function emptyProfile(runtime: string): Profile {
  return {
    runtime,
    eventLoop: false,
    running: [],
    aside: [],
    waiting: [],
    blocking: [],
    timelines: [],
    kept: [],
    left: [],
  };
}

export function packageFrame(name: string): Frame {
  return { name: `${name} (package)` };
}

/** `shown` is the file's name without what differs between two builds. */
export function ownFrame(name: string | undefined, file: string, line: number, shown = file): Frame {
  return { name: `${name || 'anonymous'} (${shown})`, file, line, anonymous: !name };
}

/** A stack with one more frame. Calls within a package, and recursion, add none. */
export function calling(stack: Frame[], frame: Frame | undefined): Frame[] {
  return frame && frame.name !== stack.at(-1)?.name ? [...stack, frame] : stack;
}

/** The function to name for a stack: the innermost of the project, or else the package. A callback counts for its caller. */
export function answerableIn(frames: Frame[]): Frame | undefined {
  let at = frames.findLastIndex(({ file }) => file);
  if (at < 0) return frames.at(-1);
  while (frames[at]?.anonymous && frames[at - 1]?.file === frames[at]?.file) at--;
  return frames[at];
}
