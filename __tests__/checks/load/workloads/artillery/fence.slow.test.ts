import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { withFence } from '../../../../../src/checks/load/workloads/artillery/fence.ts';
import { closeContext, openContext } from '../../../../../src/system/context.ts';
import { listen } from '../../../../support/apps.ts';
import { listenSecurely } from '../../../../support/k6-tls.ts';
import { ENV, folderWith, PEERS } from '../../../../support/project.ts';

const ONCE = [{ duration: 1, arrivalCount: 1 }];
const hostOf = ({ url }) => new URL(url).host;
const paths = ({ requests }) => requests.map(({ url }) => url);

/** A server that also counts its connections. */
async function counting(handler = (_, response) => response.end('{}')) {
  const server = { ...(await listen(handler)), connections: 0 };
  server.server.on('connection', () => server.connections++);
  return server;
}

/** Runs Artillery once inside the fence, and gives the error that follows, if any. */
async function fenced(side, files, { env, ...settings } = {}) {
  const [project, context] = [folderWith(files), openContext(ENV, () => {})];
  const given = {
    script: project.path('scenario.json'),
    folder: project.folder,
    baseUrl: side.url,
    sideUrl: side.url,
    env: { ...ENV, BASE_URL: side.url, ARTILLERY_DISABLE_TELEMETRY: 'true', ...env },
  };
  const flags = settings.environment ? ['--environment', settings.environment] : [];
  const args = [join(PEERS, 'artillery/bin/run'), 'run', '--target', side.url, ...flags, given.script];
  return withFence(
    context,
    { targets: [], allowedHosts: [], ...settings },
    given,
    (held) =>
      new Promise((ended) =>
        execFile(process.execPath, args, { cwd: project.folder, env: held, timeout: 60_000 }, ended),
      ),
  )
    .then(
      () => undefined,
      ({ message }) => message,
    )
    .finally(() => closeContext(context));
}

test.concurrent(
  'no step, hook or engine of a scenario connects to another address, and the error names it',
  async () => {
    const other = await counting();
    const side = await listen((request, response) =>
      request.url === '/moved'
        ? response.writeHead(307, { location: `${other.url}/moved` }).end()
        : response.setHeader('content-type', 'application/json').end(JSON.stringify({ next: other.url })),
    );
    const { port } = new URL(other.url);
    const ways = [
      { flow: [{ delete: { url: `${other.url}/written` } }] },
      { flow: [{ delete: { url: '{{ variable }}/a' } }] },
      { flow: [{ delete: { url: '{{ row }}/a' } }] },
      {
        flow: [
          { get: { url: '/link', capture: { json: '$.next', as: 'next' } } },
          { delete: { url: '{{ next }}/a' } },
        ],
      },
      { flow: [{ delete: { url: '/moved' } }] },
      { flow: [{ delete: { url: '/a', beforeRequest: 'rewrite' } }] },
      { engine: 'ws', flow: [{ connect: `ws://localhost:${port}` }, { send: 'a' }] },
    ];
    const files = {
      'rows.csv': other.url,
      'hooks.cjs': `exports.rewrite = async (request) => { request.url = '${other.url}/hook'; };
      const failure = (client) => new Promise((resolve) => client.on('error', resolve).on('close', resolve));
      exports.call = async () => {
        const errors = await Promise.all([
          fetch('${other.url}').catch((error) => error.cause),
          failure(require('http').get('${other.url}')),
          failure(require('http2').connect('${other.url}')),
          failure(require('tls').connect(${port}, '127.0.0.1')),
          failure(new (require('net').Socket)().connect(${port})),
        ]);
        await fetch(process.env.BASE_URL + '/' + errors.map(({ code }) => code));
      };`,
      'scenario.json': {
        config: {
          target: 'http://shop.invalid',
          // Each user takes one of the flows at random.
          phases: [{ duration: 1, arrivalCount: 120 }],
          processor: './hooks.cjs',
          variables: { variable: [other.url] },
          payload: { path: 'rows.csv', fields: ['row'] },
        },
        before: { flow: [{ function: 'call' }] },
        after: { flow: [{ get: { url: '/after' } }, { delete: { url: `${other.url}/after` } }] },
        scenarios: ways,
      },
    };
    const error = await fenced(side, files, { env: { HTTP_PROXY: other.url } });
    expect([other.connections, new Set(paths(side))]).toEqual([
      0,
      new Set([`/${Array(5).fill('EACCES')}`, '/link', '/moved', '/after']),
    ]);
    expect(error).toMatch(
      new RegExp(
        `also needs \`${hostOf(other)}\`.*\`allow-hosts: \\[${hostOf(other)}, localhost:${port}\\]\``,
      ),
    );
  },
);

test.concurrent(
  "a scenario's own targets lead to the side, and its other servers, databases and allowed hosts stay open",
  async () => {
    const [side, written, helper, database, allowed] = await Promise.all(
      Array.from({ length: 5 }, () => counting()),
    );
    const forged = await listenSecurely('localhost');
    const urls = [
      `${written.url}/own`,
      'https://ci.shop.invalid/laid',
      'http://old.shop.invalid/set',
      '{{ $env.PERF_GATE_URL_AUTH }}/helper',
      `${allowed.url}/allowed`,
    ];
    const files = {
      'hooks.cjs': `exports.seed = async () => {
      await fetch(process.env.DATABASE_URL.replace('postgres', 'http'));
      await fetch('https://${forged.host.replace('127.0.0.1', 'localhost')}').catch(({ cause }) => fetch(process.env.BASE_URL + '/' + cause.code));
    };`,
      'scenario.json': {
        config: {
          target: written.url,
          phases: ONCE,
          processor: './hooks.cjs',
          environments: { ci: { target: 'https://{{ $env.STAGE }}.shop.invalid' } },
        },
        scenarios: [{ flow: [...urls.map((url) => ({ delete: { url } })), { function: 'seed' }] }],
      },
    };
    const error = await fenced(side, files, {
      environment: 'ci',
      targets: ['http://old.shop.invalid'],
      allowedHosts: [hostOf(allowed), forged.host],
      env: {
        STAGE: 'ci',
        PERF_GATE_URL_AUTH: helper.url,
        DATABASE_URL: `postgres://${hostOf(database)}/seed`,
      },
    });
    expect([error, written.connections, forged.requests]).toEqual([undefined, 0, []]);
    expect([side, helper, database, allowed].map(paths)).toEqual([
      ['/own', '/laid', '/set', '/DEPTH_ZERO_SELF_SIGNED_CERT'],
      ['/helper'],
      ['/seed'],
      ['/allowed'],
    ]);
  },
);
