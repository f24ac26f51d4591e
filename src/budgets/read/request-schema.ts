import * as z from 'zod';
import { headers, numeric, oneOrMore, path, scalar, strict } from './values.ts';

// The shape of a request that the built-in engine sends.

export const method = z
  .string()
  .toUpperCase()
  .pipe(z.enum(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']))
  .describe('Default: GET');
export const body = z.json().describe('Text is sent as it is, anything else as JSON');
const STATUS = 'must be a status from 200 to 599.';
export const expect = strict(
  {
    status: oneOrMore(numeric(z.int().min(200, STATUS).max(599, STATUS)), 'a status such as 201')
      .optional()
      .describe('Default: any below 400'),
    contains: scalar.optional().describe('Text that the body must hold'),
  },
  { otherwise: 'must be a mapping such as `{ status: 201, contains: total }`.' },
).describe('What an answer must be, or else its request has failed');

export const request = strict(
  {
    name: scalar
      .pipe(
        z
          .string()
          .trim()
          .regex(/^[^\p{Cc}]{1,100}$/u, 'must be one line of up to 100 characters.'),
      )
      .optional()
      .describe('What reports and `endpoints` call it. Default: its method and path'),
    path,
    method: method.optional(),
    headers: headers.optional().describe("Sent beside the check's own"),
    body: body.optional(),
    weight: numeric(z.number().positive('must be above 0.').max(1e6))
      .optional()
      .describe('How often it is sent beside the others. Default: 1'),
    expect: expect.optional(),
  },
  {
    // YAML makes a key of a line up to its first colon.
    misplaced: (key) =>
      /^(\w+\s+)?\//.test(key)
        ? 'Write a request with a body as `{ method: POST, path: /orders, body: { id: 1 } }`.'
        : undefined,
  },
);

export const requestLine = z
  .string()
  .regex(
    /^((GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|get|head|post|put|patch|delete|options)\s+)?\//,
    'must be a method and a path, such as `GET /api/products`.',
  )
  .transform((line, context): z.output<typeof request> => {
    const at = line.indexOf('/');
    const read = request.safeParse({ method: line.slice(0, at).trim() || undefined, path: line.slice(at) });
    for (const { message } of read.error?.issues ?? []) context.addIssue(message);
    return read.data ?? z.NEVER;
  });

export type WrittenRequest = z.output<typeof request>;
