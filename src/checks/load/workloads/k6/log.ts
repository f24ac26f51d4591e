import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { tried } from '../../../../model/errors.ts';
import { quoted, shorten } from '../../../../model/format.ts';

/** k6 gives an exception a source, but before 2.4 none to a promise that was rejected. */
const THROWN = /\bsource=stacktrace\b/;
const REJECTED = 'Uncaught (in promise) ';
/** An iteration that throws changes neither k6's exit code nor its counts. Only its line names a scenario. */
const OF_AN_ITERATION = /\bscenario=/;
const MESSAGE = /\bmsg="((?:\\.|[^"\\])*)"/;
/** How Go, and k6's browser, word a request that got no answer. */
const UNANSWERED = /\b(?:[A-Z][a-z]+ \\"|request [A-Z]+ )(https?:\/\/[^\\/?#\s]+)/;
const LONGEST_MESSAGE = 300;
const MOST_ORIGINS = 50;
const MOST_LINES = 20;

/** A file in a stack as the repository knows it. An archive has its own name for the user's home. */
function localName(url: string, root: string): string {
  const parts = (tried(() => decodeURI(url)) ?? url).split('/');
  const tails = parts.map((_, index) => parts.slice(index + 1).join('/'));
  return tails.find((tail) => /^[^/]/.test(tail) && existsSync(join(root, tail))) ?? (parts.at(-1) as string);
}

function messageIn(line: string): string | undefined {
  const escaped = MESSAGE.exec(line)?.[1];
  return escaped && (tried(() => JSON.parse(`"${escaped}"`) as string) ?? escaped);
}

/** The stack of the exception that a line tells of, if it does. `fields` are the rest of the line. */
function stackIn(line: string, fields: string): string | undefined {
  if (THROWN.test(fields)) return messageIn(line) ?? '';
  const message = line.includes(REJECTED) && !fields.includes('source=') ? messageIn(line) : undefined;
  return message?.startsWith(REJECTED) ? message : undefined;
}

interface Exception {
  /** Its message, with its file and line. */
  text: string;
  /** What to show below that: the other lines, and its stack if that says more. */
  log: string;
}

/** Reads what k6 logs, line by line. */
export class K6Log {
  /** How many iterations threw. */
  thrown = 0;
  /** The origins of requests that got no answer. A `name` tag does not hide them here. */
  readonly unanswered = new Set<string>();
  /** Once something was refused for its address: the origins, which k6 names for HTTP alone. */
  blocked: Set<string> | undefined;
  readonly #folder: string;
  readonly #stacks: { inside?: string; outside?: string } = {};
  /** The latest lines that differ in more than their time. */
  readonly #lines = new Set<string>();

  /** `folder` is what files are named from. */
  constructor(folder: string) {
    this.#folder = folder;
  }

  take(line: string): void {
    const origin = URL.parse(UNANSWERED.exec(line)?.[1] ?? '')?.origin;
    if (origin && this.unanswered.size < MOST_ORIGINS) this.unanswered.add(origin);
    if (line.includes('is in a blacklisted range')) {
      this.blocked ??= new Set();
      if (origin && this.blocked.size < MOST_ORIGINS) this.blocked.add(origin);
    }
    const fields = line.replace(MESSAGE, '');
    const stack = stackIn(line, fields);
    if (stack !== undefined && OF_AN_ITERATION.test(fields)) {
      this.thrown++;
      this.#stacks.inside ||= stack;
    } else if (stack) this.#stacks.outside = stack;
    const [oldest = ''] = this.#lines.add(line.replace(/^time="[^"]*" /, ''));
    if (this.#lines.size > MOST_LINES) this.#lines.delete(oldest);
  }

  get firstInAnIteration(): Exception | undefined {
    return this.#describe(this.#stacks.inside);
  }

  /** From loading the script, setup, teardown or handleSummary. The one that ends a run is logged last. */
  get lastOutsideIterations(): Exception | undefined {
    return this.#describe(this.#stacks.outside);
  }

  #describe(stack = ''): Exception | undefined {
    const [first, ...frames] = stack.replace(REJECTED, '').split(/\n\s*at /);
    if (!first) return undefined;
    const [, file, line] = /file:\/\/(.+?):(\d+):\d+/.exec(frames.join('\n')) ?? [];
    const message = first
      .trim()
      .replace(/\s+/g, ' ')
      .replace(/(:\/\/[^\s"?]+)\?[^\s"]+/g, '$1');
    const place = file ? ` at ${quoted(`${localName(file, this.#folder)}:${line}`)}` : '';
    const others = [...this.#lines].filter((each) => messageIn(each) !== stack);
    const saysMore = stack.split('file://').length > 2 || stack.length > LONGEST_MESSAGE;
    return {
      text: quoted(shorten(message, LONGEST_MESSAGE)) + place,
      log: [...others, ...(saysMore ? [stack.trim()] : [])].join('\n'),
    };
  }
}
