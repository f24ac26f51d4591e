import { addTo } from '../../model/arithmetic.ts';

// A minifier renames variables, and leaves the names of properties and the text of strings alone. So the longer
// words of a file tell what it holds, both from one build to the next and from a source to its bundle.

/** How often each word occurs. */
export type Words = Map<string, number>;

const WORD = /[\w$\u0080-\uffff]{4,40}/g;

/** A bundler may write a character as an escape that its source does not. */
function unescaped(text: string): string {
  return text.replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|[nrt])/gi, (_, long?: string, short?: string) =>
    String.fromCharCode(Number.parseInt(long ?? short ?? '20', 16)),
  );
}

export function placesOfWords(text: string): Iterable<RegExpExecArray> {
  return unescaped(text).matchAll(WORD);
}

export function wordsIn(text: string): Words {
  const words: Words = new Map();
  for (const word of unescaped(text).match(WORD) ?? []) addTo(words, word, 1);
  return words;
}

export function allWords(parts: Words[]): Words {
  const words: Words = new Map();
  for (const part of parts) for (const [word, count] of part) addTo(words, word, count);
  return words;
}

/** The words that head has more of. Each weighs its length, times the share of its occurrences that is new. */
export function gainedWords(base: Words, head: Words): Map<string, number> {
  const gained = new Map<string, number>();
  for (const [word, count] of head) {
    const share = 1 - (base.get(word) ?? 0) / count;
    if (share > 0) gained.set(word, word.length * share);
  }
  return gained;
}
