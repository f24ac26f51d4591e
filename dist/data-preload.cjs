"use strict";

// src/sides/data/data-preload.ts
var import_node_fs = require("node:fs");
var import_node_net = require("node:net");

// src/model/first-words.ts
var POSTGRES = { startsTls: 80877103, major: 3 };
var MONGODB_OPERATIONS = [2004, 2013];
function protocolOf(bytes) {
  const { length } = bytes;
  if (length === 0 || length === 8 && bytes.readInt32BE(4) === POSTGRES.startsTls) return void 0;
  if (/^\*\d+\r\n\$/.test(bytes.toString("latin1", 0, 12))) return "redis";
  if (length < 16) return null;
  if (bytes.readInt32BE(0) === length && bytes.readInt16BE(4) === POSTGRES.major) return "postgres";
  if (bytes.readInt32LE(0) === length && MONGODB_OPERATIONS.includes(bytes.readInt32LE(12))) return "mongodb";
  const isPacket = bytes.readUIntLE(0, 3) + 4 === length && bytes[3] === 1 && length >= 36;
  if (isPacket && bytes.subarray(13, 32).every((byte) => byte === 0)) return "mysql";
  return /^[A-Z]{3,7} \S+ HTTP\/1\.[01]\r\n/.test(bytes.toString("latin1", 0, 16384)) ? "http" : null;
}
function postgresLogin(first) {
  const words = first.toString("utf8", 8).split("\0");
  const valueOf = (key) => words.find((_, at) => at % 2 === 1 && words[at - 1] === key);
  const user = valueOf("user") ?? "";
  return { user, database: valueOf("database") ?? user };
}

// src/sides/data/data-preload.ts
var allowed = JSON.parse(process.env.PERF_GATE_DATA ?? "{}");
var REDIS_COMMAND = /\*\d+\r\n\$\d+\r\n(\w+)\r\n(?:\$\d+\r\n(\d+)\r\n)?/g;
var REDIS_HARMLESS = /^(auth|hello|client|info|ping|quit|command|config|readonly|[ps]?(un)?subscribe|s?publish)$/i;
var watched = /* @__PURE__ */ new WeakMap();
function demand(type, name = "") {
  const names = allowed[type] ?? true;
  if (names === true || names.includes(name)) return;
  (0, import_node_fs.writeFileSync)(allowed.file ?? "", type);
  process.exit(1);
}
function readRedis(text, number) {
  let current = number;
  for (const [, command = "", argument = ""] of text.matchAll(REDIS_COMMAND)) {
    if (command.toLowerCase() === "select") current = argument;
    else if (!REDIS_HARMLESS.test(command)) return demand("redis", current), null;
  }
  return current;
}
function read(bytes, number) {
  const protocol = number === void 0 ? protocolOf(bytes) : "redis";
  if (protocol === "redis") return readRedis(bytes.toString("latin1"), number ?? "0");
  if (protocol === "postgres") demand(protocol, postgresLogin(bytes).database);
  else if (protocol === "mysql" || protocol === "mongodb") demand(protocol);
  return protocol && null;
}
var write = import_node_net.Socket.prototype.write;
import_node_net.Socket.prototype.write = function guarded(...given) {
  const state = this.server || this.fd ? null : watched.get(this);
  if (state !== null) {
    const next = read(Buffer.from(given[0]), state);
    if (next !== void 0) watched.set(this, next);
  }
  return write.apply(this, given);
};
