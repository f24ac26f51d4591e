// A test's files: from the disk, or from an archive.
import { createWriteStream, existsSync, readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { fatal } from './log.mjs';

const anonymous = (path) => path.replace(/^\/(home|Users)\/[^/]+/, '/$1/nobody');

export async function openTest(path) {
  if (!existsSync(path)) fatal(255, `The moduleSpecifier "${path}" couldn't be found on local disk`);
  const bytes = readFileSync(path);
  if (bytes.toString('latin1', 257, 262) !== 'ustar') return { main: resolve(path), files: {} };
  const { extract } = await import('tar-stream');
  const [reader, entries] = [extract(), {}];
  reader.end(bytes);
  for await (const entry of reader) {
    const content = await buffer(entry);
    if (entry.header.type === 'file') entries[entry.header.name] = content;
  }
  const { 'metadata.json': metadata, data, ...rest } = entries;
  const { type, filename, options, env } = JSON.parse(metadata);
  if (type !== 'js') fatal(255, `expected bundle type 'js', got '${type}'`);
  const main = decodeURI(filename.slice('file://'.length));
  const files = Object.entries(rest).map(([name, content]) =>
    name.startsWith('file/')
      ? [name.slice('file'.length), content]
      : fatal(255, `unknown file prefix for file \`${name}\``),
  );
  return { main, files: { ...Object.fromEntries(files), [main]: data }, sealed: true, options, env };
}

export async function writeArchive({ main, files }, { options, env }, path) {
  const writer = (await import('tar-stream')).pack();
  const written = pipeline(writer, createWriteStream(path));
  const [filename, pwd] = [main, `${posix.dirname(main)}/`].map(
    (each) => `file://${encodeURI(anonymous(each))}`,
  );
  const metadata = {
    type: 'js',
    options,
    filename,
    pwd,
    env,
    compatibilityMode: 'extended',
    k6version: '2.4.0',
    goos: 'linux',
  };
  writer.entry({ name: 'metadata.json' }, JSON.stringify(metadata, null, 2));
  writer.entry({ name: 'data' }, Buffer.from(files[main]));
  writer.entry({ name: 'file', type: 'directory' });
  for (const [file, content] of Object.entries(files)) {
    const name = `file${anonymous(file)}`;
    if (file === main) writer.entry({ name, type: 'link', linkname: 'data' });
    else writer.entry({ name }, Buffer.from(content));
  }
  writer.finalize();
  await written;
}
