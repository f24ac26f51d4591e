import type { Part } from '../../model/result.ts';

export interface PackageCopy {
  name: string;
  /** Where it is installed, which tells two copies of one package apart. */
  place: string;
  version?: string | undefined;
  bytes: number;
}

export interface BundleEvidence {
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
