"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/checks/load/observers/agents/node/node-agent.ts
var import_node_net2 = require("node:net");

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

// src/checks/load/observers/agents/node/drivers.ts
var import_node_module = __toESM(require("node:module"), 1);

// src/system/built-in-sqlite.ts
function builtInSqlite() {
  var _a, _b;
  const { emitWarning } = process;
  process.emitWarning = () => {
  };
  try {
    return (_b = (_a = process.getBuiltinModule) == null ? void 0 : _a.call(process, "node:sqlite")) == null ? void 0 : _b.DatabaseSync;
  } finally {
    process.emitWarning = emitWarning;
  }
}

// src/checks/load/observers/agents/node/notes.ts
var MOST_BYTES = 5e7;
var BYTES_OF_AN_EVENT = 300;
var notes = {
  order: "rest",
  /** Counts the recordings. */
  round: 0,
  events: [],
  bytes: 0,
  trouble: void 0,
  unseen: void 0,
  /** Called when the process shows that it may make calls. */
  onUse: () => {
  }
};
var isFull = () => notes.bytes > MOST_BYTES;
var now = () => Number(process.hrtime.bigint()) / 1e6;
function note(event, bytes = 0) {
  notes.bytes += BYTES_OF_AN_EVENT + bytes;
  if (!isFull()) notes.events.push(event);
}
function safely(work) {
  try {
    work();
  } catch (error) {
    notes.trouble ??= error.name;
  }
}
function wrap(owner, name, instead) {
  const original = Reflect.get(owner, name);
  if (typeof original !== "function") return;
  Reflect.set(owner, name, function(...given) {
    return instead(this, given, () => original.apply(this, given));
  });
}

// src/checks/load/observers/agents/node/sockets.ts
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

// src/checks/load/observers/agents/node/places.ts
var import_node_async_hooks = require("node:async_hooks");
var DEEPEST = 60;
var MOST_FRAMES = 12;
var MOST_ENTERED = 50;
var SHORT_LIVED = /^(PROMISE|TickObject|Immediate|Timeout|Microtask)$/;
var INSTALLED = /[\\/](node_modules|\.yarn)[\\/]/;
var A_SCRIPT = /^(file:|\/|[a-z]:\\|webpack)/i;
var origins = /* @__PURE__ */ new WeakMap();
var scripts = /* @__PURE__ */ new Set();
var entered = /* @__PURE__ */ new Map();
var [burst, wasUsed, makesCalls] = [0, false, false];
function callSites() {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder = {};
  try {
    Object.assign(Error, {
      prepareStackTrace: (_, sites) => sites,
      stackTraceLimit: DEEPEST
    });
    Error.captureStackTrace(holder);
    return (holder.stack ?? []).filter((site) => {
      const file = site.getFileName() ?? "";
      return A_SCRIPT.test(file) && file !== __filename;
    });
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
var isOwn = (site) => !INSTALLED.test(site.getFileName() ?? "");
function frameOf(site) {
  const file = site.getFileName() ?? "";
  scripts.add(file);
  const within = `${site.getEnclosingLineNumber()}:${site.getEnclosingColumnNumber()}`;
  return [file, site.getLineNumber() ?? 0, site.getColumnNumber() ?? 0, within, site.isAsync()];
}
function stackOf(sites) {
  const own = sites.filter(isOwn).slice(0, MOST_FRAMES);
  return own[0] && !own[0].isAsync() ? own.map(frameOf) : origins.get((0, import_node_async_hooks.executionAsyncResource)());
}
function onInit(type, trigger, resource) {
  const sites = callSites();
  const stack = stackOf(sites);
  if (!stack) return;
  origins.set(resource, stack);
  const isFirst = type === "PROMISE" && trigger === (0, import_node_async_hooks.executionAsyncId)();
  if (!isFirst || !sites[0] || isOwn(sites[0]) || !sites.some((site) => isOwn(site) && !site.isAsync()))
    return;
  if (wasUsed) forget();
  if (entered.size < MOST_ENTERED) entered.set(stack.join(), stack);
}
var hook = (0, import_node_async_hooks.createHook)({
  init: (_, type, trigger, resource) => void (SHORT_LIVED.test(type) && safely(() => onInit(type, trigger, resource)))
});
function forget() {
  [entered, wasUsed] = [/* @__PURE__ */ new Map(), false];
  burst++;
}
function follow() {
  forget();
  if (notes.order === "places" && makesCalls) hook.enable();
  else hook.disable();
}
function placeOfCall() {
  if (!makesCalls) {
    makesCalls = true;
    follow();
  }
  if (notes.order !== "places") return {};
  wasUsed = true;
  const stack = stackOf(callSites());
  const task = stack === origins.get((0, import_node_async_hooks.executionAsyncResource)()) ? (0, import_node_async_hooks.executionAsyncId)() : void 0;
  return { stack, task, entered: [burst, [...entered.values()]] };
}

// src/checks/load/observers/agents/node/sockets.ts
var MOST_SETUP = 4e4;
var LONGEST_GREETING = 512;
var [PARSE, PREPARE, CLOSE] = [80, 22, 25];
var links = /* @__PURE__ */ new WeakMap();
var count = 0;
function linkOf(socket) {
  if (socket.server || socket.fd) return null;
  let link = links.get(socket);
  if (link === void 0) {
    link = socket._parent && links.get(socket._parent) || {
      connection: ++count,
      login: {},
      setup: [],
      keeps: true,
      round: 0
    };
    links.set(socket, link);
  }
  return link;
}
function keep(link, way, bytes) {
  if (link.setup.length === MOST_SETUP) throw new RangeError("Too many statements were prepared.");
  link.setup.push([way, Buffer.from(bytes)]);
}
function dropClosed({ setup }, number) {
  const at = setup.findLastIndex(
    ([way, bytes], index) => {
      var _a;
      return way === "sent" && bytes[4] === PREPARE && ((_a = setup[index + 1]) == null ? void 0 : _a[1].subarray(5, 9).equals(number));
    }
  );
  const next = setup.findIndex(([way], index) => index > at && way === "sent");
  if (at >= 0) setup.splice(at, (next < 0 ? setup.length : next) - at);
}
function keepPrepared(link, bytes) {
  if (link.protocol === "mysql" && bytes[3] === 0 && bytes[4] === CLOSE)
    dropClosed(link, bytes.subarray(5, 9));
  link.keeps = link.protocol === "mysql" && (bytes[3] !== 0 || bytes[4] === PREPARE);
  if (link.keeps) keep(link, "sent", bytes);
  if (link.protocol !== "postgres") return;
  for (let at = 0, end = 0; at + 5 < bytes.length; at = end) {
    end = at + 1 + bytes.readUInt32BE(at + 1);
    if (bytes[at] === PARSE && bytes[at + 5] !== 0) keep(link, "sent", bytes.subarray(at, end));
  }
}
function announce(link, socket, opened) {
  link.round = notes.round;
  const { connection, protocol = "http" } = link;
  const setup = link.setup.map(([way, bytes]) => [way, bytes.toString("base64")]);
  const login = {
    host: socket._host ?? socket.remoteAddress,
    port: socket.remotePort,
    ...link.login,
    tls: !!socket.encrypted
  };
  note({ type: "link", connection, protocol, opened, login, setup });
}
function watchOwnBuffer(link, socket) {
  const key = Object.getOwnPropertySymbols(socket).find(({ description }) => description === "kBufferCb");
  if (!key) return;
  wrap(socket, key, (_, [length, buffer], original) => {
    const { buffer: memory, byteOffset } = buffer;
    if (notes.order !== "rest" || link.keeps)
      safely(() => onRead(link, Buffer.from(memory, byteOffset, length)));
    return original();
  });
}
function onWrite(link, socket, data, encoding) {
  const [isFirst, isResting] = [!link.protocol, notes.order === "rest"];
  const bytes = Buffer.isBuffer(data) ? data : Buffer.from(data, typeof encoding === "string" ? encoding : void 0);
  if (isFirst) {
    const protocol = protocolOf(bytes);
    if (protocol === null) links.set(socket, null);
    if (!protocol) return;
    link.protocol = protocol;
    if (protocol !== "mysql") link.setup = [];
    watchOwnBuffer(link, socket);
    notes.onUse();
  }
  const isLogin = isFirst && link.protocol === "postgres";
  if (isLogin) link.login = { ...link.login, ...postgresLogin(bytes) };
  if (!isResting) {
    const place = placeOfCall();
    if (link.round !== notes.round) announce(link, socket, isFirst ? now() : void 0);
    note(
      { type: "sent", connection: link.connection, at: now(), base64: bytes.toString("base64"), ...place },
      bytes.length
    );
  }
  if (isLogin) keep(link, "sent", bytes);
  keepPrepared(link, isLogin ? Buffer.alloc(0) : bytes);
}
function onRead(link, bytes) {
  if (bytes && link.keeps && (link.protocol || link.setup.length === 0 && bytes.length < LONGEST_GREETING))
    keep(link, "heard", bytes);
  if (notes.order === "rest" || link.round !== notes.round) return;
  const base64 = bytes == null ? void 0 : bytes.toString("base64");
  note({ type: bytes ? "heard" : "closed", connection: link.connection, at: now(), base64 }, bytes == null ? void 0 : bytes.length);
}
function maySetUp({ protocol, keeps }, bytes) {
  if (protocol !== "postgres") return keeps || protocol === "mysql";
  const isOneMessage = Buffer.isBuffer(bytes) && bytes.length > 4 && bytes.length === 1 + bytes.readUInt32BE(1);
  return !isOneMessage || bytes[0] === PARSE && bytes[5] !== 0;
}
function watchSockets() {
  const { write, push } = import_node_net.Socket.prototype;
  import_node_net.Socket.prototype.write = function(...given) {
    const link = linkOf(this);
    if (link && (notes.order !== "rest" || maySetUp(link, given[0])))
      safely(() => onWrite(link, this, given[0], given[1]));
    return write.apply(this, given);
  };
  import_node_net.Socket.prototype.push = function(...given) {
    const link = linkOf(this);
    if (link && (notes.order !== "rest" || link.keeps)) safely(() => onRead(link, given[0]));
    return push.apply(this, given);
  };
}

// src/checks/load/observers/agents/node/sqlite.ts
var SCHEMA = "SELECT sql FROM sqlite_master WHERE sql IS NOT NULL";
var LONGEST_VALUE = 1e3;
var prepared = /* @__PURE__ */ new WeakMap();
var known = /* @__PURE__ */ new WeakMap();
var watched = /* @__PURE__ */ new WeakSet();
var [count2, isOurs] = [0, false];
function schemaOf(database) {
  isOurs = true;
  try {
    return database.prepare(SCHEMA).all().map(({ sql }) => sql);
  } catch {
    return void 0;
  } finally {
    isOurs = false;
  }
}
var plain = (value) => typeof value === "bigint" || ArrayBuffer.isView(value) ? String(
  ArrayBuffer.isView(value) ? new Uint8Array(value.buffer, value.byteOffset, Math.min(value.byteLength, LONGEST_VALUE)) : value
) : typeof value === "string" ? value.slice(0, LONGEST_VALUE) : typeof value === "object" && value ? Object.fromEntries(Object.entries(value).map(([name, each]) => [name, plain(each)])) : value;
function countRows(event, method, result) {
  if (method === "all") event.rows = result.length;
  if (method === "get") event.rows = Number(result !== void 0);
  if (method !== "iterate") return;
  wrap(result, "next", (_, __, original) => {
    const step = original();
    if (!step.done) event.rows++;
    return step;
  });
}
function noted(database, text, method, given, original) {
  if (isOurs) return original();
  const began = now();
  const result = original();
  safely(() => {
    const [ended, { stack }] = [now(), placeOfCall()];
    const { connection, round } = known.get(database) ?? { connection: ++count2, round: 0 };
    const schema = round !== notes.round && /\b(from|update)\b/i.test(text) ? schemaOf(database) : void 0;
    known.set(database, { connection, round: schema ? notes.round : round });
    const [values, file] = [given.flat().map(plain), String(connection)];
    const event = {
      type: "sql",
      dialect: "sqlite",
      text,
      values,
      began,
      ended,
      rows: 0,
      connection,
      file,
      schema,
      stack
    };
    note(event, text.length);
    countRows(event, method, result);
  });
  return result;
}
function watchStatements(prototype) {
  watched.add(prototype);
  for (const method of ["run", "get", "all", "iterate"]) {
    wrap(prototype, method, (statement, given, original) => {
      const own = notes.order !== "rest" && prepared.get(statement);
      return own ? noted(own.database, own.text, method, given, original) : original();
    });
  }
}
function watchSqlite({ prototype }) {
  wrap(
    prototype,
    "exec",
    (database, [text], original) => notes.order === "rest" ? original() : noted(database, String(text), "exec", [], original)
  );
  wrap(prototype, "prepare", (database, [text], original) => {
    const statement = original();
    prepared.set(statement, { database, text: String(text) });
    const shared = Object.getPrototypeOf(statement);
    if (!watched.has(shared)) safely(() => (watchStatements(shared), notes.onUse()));
    return statement;
  });
}

// src/checks/load/observers/agents/node/drivers.ts
function noteLogin(socket, { host, port, user, password, database }) {
  const link = linkOf(socket);
  if (link)
    link.login = {
      host,
      port,
      user,
      database,
      password: typeof password === "string" ? password : void 0
    };
}
function watchPg({ prototype }) {
  wrap(prototype, "connect", (client, _, original) => {
    safely(() => noteLogin(client.connection.stream, client));
    return original();
  });
}
function watchMysql({ prototype }) {
  wrap(prototype, "sendCredentials", (_, [connection], original) => {
    const { stream, config } = connection;
    safely(() => noteLogin(stream, { ...config, host: config.socketPath ?? config.host }));
    return original();
  });
}
var DRIVERS = [
  [/[\\/]pg[\\/]lib[\\/]client\.js$/, watchPg],
  [/[\\/]mysql2[\\/]lib[\\/]commands[\\/]client_handshake\.js$/, watchMysql],
  [
    /[\\/]better-sqlite3[\\/]lib[\\/]methods[\\/]wrappers\.js$/,
    (methods) => watchSqlite({ prototype: methods })
  ],
  [/[\\/]sqlite3[\\/]lib[\\/]sqlite3\.js$/, () => notes.unseen ??= { name: "sqlite3", calls: "sqlite" }],
  [/[\\/]libsql[\\/]index\.js$/, () => notes.unseen ??= { name: "libsql", calls: "sqlite" }],
  [
    /[\\/]client[\\/]runtime[\\/](library|binary)\.js$/,
    () => notes.unseen = { name: "@prisma/client", calls: "sql" }
  ]
];
function watchDrivers() {
  wrap(import_node_module.default.prototype, "load", (module2, [file], original) => {
    const result = original();
    for (const [pattern, watch] of DRIVERS)
      if (pattern.test(String(file))) safely(() => watch(module2.exports));
    return result;
  });
  const builtIn = builtInSqlite();
  if (builtIn) watchSqlite(builtIn);
}

// src/checks/load/observers/agents/node/node-agent.ts
var asked = /* @__PURE__ */ new Set();
var isConnected = false;
function newMaps() {
  const files = [...scripts].filter((file) => !/\.[cm]?js$/.test(file) && !asked.has(file));
  for (const file of files) asked.add(file);
  return files.length > 0 ? mapsAtEndOf(inspect()) : void 0;
}
function obey(order) {
  const { events, trouble, unseen } = notes;
  const report = { pid: id, now: now(), events, full: isFull(), trouble, unseen };
  if (notes.order === "rest") notes.round++;
  Object.assign(notes, { order, events: [], bytes: 0 });
  safely(follow);
  if (order === "rest") safely(() => report.maps = newMaps());
  return report;
}
var id = `${process.pid} ${Math.random()}`;
notes.onUse = () => {
  if (isConnected) return;
  isConnected = true;
  const line = (0, import_node_net2.connect)(Number(process.env.PERF_GATE_AGENT_PORT), "127.0.0.1").setNoDelay().unref();
  line.on("error", () => {
  }).on("close", () => obey("rest"));
  line.on("data", (order) => line.write(`${JSON.stringify(obey(String(order)))}
`));
};
safely(() => {
  watchSockets();
  watchDrivers();
  wrap(import_node_net2.Server.prototype, "listen", (_, __, original) => (safely(notes.onUse), original()));
});
