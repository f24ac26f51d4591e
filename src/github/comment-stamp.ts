import { createHash } from 'node:crypto';
import { worstOf } from '../judge/verdict.ts';
import type { Verdict } from '../model/result.ts';
import type { RunStamp } from './event.ts';

// The hidden first lines of a comment, which say whose it is.

export interface Stamp {
  run: RunStamp;
  /** A digest of the job's place in its matrix. */
  leg: string;
  /** Tells one step from every other. */
  writer: string;
  verdict: Verdict;
  /** It says that several steps of its run wrote to it. */
  shared: boolean;
}

const STAMP =
  /^.*\r?\n<!-- run (\d+) (\d+) -->\r?\n<!-- step (\d+) (\w+) (\w+) (pass|warn|fail|error) (own|shared) -->\r?\n/;

export function markerOf(name: string): string {
  return `<!-- perf-gate: ${encodeURIComponent(name).replaceAll('-', '%2D')} -->`;
}

export function legOf(values: string[]): string {
  return values.length > 0
    ? createHash('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 12)
    : '0';
}

export function stamped(name: string, stamp: Stamp, markdown: string): string {
  const { run, leg, writer, verdict, shared } = stamp;
  const step = [run.posting, leg, writer, verdict, shared ? 'shared' : 'own'].join(' ');
  return `${markerOf(name)}\n<!-- run ${run.id} ${run.attempt} -->\n<!-- step ${step} -->\n${markdown}`;
}

export function unstamped(body: string): { stamp: Stamp; markdown: string } {
  const [
    lines = '',
    id = 0,
    attempt = 0,
    posting = 0,
    leg = legOf([]),
    writer = '',
    verdict = 'pass',
    sharing,
  ] = STAMP.exec(body) ?? [];
  const run = { id: Number(id), attempt: Number(attempt), posting: Number(posting) };
  return {
    stamp: { run, leg, writer, verdict: verdict as Verdict, shared: sharing === 'shared' },
    markdown: body.slice(lines.length),
  };
}

/** Above 0 when the first is of a later run or attempt. */
export function compareRuns({ run: a }: Stamp, { run: b }: Stamp): number {
  return a.id - b.id || a.attempt - b.attempt || a.posting - b.posting;
}

/** A later run has the word, and within one run the worse result has, so that a pass never hides a failure. */
export function outranks(a: Stamp, b: Stamp): boolean {
  const later = compareRuns(a, b);
  return later === 0 ? worstOf([a.verdict, b.verdict]) !== b.verdict : later > 0;
}
