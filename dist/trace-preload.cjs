"use strict";

// src/checks/load/workloads/artillery/trace-preload.ts
var import_node_diagnostics_channel = require("node:diagnostics_channel");
var import_node_fs = require("node:fs");
var FLUSH = 250;
var file = process.env.PERF_GATE_TRACE ?? "";
var starts = /* @__PURE__ */ new WeakMap();
var lines = "";
function flush() {
  const text = lines;
  lines = "";
  try {
    (0, import_node_fs.appendFileSync)(file, text);
  } catch {
  }
}
(0, import_node_diagnostics_channel.subscribe)("http.client.request.start", (message) => {
  starts.set(message.request, performance.now());
});
(0, import_node_diagnostics_channel.subscribe)("http.client.response.finish", (message) => {
  const { request, response } = message;
  const now = performance.now();
  if (!lines) setTimeout(flush, FLUSH).unref();
  lines += `${performance.timeOrigin + now} ${now - (starts.get(request) ?? now)} ${response.statusCode}
`;
});
