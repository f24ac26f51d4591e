import { HeadersProbe } from './headers/probe.ts';
import { NodeProbe } from './node/probe.ts';
import { PostgresProbe } from './postgres/probe.ts';
import type { ProbeType } from './probe.ts';

/** Watches begin in this order, and end in the opposite one. */
export const PROBES: ProbeType[] = [HeadersProbe, PostgresProbe, NodeProbe];
