import stripJsonComments from 'strip-json-comments';
import { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument, type Node, type Pair } from 'yaml';
import { sum } from '../../model/arithmetic.ts';
import { InputError } from '../../model/errors.ts';
import type { Origin } from '../../model/result.ts';
import { CAPS } from '../caps.ts';

export type Path = readonly PropertyKey[];

/** Where a value stands in its file, or else the nearest value around it. */
export type Locate = (...path: Path) => Origin;

/** A YAML or JSON file as plain data. */
export interface Document {
  value: unknown;
  at: Locate;
  /** Numbers written as `1.000`, which YAML reads as one and many people as a thousand. */
  dotted?: { path: Path; written: string }[];
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const QUOTE_IT = 'Put the value in quotes';
const HINTS: Record<string, string> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  TAG_RESOLVE_FAILED: `${QUOTE_IT} if it starts with \`!\`.`,
  BAD_ALIAS: `${QUOTE_IT} if it starts with \`*\`.`,
  MULTIPLE_DOCS: 'Remove the second `---`.',
};

interface Built {
  value: unknown;
  /** How many values this is, aliases included. */
  size: number;
  /** How many characters its keys and texts have, aliases included. */
  length: number;
}

/** Turns YAML's tree into plain data within our caps, noting the line of every key and item. */
class Builder {
  readonly lines = new WeakMap<object, Map<string, number>>();
  readonly dotted: NonNullable<Document['dotted']> = [];
  readonly #anchors = new Map<string, Built>();
  readonly #text: string;
  readonly #originAt: (offset: number) => Origin;

  constructor(text: string, originAt: (offset: number) => Origin) {
    this.#text = text;
    this.#originAt = originAt;
  }

  #refuse(node: Node | null, message: string): never {
    throw new InputError([{ origin: this.#originAt(node?.range?.[0] ?? 0), message }]);
  }

  build(node: Node | null, path: Path): Built {
    if (path.length > CAPS.nesting)
      this.#refuse(node, `This is nested more than ${CAPS.nesting} levels deep.`);
    if (isAlias(node)) {
      return (
        this.#anchors.get(node.source) ??
        this.#refuse(node, `\`*${node.source}\` names no anchor above it. ${HINTS.BAD_ALIAS}`)
      );
    }
    const { value = null, source = '' } = isScalar(node) ? node : {};
    if (typeof value === 'number' && /^[1-9]\d{0,2}\.\d{3}$/.test(source))
      this.dotted.push({ path, written: source });
    let built: Built = { value, size: 1, length: source.length };
    if (isSeq(node)) built = this.#sequence(node.items as Node[], path);
    if (isMap(node)) built = this.#mapping(node.items as Pair<Node, Node>[], path);
    if (typeof built.value === 'string' && built.value.includes('\ufffd')) {
      this.#refuse(node, 'This value is not in UTF-8 or UTF-16. Save the file as UTF-8.');
    }
    if (built.size > CAPS.values)
      this.#refuse(node, `With its aliases written out, this holds over ${CAPS.values} values.`);
    if (built.length > CAPS.characters)
      this.#refuse(
        node,
        `With its aliases written out, this holds over ${CAPS.characters / 1e6} MB of text. Use fewer aliases of long texts.`,
      );
    if (node?.anchor) this.#anchors.set(node.anchor, built);
    return built;
  }

  /** Inside braces or brackets, YAML splits `2,5 s` at the comma. This puts it back together. */
  #rejoin(left: Node | null | undefined, right: Node | null): boolean {
    if (!isScalar(left) || !isScalar(right) || !left.range || !right.range) return false;
    const joined = this.#text.slice(left.range[0], right.range[1]);
    if (!/^\d[\d,]*,\d+(\.\d+)?\s*[a-z%µ]*$/i.test(joined)) return false;
    [left.value, left.range[1]] = [joined, right.range[1]];
    return true;
  }

  #sequence(nodes: Node[], path: Path): Built {
    const items: Node[] = [];
    for (const node of nodes) {
      const hasUnit = isScalar(node) && typeof node.value === 'string';
      if (!hasUnit || !this.#rejoin(items.at(-1), node)) items.push(node);
    }
    const built = items.map((item, index) => this.build(item, [...path, index]));
    const value = built.map((item) => item.value);
    this.lines.set(
      value,
      new Map(items.map((item, index) => [`${index}`, this.#originAt(item.range?.[0] ?? 0).line])),
    );
    return {
      value,
      size: 1 + sum(built.map(({ size }) => size)),
      length: sum(built.map(({ length }) => length)),
    };
  }

  #mapping(all: Pair<Node, Node>[], path: Path): Built {
    const pairs: Pair<Node, Node>[] = [];
    for (const pair of all) if (pair.value || !this.#rejoin(pairs.at(-1)?.value, pair.key)) pairs.push(pair);
    const merged = new Map<string, unknown>();
    const lines = new Map<string, number>();
    let [size, length] = [1, 0];
    for (const pair of pairs) {
      if (!isScalar(pair.key))
        this.#refuse(pair.key, `A key must be plain text. ${QUOTE_IT} if it holds braces.`);
      const key = String(pair.key.source ?? pair.key.value);
      const built = this.build(pair.value, [...path, key]);
      size += built.size;
      length += key.length + built.length;
      if (size > CAPS.values) break;
      if (key === '<<') {
        for (const source of [built.value].flat()) {
          if (!isRecord(source)) this.#refuse(pair.key, '`<<` takes an alias of a mapping.');
          for (const [name, value] of Object.entries(source)) if (!merged.has(name)) merged.set(name, value);
        }
        continue;
      }
      if (key === '__proto__') this.#refuse(pair.key, '`__proto__` cannot be a name. Choose another.');
      // JSON has no comments, so people repeat a key such as "//" for them.
      if (lines.has(key) && !key.startsWith('//')) {
        this.#refuse(pair.key, `\`${key}\` is already set on line ${lines.get(key)}. Remove one of them.`);
      }
      merged.set(key, built.value);
      lines.set(key, this.#originAt(pair.key.range?.[0] ?? 0).line);
    }
    const value = Object.fromEntries(merged);
    this.lines.set(value, lines);
    return { value, size, length };
  }
}

/** Finds runaway nesting before the parser, which would spend its stack and heap on it. */
function offsetPastNesting(text: string): number | undefined {
  const run = new RegExp(`(?:[[{][^\\]}[{]{0,40}){${CAPS.nesting * 8}}|(?:[-?] +){${CAPS.nesting * 8}}`);
  return run.exec(text)?.index;
}

/** Parses YAML, or JSON with comments and trailing commas. */
export function parseText(written: string, file: string): Document {
  if (written.includes('\0')) {
    const message = 'This is not text, or is UTF-16 without a byte-order mark. Save the file as UTF-8.';
    throw new InputError([{ origin: { file, line: 1 }, message }]);
  }
  // Text that was copied from a web page has no-break spaces where YAML needs plain ones.
  const plain = written
    .replace(/\r\n?/g, '\n')
    .replace(/(^|:)[ \u00a0]+/gm, (spaces) => spaces.replaceAll('\u00a0', ' '));
  const isJson = /\.jsonc?$/.test(file) || /^\s*(\/[/*]|[[{]\s*["[{/])/.test(plain);
  const text = isJson ? stripJsonComments(plain).replaceAll('\t', ' ') : plain;
  const tooDeep = offsetPastNesting(text);
  if (tooDeep !== undefined) {
    const origin = { file, line: text.slice(0, tooDeep).split('\n').length };
    throw new InputError([{ origin, message: `This is nested more than ${CAPS.nesting} levels deep.` }]);
  }
  const lineCounter = new LineCounter();
  const originAt = (offset: number): Origin => ({
    file,
    line: Math.max(1, lineCounter.linePos(offset).line),
  });
  const parsed = parseDocument(text, { lineCounter, uniqueKeys: false, prettyErrors: false, schema: 'core' });
  const mistake = parsed.errors[0] ?? parsed.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (mistake) {
    const origin = originAt(mistake.pos[0]);
    const braces = text.split('\n')[origin.line - 1]?.includes('${')
      ? `${QUOTE_IT} if it holds \`\${…}\`.`
      : '';
    // JSON goes through YAML's parser, whose words would mean nothing to someone who wrote JSON.
    const message = isJson
      ? 'This is not valid JSON. Look for a missing comma, quote or bracket, here or just above.'
      : `This is not valid YAML: ${mistake.message}. ${HINTS[mistake.code] ?? braces}`;
    throw new InputError([{ origin, message: message.trim() }]);
  }
  const builder = new Builder(text, originAt);
  const { value } = builder.build(parsed.contents, []);
  const at: Locate = (...path) => {
    let [current, line] = [value, 1];
    for (const key of path) {
      if (typeof current !== 'object' || current === null) break;
      const found = builder.lines.get(current)?.get(String(key));
      if (found === undefined) break;
      [current, line] = [(current as Record<PropertyKey, unknown>)[key], found];
    }
    return { file, line };
  };
  return { value, at, dotted: builder.dotted };
}
