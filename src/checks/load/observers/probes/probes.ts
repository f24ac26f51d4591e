import { HeadersProbe } from './headers/probe.ts';
import { NodeProbe } from './node/probe.ts';
import { PostgresProbe } from './postgres/probe.ts';
import { PprofProbe } from './pprof/probe.ts';
import type { ProbeType } from './probe.ts';
import { PythonProbe } from './python/probe.ts';

/** Watches begin in this order, and end in the opposite one. Of several profiles, the first is used. */
export const PROBES: ProbeType[] = [HeadersProbe, PprofProbe, PostgresProbe, NodeProbe, PythonProbe];
