"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/checks/load/observers/probes/node/node-preload.ts
var node_preload_exports = {};
module.exports = __toCommonJS(node_preload_exports);
var import_node_net = require("node:net");
var import_node_perf_hooks = require("node:perf_hooks");
var import_node_v8 = require("node:v8");
var import_node_vm = require("node:vm");

// src/checks/load/observers/agents/node/inspection.ts
function inspect() {
  const session = new (require("node:inspector")).Session();
  session.connect();
  return session;
}
function mapsAtEndOf(session) {
  const maps = {};
  session.on("Debugger.scriptParsed", ({ params: { url, sourceMapURL } }) => {
    if (sourceMapURL && !url.includes("node_modules")) maps[url] = sourceMapURL;
  });
  session.post("Debugger.enable");
  session.disconnect();
  return maps;
}

// src/checks/load/observers/probes/node/node-preload.ts
var RESOLUTION = 1;
var SAMPLING = { microseconds: 250, bytes: 4096 };
var COMPILED = /^(code|trusted)_/;
var collectGarbage;
function afterCollecting(done) {
  if (!collectGarbage) (0, import_node_v8.setFlagsFromString)("--expose-gc");
  const gc = collectGarbage ??= (0, import_node_vm.runInNewContext)("gc");
  gc();
  setImmediate(() => {
    gc();
    const [spaces, { rss, external }] = [(0, import_node_v8.getHeapSpaceStatistics)(), process.memoryUsage()];
    const data = spaces.filter(({ space_name: name }) => !COMPILED.test(name));
    done({
      heap: data.reduce((total, { space_used_size: used }) => total + used, external),
      outside: spaces.reduce((rest, { physical_space_size: size }) => rest - size, rss - external)
    });
  });
}
var WATCHES = {
  figures() {
    const delays = (0, import_node_perf_hooks.monitorEventLoopDelay)({ resolution: RESOLUTION });
    delays.enable();
    return (reply) => {
      delays.disable();
      reply({ loopDelay: Math.max(0, delays.percentile(99) / 1e6 - RESOLUTION) });
    };
  },
  time() {
    const session = inspect();
    session.post("Profiler.enable");
    (0, import_node_v8.setFlagsFromString)("--no-turbo-inlining");
    (0, import_node_v8.setFlagsFromString)("--no-maglev-inlining");
    session.post("Profiler.startPreciseCoverage");
    session.post("Profiler.stopPreciseCoverage");
    session.post("Profiler.setSamplingInterval", { interval: SAMPLING.microseconds });
    session.post("Profiler.start");
    return (reply) => {
      const report = {};
      session.post("Profiler.stop", (_, result) => report.profile = result == null ? void 0 : result.profile);
      reply({ ...report, maps: mapsAtEndOf(session) });
    };
  },
  memory() {
    const session = inspect();
    session.post("HeapProfiler.startSampling", { samplingInterval: SAMPLING.bytes });
    return (reply) => afterCollecting(() => {
      const report = {};
      session.post("HeapProfiler.stopSampling", (_, result) => report.heap = result == null ? void 0 : result.profile);
      reply({ ...report, maps: mapsAtEndOf(session) });
    });
  }
};
function obey(controlPort2) {
  const socket = (0, import_node_net.connect)(controlPort2, "127.0.0.1").unref().on("error", () => {
  });
  let end;
  const reply = (message) => socket.write(`${JSON.stringify(message)}
`);
  socket.setEncoding("utf8").on("data", (order) => {
    if (order === "collect") return afterCollecting((kept) => reply({ kept }));
    if (order === "stop" && end) end(reply);
    else {
      if (order !== "stop") end = WATCHES[order]();
      reply(null);
    }
  });
}
var [controlPort, serverPort] = [Number(process.env.PERF_GATE_CONTROL_PORT), Number(process.env.PORT)];
var { listen } = import_node_net.Server.prototype;
var connected = false;
import_node_net.Server.prototype.listen = function(...args) {
  this.once("listening", () => {
    var _a;
    if (connected || ((_a = this.address()) == null ? void 0 : _a.port) !== serverPort) return;
    connected = true;
    obey(controlPort);
  });
  return Reflect.apply(listen, this, args);
};
