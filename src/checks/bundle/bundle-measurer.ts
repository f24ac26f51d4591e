import { addTo, groupBy, sum } from '../../model/arithmetic.ts';
import type { Metric } from '../../model/catalogue.ts';
import { blame } from '../../model/errors.ts';
import { listNames } from '../../model/format.ts';
import { commonNames } from '../../model/hashed-names.ts';
import { metricsFrom } from '../../model/metrics.ts';
import { growthOf, partsOf } from '../../model/parts.ts';
import type { BundleCheck } from '../../model/plan.ts';
import type { BySide, Part, Row } from '../../model/result.ts';
import { isPackage } from '../../model/source-names.ts';
import { leftOver } from '../../sides/built-files.ts';
import type { Side } from '../../sides/side.ts';
import {
  type Ask,
  bothSides,
  type Concerns,
  type Details,
  type CauseFinder,
  mapSides,
  type Measurer,
  type Reading,
  readingsOf,
  type Scope,
  type Values,
} from '../measurer.ts';
import { Built } from './built.ts';
import type { BundleModules } from './evidence.ts';
import { emptyFiles, staleOutput, unmappedGrowth, vanishedEntries } from './gaps.ts';
import type { PageRows } from './entry/page-rows.ts';
import type { Diagnosis } from './diagnosis/diagnosis.ts';
import { filePart, pairFiles } from './pairing.ts';
import { noFilesError, type Sizer, type Sizes } from './sizes.ts';

const GET_MAPS =
  'Build with source maps (Vite: `build.sourcemap`; webpack: `devtool`; Next.js: `productionBrowserSourceMaps`; esbuild: `--sourcemap`)';

const MOST_PARTS = 500;

function largest(parts: Part[], weigh: (part: Part) => number): Part[] {
  return parts
    .filter((part) => weigh(part) > 0)
    .toSorted((a, b) => weigh(b) - weigh(a))
    .slice(0, MOST_PARTS);
}

function bytesByPackage({ packages }: BundleModules): Map<string, number> {
  const totals = new Map<string, number>();
  for (const { name, bytes } of packages) addTo(totals, name, bytes);
  return totals;
}

/** `metrics` are those wanted from source maps. */
function valuesOf(built: Built, metrics: string[]): Values {
  const { sizes } = built;
  const values: Values = new Map([
    ['size', sum(sizes.values())],
    ['largest-file', [...sizes.values()].reduce((a, b) => Math.max(a, b), 0)],
  ]);
  const found = metrics.length > 0 ? built.modules() : undefined;
  if (!found) return values;
  const totals = bytesByPackage(found);
  values.set('largest-package', Math.max(0, ...totals.values()));
  values.set(
    'duplicates',
    [...groupBy(found.packages, ({ name }) => name).values()].filter((copies) => copies.length > 1).length,
  );
  for (const metric of metrics)
    if (metric.startsWith('package.'))
      values.set(
        metric,
        sum([...totals].flatMap(([name, bytes]) => (isPackage(name, metric.slice(8)) ? bytes : []))),
      );
  return values;
}

/** Head's files that have no source map although base's have, whose packages would count as nothing. */
function lostMaps({ base, head }: BySide<Built>): string[] {
  const [before, after] = [base?.modules()?.mapped, head.modules()?.mapped];
  if (!base || !before || !after) return [];
  const nameOf = commonNames(base.sizes.keys(), head.sizes.keys());
  const namesakes = groupBy(base.sizes.keys(), nameOf);
  return [...head.sizes.keys()].filter(
    (file) => !after.has(file) && namesakes.get(nameOf(file))?.every((each) => before.has(each)),
  );
}

export class BundleMeasurer implements Measurer {
  /** Sizes are exact. Only size-limit's time plugin has anything to sample. */
  readonly repeatable: boolean;
  readonly #check: BundleCheck;
  readonly #scope: Scope;
  readonly #sizer: Sizer;
  #built: BySide<Built> | undefined;
  #pages: PageRows | undefined;
  #diagnosis: Diagnosis | undefined;
  #lostMaps: string[] = [];
  #warnings: string[] = [];
  #rounds = 0;

  constructor(check: BundleCheck, scope: Scope, sizer: Sizer) {
    this.#check = check;
    this.#scope = scope;
    this.#sizer = sizer;
    this.repeatable = check.sizeLimit !== undefined;
  }

  async #measure(side: Side): Promise<Built> {
    const { files, compression, entry } = this.#check;
    const sizes = await this.#sizer.measure(side.folder, files, compression);
    if (sizes.size > 0) return new Built(side, sizes);
    const { isPlainSite, onlyPage } = await import('./entry/entry-pages.ts');
    if (entry && !onlyPage(entry, this.#scope.sides.head) && (await isPlainSite(entry, side)))
      return new Built(side, sizes);
    throw await noFilesError(side.folder, files);
  }

  async #roundOfSizeLimit(entry: Record<string, unknown>, { order }: Ask): Promise<Reading[]> {
    const { context, sides } = this.#scope;
    const { runSizeLimit } = await import('./project-size-limit.ts');
    const values: BySide<Values> = { head: new Map() };
    for (const name of order)
      values[name] = await blame(name, () =>
        runSizeLimit(context, sides[name] ?? sides.head, sides.head, entry),
      );
    // Each round starts size-limit afresh.
    const readings = readingsOf(values, values.base ? 'turns' : 'alone', this.#rounds++);
    return readings.flatMap((reading) => {
      if (reading.metric !== 'size') return reading;
      return this.#rounds === 1
        ? { ...reading, observation: { ...reading.observation, method: 'exact' as const } }
        : [];
    });
  }

  async round(ask: Ask): Promise<Reading[]> {
    if (this.#check.sizeLimit) return this.#roundOfSizeLimit(this.#check.sizeLimit, ask);
    this.#built = await bothSides(
      mapSides(this.#scope.sides, (side) => blame(side.name, () => this.#measure(side))),
    );
    const { files, entry } = this.#check;
    this.#pages =
      entry &&
      (await (await import('./entry/read-pages.ts')).readPages(this.#scope.context, entry, this.#built));
    const mapped = metricsFrom('source-maps', 'bundle', ask.metrics);
    this.#lostMaps = mapped.length > 0 ? lostMaps(this.#built) : [];
    const values = mapSides(this.#built, (built, side) =>
      valuesOf(built, side === 'head' && this.#lostMaps.length > 0 ? [] : mapped),
    );
    const { base, head } = this.#built;
    const seen =
      mapped.length > 0 &&
      this.#lostMaps.length === 0 &&
      mapSides(this.#built, (built) => ({ sizes: built.sizes, mapped: built.modules()?.mapped }));
    this.#warnings = [
      ...(await vanishedEntries('files', files, this.#scope.sides)),
      // A route that is no longer prerendered has lost its HTML, and is still measured.
      ...(entry && this.#pages?.hasLostPages ? await vanishedEntries('entry', entry, this.#scope.sides) : []),
      ...(this.#pages?.warnings() ?? []),
      ...(await staleOutput(this.#scope.context, head.side, head.sizes)),
      ...(base ? [] : emptyFiles(head.side, head.sizes)),
      ...(seen ? unmappedGrowth(seen) : []),
    ];
    return [...readingsOf(values, 'exact', 0), ...(this.#pages?.readings() ?? [])];
  }

  abridge(rows: Row[]): Row[] {
    return this.#pages?.abridge(rows) ?? rows;
  }

  concerns(): Concerns {
    return { warnings: this.#warnings };
  }

  whyMissing({ missing }: Metric): string {
    if (this.#check.sizeLimit)
      return 'size-limit did not report this. It gives `size`, and `load-time` with its time plugin.';
    if (missing) return missing;
    return this.#lostMaps.length > 0
      ? `There is no longer a source map for ${listNames(this.#lostMaps, 3)}.`
      : `None of the matched files has a source map. ${GET_MAPS}.`;
  }

  async explain(): Promise<CauseFinder | undefined> {
    const { base, head } = this.#built ?? {};
    if (!base || !head) return undefined;
    const [{ Diagnosis }, { bundleCauses }] = await Promise.all([
      import('./diagnosis/diagnosis.ts'),
      import('./causes.ts'),
    ]);
    const diagnosis = await Diagnosis.open({ base, head }, this.#scope.changed ?? []);
    this.#diagnosis = diagnosis;
    return (clue, { metric, endpoint }) => {
      const loaded = clue === 'initial-contents' ? this.#pages?.loaded(endpoint) : undefined;
      return bundleCauses(
        loaded?.base ? diagnosis.about({ base: loaded.base, head: loaded.head }) : diagnosis.whole,
        clue,
        metric,
      );
    };
  }

  async #notes({ base, head }: BySide<Built>): Promise<string[]> {
    const notes = this.#pages?.notes() ?? [];
    const added = [...head.sizes.keys()].filter((file) => base && !base.sizes.has(file));
    const stale = await leftOver(this.#scope.context, head.side, added);
    if (stale.length > 0)
      notes.push(
        `Head's files include ${listNames(stale, 3)}, which this build did not write and base lacks. Clean the build folder and run again.`,
      );
    if (this.#diagnosis && !this.#diagnosis.whole.modules) {
      notes.push(
        head.modules()
          ? 'Packages and source files can only be inferred, since base has no source maps. Once this is merged, they are measured.'
          : `Packages and source files can only be inferred. ${GET_MAPS} to have them measured.`,
      );
    }
    return notes;
  }

  async details(): Promise<Details> {
    if (!this.#built) return {};
    const { base, head } = this.#built;
    const modules = this.#diagnosis?.whole.modules;
    const pairs = this.#diagnosis?.pairs ?? (base && pairFiles({ base, head }));
    const files = base && pairs?.map((pair) => filePart(pair, { base: base.sizes, head: head.sizes }));
    const flatten = (found: BundleModules): Sizes =>
      new Map([
        ...found.sources,
        ...[...bytesByPackage(found)].map(([name, bytes]): [string, number] => [
          `node_modules/${name}`,
          bytes,
        ]),
      ]);
    return {
      compression: this.#check.compression,
      files: files && largest(files, (part) => Math.abs(growthOf(part))),
      modules:
        modules &&
        largest(partsOf(flatten(modules.base), flatten(modules.head)), (part) =>
          Math.max(part.base ?? 0, part.head ?? 0),
        ),
      sharedRows: this.#pages?.shared(),
      notes: await this.#notes(this.#built),
    };
  }
}
