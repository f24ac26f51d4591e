import { describe, expect, test } from '@jest/globals';
import { parseText } from '../../../src/budgets/read/document.ts';
import { load, page, writtenLimits as limits } from '../../support/budget-texts.ts';
import { holds, madeOf } from '../../support/fuzz.ts';
import { mistakeIn, planOf } from '../../support/plans.ts';

describe('files as people save them give the same budgets as a clean file', () => {
  const clean = page('lcp: { max: 2.5 s, warn: 1500 ms, tolerance: 10% }\n      bytes: 200 kB');
  const expected = { lcp: { max: 2500, warn: 1500, tolerance: { ratio: 0.1 } }, bytes: { max: 200_000 } };

  test.each([
    ['as it is', clean],
    ['with a byte-order mark', `\ufeff${clean}`],
    ['in UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['in big-endian UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le').swap16()],
    ['with CRLF', clean.replaceAll('\n', '\r\n')],
    ['with 200kb', clean.replace('200 kB', '200kb')],
    ['with 200 KB and a no-break space', clean.replace('200 kB', '200\u00a0KB')],
    ['with 2,5 s and 1,500 ms inside braces', clean.replace('2.5 s', '2,5 s').replace('1500', '1,500')],
    ['with no-break spaces after its keys', clean.replaceAll(': ', ':\u00a0')],
    ['with 10 %', clean.replace('10%', '10 %')],
    ['with LCP', clean.replace('lcp', 'LCP')],
    ["with Lighthouse's long name", clean.replace('lcp', 'largest-contentful-paint')],
    ['with anchors', `x-shared: &shared { bytes: 200 kB }\n${clean.replace('bytes: 200 kB', '<<: *shared')}`],
  ])('%s', async (_, text) => {
    expect(await limits(text)).toEqual(expected);
  });

  test('JSON with comments, tabs and trailing commas', async () => {
    const text =
      '// budgets\n{\n\t"servers": { "web": { "static": "dist" }, },\n\t/* pages */ "pages": { "home": { "budgets": {\n"lcp": { "max": "2,5 s", "warn": "1,500 ms", "tolerance": "10%" }, "bytes": "200 kB", } } },\n}';
    expect(await limits({ 'perf-gate.json': text })).toEqual(expected);
  });

  test('p(95), KiB, points, and backslashes in paths', async () => {
    expect(
      await limits(load('p(95): 500 ms\n      memory: 2 KiB\n      errors: { tolerance: 0.5 pt }')),
    ).toEqual({
      p95: { max: 500 },
      memory: { max: 2048 },
      errors: { tolerance: { amount: 0.005 } },
    });
    expect((await planOf('bundles: { app: { files: .\\dist\\**\\*.js } }')).checks[0].files).toEqual([
      'dist/**/*.js',
    ]);
  });

  test('but UTF-16 without its mark is refused, not guessed', async () => {
    expect(await mistakeIn(Buffer.from(clean, 'utf16le'))).toContain(
      'without a byte-order mark. Save the file as UTF-8',
    );
  });

  test.each([
    ['text', (long) => long, (alias) => alias],
    ['key', (long) => `{ ? ${long} : 1 }`, (alias) => `{ <<: ${alias} }`],
  ])('and so is a long %s that aliases would repeat to gigabytes', async (_, anchored, use) => {
    const text = `x-long: &a ${anchored('x'.repeat(400_000))}\nx-all: [${`${use('*a')}, `.repeat(4000)}]`;
    expect(await mistakeIn(text)).toContain(
      'perf-gate.yml:2: With its aliases written out, this holds over 10 MB of text.',
    );
  });

  test('but a legacy code page is refused, not guessed', async () => {
    expect(await mistakeIn(Buffer.from('bundles: { app: { files: café/*.js } }', 'latin1'))).toContain(
      'Save the file as UTF-8',
    );
  });
});

describe('any input gives a result or one of our own errors', () => {
  test('YAML and JSON', async () => {
    await expect(
      holds(
        madeOf(
          'a',
          ': ',
          '\n',
          '  ',
          '- ',
          '[',
          ']',
          '{',
          '}',
          ',',
          '&x ',
          '*x',
          '<<',
          '? ',
          '!!',
          '"',
          '1',
          '//',
          '|',
          '---',
        ),
        (text) => parseText(text, 'f.yml'),
        3000,
      ),
    ).resolves.toBeUndefined();
  });
});
