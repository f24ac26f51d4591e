import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { escapeRegExp } from '../../model/format.ts';
import { tried } from '../../model/errors.ts';
import { commandOf, type PackageManager } from '../../sides/package-manager.ts';
import { readManifest, readText, type Manifest } from '../../system/files.ts';
import { foldersUpTo, toPosix } from '../../system/paths.ts';

const IGNORED = [
  '**/{node_modules,vendor,venv,site-packages}/**',
  '{dist,build,out,public,target,perf-gate-results}/**',
];
/** Java's packages go this deep. */
const DEEPEST = 10;
const MOST_SOURCES = 3000;
const MOST_SOURCE_BYTES = 200_000;

/** A look at a project's files, which runs none of them, and the guesses that it led to. */
export class Inspection {
  readonly folder: string;
  /** The top of the repository. */
  readonly root: string;
  readonly manager: PackageManager | undefined;
  readonly manifest: Manifest | undefined;
  readonly guesses: string[] = [];

  constructor(folder: string, root: string, manager: PackageManager | undefined) {
    this.folder = folder;
    this.root = root;
    this.manager = manager;
    this.manifest = readManifest(folder);
  }

  /** Notes a guess, and gives its value. */
  guess<T>(value: T, sentence: string): T {
    this.guesses.push(sentence);
    return value;
  }

  /** The first of these files that exists. */
  find(...files: string[]): string | undefined {
    return files.find((file) => existsSync(join(this.folder, file)));
  }

  /** Empty for a file that is missing, or too large for anyone to have written. */
  read(file: string | undefined): string {
    return (file && tried(() => readText(join(this.folder, file), file, MOST_SOURCE_BYTES))) || '';
  }

  /** The nearest file of this name, here or above, that holds the pattern. `path` is from the repository's top. */
  nearest(name: string, pattern = /\S/): { path: string; match: RegExpExecArray } | undefined {
    for (const folder of foldersUpTo(this.folder, this.root)) {
      const file = join(folder, name);
      const match = pattern.exec(this.read(relative(this.folder, file)));
      if (match) return { path: toPosix(relative(this.root, file)), match };
    }
    return undefined;
  }

  /** The version of a tool that asdf or mise is told to use. `tool` is a pattern. */
  pinned(tool: string): string | undefined {
    const pattern = new RegExp(`^(?:${tool})[ \\t=]+["']?(?:[a-z]+-)?(\\d+(?:\\.\\d+)*)`, 'm');
    return ['.tool-versions', 'mise.toml', '.mise.toml']
      .map((name) => this.nearest(name, pattern)?.match[1])
      .find(Boolean);
  }

  /** The text of the project's own files that match, those nearest the top first. */
  sources(patterns: string[], ignore: string[] = []): Map<string, string> {
    const files = globSync(patterns, { cwd: this.folder, ignore: [...IGNORED, ...ignore], deep: DEEPEST })
      .toSorted()
      .toSorted((a, b) => a.split('/').length - b.split('/').length)
      .slice(0, MOST_SOURCES);
    return new Map(files.map((file) => [file, this.read(file)]));
  }

  uses(dependency: string): boolean {
    return Object.hasOwn({ ...this.manifest?.dependencies, ...this.manifest?.devDependencies }, dependency);
  }

  /** Whether the package is there to be imported. `npm init` gives every package a `main` of index.js. */
  get isLibrary(): boolean {
    const { exports, module, types, main = 'index.js' } = this.manifest ?? {};
    return !!(exports ?? module ?? types) || main !== 'index.js';
  }

  /** A package script, followed by the scripts that it runs. */
  script(name: string, seen = new Set<string>()): string {
    const scripts = this.manifest?.scripts ?? {};
    const text = seen.has(name) ? '' : String(scripts[name] ?? '');
    seen.add(name);
    const calls = (other: string): boolean =>
      new RegExp(`\\b(npm|pnpm|yarn|bun|run-[sp])\\b[^&|;]*[\\s"':]${escapeRegExp(other)}(?![\\w:-])`).test(
        text,
      );
    const called = Object.keys(scripts).filter(calls);
    return [text, ...called.map((other) => this.script(other, seen))].filter(Boolean).join(' && ');
  }

  /** The command that runs a package script. */
  run(script: string): string {
    return this.manager ? commandOf(this.manager, 'run', [script]) : `npm run ${script}`;
  }
}
