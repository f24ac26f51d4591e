import { basicLoginOf } from '../model/secrets.ts';

/** A server that binds `localhost` may have either address. */
export const LOOPBACK = ['127.0.0.1', '[::1]'];

/** A server on this machine has a certificate that it made itself, and no one can come between. */
export function trustOf(url: string): { rejectUnauthorized?: false } {
  return [...LOOPBACK, 'localhost'].includes(new URL(url).hostname) ? { rejectUnauthorized: false } : {};
}

/** A path under a server's URL. The URL's own path and query, such as a preview's token, are kept. */
export function urlAt(serverUrl: string, path: string): string {
  const base = new URL(serverUrl);
  const url = new URL(base.origin + base.pathname.replace(/\/$/, '') + path);
  [url.username, url.password] = [base.username, base.password];
  for (const [name, value] of base.searchParams) url.searchParams.append(name, value);
  return url.href;
}

export function urlVariable(server: string): string {
  return `PERF_GATE_URL_${server.toUpperCase().replace(/[^A-Z\d]/g, '_')}`;
}

/** A URL without its user name and password, and the headers with those as basic authentication. */
export function withLoginAsHeader(
  address: string,
  headers: Record<string, string>,
): { url: string; headers: Record<string, string> } {
  const url = new URL(address);
  const login = basicLoginOf(url);
  [url.username, url.password] = ['', ''];
  return { url: url.href, headers: login ? { authorization: `Basic ${login}`, ...headers } : headers };
}
