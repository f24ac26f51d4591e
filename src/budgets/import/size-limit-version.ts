import { join, resolve } from 'node:path';
import { readManifest, type Manifest } from '../../system/files.ts';
import { foldersUpTo } from '../../system/paths.ts';

/** The project's size-limit. Units and the default compression have changed between its versions. */
export interface Installed {
  /** Comparable as a number: 4.10.2 is 4_010_002. The latest, when the project does not say. */
  version: number;
  plugins: string[];
  manifest: Manifest | undefined;
}

/** `own` is the package.json that holds the config, if one does. */
export function sizeLimitAt(folder: string, own?: Manifest): Installed {
  const folders = foldersUpTo(folder, resolve('/'));
  const manifests = [own, ...folders.map(readManifest)].filter((each) => each !== undefined);
  const declared = manifests.map((each) => ({
    ...each.dependencies,
    ...each.devDependencies,
    ...each.optionalDependencies,
  }));
  const installed = folders
    .map((each) => readManifest(join(each, 'node_modules', 'size-limit'))?.version)
    .find(Boolean);
  const range = declared
    .map((each) => each['size-limit'])
    .find((each) => typeof each === 'string' && /\d/.test(each));
  const [, major = 999, minor = 0, patch = 0] =
    /(\d+)(?:\.(\d+))?(?:\.(\d+))?/
      .exec((own ? (range ?? installed) : (installed ?? range)) ?? '')
      ?.map((part) => Number(part ?? 0)) ?? [];
  const plugins = declared
    .map((each) =>
      Object.keys(each).flatMap((name) => /^(?:@size-limit\/|(?=size-limit-))(.+)/.exec(name)?.[1] ?? []),
    )
    .find((names) => names.length > 0);
  return { version: major * 1e6 + minor * 1e3 + patch, plugins: plugins ?? [], manifest: manifests[0] };
}

/** Why an entry cannot run through this size-limit, which takes `--config` only from 11.2. */
export function whyTooOld({ version }: Installed): string | undefined {
  return version < 11_002_000
    ? "This entry runs through the project's own size-limit, which must first be upgraded to 11.2 or later. Or measure the built `files` in its place."
    : undefined;
}
