import { groupBy, sum } from '../../model/arithmetic.ts';
import type { Clue } from '../../model/catalogue.ts';
import { formatDelta, formatValue } from '../../model/format.ts';
import { growthOf, partsOf } from '../../model/parts.ts';
import type { Cause, Part } from '../../model/result.ts';
import { isPackage } from '../../model/source-names.ts';
import { ranked, weighed, type Weighed } from '../ranking.ts';
import { type BundleEvidence, type PackageCopy, UNMAPPED } from './evidence.ts';

type Modules = NonNullable<BundleEvidence['modules']>;

/** Packages that are known for arriving whole when a part was wanted. */
const USUAL_FIXES: Record<string, string> = {
  lodash: 'Import single functions (`lodash/debounce`), or use `lodash-es`.',
  moment: 'Leave out its locales, or use `Intl` or a smaller date library.',
  'core-js': 'Check the browser targets: polyfills are added for every browser listed.',
};

/** Shares of a compressed size move a little whenever their neighbours change. */
const SHARING_NOISE = 0.15;

function grown(type: string, part: Part, noun: string, advice?: string): Weighed {
  const growth = formatDelta(growthOf(part), 'bytes');
  const finding =
    part.base === null ? `is a new ${noun} (${growth})` : `grew by ${formatValue(growthOf(part), 'bytes')}`;
  return weighed(part, type, 'bytes', finding, advice);
}

function isReal(part: Part): boolean {
  return growthOf(part) > SHARING_NOISE * (part.base ?? 0);
}

function packageCause(name: string, before: PackageCopy[] | undefined, after: PackageCopy[]): Weighed[] {
  const bytes = (copies: PackageCopy[]): number => sum(copies.map((copy) => copy.bytes));
  const part = { name, base: before ? bytes(before) : null, head: bytes(after) };
  if (after.length > Math.max(1, before?.length ?? 0)) {
    const versions = after
      .map(({ version, place }) => version ?? place)
      .toSorted()
      .join(', ');
    const finding = `is bundled ${after.length} times (${versions}), ${formatDelta(growthOf(part), 'bytes')}`;
    const advice = 'Make its dependents agree on one version, then dedupe the lock file.';
    return [
      { ...part, type: 'duplicate', unit: 'bytes', finding, advice, weight: Math.max(1, growthOf(part)) },
    ];
  }
  const usual = Object.hasOwn(USUAL_FIXES, name) ? USUAL_FIXES[name] : undefined;
  const advice =
    usual ?? (before ? undefined : 'Load it with `import()` where it is needed, or use a smaller one.');
  return isReal(part) ? [grown('package', part, 'package', advice)] : [];
}

function packageCauses({ base, head }: Modules): Weighed[] {
  const before = groupBy(base.packages, ({ name }) => name);
  return [...groupBy(head.packages, ({ name }) => name)].flatMap(([name, copies]) =>
    packageCause(name, before.get(name), copies),
  );
}

export function bundleCauses(all: BundleEvidence, clue: Clue, metric: string): Cause[] {
  const { files, modules } = clue === 'initial-contents' ? (all.initial ?? all) : all;
  const byFile = ranked(files.map((file) => grown('file', file, 'file')));
  if (!modules || clue === 'files') return byFile;
  const packages = packageCauses(modules);
  if (clue === 'duplicates') return ranked(packages.filter(({ type }) => type === 'duplicate'));
  if (clue === 'package')
    return ranked(packages.filter(({ name }) => isPackage(name, metric.slice('package.'.length))));
  if (clue === 'largest-packages')
    return ranked(packages.map((cause) => ({ ...cause, weight: cause.head ?? 0 })));
  const sources = partsOf(modules.base.sources, modules.head.sources).filter(
    (part) => part.name !== UNMAPPED && isReal(part),
  );
  const causes = [...packages, ...sources.map((part) => grown('source', part, 'source file'))];
  // What the maps cannot account for, such as an asset that has none, is still named by its file.
  const explained = sum(causes.map(({ weight }) => weight)) >= sum(files.map(growthOf)) / 2;
  return explained ? ranked(causes) : [...byFile, ...ranked(causes)];
}
