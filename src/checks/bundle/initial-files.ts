import { existsSync, readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { parse as parseModule } from 'es-module-lexer/js';
import { Parser } from 'htmlparser2';
import { GateError, tried } from '../../model/errors.ts';
import { describeBuild } from '../../sides/built-files.ts';
import { decodeText } from '../../system/encoding.ts';

const LOADED_AT_ONCE = /(^|\s)(stylesheet|modulepreload|preload)(\s|$)/i;

function staticImports(code: string): string[] {
  // What cannot be read as a module imports nothing.
  return (tried(() => parseModule(code)[0]) ?? []).flatMap((found) =>
    found.type === 'static' || found.type === 'reexport-star' ? found.specifier : [],
  );
}

function referencesIn(html: string): string[] {
  const references: string[] = [];
  let inline: string | undefined;
  const parser = new Parser({
    onopentag(tag, { src, href, rel = '', type, nomodule }): void {
      if (tag === 'script' && src && nomodule === undefined) references.push(src);
      else if (tag === 'script' && type === 'module') inline = '';
      else if (tag === 'link' && href && LOADED_AT_ONCE.test(rel)) references.push(href);
    },
    ontext(text): void {
      if (inline !== undefined) inline += text;
    },
    onclosetag(): void {
      if (inline) references.push(...staticImports(inline));
      inline = undefined;
    },
  });
  parser.end(html);
  return references;
}

/** The matched file that a URL means. A public path or a CDN's origin may stand before it. */
function fileFor(reference: string, from: string, root: string, files: Set<string>): string | undefined {
  const url = URL.parse(reference, 'file:///');
  if (!url) return undefined;
  const path = url.pathname.replace(/(%[\da-f]{2})+/gi, (escaped) =>
    Buffer.from(escaped.replaceAll('%', ''), 'hex').toString(),
  );
  const beside = posix.join(posix.dirname(from), reference.replace(/[?#].*/, ''));
  if (!reference.startsWith('/') && files.has(beside)) return beside;
  const segments = path.split('/').filter(Boolean);
  const endings = segments.map((_, index) => segments.slice(index).join('/'));
  const under = endings.map((ending) => posix.join(root, ending)).find((file) => files.has(file));
  // Next.js keeps its pages and its scripts in different folders. A bare name there could be anyone's file.
  const nested = endings.filter((ending) => ending.includes('/') || segments.length === 1);
  return under ?? nested.flatMap((ending) => [...files].find((file) => file.endsWith(`/${ending}`)) ?? [])[0];
}

/** The matched files that an HTML page loads at once: those that it names, and their static imports. */
export async function initialFiles(
  folder: string,
  entry: string,
  matched: Iterable<string>,
): Promise<Set<string>> {
  if (!existsSync(resolve(folder, entry)))
    throw new GateError(`The \`entry\` \`${entry}\` does not exist. ${await describeBuild(folder)}`);
  const files = new Set(matched);
  const read = (file: string): string => decodeText(readFileSync(resolve(folder, file)));
  const resolveAll = (references: string[], from: string): string[] =>
    references.flatMap((reference) => fileFor(reference, from, posix.dirname(entry), files) ?? []);
  const initial = new Set([
    ...(files.has(entry) ? [entry] : []),
    ...resolveAll(referencesIn(read(entry)), entry),
  ]);
  for (const file of initial) {
    if (/\.m?js$/.test(file))
      for (const imported of resolveAll(staticImports(read(file)), file)) initial.add(imported);
  }
  if (initial.size > 0) return initial;
  throw new GateError(
    `The \`entry\` \`${entry}\` loads none of the matched files. Name the built page, not its source.`,
  );
}
