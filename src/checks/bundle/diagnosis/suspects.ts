import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { distinct } from '../../../model/arithmetic.ts';
import { tried } from '../../../model/errors.ts';
import { parseSource } from '../../../model/source-names.ts';
import { readManifest } from '../../../system/files.ts';
import type { Lead } from '../evidence.ts';
import { wordsIn } from '../words.ts';
import type { Suspect } from './attribution.ts';
import { sourceText } from '../../../source/checkout-files.ts';
import { type Edits, SOURCE_CODE } from './edits.ts';
import { importsIn, installedAt, packageIn, resolveImport } from './imports.ts';
import { listsVersions, newVersions } from './lock-file.ts';

const DATA = /\.(json|svg|ya?ml|txt|csv|graphql)$/;
const NEVER_BUNDLED =
  /(^|\/)(__tests__|tests?|e2e)\/|\.(test|spec|stories|d)\.\w+$|(stats|meta|manifest)[^/]*\.json$/;
/** The strongest first. Code that several lead to is put down to the strongest. */
const LEADS: Lead['type'][] = ['eager-import', 'new-import', 'version', 'import'];

/** How many characters may be read: by following one lead, and in all. A file counts for at least `least`. */
const READING = { lead: 12e6, all: 80e6, least: 2000 };

interface Trail {
  lead: Lead;
  specifier: string;
  from: string;
}

/** The code that a change could have brought into the bundle, found from the changed files and never by building. */
export class Suspects {
  readonly #edits: Edits;
  readonly #found = new Map<string, Suspect>();
  readonly #seen = new Set<string>();
  readonly #absent: Suspect[] = [];
  /** The folders of the packages that the change itself brings in. */
  readonly #brought = new Map<string, Lead>();
  #left = READING.all;
  #widened = false;

  /** `edits` hold no build output. */
  constructor(edits: Edits) {
    this.#edits = edits;
    const changed = edits.files;
    const sources = changed.filter((file) => !listsVersions(file) && !NEVER_BUNDLED.test(file));
    const trails = [
      ...sources
        .flatMap((file) => edits.importsOf(file))
        .map(({ lead, from }) => ({ lead, specifier: lead.specifier, from })),
      ...this.#versionTrails(changed.filter(listsVersions)),
    ].toSorted((a, b) => LEADS.indexOf(a.lead.type) - LEADS.indexOf(b.lead.type));
    // A changed file's imports are all among the trails, so it is read here and not followed again.
    for (const file of sources) this.#read(join(edits.head.root, file), { type: 'edit' });
    for (const trail of trails) this.#follow(trail);
  }

  /** Those that a `package.json` names come first, with the lock file's exact versions where it has them. */
  #versionTrails(files: string[]): Trail[] {
    const { root, folder } = this.#edits.head;
    const [direct = [], locked = []] = [true, false].map((isManifest) =>
      files
        .filter((file) => file.endsWith('package.json') === isManifest)
        .flatMap((file) =>
          newVersions(file, this.#edits.textsOf(file)).map((lead) => ({
            lead,
            specifier: lead.name,
            from: isManifest ? join(root, file) : join(folder, 'package.json'),
          })),
        ),
    );
    const exact = new Map(locked.map(({ lead }) => [lead.name, lead]));
    const named = direct.map((trail) => ({ ...trail, lead: exact.get(trail.specifier) ?? trail.lead }));
    return distinct([...named, ...locked], ({ specifier }) => specifier);
  }

  /** Adds a file's words to its package, or to itself. Gives its text, unless it has been read before. */
  #read(path: string, lead: Lead): string | undefined {
    if (this.#seen.has(path) || this.#left <= 0 || !(SOURCE_CODE.test(path) || DATA.test(path)))
      return undefined;
    this.#seen.add(path);
    const text = sourceText(path);
    this.#left -= Math.max(READING.least, text.length);
    const source = parseSource(this.#edits.nameOf(path));
    const [type, name] = source.package
      ? (['package', source.package.name] as const)
      : (['source', source.path] as const);
    const suspect = this.#found.get(name) ?? { type, name, lead, words: new Set() };
    this.#found.set(name, suspect);
    for (const word of wordsIn(text).keys()) suspect.words.add(word);
    return text;
  }

  #follow({ lead, specifier, from }: Trail): void {
    const { head } = this.#edits;
    const paths = resolveImport(specifier, from, head, !('specifier' in lead));
    const name = packageIn(specifier);
    if (paths.length === 0 && name && lead.type !== 'import' && !installedAt(name, from, head))
      this.#absent.push({ type: 'package', name, lead, words: new Set() });
    const { place } = parseSource(paths[0] ?? '').package ?? {};
    if (place && lead.type !== 'import' && lead.type !== 'dependency' && !this.#brought.has(place))
      this.#brought.set(place, lead);
    const end = this.#left - READING.lead;
    for (const path of paths) {
      const text = this.#left > end && this.#read(path, lead);
      if (!text || !SOURCE_CODE.test(path)) continue;
      for (const each of new Set(importsIn(text).map((found) => found.specifier)))
        paths.push(...resolveImport(each, path, head));
    }
  }

  #declared(...kinds: ('dependencies' | 'devDependencies')[]): string[] {
    const manifest = tried(() => readManifest(this.#edits.head.folder));
    return kinds.flatMap((kind) => Object.keys(manifest?.[kind] ?? {}));
  }

  /** What the changed files hold and import, and the packages that have a new version. */
  get near(): Suspect[] {
    return [...this.#found.values()].filter(({ lead }) => lead.type !== 'dependency');
  }

  /** Reads what no import names: files that a package finds by pattern, and packages that a framework imports. */
  #widen(): void {
    for (const [cwd, lead] of this.#brought) {
      const end = this.#left - READING.lead;
      if (this.#left <= 0) return;
      const paths = globSync('**/*.{js,mjs,cjs,json,css}', {
        cwd,
        absolute: true,
        ignore: '**/node_modules/**',
      });
      for (const path of paths.toSorted()) if (this.#left > end) this.#read(resolve(path), lead);
    }
    const from = join(this.#edits.head.folder, 'package.json');
    for (const specifier of this.#declared('dependencies'))
      this.#follow({ lead: { type: 'dependency' }, specifier, from });
  }

  /** Those, more fully, and the project's other dependencies. */
  get all(): Suspect[] {
    if (!this.#widened) this.#widen();
    this.#widened = true;
    return [...this.#found.values()];
  }

  /** The one package that the change brings in, if it is not on disk to be compared with the bundle. */
  get onlyAbsent(): Suspect[] {
    const absent = this.#absent.filter(({ lead }) => lead.type !== 'dependency');
    const known = new Set([
      ...this.#declared('dependencies', 'devDependencies'),
      ...absent.flatMap(({ name, lead }) => (lead.type === 'version' ? name : [])),
    ]);
    const packages = distinct(
      absent.filter(({ name }) => known.has(name)),
      ({ name }) => name,
    );
    const imported = packages.filter(({ lead }) => lead.type !== 'version');
    // A tool that has a new version is no reason for growth, and only an import tells a library from a tool.
    const used = new Set(this.#declared('dependencies'));
    const likeliest = imported.length > 0 ? imported : packages.filter(({ name }) => used.has(name));
    return likeliest.length === 1 ? likeliest : [];
  }
}
