import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Text that stands once in an app, and what takes its place. */
export type Edit = [old: string, replacement: string];

/** A pull request, and the request that its project's load check sends. */
export interface Change {
  name: string;
  request: { path: string; method?: string; body?: object };
  edits: Edit[];
}

export interface Regression extends Change {
  /** Matches the name and the finding of its true cause. */
  cause: RegExp;
  /** A text on the line that its cause must name. */
  line?: string;
}

export interface App {
  /** Its folder in `apps`. */
  name: string;
  build?: string;
  start: string;
  /** Whether both sides use one database and one Redis. If not, each has its own. */
  shared?: boolean;
  /** Its tables have about thirty rows. */
  small?: boolean;
  regressions: Regression[];
  harmless: Change[];
}

export function change(name: string, request: string | Change['request'], ...edits: Edit[]): Change {
  return { name, request: typeof request === 'string' ? { path: request } : request, edits };
}

export function regression(
  name: string,
  cause: RegExp,
  request: string | Change['request'],
  ...edits: Edit[]
): Regression {
  return { ...change(name, request, ...edits), cause };
}

export const before = (text: string, added: string): Edit => [text, `${added}\n${text}`];
export const after = (text: string, added: string): Edit => [text, `${text}\n${added}`];

/** An app's files by name, with these edits made. */
export function filesOf({ name }: App, edits: Edit[] = []): Record<string, string> {
  const folder = fileURLToPath(new URL(`apps/${name}`, import.meta.url));
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.includes('.'),
  );
  const files = new Map(names.map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
  for (const [old, replacement] of edits) {
    const places = [...files].flatMap(([file, text]) => text.split(old).slice(1).fill(file));
    const [file = ''] = places;
    if (places.length !== 1) throw new Error(`${name} holds this ${places.length} times, not once: ${old}`);
    files.set(file, (files.get(file) ?? '').split(old).join(replacement));
  }
  return Object.fromEntries(files);
}
