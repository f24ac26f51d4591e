import type { Metric } from '../../model/catalogue.ts';
import { describeProblem } from '../../model/errors.ts';
import { findMetric } from '../../model/metrics.ts';
import { LIMIT_KEYS, type Kind, type Limits } from '../../model/result.ts';
import { emptyLayer, type CheckDraft, type Layer, type Patch } from '../layer.ts';
import type { Problems } from '../problems.ts';
import type { Document, Locate, Path } from '../read/document.ts';
import type { Project } from '../read/project.ts';

/** The build folders that Lighthouse CI tries, in its order. */
const BUILD_FOLDERS = '{dist,build,out,_site,public}';
const PAGES_FOUND = 5;

/** Another tool's file, on its way to becoming a layer. */
export class ForeignFile {
  readonly layer: Layer = emptyLayer();
  readonly project: Project;
  readonly problems: Problems;
  readonly at: Locate;
  readonly name: string;

  constructor(project: Project, { at }: Document, problems: Problems) {
    this.project = project;
    this.problems = problems;
    this.at = at;
    this.name = at().file;
  }

  warn(path: Path, message: string): void {
    this.layer.warnings.push(describeProblem({ origin: this.at(...path), message }));
  }

  /** Nothing is dropped silently. */
  drop(path: Path, reason: string): void {
    this.warn(path, `\`${path.join('.')}\` was not carried over: ${reason}.`);
  }

  refuse(path: Path, message: string): void {
    this.problems.add(this.at, path, message);
  }

  /** `name` must be in the catalogue. */
  patch(kind: Kind, name: string, limits: Limits, path: Path): Patch {
    return { metric: findMetric(kind, name) as Metric, limits, origin: this.at(...path) };
  }

  /** A check that gets none of our default budgets, and whose settings all point at `path`. */
  draft<K extends Kind>(
    name: string,
    settings: CheckDraft<K>['settings'],
    patches: Patch[],
    path: Path,
  ): CheckDraft<K> {
    return { name, settings: { ...settings, defaults: false }, patches, at: () => this.at(...path) };
  }

  /** Adds a bundle check. Other tools let names repeat. */
  addBundle(wanted: string, settings: CheckDraft<'bundle'>['settings'], patches: Patch[], path: Path): void {
    const taken = new Set(this.layer.checks.bundle.map(({ name }) => name));
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = `${wanted} (${count})`;
    this.layer.checks.bundle.push(this.draft<'bundle'>(name, settings, patches, path));
  }

  /** For a file that names no page: by itself, it runs on the pages that Lighthouse CI would find. */
  runAloneOn({
    folder = BUILD_FOLDERS,
    spa = false,
    exclude = [] as string[],
    most = PAGES_FOUND,
  } = {}): void {
    const page = this.draft<'page'>('site', {}, [], []);
    page.discover = { by: 'lhci', exclude, most: most || undefined };
    this.layer.alone = { server: { name: 'site', settings: { static: folder, spa }, at: page.at }, page };
  }
}

/** Where several limits on one metric all apply, the strictest is the one that decides. */
export function strictest(patches: Patch[]): Patch[] {
  const merged = new Map<string, Patch>();
  for (const patch of patches) {
    const earlier = merged.get(patch.metric.name);
    if (!earlier || earlier.limits === 'off' || patch.limits === 'off') {
      merged.set(patch.metric.name, patch);
      continue;
    }
    const limits: Limits = { ...earlier.limits };
    for (const key of LIMIT_KEYS) {
      const [before, now] = [earlier.limits[key], patch.limits[key]];
      const tighter =
        key === 'min' || (key === 'warn' && patch.metric.better === 'higher') ? Math.max : Math.min;
      if (now !== undefined) limits[key] = tighter(before ?? now, now);
    }
    const changed = JSON.stringify(limits) !== JSON.stringify(earlier.limits);
    merged.set(patch.metric.name, {
      ...(changed ? patch : earlier),
      limits,
      optional: earlier.optional && patch.optional,
    });
  }
  return [...merged.values()];
}
