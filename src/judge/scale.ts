/** A way to say how far head is from a line, so that starts on a slow and on a fast machine can be averaged. */
export interface Scale {
  gap(line: number, head: number): number;
  /** The figure that lies at a gap from a line. */
  at(line: number, gap: number): number;
}

export const PLAIN: Scale = { gap: (line, head) => head - line, at: (line, gap) => line + gap };

/** A gap of 2 would be infinitely far, which JSON cannot hold. */
const WIDEST = 1.9999;

/**
 * The difference as a part of the two figures' mean. Near the line it is the logarithm of their ratio. It is
 * never past 2 either way, so a figure of 0 has one, and the scatter of a huge change cannot hide it.
 */
const RELATIVE: Scale = {
  gap: (line, head) => (2 * (head - line)) / (head + line),
  at(line, gap) {
    const bounded = Math.max(-2, Math.min(WIDEST, gap));
    return (line * (2 + bounded)) / (2 - bounded);
  },
};

export function scaleFor(lines: number[], heads: number[]): Scale {
  return lines.every((line) => line > 0) && heads.every((head) => head >= 0) ? RELATIVE : PLAIN;
}
