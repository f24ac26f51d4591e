import * as z from 'zod';
import { messageOf } from '../../model/errors.ts';
import { suggest } from '../../model/nearest.ts';
import { parseDuration } from './amounts.ts';

// The kinds of value that settings take. Each message continues a sentence that starts with the setting's path.

interface Hints {
  /** What to say of a key that belongs elsewhere. */
  misplaced?(key: string): string | undefined;
  /** What to say of a value that is no mapping. */
  otherwise?: string;
}

/** An object that refuses unknown keys, and knows the nearest valid one. */
export function strict<S extends z.core.$ZodLooseShape>(
  shape: S,
  { misplaced, otherwise }: Hints = {},
): z.ZodObject<S, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map((key) => misplaced?.(key) ?? suggest(key, Object.keys(shape))).join('\n')
        : otherwise,
  });
}

export function oneOrMore<T extends z.ZodType>(
  item: T,
  expected: string,
): z.ZodType<z.output<T>[], z.input<T> | z.input<T>[]> {
  return z
    .union([item, z.array(item).min(1)], `must be ${expected}, or a list of them.`)
    .transform((value) => [value].flat() as z.output<T>[]);
}

export const text = z.string().min(1);
export const scalar = z
  .union([z.string(), z.number(), z.boolean()], 'must be text or a number.')
  .transform(String);
export const amount = z.union([z.string(), z.number()], 'must be a number with its unit.');

/** What people write after a path, which would be sent as a part of it. The first that fits is told. */
const AFTER_A_PATH: [RegExp, string][] = [
  [/\sHTTP\/\d/i, 'has a version of HTTP after its path. Remove that, and put any headers under `headers`.'],
  [
    /\s\/|^[^?]*,\/|[\s,;](GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\s+\//i,
    'holds more than one path. Write each as an entry of its own in a list.',
  ],
  [
    /^[^?]*\s[{["'<]|^[^?]*\s[\w-]+=|(^[^?]*|\s)\{\s*"|\s\[.*\]$/,
    'has a body after its path. Write it as `{ method: POST, path: /orders, body: { id: 1 } }`.',
  ],
  [/\s-[HdX] /, "has curl's flags after its path. Write it as a mapping with `path`, `headers` and `body`."],
  [/^[^?\s]*\s+\S/, 'has a space in its path. Remove what follows it, or write the space as `%20`.'],
];

/** One path. `ifList` is what to say of several. */
export function onePath(ifList?: string): z.ZodString {
  return z
    .string({ error: ({ input }) => (Array.isArray(input) ? ifList : undefined) })
    .regex(/^\//, 'must start with `/`.')
    .superRefine((written, context) => {
      const mistake = AFTER_A_PATH.find(([pattern]) => pattern.test(written));
      if (mistake) context.addIssue(mistake[1]);
    });
}

export const path = onePath();
export const globs = oneOrMore(text, 'a glob');
export const headers = z.record(z.string().regex(/^[\w!#$%&'*+.^`|~-]+$/, 'is not a valid name.'), scalar);

/** A number that may be in quotes, as a template or a generator leaves it. */
export function numeric<T extends z.ZodType>(number: T): z.ZodType<z.output<T>> {
  return z.preprocess(
    (value) => (typeof value === 'string' && /^\d+(\.\d{1,2})?$/.test(value) ? Number(value) : value),
    number,
  );
}

/** `off` turns off a setting as it does a budget. */
export const onOrOff = z.union(
  [z.boolean(), z.literal('off').transform(() => false)],
  'must be `true`, `false` or `off`.',
);

export function parsedBy(parse: (raw: unknown) => number): z.ZodType<number, string | number> {
  return amount.transform((raw, context) => {
    try {
      return parse(raw);
    } catch (error) {
      context.addIssue(messageOf(error));
      return z.NEVER;
    }
  });
}

export const duration = parsedBy(parseDuration);

export const perSide = z
  .union([scalar, strict({ head: scalar, base: scalar })], 'must be a value, or `{ head, base }`.')
  .transform((value) => (typeof value === 'string' ? { head: value, base: value } : value));
