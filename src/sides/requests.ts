import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { trustOf } from './urls.ts';

// The few requests that perf-gate itself makes of a side's server.

export interface Asking {
  headers: Record<string, string>;
  timeout: number;
  /** The user has told Chrome to accept a certificate that it would refuse. */
  anyCertificate?: boolean | undefined;
}

/** Node's codes for a certificate that it refuses, and Chrome's. */
export const BAD_CERTIFICATE = /CERT_|SELF_SIGNED|UNABLE_TO_(VERIFY_LEAF|GET_ISSUER)/;
export const ACCEPT_CERTIFICATE =
  'If its certificate is self-signed, give the page `lighthouse: { chromeFlags: --ignore-certificate-errors }`.';

/** The answer to a GET, once its headers have come. No redirect is followed. */
export function answerTo(
  url: string,
  { headers, timeout, anyCertificate }: Asking,
): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    const send = url.startsWith('https:') ? httpsRequest : httpRequest;
    const trust = anyCertificate ? { rejectUnauthorized: false } : trustOf(url);
    const signal = AbortSignal.timeout(Math.max(timeout, 1));
    send(url, { ...trust, headers, agent: false, signal }, resolve)
      .on('error', reject)
      .end();
  });
}

/** The text at a URL, unpacked to at most `mostBytes` if it is gzipped. */
export async function textAt(url: string, asking: Asking, mostBytes?: number): Promise<string> {
  const response = await answerTo(url, asking);
  if ((response.statusCode ?? 0) >= 300) {
    response.destroy();
    throw new Error(`status ${response.statusCode}`);
  }
  const bytes = await buffer(response);
  return (bytes[0] === 0x1f ? gunzipSync(bytes, { maxOutputLength: mostBytes }) : bytes).toString();
}
