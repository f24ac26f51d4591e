import type { Profiler, Session } from 'node:inspector';
import { connect, Server, type AddressInfo } from 'node:net';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

// Loaded through NODE_OPTIONS into every Node process of a server, `npm start` included. It does nothing
// until that process listens on the server's port, and then only when it is told to.

export interface NodeReport {
  /** The 99th percentile, in ms. */
  loopDelay?: number;
  profile?: Profiler.Profile | undefined;
  /** Bytes of heap and of external memory, after a collection. */
  kept?: number;
}

export type Order = 'watch' | 'profile' | 'stop' | 'collect';

const RESOLUTION = 1;
const SAMPLING_MICROSECONDS = 250;

/** The spaces of compiled code, which V8 adds to and throws away in lumps that would drown a small leak. */
const COMPILED = /^(code|trusted)_/;

let collectGarbage: (() => void) | undefined;

/** A buffer's memory is only given back a moment after the collection that found it, so there are two. */
function collect(done: (kept: number) => void): void {
  if (!collectGarbage) setFlagsFromString('--expose-gc');
  const gc = (collectGarbage ??= runInNewContext('gc') as () => void);
  gc();
  setImmediate(() => {
    gc();
    const data = getHeapSpaceStatistics().filter(({ space_name: name }) => !COMPILED.test(name));
    done(data.reduce((total, { space_used_size: used }) => total + used, process.memoryUsage().external));
  });
}

function obey(controlPort: number): void {
  const socket = connect(controlPort, '127.0.0.1')
    .unref()
    .on('error', () => {});
  let delays: ReturnType<typeof monitorEventLoopDelay> | undefined;
  let session: Session | undefined;
  const reply = (message: NodeReport | null): boolean => socket.write(`${JSON.stringify(message)}\n`);
  socket.setEncoding('utf8').on('data', (order: Order) => {
    if (order === 'collect') return collect((kept) => reply({ kept }));
    if (order === 'stop') {
      delays?.disable();
      const loopDelay = Math.max(0, (delays?.percentile(99) ?? 0) / 1e6 - RESOLUTION);
      if (session)
        session.post('Profiler.stop', (_, result) => reply({ loopDelay, profile: result?.profile }));
      else reply({ loopDelay });
      session?.disconnect();
      session = undefined;
      return;
    }
    if (order === 'profile') {
      // Loaded only now, since some builds of Node have no inspector.
      session = new (require('node:inspector') as { Session: typeof Session }).Session();
      session.connect();
      session.post('Profiler.enable');
      session.post('Profiler.setSamplingInterval', { interval: SAMPLING_MICROSECONDS });
      session.post('Profiler.start');
    }
    delays = monitorEventLoopDelay({ resolution: RESOLUTION });
    delays.enable();
    reply(null);
  });
}

const [controlPort, serverPort] = [Number(process.env.PERF_GATE_CONTROL_PORT), Number(process.env.PORT)];
const { listen } = Server.prototype;
let connected = false;

Server.prototype.listen = function (this: Server, ...args: unknown[]): Server {
  this.once('listening', () => {
    if (connected || (this.address() as AddressInfo | null)?.port !== serverPort) return;
    connected = true;
    obey(controlPort);
  });
  return Reflect.apply(listen, this, args) as Server;
};
