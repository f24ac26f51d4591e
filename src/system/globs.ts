import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';

function escapeBrackets(text: string): string {
  return text.replace(/(?<!\\)[[\]()]/g, '\\$&');
}

/**
 * A glob in which names such as `(shop)` and `[slug]` mean themselves, wherever there is such a file or folder:
 * in `cwd`, or among the `known` paths.
 */
export function literally(glob: string, cwd: string | undefined, known: string[] = []): string {
  const exists = (pattern: string): boolean =>
    known.some((path) => picomatch.isMatch(path, [pattern, `${pattern}/**`], { dot: true })) ||
    (cwd !== undefined &&
      globSync(pattern, { cwd, dot: true, onlyFiles: false, expandDirectories: false }).length > 0);
  if (escapeBrackets(glob) === glob) return glob;
  if (glob.startsWith('!')) return `!${literally(glob.slice(1), cwd, known)}`;
  if (exists(escapeBrackets(glob))) return escapeBrackets(glob);
  const segments: string[] = [];
  for (const segment of glob.split('/')) {
    const escaped = escapeBrackets(segment);
    segments.push(escaped !== segment && exists([...segments, escaped].join('/')) ? escaped : segment);
  }
  return segments.join('/');
}
