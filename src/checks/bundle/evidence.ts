import type { Part } from '../../model/result.ts';
import type { SourceLine } from '../../model/source-names.ts';

export interface PackageCopy {
  name: string;
  /** Where it is installed, which tells two copies of one package apart. */
  place: string;
  version?: string | undefined;
  bytes: number;
}

export interface FilePart extends Part {
  /** The source that the bundler's manifest gives for it. */
  source?: string | undefined;
  /** Base has it too, though the row does not count it there. */
  wasLazy?: boolean;
  /** All that it gained, other files lost. */
  moved?: boolean;
}

export interface ImportLead extends SourceLine {
  type: 'new-import' | 'eager-import' | 'import';
  specifier: string;
}

/** How a change brings some code into the bundle. */
export type Lead =
  | ImportLead
  | { type: 'version'; name: string; base: string[]; head: string[] }
  | { type: 'edit' | 'dependency' };

/** A package or source file that seems to account for some of the growth. */
export interface Suspicion {
  type: 'package' | 'source';
  name: string;
  lead: Lead;
  bytes: number;
}

/** What is known of the files that one row counts. */
export interface BundleEvidence {
  files: FilePart[];
  /** Absent unless both sides have source maps, or the bundler's stats. */
  modules?: Record<'base' | 'head', BundleModules> | undefined;
  /** For a row that counts only some files: the packages and source files that base has in any. */
  inBase?: Set<string> | undefined;
  /** Where the change began to import a package or source file of `modules`. */
  newImport: (name: string) => SourceLine | undefined;
  /** Where the change first differs in a source file of `modules`. */
  firstChange: (name: string) => SourceLine | undefined;
  /** Only asked for when `modules` does not explain the growth. */
  suspicions: () => Suspicion[];
}

/** The source that stands for what no map accounts for: the bundler's own runtime, and files with no map. */
export const UNMAPPED = '(unmapped)';

export interface BundleModules {
  packages: PackageCopy[];
  /** Bytes by source file of the project. */
  sources: Map<string, number>;
  /** The files whose sources are known. */
  mapped: Set<string>;
}
