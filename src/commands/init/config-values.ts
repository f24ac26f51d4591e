import { posix } from 'node:path';

// A framework's config is read and never run, since what it imports may not be installed yet.

const TOKEN = new RegExp(
  [
    /\/\/.*|\/\*[^]*?\*\//,
    /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`/,
    /\/(?<=[(,:=[!&|?]\s*\/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//,
    /[\w$]+|\?\?|\?\.|\|\||=>|[!=]==?|\S/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

const OPENS = /^[([{]$/;
const CLOSES = /^[)\]}]$/;
const STATEMENT = /^(const|let|var|export|module|return|function|if)$/;
const MOST_STEPS = 8;

interface ConfigValue {
  /** Undefined when it cannot be worked out. */
  text: string | undefined;
  /** False when it depends on something, and this is what a production build most likely gets. */
  sure: boolean;
}

function literalOf(token = ''): string | undefined {
  return /^(['"]|`(?!.*\$\{))/s.test(token) ? token.slice(1, -1) : undefined;
}

/** The first token outside all brackets that passes a test, or the bracket that closes those around `from`. */
function nextOutside(tokens: string[], from: number, test: (token: string) => boolean): number {
  let [at, depth] = [from, 0];
  for (; at < tokens.length; at++) {
    const token = tokens[at] ?? '';
    if (depth === 0 && (CLOSES.test(token) || test(token))) break;
    depth += OPENS.test(token) ? 1 : CLOSES.test(token) ? -1 : 0;
  }
  return at;
}

/** The settings that a JavaScript or TypeScript config file spells out. */
export class ConfigValues {
  readonly #tokens: string[];
  /** Each property by its dotted path, in which a call counts as a key: `plugins.sveltekit.paths.base`. */
  readonly #properties: [path: string, value: string[]][] = [];

  constructor(source: string) {
    const tokens = (this.#tokens = (source.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token)));
    const around: { bracket: string; key: string }[] = [];
    for (const [at, token] of tokens.entries()) {
      const [before = '', after = ''] = [tokens[at - 1], tokens[at + 1]];
      if (CLOSES.test(token)) around.pop();
      else if (OPENS.test(token)) {
        const isKeyed = before === ':' && /^[{,]$/.test(tokens[at - 3] ?? '');
        const name = isKeyed
          ? (tokens[at - 2] ?? '')
          : token === '(' && around.some(({ key }) => key) && before;
        around.push({ bracket: token, key: name ? (literalOf(name) ?? name) : '' });
      } else if (around.at(-1)?.bracket === '{' && /^[{,]$/.test(before) && /^[:,}]$/.test(after)) {
        const path = [...around.map(({ key }) => key), literalOf(token) ?? token].filter(Boolean).join('.');
        this.#properties.push([path, after === ':' ? this.#expressionAt(at + 2) : [token]]);
      }
    }
  }

  #expressionAt(from: number): string[] {
    const isEnd = (token: string): boolean => token === ',' || token === ';' || STATEMENT.test(token);
    return this.#tokens.slice(from, nextOutside(this.#tokens, from, isEnd));
  }

  #variable(name: string): string[] {
    const tokens = this.#tokens;
    const at = tokens.findIndex((token, index) => token === name && tokens[index + 1] === '=');
    return at < 0 ? [] : this.#expressionAt(at + 2);
  }

  #evaluate(tokens: string[], steps = 0): ConfigValue {
    const inner = (part: string[]): ConfigValue => this.#evaluate(part, steps + 1);
    const likely = (part: string[]): ConfigValue => ({ text: inner(part).text, sure: false });
    const [first = '', second] = tokens;
    if (tokens.length === 0 || steps > MOST_STEPS) return { text: undefined, sure: false };
    const question = nextOutside(tokens, 0, (token) => token === '?');
    if (question < tokens.length) {
      const colon = nextOutside(tokens, question, (token) => token === ':');
      const condition = tokens.slice(0, question).join(' ');
      // Any other condition is taken to ask for a variable that is not set.
      const holds = /prod|build/i.test(condition) !== condition.includes('!');
      return likely(holds ? tokens.slice(question + 1, colon) : tokens.slice(colon + 1));
    }
    const fallback = nextOutside(tokens, 0, (token) => token === '||' || token === '??');
    if (fallback < tokens.length) return likely(tokens.slice(fallback + 1));
    if (first === 'undefined') return { text: '', sure: true };
    if (second === undefined || second === 'as')
      return literalOf(first) === undefined
        ? inner(this.#variable(first))
        : { text: literalOf(first), sure: true };
    // A path from the config's own folder.
    const parts = tokens.flatMap((token) => literalOf(token) ?? []);
    const isPlain = (token: string): boolean =>
      literalOf(token) !== undefined ||
      /^([(),.+]|path|resolve|join|(__)?dirname|import|meta|url|new|URL|fileURLToPath|process|cwd)$/.test(
        token,
      );
    return parts.length > 0 && tokens.every(isPlain)
      ? { text: posix.join('.', ...parts), sure: true }
      : { text: undefined, sure: false };
  }

  /** The value at the first of these paths that the config has. A leading `*.` stands for any keys. */
  get(...paths: string[]): ConfigValue | undefined {
    const matches = (wanted: string, path: string): boolean =>
      wanted.startsWith('*.') ? `.${path}`.endsWith(wanted.slice(1)) : path === wanted;
    const [found] = paths.flatMap((wanted) => this.#properties.filter(([path]) => matches(wanted, path)));
    return found && this.#evaluate(found[1]);
  }
}
