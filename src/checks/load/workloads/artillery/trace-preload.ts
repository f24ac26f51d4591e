import { subscribe } from 'node:diagnostics_channel';
import { appendFileSync } from 'node:fs';
import type { ClientRequest, IncomingMessage } from 'node:http';

// Loaded into Artillery and its workers. It writes a line for each answer: when it came, how long it took, its status.

const FLUSH = 250;
const file = process.env.PERF_GATE_TRACE ?? '';
const starts = new WeakMap<ClientRequest, number>();
let lines = '';

function flush(): void {
  const text = lines;
  lines = '';
  try {
    appendFileSync(file, text);
  } catch {
    // The run is measured without it, in more rounds.
  }
}

subscribe('http.client.request.start', (message) => {
  starts.set((message as { request: ClientRequest }).request, performance.now());
});
subscribe('http.client.response.finish', (message) => {
  const { request, response } = message as { request: ClientRequest; response: IncomingMessage };
  const now = performance.now();
  if (!lines) setTimeout(flush, FLUSH).unref();
  lines += `${performance.timeOrigin + now} ${now - (starts.get(request) ?? now)} ${response.statusCode}\n`;
});
