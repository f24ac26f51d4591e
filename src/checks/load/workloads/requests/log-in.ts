import { pathToFileURL } from 'node:url';
import * as z from 'zod';
import { GateError, messageOf } from '../../../../model/errors.ts';
import type { SideName } from '../../../../model/result.ts';

interface Login {
  /** The module's whole path. */
  setup: string;
  url: string;
  side: SideName;
}

const values = z.record(
  z.string().regex(/^[\w!#$%&'*+.^`|~-]+$/),
  z.string().regex(/^[\t\x20-\x7e\x80-\xff]+$/),
);
const given = z.strictObject({ headers: values.optional(), cookies: values.optional() }).optional();

/** A script that fails has told us none of its secrets, so whatever looks like one is hidden, and any text in JSON. */
function withoutTokens(message: string): string {
  return message
    .replace(/(?<=": ?)"(?:[^"\\]|\\.)*"?/g, '"***"')
    .replace(/[\w+=.~-]{16,}/g, (word) => (/\d/.test(word) ? '***' : word));
}

/** Runs the user's `setup` module, and gives the headers that every request is to carry. */
export async function logIn({ setup, url, side }: Login): Promise<Record<string, string>> {
  let returned: unknown;
  try {
    const module = (await import(pathToFileURL(setup).href)) as { default?: unknown };
    if (typeof module.default !== 'function') throw new Error('its default export is not a function.');
    returned = await module.default({ url, side });
  } catch (error) {
    throw new GateError(`The \`setup\` script failed: ${withoutTokens(messageOf(error))}`);
  }
  const parsed = given.safeParse(returned);
  if (!parsed.success) {
    throw new GateError(
      'The `setup` script must return nothing, or `{ headers, cookies }` with one line of text for each name. Check that the login worked.',
    );
  }
  const { headers = {}, cookies = {} } = parsed.data ?? {};
  const named = Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]),
  );
  const cookie = [named.cookie ?? [], ...Object.entries(cookies).map((pair) => pair.join('='))]
    .flat()
    .join('; ');
  return { ...named, ...(cookie && { cookie }) };
}
