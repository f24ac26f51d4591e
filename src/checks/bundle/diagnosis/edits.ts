import type { PerSide } from '../../../model/plan.ts';
import type { SourceLine } from '../../../model/source-names.ts';
import type { Side } from '../../../sides/side.ts';
import { CheckoutFiles, sourceText } from '../../../source/checkout-files.ts';
import type { ImportLead } from '../evidence.ts';
import { importsIn, packageIn, resolveImport } from './imports.ts';

export const SOURCE_CODE = /\.([cm]?[jt]sx?|vue|svelte|astro|mdx?|html|njk|liquid|s?css|sass|less)$/;

/** An import in a changed file. */
interface EditedImport {
  lead: ImportLead;
  lazy: boolean;
  /** The path of that file. */
  from: string;
}

/** What a change did to the project's own files. They are named from the top of the repository. */
export class Edits extends CheckoutFiles {
  readonly head: Side;
  readonly files: string[];
  readonly #base: CheckoutFiles;
  readonly #imports = new Map<string, EditedImport[]>();

  constructor({ base, head }: PerSide<Side>, files: string[]) {
    super(head);
    this.#base = new CheckoutFiles(base);
    this.head = head;
    this.files = files;
  }

  textsOf(file: string): PerSide<string> {
    return { base: sourceText(this.#base.pathOf(file)), head: sourceText(this.pathOf(file)) };
  }

  #readImports(file: string): EditedImport[] {
    const { base, head } = this.textsOf(file);
    const from = this.pathOf(file);
    const before = importsIn(base);
    return importsIn(head).flatMap(({ specifier, index, lazy }) => {
      const lines = head.slice(0, index).split('\n');
      if (/^\s*(import type |\/\/|\*)/.test(lines.at(-1) ?? '')) return [];
      const former = before.filter((each) => each.specifier === specifier);
      const kept = !lazy && former.every((each) => each.lazy) ? 'eager-import' : 'import';
      const type = former.length > 0 ? kept : 'new-import';
      return { lead: { type, file: this.nameOf(from), line: lines.length, specifier }, lazy, from };
    });
  }

  importsOf(file: string): EditedImport[] {
    const imports = this.#imports.get(file) ?? (SOURCE_CODE.test(file) ? this.#readImports(file) : []);
    this.#imports.set(file, imports);
    return imports;
  }

  /** The first line that differs in one of these files, given by its name in reports. */
  firstChange(name: string): SourceLine | undefined {
    const file = this.files.find((each) => this.nameOf(this.pathOf(each)) === name);
    if (!file) return undefined;
    const before = this.#base.linesOf(name);
    const index = this.linesOf(name).findIndex((line, at) => line !== before[at]);
    return index >= 0 ? { file: name, line: index + 1 } : undefined;
  }

  /**
   * The import of a package or source file that the change added, or that is no longer lazy. Only the files that
   * are `bundled` count, and a static import comes before a lazy one.
   */
  newImport(name: string, bundled: Map<string, unknown>): SourceLine | undefined {
    const leadsThere = ({ lead: { type, specifier }, from }: EditedImport): boolean =>
      type !== 'import' &&
      (packageIn(specifier) === name ||
        resolveImport(specifier, from, this.head).some((path) => this.nameOf(path) === name));
    const [first] = this.files
      .filter((file) => bundled.has(this.nameOf(this.pathOf(file))))
      .flatMap((file) => this.importsOf(file))
      .filter(leadsThere)
      .toSorted((a, b) => Number(a.lazy) - Number(b.lazy));
    return first && { file: first.lead.file, line: first.lead.line };
  }
}
