import { createReadStream, createWriteStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { extract, type Header, pack } from 'tar-stream';
import * as z from 'zod';

// A k6 archive is a tar of a script and all that it reads. k6 takes its options from the metadata in it, and
// ignores those that the script exports, which is the only way to change scenarios or hosts from outside.

const METADATA = 'metadata.json';
const metadataSchema = z.looseObject({ options: z.record(z.string(), z.unknown()) });

export interface Archive {
  metadata: z.output<typeof metadataSchema>;
  entries: { header: Header; content: Buffer }[];
}

export async function readArchive(path: string): Promise<Archive> {
  const entries: Archive['entries'] = [];
  const reader = extract();
  createReadStream(path)
    .on('error', (error) => reader.destroy(error))
    .pipe(reader);
  for await (const entry of reader) entries.push({ header: entry.header, content: await buffer(entry) });
  const text = entries.find(({ header }) => header.name === METADATA)?.content.toString() ?? '';
  return {
    metadata: metadataSchema.parse(JSON.parse(text)),
    entries: entries.filter(({ header }) => header.name !== METADATA),
  };
}

/** Writes a copy in which these options stand in place of the archive's. */
export async function writePatchedArchive(
  { metadata, entries }: Archive,
  options: object,
  path: string,
): Promise<void> {
  const writer = pack();
  const written = pipeline(writer, createWriteStream(path, { mode: 0o600 }));
  const changed = { ...metadata, env: {}, options: { ...metadata.options, ...options } };
  writer.entry({ name: METADATA }, JSON.stringify(changed));
  for (const { header, content } of entries) writer.entry({ ...header }, content);
  writer.finalize();
  await written;
}

/** The script and the local files that it imports or opens. The script itself is `data`. */
export function localTexts({ entries }: Archive): string[] {
  return entries
    .filter(({ header }) => header.name === 'data' || header.name.startsWith('file/'))
    .map(({ content }) => content.toString());
}

/** The modules that it imports from elsewhere. */
export function remoteTexts({ entries }: Archive): string[] {
  return entries
    .filter(({ header }) => header.name.startsWith('https/'))
    .map(({ content }) => content.toString());
}
