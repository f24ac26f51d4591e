"use strict";

// src/checks/load/workloads/artillery/fence-preload.ts
var import_node_fs = require("node:fs");
var import_node_net = require("node:net");
var {
  open = [],
  redirected = {},
  file = ""
} = JSON.parse(process.env.PERF_GATE_FENCE ?? "{}");
var told = /* @__PURE__ */ new Set();
var connect = import_node_net.Socket.prototype.connect;
function refusal(address) {
  try {
    if (!told.has(address)) (0, import_node_fs.appendFileSync)(file, `${address}
`);
    told.add(address);
  } catch {
  }
  const error = Object.assign(new Error(`perf-gate blocked ${address}`), { code: "EACCES" });
  const lookup = (_host, _options, done) => process.nextTick(done, error);
  return { host: "blocked.invalid", lookup };
}
function changeFor({ path, host, port }) {
  if (path) return void 0;
  const name = (host || "localhost").toLowerCase().replace(/^(?!\[).*:.*/, "[$&]");
  const address = `${name}:${Number(port)}`;
  const place = redirected[address];
  if (place) {
    const at = place.lastIndexOf(":");
    return { host: place.slice(0, at).replace(/[[\]]/g, ""), port: Number(place.slice(at + 1)) };
  }
  return open.includes(address) || open.includes(name) ? void 0 : refusal(address);
}
function optionsIn([first, second]) {
  if (typeof first === "object" && first) return first;
  if (typeof first === "string" && Number.isNaN(Number(first))) return { path: first };
  return { port: Number(first), ...typeof second === "string" && { host: second } };
}
import_node_net.Socket.prototype.connect = function fenced(...given) {
  const listed = Array.isArray(given[0]) ? given[0] : given;
  const options = optionsIn(listed);
  const change = changeFor(options);
  if (!change) return connect.apply(this, given);
  return connect.call(
    this,
    { ...options, ...change },
    ...listed.filter((each) => typeof each === "function")
  );
};
