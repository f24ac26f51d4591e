import { describe, expect, test } from '@jest/globals';
import { folderWith } from '../support/project.ts';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

describe('past a limit, a file is refused clearly under a 512 MB heap', () => {
  test.each([
    ['size', `# ${'x'.repeat(1e6)}`, 'over the limit of 1 MB'],
    ['nesting in brackets', `a: ${'['.repeat(400_000)}`, 'nested more than 32 levels'],
    ['nesting in lists', '- '.repeat(400_000), 'nested more than 32 levels'],
    [
      'nesting by indentation',
      lines(1000, (depth) => `${' '.repeat(depth)}a:`),
      /nested more than 32 levels|not valid YAML/,
    ],
    [
      'aliases',
      `x-0: &a0 [1, 1]\n${lines(40, (index) => `x-${index + 1}: &a${index + 1} [*a${index}, *a${index}, *a${index}]`)}`,
      'over 500000 values',
    ],
    ['checks', `bundles:\n${lines(2001, (index) => `  b${index}: { files: a }`)}`, 'more than 2000 checks'],
    [
      'endpoints',
      `servers: { a: { start: a } }\nload:\n  a:\n    script: a\n    endpoints:\n${lines(2001, (index) => `      /${index}: { p95: 1 s }`)}`,
      'more than 2000 endpoints',
    ],
    ['mistakes', lines(50_000, (index) => `key${index}: 1`), 'more.'],
  ])('%s', async (_, text, message) => {
    const { code, stderr } = await folderWith({ 'perf-gate.yml': text }).cli(['validate'], {
      env: { NODE_OPTIONS: '--max-old-space-size=512' },
    });
    expect(code).toBe(2);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/unexpectedly|\n\s+at /);
  });

  test('files that extend each other', async () => {
    const chain = Object.fromEntries(
      Array.from({ length: 60 }, (_, index) => [`${index}.yml`, `extends: ./${index + 1}.yml`]),
    );
    expect((await folderWith(chain).cli(['validate', '--budgets', '0.yml'])).stderr).toContain(
      'more than 50 files',
    );
  });
});
