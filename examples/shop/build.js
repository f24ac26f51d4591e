import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });
cpSync('public', 'dist', { recursive: true });
const { metafile } = await build({
  entryPoints: ['client/main.jsx'],
  entryNames: 'assets/[name]-[hash]',
  outdir: 'dist',
  bundle: true,
  minify: true,
  sourcemap: true,
  metafile: true,
  format: 'esm',
  jsx: 'automatic',
  jsxImportSource: 'preact',
});
const script = Object.keys(metafile.outputs).find((file) => file.endsWith('.js'));
const page = readFileSync('dist/index.html', 'utf8');
writeFileSync('dist/index.html', page.replace('/main.js', script.replace('dist', '')));
