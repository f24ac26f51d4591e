import type * as z from 'zod';
import { distinct } from '../model/arithmetic.ts';
import { GateError, InputError, type Problem } from '../model/errors.ts';
import { shorten } from '../model/format.ts';
import { suggest } from '../model/nearest.ts';
import type { Document, Locate, Path } from './read/document.ts';

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: '`true` or `false`',
  array: 'a list',
  object: 'a mapping of names to values',
  record: 'a mapping of names to values',
};

function wording(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'invalid_type':
      if (issue.input === null && issue.expected === 'string') return 'is blank. Fill it in.';
      if (issue.input === null && ['object', 'record'].includes(issue.expected))
        return 'has nothing under it. Indent its settings below it, or remove it.';
      return issue.input === undefined
        ? 'is missing.'
        : `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}.`;
    case 'invalid_value': {
      const written =
        typeof issue.input === 'string' ? issue.input : (JSON.stringify(issue.input) ?? 'missing');
      return `cannot be \`${shorten(written, 60)}\`. ${suggest(written, issue.values.map(String))}`;
    }
    case 'too_small':
      return issue.origin === 'number' ? `must be at least ${issue.minimum}.` : 'cannot be empty.';
    case 'too_big':
      return `must be at most ${issue.maximum}.`;
    default:
      return undefined;
  }
}

/** Gathers the mistakes in a file, so that one run reports them all. */
export class Problems {
  readonly #found: Problem[] = [];

  /** `message` continues a sentence that starts with the path. */
  add(at: Locate, path: Path, message: string): void {
    const subject = path.length > 0 ? path.map((key) => shorten(String(key), 80)).join('.') : 'The file';
    this.#found.push({ origin: at(...path), message: `${subject} ${message}` });
  }

  /** The value that `read` gives, or undefined when it refuses what was written. */
  attempt<T>(at: Locate, path: Path, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof GateError) || error instanceof InputError) throw error;
      this.add(at, path, error.message);
      return undefined;
    }
  }

  #addIssue(at: Locate, prefix: Path, issue: z.core.$ZodIssue): void {
    const path = [...prefix, ...issue.path];
    if (issue.code === 'unrecognized_keys') {
      const advice = issue.message.split('\n');
      for (const [index, key] of issue.keys.entries())
        this.add(at, [...path, key], `is not a setting. ${advice[index] ?? ''}`);
      return;
    }
    if (issue.code === 'invalid_key') return this.add(at, path, issue.issues[0]?.message ?? issue.message);
    // When the value has the type of just one of a union's choices, that choice knows best what is wrong.
    const fitting = (issue.code === 'invalid_union' ? issue.errors : []).filter((errors) =>
      errors.every(
        (each) =>
          each.path.length > 0 || !['invalid_type', 'invalid_value', 'invalid_union'].includes(each.code),
      ),
    );
    const [choice] = issue.code === 'invalid_union' ? (issue.errors[0] ?? []) : [];
    if (fitting.length === 0 && choice?.code === 'invalid_value' && choice.values.length > 1)
      return this.#addIssue(at, path, choice);
    if (fitting.length !== 1) return this.add(at, path, issue.message);
    for (const inner of fitting[0] ?? []) this.#addIssue(at, path, inner);
  }

  /** Parses a document, or the value at `path` within it. Throws all that has been found if it does not fit. */
  parse<T>(schema: z.ZodType<T>, { value, at }: Document, path: Path = []): T {
    // Compiling a parser takes longer than one use of it saves.
    const parsed = schema.safeParse(value, { error: wording, jitless: true });
    if (parsed.success) return parsed.data;
    for (const issue of parsed.error.issues.slice(0, 1000)) this.#addIssue(at, path, issue);
    throw this.#error();
  }

  #error(): InputError {
    const inOrder = ({ origin: a }: Problem, { origin: b }: Problem): number =>
      a.file.localeCompare(b.file) || a.line - b.line;
    return new InputError(distinct(this.#found).toSorted(inOrder));
  }

  throwIfAny(): void {
    if (this.#found.length > 0) throw this.#error();
  }
}
