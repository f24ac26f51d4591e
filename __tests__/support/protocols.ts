import { join } from 'node:path';
import { ROOT } from './project.ts';

// Servers that speak WebSockets and gRPC, and k6 scripts for them. `app.json` has their `delay`, and gRPC's `code`.

const library = (name) => `require(${JSON.stringify(join(ROOT, 'node_modules', name))})`;
const APP = "const app = require('./app.json');";

export const SOCKET_FILES = {
  'server.cjs': `${APP} new (${library('ws')}.Server)({ port: process.env.PORT, host: '127.0.0.1' })
    .on('connection', (socket) => socket.on('message', (text) => setTimeout(() => socket.send(String(text)), app.delay)));`,
  'test.js': `import ws from 'k6/ws'; import { Trend } from 'k6/metrics';
    const reply = new Trend('reply', true);
    export const options = { vus: 2, duration: '1s', thresholds: { reply: ['p(95)<5000'] } };
    export default function () {
      ws.connect(__ENV.ADDRESS || 'wss://chat.shop.invalid/room', {}, (socket) => {
        socket.on('open', () => socket.send(String(Date.now())));
        socket.on('message', (sent) => { reply.add(Date.now() - sent); socket.close(); });
      });
    }`,
};

export const GRPC_FILES = {
  'echo.proto':
    'syntax = "proto3"; package shop; service Echo { rpc Say (Word) returns (Word); } message Word { string text = 1; }',
  'server.cjs': `${APP} const grpc = ${library('@grpc/grpc-js')}, server = new grpc.Server();
    server.addService(${library('@grpc/proto-loader')}.loadSync('echo.proto')['shop.Echo'], {
      Say: ({ request }, answer) => setTimeout(() => answer(app.code && Math.random() < 0.5 ? { code: app.code } : null, request), app.delay),
    });
    server.bindAsync('127.0.0.1:' + process.env.PORT, grpc.ServerCredentials.createInsecure(), () => {});`,
  'test.js': `import grpc from 'k6/net/grpc';
    const client = new grpc.Client(); client.load(['.'], 'echo.proto');
    export const options = { iterations: 30 };
    export default function () {
      if (__ITER === 0) client.connect('localhost:1', { plaintext: true });
      client.invoke('shop.Echo/Say', { text: 'hello' });
    }`,
};
