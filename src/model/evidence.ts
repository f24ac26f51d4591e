import type { Part } from './result.ts';

// What the measurers collect about both sides once a row has failed, for the judge to name its causes.

export interface PackageCopy {
  name: string;
  /** Where it is installed, which tells two copies of one package apart. */
  place: string;
  version?: string | undefined;
  bytes: number;
}

export interface BundleEvidence {
  kind: 'bundle';
  files: Part[];
  /** Absent unless both sides have source maps. */
  modules?: Record<'base' | 'head', BundleModules> | undefined;
  /** The same for just the files that the entry page loads at once. */
  initial?: Omit<BundleEvidence, 'initial'> | undefined;
}

/** The source that stands for what no map accounts for: the bundler's own runtime, and files with no map. */
export const UNMAPPED = '(unmapped)';

export interface BundleModules {
  packages: PackageCopy[];
  /** Bytes by source file of the project. */
  sources: Map<string, number>;
  /** The files that have a source map. */
  mapped: Set<string>;
}

export interface PageRequest {
  /** The path for the side's own servers, else the URL; without its query. */
  name: string;
  type: string;
  bytes: number;
  compressed: boolean;
  /** How long a browser may keep it. */
  cacheSeconds: number | undefined;
  blocking: boolean;
  /** The host, when it is not the page's own. */
  thirdParty: string | undefined;
}

export interface PageFacts {
  requests: PageRequest[];
  lcpElement: string | undefined;
  /** Layout shift by element. */
  shifts: Map<string, number>;
  /** Calls by function, for the project's own code and for packages. */
  calls: Map<string, number>;
  packageCalls: Map<string, number>;
  /** Elements by tag and class. */
  elements: Map<string, number>;
  /** Time in scripts, as Lighthouse's device would spend it. */
  scriptMs: number;
  serverMs: number;
  insights: Map<string, { score: number; savingsMs: number; metrics: string[] }>;
}

export interface PageEvidence {
  kind: 'page';
  base: PageFacts;
  head: PageFacts;
}

/** All amounts are for one request. */
export interface ServerFacts {
  statements: Map<string, { calls: number; ms: number; scans?: string[] | undefined }>;
  /** Sequential scans by table, from the table statistics. */
  tableScans: Map<string, number>;
  connections: number | undefined;
  timings: Map<string, number>;
  cacheHits: number | undefined;
  /** CPU time by function. */
  functions: Map<string, number>;
}

export interface LoadEvidence {
  kind: 'load';
  base: ServerFacts;
  head: ServerFacts;
  /** Median latency by endpoint, where there are several. */
  endpoints: Part[];
  /** The share of all requests that failed, by status and endpoint. */
  failures: Part[];
}

export type Evidence = BundleEvidence | PageEvidence | LoadEvidence;

/** Lines up two sides' totals by name. A name that one side lacks is null there. */
export function partsOf(base: Map<string, number>, head: Map<string, number>): Part[] {
  return [...new Set([...head.keys(), ...base.keys()])].map((name) => ({
    name,
    base: base.get(name) ?? null,
    head: head.get(name) ?? null,
  }));
}

export function growthOf({ base, head }: Pick<Part, 'base' | 'head'>): number {
  return (head ?? 0) - (base ?? 0);
}
