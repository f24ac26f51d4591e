import { createHash } from 'node:crypto';
import type { PageCheck } from '../../../model/plan.ts';
import type { SideName } from '../../../model/result.ts';
import type { PageFacts } from '../causes/evidence.ts';

/** One load of a page on one side, as the browser's process is told about it. */
export interface Visit extends Pick<PageCheck, 'device' | 'headers' | 'cookies' | 'block' | 'interact'> {
  url: string;
  side: SideName;
  /** The absolute path of the module that logs in. */
  setup: string | undefined;
  /** The variables that lead that module to the side's databases. */
  env: Record<string, string | undefined>;
  anyCertificate: boolean;
  /** Lighthouse's own settings. */
  settings: Record<string, unknown>;
}

export interface Loaded {
  url: string;
  status: number;
  /** A digest of the body, where it could be read. */
  digest: string | undefined;
  encoded: boolean;
  cacheControl: string | undefined;
}

export function bodyDigest(body: Buffer | undefined): string | undefined {
  return body && createHash('sha1').update(body).digest('base64');
}

/** A file that a page asked for. */
export interface Asked {
  url: string;
  /** Chrome's resource type, in lower case. */
  type: string;
  /** Why the page could not use it, if it could not. */
  problem?: string | undefined;
}

/** A request of a service worker's, with its size on the wire. */
export interface Fetched {
  url: string;
  bytes: number;
}

/** What a counting pass saw. */
export interface Counts {
  calls: number;
  nodes: number;
  layouts: number;
  hasImages: boolean;
  /** Absent when it has no service worker. */
  workerFetched: Fetched[] | undefined;
  loaded: Loaded[];
  asked: Asked[];
  /** The first line of each exception that nothing caught. */
  exceptions: string[];
  /** It used a service worker or a socket, so `loaded` is not all that it got. */
  unseen: boolean;
  /** Only when asked for. */
  detail?: CountsDetail | undefined;
}

/** Where a function is written, as its script or its source map tells it. */
export interface Definition {
  path: string;
  /** Absent when several functions share the name. */
  line: number | undefined;
  /** How that line begins, where the source is at hand. */
  text: string | undefined;
  /** A source map named the path. Else it is that of the script's URL. */
  mapped: boolean;
}

export interface CountsDetail extends Pick<
  PageFacts,
  'calls' | 'packageCalls' | 'nameless' | 'elements' | 'scriptMs'
> {
  definitions: Map<string, Definition>;
}
