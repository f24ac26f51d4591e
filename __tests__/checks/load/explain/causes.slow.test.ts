import { spawnSync } from 'node:child_process';
import { describe, expect, test } from '@jest/globals';
import { transformSync } from 'esbuild';
import { apiFiles, handlerFile } from '../../../support/apps.ts';
import { expectFirst } from '../../../support/planted.ts';
import { repository, temporary } from '../../../support/project.ts';

const CPU = { cpu: { tolerance: '30%' } };
const LATENCY = { p50: { tolerance: '50%' } };

function gate(filesOf, [base, head], budgets, settings) {
  const files = apiFiles({}, { path: '/', time: '15 s', connections: 4, budgets }, settings);
  return repository({ ...files, ...filesOf(base) }, filesOf(head)).once();
}

describe('in a Node server', () => {
  const server = (handler) => ({ 'server.cjs': handlerFile(handler) });

  test('a function that is bundled and minified is named by its source, with its line', async () => {
    const source = (rounds) => `import { createServer } from 'node:http';
const rows: object[] = Array.from({ length: 300 }, (_, id) => ({ id, name: 'Item ' + id }));
function renderRows(): string { return JSON.stringify(rows); }
function checksum(text: string): number {
  let sum = 0;
  for (let round = 0; round < ${rounds}; round++) for (let at = 0; at < text.length; at++) sum = (sum * 31 + text.charCodeAt(at)) | 0;
  return sum;
}
createServer((_, response) => response.end(String(checksum(renderRows())))).listen(process.env.PORT, '127.0.0.1');`;
    const built = (rounds) => {
      const options = {
        loader: 'ts',
        format: 'cjs',
        minify: true,
        sourcemap: 'external',
        sourcefile: 'src/app.ts',
      };
      const { code, map } = transformSync(source(rounds), options);
      return { 'src/app.ts': source(rounds), 'server.cjs': code, 'server.cjs.map': map };
    };
    const { row, markdown } = await gate(built, [20, 150], CPU);
    expectFirst(row('api', 'cpu'), { name: 'checksum (src/app.ts)', file: 'src/app.ts', line: 4 });
    expect(markdown).toMatch(/checksum \(src\/app\.ts:4\).* of the change/);
  });

  test('a longer wait is not blamed on a function', async () => {
    const { row } = await gate(server, ['setTimeout(json, 5, [1])', 'setTimeout(json, 45, [1])'], LATENCY);
    expect(row('api', 'p50').causes).toMatchObject([
      { type: 'wait', finding: expect.stringMatching(/^waits [34]\d.* ms longer, with no more CPU/) },
    ]);
  });

  test('a synchronous call that waits is named, although it uses no CPU', async () => {
    const waits =
      '(function readSettings() { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10); })();';
    const { row } = await gate(server, ['json([1])', `${waits} json([1])`], LATENCY);
    expectFirst(row('api', 'p50'), { name: 'readSettings (server.cjs)' });
  });
});

describe('in a Python server', () => {
  const WORK = `import os, time, sitecustomize
assert sitecustomize.OURS
def render(): return sum(index * index for index in range(20000))
def rank(count):
    return sorted(str(index) for index in range(count))
`;
  const FORKED = (count) => `${WORK}import http.server
class App(http.server.BaseHTTPRequestHandler):
    protocol_version, disable_nagle_algorithm, wbufsize = 'HTTP/1.1', True, -1
    def do_GET(self):
        render(), rank(${count})
        self.send_response(200), self.send_header('content-length', '0'), self.end_headers()
    def log_message(self, *_): pass
server = http.server.ThreadingHTTPServer(('127.0.0.1', int(os.environ['PORT'])), App)
os.wait() if os.fork() else server.serve_forever()
`;
  const ASYNCIO = (line) => `${WORK}import asyncio
async def fetch_rates():
    ${line}
async def answer(reader, writer):
    while True:
        await reader.readuntil(b'\\r\\n\\r\\n')
        render(), await fetch_rates()
        writer.write(b'HTTP/1.1 200 OK\\r\\ncontent-length: 0\\r\\n\\r\\n')
async def main():
    await (await asyncio.start_server(answer, '127.0.0.1', int(os.environ['PORT']))).serve_forever()
asyncio.run(main())
`;
  const SETTINGS = { server: { start: 'python3 app.py', env: { PYTHONPATH: 'lib' } } };
  const files = (app) => (change) => ({ 'app.py': app(change), 'lib/sitecustomize.py': 'OURS = True' });

  test("a function in a forked worker's threads is named, and the project's own sitecustomize still runs", async () => {
    const { row, html } = await gate(files(FORKED), [2000, 40_000], CPU, SETTINGS);
    expectFirst(row('api', 'cpu'), { name: 'rank (app.py)', file: 'app.py', line: 5 });
    expect(html).toMatch(/class="tiles flame"[^]*rank/);
  });

  test('a coroutine that blocks the event loop is named, and not those that wait behind it', async () => {
    const lines = ['await asyncio.sleep(0.002)', 'await asyncio.sleep(0.002), pause()'];
    const app = (line) => `def pause(): time.sleep(0.01)\n${ASYNCIO(line)}`;
    const { row } = await gate(files(app), lines, LATENCY, SETTINGS);
    expectFirst(row('api', 'p50'), {
      name: 'pause (app.py)',
      finding: expect.stringContaining('blocks the event loop'),
    });
  });

  test('a coroutine that waits longer is named', async () => {
    const { row } = await gate(
      files(ASYNCIO),
      ['await asyncio.sleep(0.002)', 'await asyncio.sleep(0.1)'],
      LATENCY,
      SETTINGS,
    );
    expectFirst(row('api', 'p50'), {
      name: 'fetch_rates (app.py)',
      finding: expect.stringContaining('waits'),
    });
  });
});

const hasGo = spawnSync('go', ['version']).status === 0;

(hasGo ? describe : describe.skip)('in a Go server (needs golang-go)', () => {
  test('a function is named through pprof', async () => {
    const source = (count) => ({
      '.gitignore': 'api',
      'main.go': `package main
import ("fmt"; "net/http"; _ "net/http/pprof"; "os")
type report struct{}
func (report) render(count int) (text string) {
  for index := 0; index < count; index++ { text += fmt.Sprint(index) }
  return
}
func main() {
  http.HandleFunc("/", func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, len(report{}.render(${count})) > 0) })
  http.ListenAndServe("127.0.0.1:"+os.Getenv("PORT"), nil)
}`,
    });
    const build = `GO111MODULE=off CGO_ENABLED=0 GOCACHE=${temporary('go')} go build -o api main.go`;
    const { row, html } = await gate(source, [500, 1500], CPU, { build, server: { start: './api' } });
    expectFirst(row('api', 'cpu'), { name: 'report.render (main.go)', file: 'main.go', line: 5 });
    expect(html).toMatch(/class="tiles flame"[^]*report\.render/);
  });
});
