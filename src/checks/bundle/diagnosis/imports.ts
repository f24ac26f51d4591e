import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { tried } from '../../../model/errors.ts';
import type { Side } from '../../../sides/side.ts';
import { readManifest } from '../../../system/files.ts';
import { foldersUpTo } from '../../../system/paths.ts';

// Imports are read and resolved loosely, in any language that a bundler takes and with none of its settings.
// That only finds candidates: what the bundle holds decides between them.

export interface Import {
  specifier: string;
  /** Where it is in the text. */
  index: number;
  lazy: boolean;
}

/** An import, or a path into `node_modules`, such as one that a config file copies. */
const IMPORT =
  /(?:\b(from|import|require|use)\s*(\()?\s*(?:\/\*[^*]{0,200}\*\/\s*)?(?:url\()?["'`]~?(?![/~])|\b(from|import)\s*(\()?\s*["'](?=[/~])|\bnode_modules\/)([^"'`\s?#)][^"'`\s?)]{0,200})/g;
const PACKAGE = /^((?:@[\w.~-]+\/)?\w[\w.~-]*)(\/.*)?$/;
/** The usual names for the top of a project's sources. */
const ALIAS = /^(?:[@~]{1,2}\/|\$|\/)/;
const SOURCE_FOLDERS = ['src', 'app', '.'];
const ENDINGS = ['', '.ts', '.tsx', '.js', '.jsx', '.mjs', '.vue', '.svelte', '.json', '.css', '.scss'];
const NOT_FOR_BROWSERS = new Set(['types', 'node', 'deno', 'react-native', 'react-server', 'development']);

export function importsIn(text: string): Import[] {
  return [...text.matchAll(IMPORT)].map((found) => ({
    specifier: found[5] ?? '',
    index: found.index,
    lazy: (found[1] ?? found[3]) === 'import' && (found[2] ?? found[4]) !== undefined,
  }));
}

export function packageIn(specifier: string): string | undefined {
  return PACKAGE.exec(specifier)?.[1];
}

function fileAt(path: string): string[] {
  // TypeScript names a source by the file that it will become.
  const stems = [path, path.replace(/\.js$/, ''), join(path, 'index')];
  const file = stems
    .flatMap((stem) => ENDINGS.map((ending) => stem + ending))
    .find((each) => tried(() => statSync(each, { throwIfNoEntry: false })?.isFile()));
  return file ? [realpathSync(file)] : [];
}

/** The files that a part of `exports` names, under any condition that a browser's build might have. */
function targetsOf(exported: unknown): string[] {
  if (typeof exported === 'string') return [exported];
  return Object.entries(exported ?? {}).flatMap(([key, value]) =>
    NOT_FOR_BROWSERS.has(key) ? [] : targetsOf(value),
  );
}

function packageFiles(folder: string, subpath: string | undefined, whole: boolean): string[] {
  const { exports, module, browser, main, style } = tried(() => readManifest(folder)) ?? {};
  const paths = Object.entries(exports ?? {}).filter(([key]) => key.startsWith('.'));
  const exported = (paths.length > 0 ? paths : [['.', exports] as const]).flatMap(([key, value]) => {
    const [before = '', after] = key.split('*');
    const wanted = `.${subpath ?? ''}`;
    if (after === undefined) return whole || key === wanted ? targetsOf(value) : [];
    const star = wanted.slice(before.length, wanted.length - after.length);
    return before + star + after === wanted
      ? targetsOf(value).map((target) => target.replaceAll('*', star))
      : [];
  });
  const plain = subpath ? [subpath] : [module, browser, main ?? 'index', style];
  return [...exported, ...plain].flatMap((path) =>
    typeof path === 'string' ? fileAt(join(folder, path)) : [],
  );
}

/** The folder of a package, as the file `from` would find it. */
export function installedAt(name: string, from: string, { root }: Side): string | undefined {
  return foldersUpTo(dirname(from), root)
    .flatMap((folder) =>
      ['node_modules', 'node_modules/.pnpm/node_modules'].map((store) => join(folder, store, name)),
    )
    .find((place) => existsSync(place));
}

/** The files that an import in the file `from` may mean. `whole` asks for all that a package exports. */
export function resolveImport(specifier: string, from: string, side: Side, whole = false): string[] {
  if (specifier.startsWith('.')) return fileAt(resolve(dirname(from), specifier));
  const [, name, subpath] = PACKAGE.exec(specifier) ?? [];
  const installed = name && installedAt(name, from, side);
  if (installed) return packageFiles(installed, subpath, whole);
  if (from.includes('node_modules')) return [];
  return SOURCE_FOLDERS.flatMap((folder) =>
    fileAt(join(side.folder, folder, specifier.replace(ALIAS, ''))),
  ).slice(0, 1);
}
