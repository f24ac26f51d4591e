// What one virtual user sends: HTTP, WebSockets and gRPC, each on connections of its own.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { connect, isIP } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { addressFor, proxyFor } from './dialer.mjs';
import { log } from './log.mjs';

const PHASES = ['blocked', 'connecting', 'tls_handshaking', 'sending', 'waiting', 'receiving'];
const MOST_REDIRECTS = 10;
const capitalised = (name) => name.toLowerCase().replace(/(^|-)[a-z]/g, (start) => start.toUpperCase());

/** The certificates that Go's variables name on Linux. The system's own are of no use on loopback. */
function trusted() {
  const { SSL_CERT_FILE = '', SSL_CERT_DIR = '' } = process.env;
  const folders = SSL_CERT_DIR.split(':').filter(
    (folder) => existsSync(folder) && !folder.startsWith('/etc/'),
  );
  const files = folders.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));
  return [SSL_CERT_FILE, ...files].filter(existsSync).map((file) => readFileSync(file));
}

async function dial(options, { protocol, hostname, port }) {
  const [secure, name] = [/^(https|wss):/.test(protocol), hostname.replace(/[[\]]/g, '')];
  const address = addressFor(options, name, port || (secure ? 443 : 80));
  const tls = {
    servername: isIP(name) ? '' : name,
    ALPNProtocols: ['h2', 'http/1.1'],
    rejectUnauthorized: !options.insecureSkipTLSVerify,
    ca: secure && !options.insecureSkipTLSVerify ? trusted() : undefined,
  };
  const { connect: connectSecurely, checkServerIdentity } = secure ? await import('node:tls') : {};
  // A certificate is for the name in the URL, wherever that was dialled.
  tls.checkServerIdentity = (_, certificate) => checkServerIdentity(name, certificate);
  const socket = secure ? connectSecurely({ ...address, ...tls }) : connect(address);
  await new Promise((resolve, reject) =>
    socket.once(secure ? 'secureConnect' : 'connect', resolve).once('error', reject),
  );
  if (socket.alpnProtocol === 'h2') throw new Error('the stand-in does not speak HTTP/2');
  return socket.setNoDelay();
}

function httpService(options, emit, agents) {
  const exchange = ({ method, url, body, headers }) =>
    new Promise((resolve, reject) => {
      const to = URL.parse(url);
      if (!/^https?:$/.test(to?.protocol))
        throw Object.assign(new Error('unsupported protocol scheme ""'), { k6Code: 1020 });
      const proxy = proxyFor(to);
      const createConnection = (_, done) =>
        void dial(options, proxy ?? to).then((socket) => done(null, socket), done);
      if (!agents.has(to.origin))
        agents.set(to.origin, Object.assign(new Agent({ keepAlive: true }), { createConnection }));
      const path = proxy ? url : to.pathname + to.search;
      let began;
      request(
        {
          method,
          path,
          agent: agents.get(to.origin),
          setHost: false,
          headers: { host: to.host, ...headers },
        },
        async (answer) => {
          const bytes = Buffer.concat(await answer.toArray().catch(() => []));
          resolve({ answer, bytes, duration: performance.now() - began });
        },
      )
        .on('socket', () => (began = performance.now()))
        .on('error', reject)
        .end(body instanceof ArrayBuffer ? Buffer.from(body) : body);
    });

  /** Each hop of a redirect is a request of its own. */
  async function send(asked, hops = 0) {
    const {
      method,
      url,
      tags,
      expected: statuses = [{ min: 200, max: 399 }],
      redirects = MOST_REDIRECTS,
    } = asked;
    const {
      answer,
      bytes,
      duration = 0,
      failure,
    } = await exchange(asked).catch((error) => ({ failure: error }));
    const status = answer?.statusCode ?? 0;
    const expected = statuses.some((each) => each === status || (status >= each.min && status <= each.max));
    const [name, code] = [
      tags.name ?? url,
      failure ? (failure.k6Code ?? 1212) : status >= 400 && 1000 + status,
    ];
    const all = {
      expected_response: String(expected),
      method,
      ...tags,
      name,
      status: String(status),
      url: name,
      ...(code && { error_code: String(code) }),
    };
    const at = performance.timeOrigin + performance.now();
    emit('http_reqs', 1, all, at);
    emit('http_req_duration', duration, all, at);
    for (const phase of PHASES) emit(`http_req_${phase}`, phase === 'waiting' ? duration : 0, all, at);
    emit('http_req_failed', expected ? 0 : 1, all, at);
    emit(
      'data_received',
      answer ? bytes.length + answer.rawHeaders.join(': ').length : 0,
      { group: tags.group, scenario: tags.scenario },
      at,
    );
    const error = failure ? `${capitalised(method)} "${url}": ${failure.message}` : '';
    if (failure) log('warning', 'Request Failed', { error });
    const { location, 'set-cookie': setCookies = [] } = answer?.headers ?? {};
    if (location && status >= 300 && status < 400 && hops < redirects) {
      const again = status >= 307 ? {} : { method: 'GET', body: undefined };
      return send({ ...asked, ...again, url: new URL(location, url).href }, hops + 1);
    }
    const headers = Object.fromEntries(
      Object.entries(answer?.headers ?? {}).map(([key, value]) => [capitalised(key), String(value)]),
    );
    const body = answer && !options.discardResponseBodies ? bytes.toString() : null;
    return {
      url,
      status,
      body,
      headers,
      setCookies,
      error,
      error_code: code || 0,
      timings: { duration, waiting: duration },
    };
  }
  return (requests) => Promise.all(requests.map((each) => send(each)));
}

function socketServices(options, emit, sockets) {
  async function socket({ id, url, headers, tags }, tell) {
    const [{ WebSocket }, began] = [await import('ws'), performance.now()];
    const connection = await dial(options, new URL(url));
    const opened = new WebSocket(url, { headers, createConnection: () => connection });
    const status = await new Promise((resolve, reject) => {
      opened.on('open', () => resolve(101)).on('error', reject);
      opened.on('unexpected-response', (_, { statusCode }) => resolve(statusCode, connection.destroy()));
      opened.on('message', (data) => {
        emit('ws_msgs_received', 1, tags);
        tell({ socket: id, event: 'message', data: String(data) });
      });
    });
    const all = { ...tags, name: url, url, status: String(status) };
    emit('ws_sessions', 1, all);
    emit('ws_connecting', performance.now() - began, all);
    sockets.set(id, { opened, tags });
    opened.on('close', () => {
      if (!sockets.delete(id)) return;
      emit('ws_session_duration', performance.now() - began, all);
      tell({ socket: id, event: 'close' });
    });
    return { status };
  }
  function toSocket({ id, data }) {
    const { opened, tags } = sockets.get(id) ?? {};
    if (data === undefined) return opened?.close();
    opened?.send(data);
    emit('ws_msgs_sent', 1, tags);
  }
  return { socket, toSocket };
}

function grpcServices(options, emit) {
  let [client, methods, target] = [];
  return {
    async grpcConnect({ address, plaintext, protos }) {
      if (!plaintext) throw new Error('the stand-in speaks gRPC only in plain text');
      const [grpc, { loadSync }] = await Promise.all([import('@grpc/grpc-js'), import('@grpc/proto-loader')]);
      const folder = mkdtempSync(join(tmpdir(), 'proto-'));
      const paths = protos.map(
        (text, index) => (writeFileSync(join(folder, `${index}`), text), join(folder, `${index}`)),
      );
      methods = Object.values(loadSync(paths)).flatMap(Object.values);
      rmSync(folder, { recursive: true });
      const { hostname, port: given } = new URL(`tcp://${(target = address)}`);
      const { host, port } = addressFor(options, hostname, given);
      const own = { 'grpc.use_local_subchannel_pool': 1, 'grpc.enable_http_proxy': 0 };
      client = new grpc.Client(`ipv4:${host}:${port}`, grpc.credentials.createInsecure(), own);
      await new Promise((resolve, reject) =>
        client.waitForReady(Date.now() + 5000, (error) => (error ? reject(error) : resolve())),
      );
      return {};
    },
    grpcInvoke: ({ method, message, tags }) =>
      new Promise((resolve) => {
        const { path, requestSerialize, responseDeserialize } = methods.find((each) =>
          each?.path?.endsWith(method),
        );
        const began = performance.now();
        client.makeUnaryRequest(path, requestSerialize, responseDeserialize, message, (error, answer) => {
          const status = error?.code ?? 0;
          emit('grpc_req_duration', performance.now() - began, {
            ...tags,
            name: path,
            url: target + path,
            status: String(status),
          });
          resolve({ status, message: answer ?? null });
        });
      }),
    grpcClose: () => client?.close(),
  };
}

/** The browser dials for itself, so `hosts` means nothing to it. Blocked names and ranges still hold. */
function browserService(options, emit, agents) {
  const send = httpService({ ...options, hosts: null }, () => {}, agents);
  return async ({ url, tags }) => {
    const [{ error, status, timings }] = await send([{ method: 'GET', url, tags }]);
    if (error) throw new Error(`navigating frame to "${url}": net::ERR_BLOCKED_BY_CLIENT`);
    emit('browser_http_req_duration', timings.duration, { ...tags, url, status: String(status) });
    return {};
  };
}

/** What a user's script can ask for. What fails is thrown in the script, and what is cut off leaves no sample. */
export function servicesFor(options, record) {
  const [agents, sockets] = [new Map(), new Map()];
  let closed = false;
  const emit = (...point) => closed || record(...point);
  const all = {
    point: (point) => emit(...point),
    http: httpService(options, emit, agents),
    visit: browserService(options, emit, new Map()),
    ...socketServices(options, emit, sockets),
    ...grpcServices(options, emit),
  };
  const guarded = Object.entries(all).map(([name, service]) => [
    name,
    (...input) => (async () => service(...input))().catch(({ message }) => ({ thrown: message })),
  ]);
  const close = () => {
    closed = true;
    for (const { opened } of sockets.values()) opened.terminate();
    for (const agent of agents.values())
      for (const socket of Object.values(agent.sockets).flat()) socket.removeAllListeners().destroy();
  };
  return { ...Object.fromEntries(guarded), close };
}
