// One virtual user's thread: loads the script, and runs its functions.
const { readFileSync } = require('node:fs');
const { registerHooks, stripTypeScriptTypes } = require('node:module');
const { dirname, resolve } = require('node:path');
const { fileURLToPath, pathToFileURL } = require('node:url');
const { parentPort, workerData } = require('node:worker_threads');
const { modules, state, tell, settled } = require('./modules.cjs');

const { id, main, files, sealed, env } = workerData;

function read(path) {
  try {
    return Buffer.from((files[path] ??= sealed ? undefined : readFileSync(path)));
  } catch {
    delete files[path];
    throw new Error(`The moduleSpecifier "${path}" couldn't be found on local disk`);
  }
}

state.open = (path, mode) => {
  if (state.phase !== 'load') throw new Error('the "open" function is only available in the init stage');
  const bytes = read(resolve(dirname(main), path));
  return mode === 'b' ? new Uint8Array(bytes).buffer : bytes.toString();
};
const say = (...parts) => tell('console', parts.join(' '));
Object.assign(globalThis, { __ENV: env, __VU: id, __ITER: -1, open: state.open, k6Modules: modules });
Object.assign(console, { log: say, info: say, warn: say, error: say });

registerHooks({
  resolve(specifier, { parentURL }, next) {
    if (Object.hasOwn(modules, specifier)) return { url: `k6:${specifier}`, shortCircuit: true };
    if (/^(\.|\/|file:)/.test(specifier))
      return { url: new URL(specifier, parentURL).href, shortCircuit: true };
    if (parentURL.startsWith('node:')) return next(specifier);
    throw new Error(`unknown module: ${specifier}`);
  },
  load(url) {
    const name = url.slice('k6:'.length);
    const text = url.startsWith('k6:')
      ? `const all = k6Modules['${name}']; export default all; export const { ${Object.keys(modules[name])} } = all;`
      : read(fileURLToPath(url)).toString();
    return {
      format: 'module',
      source: url.endsWith('.ts') ? stripTypeScriptTypes(text) : text,
      shortCircuit: true,
    };
  },
});

/** An exception as k6 prints it: its text, and the frames of the script. */
function stackOf(error) {
  const frames = String(error?.stack).matchAll(/at (?:async )?(?:(\S+) \()?(file:\S+:\d+:\d+)/g);
  const lines = [...frames].map(([, name, place]) =>
    name ? `\tat ${name} (${place}(3))\n` : `\tat ${place}(3)\n`,
  );
  return `${error}\n${lines.join('')}`;
}

let script;
const plain = (value) => (value === undefined ? value : JSON.parse(JSON.stringify(value)));

async function load() {
  script = await import(pathToFileURL(main));
  const functions = Object.keys(script).filter((name) => typeof script[name] === 'function');
  return {
    options: plain(script.options) ?? {},
    functions,
    metrics: state.metrics,
    files: sealed ? files : { ...files },
  };
}

async function run(name, { data, scenario, scenarios, tags, env: own }) {
  Object.assign(state, {
    scenario,
    scenarios,
    tags: { ...tags },
    group: /^(setup|teardown)$/.test(name) ? `::${name}` : '',
    cookies: new Map(),
  });
  globalThis.__ENV = own ? { ...env, ...own } : env;
  if (scenario) globalThis.__ITER++;
  const returned = script[name]?.(data);
  state.isPromised = returned instanceof Promise;
  const value = await returned;
  await settled();
  return { value: scenario ? undefined : plain(value) };
}

parentPort.on('message', async ({ name, ...input }) => {
  Object.assign(state, { phase: name, isPromised: false });
  const done = await (name === 'load' ? load() : run(name, input)).catch((error) => ({
    error: stackOf(error),
    rejected: state.isPromised,
  }));
  parentPort.postMessage({ done: { ...done, aborted: state.aborted, failed: state.failed } });
});
