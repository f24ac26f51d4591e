import { createServer } from 'node:http';

/**
 * A server whose behaviour is in `app.json`, so that base and head differ by one small file.
 * - work: units of CPU a request; delay: ms of waiting; slow: { path: ms }
 * - status; failEvery: answer every nth request at once with 500; dieAfter: exit after n requests
 * - headers, body
 * With LOG set, it appends a line about itself when it starts.
 */
export const SERVER = `
const fs = require('node:fs');
const app = JSON.parse(fs.readFileSync('app.json'));
const row = Array.from({ length: 60 }, (_, index) => ({ key: 'k' + index, value: index * 1.5 }));
const unit = () => JSON.parse(JSON.stringify(row)).length;
let count = 0;
require('node:http').createServer((request, response) => {
  if (request.url === '/health') return response.end();
  count++;
  if (count > app.dieAfter) { console.error('out of cheese'); process.exit(3); }
  if (count % app.failEvery === 0) return response.writeHead(500).end();
  for (let index = 0; index < (app.work ?? 0); index++) unit();
  const answer = () => response.writeHead(app.status ?? 200, app.headers).end(app.body ?? 'ok');
  const delay = app.slow?.[request.url.split('?')[0]] ?? app.delay;
  delay ? setTimeout(answer, delay) : answer();
}).listen(app.port ?? process.env.PORT, app.host ?? '127.0.0.1', () => {
  const cpus = /Cpus_allowed_list:\\s*(.*)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1];
  if (process.env.LOG) fs.appendFileSync(process.env.LOG, JSON.stringify({ side: process.env.PERF_GATE_SIDE, pid: process.pid, cpus, env: process.env }) + '\\n');
});
`;

/** For a test of a few budgets: no default that takes time to measure. Errors and answers stay gated. */
export const NO_SLOW_DEFAULTS = {
  budgets: {
    load: Object.fromEntries(
      [
        'p50',
        'p95',
        'p99',
        'cpu',
        'ttfb',
        'parallelism',
        'start-time',
        'leak',
        'leak.files',
        'bytes',
        'calls',
        'waits',
        'repeats',
        'rows',
        'scans',
        'connections',
      ].map((metric) => [metric, 'off']),
    ),
  },
};

/** A check that sets a budget gets none of the slow defaults, unless the file extends something. */
export function apiFiles(app, check, { server = {}, ...top } = {}) {
  const setsOne = Object.values(check.budgets ?? {}).some((budget) => budget !== 'off');
  const budgets = {
    ...(setsOne && !top.extends && NO_SLOW_DEFAULTS),
    ...top,
    servers: { api: { start: 'node server.cjs', ready: '/health', ...server } },
    load: { api: check },
  };
  return { 'server.cjs': SERVER, 'app.json': app, 'perf-gate.json': budgets };
}

export function html(body, head = '') {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Test</title><link rel="icon" href="data:,">${head}<body>${body}</body></html>`;
}

/** A server in the test's own process, which remembers its requests. */
export async function listen(handler) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push({ url: request.url, method: request.method, headers: request.headers, time: Date.now() });
    handler(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref();
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    server,
    close: () => server.close().closeAllConnections(),
  };
}

/** The same work as `SERVER`'s, in Python: `work` units of CPU a request. */
export const PYTHON_SERVER = `
import http.server, json, os
work = json.load(open('app.json'))['work']
row = [{'key': 'k%d' % index, 'value': index * 1.5} for index in range(60)]
class App(http.server.BaseHTTPRequestHandler):
    protocol_version, disable_nagle_algorithm, wbufsize = 'HTTP/1.1', True, -1
    def do_GET(self):
        for _ in range(0 if self.path == '/health' else work):
            json.loads(json.dumps(row))
        self.send_response(200)
        self.send_header('content-length', '2')
        self.end_headers()
        self.wfile.write(b'ok')
    def log_message(self, *_): pass
class Server(http.server.ThreadingHTTPServer):
    request_queue_size = 128
Server(('127.0.0.1', int(os.environ['PORT'])), App).serve_forever()
`;

/** A Node server from the code of its handler, which has `request`, `response`, `json(value)` and the count `n`. */
export function handlerFile(handler, top = '') {
  return `let n = 0; ${top}
require('node:http').createServer(async (request, response) => {
  if (request.url === '/health') return response.end();
  const json = (value) => response.setHeader('content-type', 'application/json').end(JSON.stringify(value));
  n++; ${handler}
}).listen(process.env.PORT, '127.0.0.1');`;
}
