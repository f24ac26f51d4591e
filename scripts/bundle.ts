// Builds dist/: the bundles, the notices for what they hold, and the lock files of the tools that are installed on demand.
import {
  chmodSync,
  cpSync,
  globSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';

interface Locked {
  version: string;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
  [key: string]: unknown;
}

const readJson = <T>(path: string): T => JSON.parse(readFileSync(path, 'utf8')) as T;

/** The part of our own lock file that one package needs, so that users get just the versions that were tested. */
function lockFor(name: string): object {
  const { packages } = readJson<{ packages: Record<string, Locked> }>('package-lock.json');
  const find = (from: string, wanted: string): string | undefined => {
    const path = `${from && `${from}/`}node_modules/${wanted}`;
    return path in packages
      ? path
      : from
        ? find(from.replace(/\/?node_modules\/(@[^/]+\/)?[^/]+$/, ''), wanted)
        : undefined;
  };
  const paths = new Set([`node_modules/${name}`]);
  for (const path of paths) {
    const {
      dependencies,
      optionalDependencies,
      peerDependencies = {},
      peerDependenciesMeta,
    } = packages[path] as Locked;
    const peers = Object.keys(peerDependencies).filter((peer) => !peerDependenciesMeta?.[peer]?.optional);
    for (const wanted of [...Object.keys({ ...dependencies, ...optionalDependencies }), ...peers])
      paths.add(find(path, wanted) ?? path);
  }
  const entries = [...paths].toSorted().map((path) => {
    const { dev: _, peer: __, resolved: ___, ...entry } = packages[path] as Locked;
    return [path, entry];
  });
  const root = {
    name: 'perf-gate-tool',
    dependencies: { [name]: packages[`node_modules/${name}`]?.version },
  };
  return {
    name: root.name,
    lockfileVersion: 3,
    requires: true,
    packages: { '': root, ...Object.fromEntries(entries) },
  };
}

function noticeFor(folder: string): string {
  const { name, version, license } = readJson<{ name: string; version: string; license?: string }>(
    join(folder, 'package.json'),
  );
  const files = readdirSync(folder)
    .filter((file) => /^(licen[sc]e|copying|notice)/i.test(file))
    .toSorted();
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim());
  return [`${name} ${version} (${license ?? 'see below'})`, ...texts].join('\n\n');
}

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  outdir: 'dist',
  minify: true,
  keepNames: true,
  lineLimit: 200,
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
} satisfies BuildOptions;

const split = {
  ...common,
  format: 'esm',
  splitting: true,
  chunkNames: 'chunks/[name]-[hash]',
  // An optional part of pg, which is not used.
  external: ['pg-native'],
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
} satisfies BuildOptions;

/**
 * esbuild makes a chunk for each set of `import()`s that shares a file, which would cut what every run needs into
 * dozens of chunks that are slow to load. They stay whole when each of our `import()`s leads to all of `core`.
 */
function keptWhole(core: string): Plugin {
  return {
    name: 'kept-whole',
    setup(plugin) {
      plugin.onResolve({ filter: /^\..*\.ts$/ }, ({ kind, path, resolveDir }) =>
        kind === 'dynamic-import'
          ? { path: relative('.', resolve(resolveDir, path)).replaceAll('\\', '/'), namespace: 'with-core' }
          : undefined,
      );
      plugin.onLoad({ filter: /./, namespace: 'with-core' }, ({ path }) => ({
        contents: `import './${core}'; export * from './${path}';`,
        resolveDir: '.',
      }));
    },
  };
}

/** A package that is one function, which only timings need. It has a file of its own, loaded at its first call. */
const QUANTILE = '@stdlib/stats-base-dists-t-quantile';
const quantileOnDemand: Plugin = {
  name: 'quantile-on-demand',
  setup(plugin) {
    plugin.onResolve({ filter: new RegExp(`^${QUANTILE}$`) }, ({ path }) => ({
      path,
      namespace: 'on-demand',
    }));
    plugin.onResolve({ filter: /./, namespace: 'on-demand' }, () => ({ external: true }));
    plugin.onLoad({ filter: /./, namespace: 'on-demand' }, () => ({
      contents: "let loaded; export default (...given) => (loaded ??= require('./quantile.cjs'))(...given);",
    }));
  },
};

/** The artifact library also zips, unzips and lists, none of which the upload of one plain file does. */
const withoutArchives: Plugin = {
  name: 'without-archives',
  setup(plugin) {
    plugin.onResolve({ filter: /^(archiver|unzip-stream|apache-arrow)$/ }, ({ path }) => ({
      path,
      namespace: 'left-out',
    }));
    plugin.onLoad({ filter: /./, namespace: 'left-out' }, () => ({ contents: 'export default undefined;' }));
  },
};

rmSync('dist', { recursive: true, force: true });
const commands = await build({
  ...split,
  entryPoints: {
    'chunks/command-line': 'src/commands/command-line.ts',
    'chunks/step': 'src/github/step.ts',
    post: 'src/post.ts',
    // Here, so that it shares the toolkit with the step.
    'upload-worker': 'src/github/upload-worker.ts',
  },
  plugins: [keptWhole('src/commands/run.ts'), quantileOnDemand, withoutArchives],
});
const quantile = await build({
  ...common,
  format: 'cjs',
  entryPoints: { 'chunks/quantile': QUANTILE },
  outExtension: { '.js': '.cjs' },
});
// Each of these is a process of its own, which has no use for the core.
const workers = await build({
  ...split,
  entryPoints: {
    'static-server': 'src/sides/static-server.ts',
    'load-worker': 'src/checks/load/workloads/requests/load-worker.ts',
    'gateway-worker': 'src/checks/load/workloads/gateway-worker.ts',
    'page-worker': 'src/checks/page/browser/page-worker.ts',
  },
});
// These hold nothing but the guard of the exit code, and load the rest from the files above.
await build({
  ...common,
  format: 'esm',
  entryPoints: ['src/cli.ts', 'src/action.ts'],
  plugins: [
    {
      name: 'built-above',
      setup: (plugin) =>
        plugin.onResolve({ filter: /./ }, ({ kind, path }) =>
          kind === 'dynamic-import'
            ? { path: `./chunks/${basename(path, '.ts')}.js`, external: true }
            : undefined,
        ),
    },
  ],
});
// These are loaded into the user's servers and Artillery, which may run an older Node.
await build({
  ...common,
  format: 'cjs',
  target: 'node16',
  minify: false,
  keepNames: false,
  entryPoints: [
    'src/sides/data/data-preload.ts',
    'src/checks/load/observers/probes/node/node-preload.ts',
    'src/checks/load/observers/agents/node/node-agent.ts',
    'src/checks/load/workloads/artillery/fence-preload.ts',
    'src/checks/load/workloads/artillery/trace-preload.ts',
  ],
  entryNames: '[name]',
  outExtension: { '.js': '.cjs' },
});
for (const script of globSync('src/**/*.{py,rb}'))
  cpSync(script, join('dist', script.endsWith('.py') ? 'python' : 'ruby', basename(script)));
chmodSync('dist/cli.js', 0o755);

mkdirSync('dist/locks');
for (const [tool, name] of Object.entries({ lighthouse: 'lighthouse', chromium: '@sparticuz/chromium' })) {
  writeFileSync(`dist/locks/${tool}.json`, `${JSON.stringify(lockFor(name), null, 1)}\n`);
}

const used = [commands, quantile, workers]
  .flatMap(({ metafile }) => Object.values(metafile.outputs))
  .flatMap(({ inputs }) => Object.keys(inputs));
const folders = new Set(used.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
// Many packages of one family carry the same text, which is given once.
const byText = Map.groupBy([...folders].toSorted().map(noticeFor), (notice) =>
  notice.slice(notice.indexOf('\n') + 1 || notice.length),
);
const notices = [...byText].map(
  ([text, each]) => `${each.map((notice) => notice.split('\n')[0]).join('\n')}\n${text}`,
);
writeFileSync(
  'dist/THIRD-PARTY-NOTICES.txt',
  `perf-gate's dist/ bundles these packages.\n\n${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`,
);
