import { createHash } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { pairFiles } from '../../../src/checks/bundle/pairing.ts';
import { wordsIn } from '../../../src/checks/bundle/words.ts';

const digest = (seed, encoding) => createHash('sha256').update(seed).digest(encoding);
const hex = (seed, length) => digest(seed, 'hex').slice(0, length);
const base64 = (seed, length) => digest(seed, 'base64url').slice(0, length);
const base36 = (seed, length) =>
  BigInt(`0x${hex(seed, 40)}`)
    .toString(36)
    .slice(-length);
const code = (seed, words) => Array.from({ length: words }, (_, at) => `a.w${hex(seed + at, 7)}()`).join(';');

function pairsOf(base, head, sourceOf) {
  const built = (files) => ({
    sizes: new Map(Object.entries(files).map(([name, text]) => [name, text.length])),
    wordsOf: (file) => wordsIn(files[file]),
  });
  return pairFiles({ base: built(base), head: built(head) }, sourceOf);
}

/** The share of 40 builds of three chunks in which each chunk is paired with itself alone. */
function rightShare(layout, content) {
  const names = ['main', 'vendor', 'reports'];
  const right = Array.from({ length: 40 }, (_, build) => {
    const path = (name, side) => `dist/${layout(name, `${build}${side}${name}`, `${build}${side}`)}`;
    const files = (side) => Object.fromEntries(names.map((name) => [path(name, side), content(name, side)]));
    const pairs = pairsOf(files('base'), files('head'));
    return names.every((name) =>
      pairs.some(({ base, head }) => `${base}` === path(name, 'base') && `${head}` === path(name, 'head')),
    );
  });
  return right.filter(Boolean).length / right.length;
}

const NAMED = [
  ['a short hash', (name, file) => `${name}.${hex(file, 5)}.js`],
  ['a hash of four', (name, file) => `${name}-${hex(file, 4)}.js`],
  ['the hash first', (name, file) => `${hex(file, 10)}.${name}.js`],
  ['the hash first, with a dash', (name, file) => `${hex(file, 8)}-${name}.js`],
  ['a hashed folder', (name, _, build) => `${hex(build, 10)}/${name}.js`],
  ['a hashed folder for each file', (name, file) => `${hex(file, 12)}/${name}.js`],
  ['a hash in the middle', (name, file) => `${name}.${hex(file, 8)}.bundle.prod.js`],
  ['an underscore', (name, file) => `${name}_${hex(file, 6)}.js`],
  [
    'a timestamp',
    (name, _, build) =>
      `${name}.17${parseInt(hex(build, 8), 16) % 9}${build.endsWith('base') ? 1 : 2}345678.js`,
  ],
  ['a hashed folder and a hashed file', (name, file, build) => `${hex(build, 7)}/${name}.${hex(file, 6)}.js`],
];
const OTHERS = [
  ['base 36', (name, file) => `${name}-${base36(file, 6)}.js`],
  ['long base64url', (name, file) => `${name}-${base64(file, 21)}.js`],
  ['no separator', (name, file) => `${name}${hex(file, 8)}.js`],
  ['a version', (name, _, build) => `v1.${build.endsWith('base') ? 9 : 10}.0/${name}.js`],
  ['a UUID', (_, file) => `${[8, 4, 4, 12].map((length) => hex(file + length, length)).join('-')}.js`],
  ['only a hash', (_, file) => `${hex(file, 20)}.js`],
  ['only a short hash', (_, file) => `${base36(file, 5)}.js`],
  ['the same word for all', (_, file) => `chunk-${base36(file, 8).toUpperCase()}.js`],
  ["Turbopack's names", (_, file) => `chunks/0${base36(file, 12)}.js`],
  ['a folder with only an index', (_, file) => `${hex(file, 8)}/index.js`],
  ['numbers that shift', (name, _, build) => `${'mvr'.indexOf(name[0]) + Number(build.endsWith('head'))}.js`],
];

describe('files are paired between builds', () => {
  test.each(NAMED)('by name alone, with %s', (_, layout) => {
    expect(rightShare(layout, (name, side) => code(name + side, 20))).toBe(1);
  });

  test.each([...NAMED, ...OTHERS])('when a part of each has changed, with %s', (_, layout) => {
    expect(
      rightShare(layout, (name, side) => `${code(name, 20)};${code(name + side, side === 'base' ? 2 : 9)}`),
    ).toBe(1);
  });

  test('but not when one is removed and another added', () => {
    expect(
      pairsOf(
        { 'dist/photo1.js': code('a', 9), 'dist/tab-a3f9c.js': code('b', 9) },
        { 'dist/photo2.js': code('c', 9), 'dist/map-0be71.js': code('d', 9) },
      ).map(({ base, head }) => base.length + head.length),
    ).toEqual([1, 1, 1, 1]);
  });

  test("by a manifest's word, when neither names nor contents tell", () => {
    const sources = { '1.js': 'a', '2.js': 'b', '3.js': 'b', '4.js': 'a' };
    expect(
      pairsOf({ '1.js': 'x', '2.js': 'y' }, { '3.js': 'x', '4.js': 'y' }, (file) => sources[file]),
    ).toMatchObject([
      { base: ['2.js'], head: ['3.js'] },
      { base: ['1.js'], head: ['4.js'] },
    ]);
  });
});
