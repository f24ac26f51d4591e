import { tried } from '../../model/errors.ts';
import { type BuiltInTraffic, type Request, type Server, UNIQUE } from '../../model/plan.ts';
import type { Path } from '../read/document.ts';
import type { WrittenRequest } from '../read/request-schema.ts';
import type { CheckSettings } from '../read/schema.ts';
import type { SettingsReader } from './settings-reader.ts';

const MOST_CONNECTIONS = 1000;
/** What a browser asks for, less the one that not every Node can unpack. */
const AS_A_BROWSER = { 'accept-encoding': 'gzip, deflate, br' };
/** An operation's name, or where it has none, its first field. */
const OPERATION = /^\s*(?:(?:query|mutation)\s+(\w+)|(?:query|mutation)?[^{}]*\{\s*(\w+))/;
const NOT_AN_OPERATION = /"(?:\\.|[^"\\])*"|#.*|\bfragment\s+\w+\s+on\b[^]*?(?=\b(?:query|mutation)\b|$)/g;

/** Fills in the variables of each text by itself, so that a value with a quote in it stays one JSON string. */
function filled(value: unknown, at: Path, reader: SettingsReader): unknown {
  if (typeof value === 'string') return reader.text(at, value, 'credential', UNIQUE);
  if (Array.isArray(value)) return value.map((item, index) => filled(item, [...at, index], reader));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, filled(item, [...at, key], reader)]),
  );
}

/** The GraphQL operation that a request asks for, in its body or in its query. */
function operationOf(path: string, body: unknown): string | undefined {
  const sent: unknown = typeof body === 'string' ? (tried(() => JSON.parse(body)) ?? { query: body }) : body;
  const { query, operationName } = Object(
    sent ?? Object.fromEntries(new URLSearchParams(path.replace(/^[^?]*/, ''))),
  ) as Record<string, unknown>;
  const text = typeof query === 'string' ? query.replace(NOT_AN_OPERATION, '') : '';
  if (typeof operationName === 'string' && /^\w+$/.test(operationName)) return operationName;
  const [, name, field] = (/^\s*(query\b|mutation\b|\{)[^]*\}\s*$/.test(text) && OPERATION.exec(text)) || [];
  return name ?? field;
}

function requestOf(
  written: WrittenRequest,
  at: Path,
  shared: Request['headers'],
  reader: SettingsReader,
): Request {
  const { name, method = 'GET', weight = 1, expect = {} } = written;
  const path = reader.text([...at, 'path'], written.path, 'url', UNIQUE);
  const body = filled(written.body, [...at, 'body'], reader);
  const isJson = body !== undefined && typeof body !== 'string';
  const operation = operationOf(written.path, written.body);
  if (method === 'HEAD' && expect.contains !== undefined)
    reader.refuse([...at, 'expect', 'contains'], 'cannot be met, since the answer to HEAD has no body.');
  return {
    endpoint: name ?? `${method} ${path.replace(/\?.*/s, '')}${operation ? ` (${operation})` : ''}`,
    graphql: !!operation || /graphql/i.test(path.replace(/\?.*/s, '')),
    method,
    path,
    headers: {
      ...(isJson && { 'content-type': 'application/json' }),
      ...AS_A_BROWSER,
      ...shared,
      ...reader.headers('headers', written.headers, at, UNIQUE),
    },
    body: isJson ? JSON.stringify(body) : (body as string | undefined),
    weight,
    expect,
  };
}

/** The traffic of a check with `requests`, or with `path`, which is short for one request. */
export function builtInTraffic(
  settings: CheckSettings['load'],
  server: Server | undefined,
  reader: SettingsReader,
): BuiltInTraffic {
  const { requests: listed, path = '/', method, expect, body, rate, setup } = settings;
  const shared = { ...server?.headers, ...reader.headers('headers', settings.headers, [], UNIQUE) };
  if (listed)
    reader.refuseAll(
      settings,
      ['method', 'body', 'expect'],
      'only applies with `path`. Move it into an entry of `requests`.',
    );
  const requests = listed?.map((written, index) =>
    requestOf(written, ['requests', index], shared, reader),
  ) ?? [requestOf({ path, method, expect, body }, [], shared, reader)];
  const connections = settings.connections ?? (rate ? MOST_CONNECTIONS : undefined);
  return { engine: 'built-in', requests, connections, rate, setup };
}
