import type { HeapProfiler, Profiler } from 'node:inspector';
import { connect, Server, type AddressInfo } from 'node:net';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Collected } from '../probe.ts';
import { inspect, mapsAtEndOf } from '../../agents/node/inspection.ts';

// Loaded through NODE_OPTIONS into every Node process of a server, `npm start` included. It does nothing
// until that process listens on the server's port, and then only when it is told to.

export interface NodeReport {
  /** The 99th percentile, in ms. */
  loopDelay?: number;
  profile?: Profiler.Profile | undefined;
  /** What was allocated since the order, and is still kept. */
  heap?: HeapProfiler.SamplingHeapProfile | undefined;
  /** By the URL of a script, that of its source map. A loader that transpiles leaves it nowhere on disk. */
  maps?: Record<string, string>;
  /** After a collection. The heap's bytes include those of buffers. */
  kept?: Collected;
}

export type Order = 'figures' | 'time' | 'memory' | 'stop' | 'collect';

const RESOLUTION = 1;
const SAMPLING = { microseconds: 250, bytes: 4096 };

/** The spaces of compiled code, which V8 adds to and throws away in lumps that would drown a small leak. */
const COMPILED = /^(code|trusted)_/;

let collectGarbage: (() => void) | undefined;

/** A buffer's memory is only given back a moment after the collection that found it, so there are two. */
function afterCollecting(done: (kept: Collected) => void): void {
  if (!collectGarbage) setFlagsFromString('--expose-gc');
  const gc = (collectGarbage ??= runInNewContext('gc') as () => void);
  gc();
  setImmediate(() => {
    gc();
    const [spaces, { rss, external }] = [getHeapSpaceStatistics(), process.memoryUsage()];
    const data = spaces.filter(({ space_name: name }) => !COMPILED.test(name));
    done({
      heap: data.reduce((total, { space_used_size: used }) => total + used, external),
      outside: spaces.reduce((rest, { physical_space_size: size }) => rest - size, rss - external),
    });
  });
}

/** Begins a watch, and gives the function that ends it. */
type Begin = () => (reply: (report: NodeReport) => void) => void;

const WATCHES: Record<Exclude<Order, 'stop' | 'collect'>, Begin> = {
  figures() {
    const delays = monitorEventLoopDelay({ resolution: RESOLUTION });
    delays.enable();
    return (reply) => {
      delays.disable();
      reply({ loopDelay: Math.max(0, delays.percentile(99) / 1e6 - RESOLUTION) });
    };
  },
  time() {
    const session = inspect();
    session.post('Profiler.enable');
    // V8 may count an inlined function for its caller, and what it inlines differs from one process to the next.
    setFlagsFromString('--no-turbo-inlining');
    setFlagsFromString('--no-maglev-inlining');
    // It does the same with a hot loop that it compiled before the profile. This has it compile anew.
    session.post('Profiler.startPreciseCoverage');
    session.post('Profiler.stopPreciseCoverage');
    session.post('Profiler.setSamplingInterval', { interval: SAMPLING.microseconds });
    session.post('Profiler.start');
    return (reply) => {
      const report: NodeReport = {};
      session.post('Profiler.stop', (_, result) => (report.profile = result?.profile));
      reply({ ...report, maps: mapsAtEndOf(session) });
    };
  },
  memory() {
    const session = inspect();
    session.post('HeapProfiler.startSampling', { samplingInterval: SAMPLING.bytes });
    return (reply) =>
      afterCollecting(() => {
        const report: NodeReport = {};
        session.post('HeapProfiler.stopSampling', (_, result) => (report.heap = result?.profile));
        reply({ ...report, maps: mapsAtEndOf(session) });
      });
  },
};

function obey(controlPort: number): void {
  const socket = connect(controlPort, '127.0.0.1')
    .unref()
    .on('error', () => {});
  let end: ReturnType<Begin> | undefined;
  const reply = (message: NodeReport | null): boolean => socket.write(`${JSON.stringify(message)}\n`);
  socket.setEncoding('utf8').on('data', (order: Order) => {
    if (order === 'collect') return afterCollecting((kept) => reply({ kept }));
    if (order === 'stop' && end) end(reply);
    else {
      if (order !== 'stop') end = WATCHES[order]();
      reply(null);
    }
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
