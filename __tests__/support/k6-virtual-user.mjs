// One virtual user of the k6 stand-in: loads the script, and gives it the k6 modules that the tests use.
import { registerHooks } from 'node:module';
import { pathToFileURL } from 'node:url';
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';

const { id, env, signal, script, port } = workerData;
const state = { group: '', scenario: undefined, aborted: false, failed: false };
const tagsOf = (own) => ({ group: state.group, scenario: state.scenario, ...own });
const emit = (metric, value, tags) =>
  parentPort.postMessage({ point: [metric, Number(value), tagsOf(tags)] });

function request(method, target, body, { headers, tags } = {}) {
  const url = target.url ?? target;
  if (!URL.canParse(url)) throw new Error(`invalid URL: ${url}`);
  Atomics.store(signal, 0, 0);
  parentPort.postMessage({
    http: {
      method,
      url,
      body,
      headers,
      tags: tagsOf({ ...(target.name && { name: target.name }), ...tags }),
    },
  });
  Atomics.wait(signal, 0, 0);
  const response = receiveMessageOnPort(port).message;
  return { ...response, json: () => JSON.parse(response.body) };
}

const metric = (type) =>
  function Metric(name) {
    parentPort.postMessage({ define: [name, type] });
    this.add = (value, tags) => emit(name, value, tags);
  };

globalThis.k6Modules = {
  k6: {
    check: (value, checks) =>
      Object.entries(checks)
        .map(([check, test]) => (emit('checks', !!test(value), { check }), test(value)))
        .every(Boolean),
    sleep: (seconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, seconds * 1000),
  },
  'k6/http': {
    get: (url, params) => request('GET', url, undefined, params),
    post: (url, body, params) => request('POST', url, body, params),
    url: (strings, ...values) => ({ name: strings.join('${}'), url: String.raw(strings, ...values) }),
  },
  'k6/metrics': { Trend: metric('trend'), Rate: metric('rate'), Counter: metric('counter') },
  'k6/execution': { test: { abort: () => (state.aborted = true), fail: () => (state.failed = true) } },
};
Object.assign(globalThis, { __ENV: env, __VU: id });

registerHooks({
  resolve(specifier, context, next) {
    const module = globalThis.k6Modules[specifier];
    if (!module && !/^(\.|file:)/.test(specifier)) throw new Error(`unknown module: ${specifier}`);
    if (!module) return { ...next(specifier, context), format: 'module' };
    const source = `const all = globalThis.k6Modules['${specifier}']; export default all; export const { ${Object.keys(module)} } = all;`;
    return { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true };
  },
});

let module;
parentPort.on('message', async ({ name, data }) => {
  state.group = name === 'setup' || name === 'teardown' ? `::${name}` : '';
  state.scenario = name === 'default' ? 'default' : undefined;
  try {
    if (name === 'load') module = await import(pathToFileURL(script));
    const value = name === 'load' ? module.options : module[name]?.(data);
    parentPort.postMessage({ done: { ...state, value: name === 'default' ? undefined : value } });
  } catch (error) {
    parentPort.postMessage({ done: { ...state, error: error.message } });
  }
});
