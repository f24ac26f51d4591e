// The k6 modules that a script can import, as far as ordinary scripts use them.
const { parentPort, receiveMessageOnPort, workerData } = require('node:worker_threads');

const { id, signal, port } = workerData;
const state = { metrics: {}, sockets: new Set() };
const tagsOf = (own) => ({ ...state.tags, group: state.group, ...own });
const tell = (service, input, waits) => parentPort.postMessage({ service, input, waits });
const emit = (metric, value, tags) => tell('point', [metric, Number(value), tagsOf(tags)]);

/** The next message from the main thread, or nothing after these ms. */
function receive(ms = Infinity) {
  const seen = Atomics.load(signal, 0);
  const ready = receiveMessageOnPort(port);
  if (!ready) Atomics.wait(signal, 0, seen, ms);
  return (ready ?? receiveMessageOnPort(port))?.message;
}

/** Events of sockets that came while something else was waited for. */
const backlog = [];

function ask(service, input) {
  if (state.phase === 'load') throw new Error('Making requests in the init context is not supported');
  tell(service, input, true);
  for (;;) {
    const message = receive();
    if (message?.socket) backlog.push(message);
    else if (message?.output.thrown)
      throw Object.assign(new Error(message.output.thrown), { name: 'GoError' });
    else if (message) return message.output;
  }
}

function describe(method, target, body, { headers, tags, redirects, responseCallback } = {}) {
  const isForm = body !== null && body?.constructor === Object;
  const cookie = [...state.cookies].map((pair) => pair.join('=')).join('; ');
  return {
    method,
    url: String(target?.url ?? target),
    body: isForm ? String(new URLSearchParams(body)) : (body ?? undefined),
    headers: {
      ...(isForm && { 'content-type': 'application/x-www-form-urlencoded' }),
      ...(cookie && { cookie }),
      ...headers,
    },
    redirects,
    expected: responseCallback ?? state.expected,
    tags: tagsOf({ ...(target?.name && { name: target.name }), ...tags }),
  };
}

function responseOf({ setCookies, ...response }) {
  for (const line of setCookies) state.cookies.set(.../^([^=]*)=([^;]*)/.exec(line).slice(1));
  const json = (path) => {
    if (response.body === null) throw new Error("the body is null so we can't transform it to JSON");
    return (path?.split('.') ?? []).reduce((value, key) => value?.[key], JSON.parse(response.body));
  };
  return { ...response, json };
}

function batch(requests) {
  const described = Object.values(requests).map((each) => {
    if (Array.isArray(each)) return describe(...each);
    return typeof each === 'string'
      ? describe('GET', each)
      : describe(each.method ?? 'GET', each.url, each.body, each.params);
  });
  const responses = ask('http', described).map(responseOf);
  return Array.isArray(requests)
    ? responses
    : Object.fromEntries(Object.keys(requests).map((key, at) => [key, responses[at]]));
}

const request = (...args) => batch([args])[0];
const withBody = (method) => (url, body, params) => request(method, url, body, params);

let socketCount = 0;

/** A WebSocket whose events go to `dispatch`. */
function openSocket(url, { headers, tags } = {}, dispatch) {
  const socket = { id: ++socketCount, dispatch };
  const { status } = ask('socket', { id: socket.id, url, headers, tags: tagsOf(tags) });
  if (status === 101) state.sockets.add(socket);
  return {
    status,
    socket,
    send: (data) => tell('toSocket', { id: socket.id, data }),
    close: () => tell('toSocket', { id: socket.id }),
  };
}

function pump(ms) {
  const { socket: to, event, data } = backlog.shift() ?? receive(ms) ?? {};
  const socket = [...state.sockets].find((each) => each.id === to);
  if (event === 'close') state.sockets.delete(socket);
  socket?.dispatch(event, data);
}

/** An iteration lasts until its sockets are closed. */
async function settled() {
  while (state.sockets.size > 0) await new Promise((resolve) => setImmediate(resolve, pump(2)));
}

function connect(url, ...rest) {
  const [handlers, timers] = [[], new Set()];
  const dispatch = (event, data) => handlers.forEach(([name, handler]) => name === event && handler(data));
  const { status, socket, send, close } = openSocket(url, rest.at(-2) ?? {}, dispatch);
  if (status !== 101) return { status };
  const timer = (again) => (work, ms) => timers.add({ work, ms, again, due: Date.now() + ms });
  rest.at(-1)({
    send,
    close,
    ping() {},
    on: (...pair) => handlers.push(pair),
    setTimeout: timer(false),
    setInterval: timer(true),
  });
  dispatch('open');
  while (state.sockets.has(socket)) {
    pump(Math.max(0, Math.min(...[...timers].map(({ due }) => due - Date.now()))));
    for (const each of [...timers].filter(({ due }) => due <= Date.now())) {
      each.due += each.ms;
      if (!each.again) timers.delete(each);
      each.work();
    }
  }
  return { status };
}

function WebSocket(url, _protocols, params) {
  const handlers = [];
  const dispatch = (event, data) =>
    [this[`on${event}`], ...handlers.filter(([name]) => name === event).map((pair) => pair[1])].forEach(
      (each) => each?.({ data }),
    );
  const { status, socket, send, close } = openSocket(url, params ?? {}, dispatch);
  if (status === 101) backlog.unshift({ socket: socket.id, event: 'open' });
  Object.assign(this, { send, close, addEventListener: (...pair) => handlers.push(pair) });
}

class Client {
  load(folders, ...names) {
    this.protos = names.map((name) => state.open(`${folders?.[0] ?? '.'}/${name}`));
  }
  connect(address, { plaintext } = {}) {
    ask('grpcConnect', { address, plaintext, protos: this.protos });
  }
  invoke(method, message, { tags } = {}) {
    return ask('grpcInvoke', { method, message, tags: tagsOf(tags) });
  }
  close() {
    tell('grpcClose');
  }
}

/** A page that fetches its document, and nothing else. */
async function newPage() {
  if (!state.scenarios[state.scenario.name].options?.browser)
    throw new Error('browser not found in registry. make sure to set browser type option in scenario');
  return { goto: async (url) => ask('visit', { url, tags: tagsOf() }), close: async () => {} };
}

const metric = (type) =>
  function Metric(name, isTime) {
    state.metrics[name] = [type, isTime ? 'time' : 'default'];
    this.add = (value, tags) => emit(name, value, tags);
  };

const modules = {
  k6: {
    check: (value, checks, tags) =>
      Object.entries(checks)
        .map(([check, test]) => {
          const held = !!(typeof test === 'function' ? test(value) : test);
          emit('checks', held, { check, ...tags });
          return held;
        })
        .every(Boolean),
    group(name, work) {
      const [outer, began] = [state.group, performance.now()];
      state.group = `${outer}::${name}`;
      try {
        return work();
      } finally {
        emit('group_duration', performance.now() - began);
        state.group = outer;
      }
    },
    fail(message) {
      throw new Error(message);
    },
    sleep: (seconds) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, seconds * 1000),
  },
  'k6/http': {
    request,
    batch,
    asyncRequest: async (...args) => request(...args),
    get: (url, params) => request('GET', url, undefined, params),
    head: (url, params) => request('HEAD', url, undefined, params),
    post: withBody('POST'),
    put: withBody('PUT'),
    patch: withBody('PATCH'),
    del: withBody('DELETE'),
    options: withBody('OPTIONS'),
    url: (strings, ...values) => ({ name: strings.join('${}'), url: String.raw(strings, ...values) }),
    expectedStatuses: (...statuses) => statuses,
    setResponseCallback: (statuses) => void (state.expected = statuses),
  },
  'k6/browser': { browser: { newPage } },
  'k6/ws': { connect },
  'k6/websockets': { WebSocket },
  'k6/experimental/websockets': { WebSocket },
  'k6/net/grpc': { Client, StatusOK: 0 },
  'k6/metrics': {
    Trend: metric('trend'),
    Rate: metric('rate'),
    Counter: metric('counter'),
    Gauge: metric('gauge'),
  },
  'k6/data': {
    SharedArray: function SharedArray(_name, make) {
      return make();
    },
  },
  'k6/encoding': { b64encode: btoa, b64decode: atob },
  'k6/execution': {
    vu: {
      idInTest: id,
      idInInstance: id,
      get tags() {
        return state.tags;
      },
    },
    scenario: new Proxy({}, { get: (_, key) => state.scenario?.[key] }),
    test: {
      get options() {
        return { scenarios: state.scenarios };
      },
      abort() {
        state.aborted = true;
        throw new Error('test aborted');
      },
      fail: () => void (state.failed = true),
    },
  },
};

module.exports = { modules, state, tell, settled };
