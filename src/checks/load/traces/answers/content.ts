import type { IncomingHttpHeaders } from 'node:http';
import { brotliDecompressSync, unzipSync } from 'node:zlib';
import { tried } from '../../../../model/errors.ts';
import { type Shape, shapeOf } from './shape.ts';

/** What is kept of a body: its kind and its shape, and none of its values. */
export interface BodyKind {
  format: 'json' | 'page' | 'other' | 'nothing';
  /** Bytes, unpacked. */
  size: number;
  shape?: Shape | undefined;
  /** The body says that the request failed. */
  error?: boolean | undefined;
}

/** No more bytes of a body are kept, so that large answers cannot fill the memory. */
export const LARGEST_BODY = 4e6;
const LARGEST_UNPACKED = { maxOutputLength: 32e6 };
const ERROR_KEY = /^(errors?|exception|fault|error_?(message|code))$/i;

/** A body as its sender wrote it. Undefined when it is too large, or packed in a way that we do not know. */
function unpacked(headers: IncomingHttpHeaders, body: Buffer): Buffer | undefined {
  const encoding = headers['content-encoding']?.toLowerCase() ?? 'identity';
  if (encoding === 'identity' || body.length === 0) return body;
  return tried(() => (encoding === 'br' ? brotliDecompressSync : unzipSync)(body, LARGEST_UNPACKED));
}

function saysError([key, value]: [string, unknown]): boolean {
  if (/^(ok|success)$/i.test(key)) return value === false;
  if (/^(status|result|code|status_?code)$/i.test(key))
    return /^(error|fail(ed|ure)?|[45]\d\d)$/i.test(typeof value === 'object' ? '' : String(value));
  if (!ERROR_KEY.test(key) || !value) return false;
  // A number of errors is more likely a statistic.
  return typeof value === 'object' ? Object.keys(value).length > 0 : typeof value !== 'number';
}

/** Servers often state no type or a wrong one, so the body itself is asked first. `whole` is its size before it was cut. */
export function contentOf(headers: IncomingHttpHeaders, packed: Buffer, whole = packed.length): BodyKind {
  const body = whole > packed.length ? undefined : unpacked(headers, packed);
  const size = body?.length ?? whole;
  if (size === 0) return { format: 'nothing', size };
  const start = body?.toString('utf8', 0, 200).trimStart() ?? '';
  const json = /^[[{]/.test(start) ? tried(() => JSON.parse(String(body).trimStart()) as object) : undefined;
  if (json)
    return { format: 'json', size, shape: shapeOf(json), error: Object.entries(json).some(saysError) };
  if (start.trimEnd() === 'null') return { format: 'json', size, shape: shapeOf(null) };
  const type = headers['content-type'] ?? '';
  if (/^<(!doctype html|html)/i.test(start) || (/html/i.test(type) && (!body || start.startsWith('<'))))
    return { format: 'page', size };
  return { format: /json/i.test(type) ? 'json' : 'other', size };
}
