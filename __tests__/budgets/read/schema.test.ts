import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import Ajv from 'ajv';
import { parse } from 'yaml';
import { page } from '../../support/budget-texts.ts';
import { ROOT } from '../../support/project.ts';

test('the JSON Schema accepts the example and the presets, and refuses an unknown metric or key', () => {
  const read = (file) => parse(readFileSync(join(ROOT, file), 'utf8'));
  const isValid = new Ajv({ strict: false, unicodeRegExp: false }).compile(read('budgets/schema.json'));
  const good = [
    'examples/shop/perf-gate.yml',
    ...['default', 'api', 'bundle', 'web-vitals'].map((name) => `budgets/${name}.yml`),
  ];
  expect(good.filter((file) => !isValid(read(file)))).toEqual([]);
  expect(
    [page('bytes.script: 1 kB'), page('lpc: 2 s'), 'bundels: {}'].map((text) => isValid(parse(text))),
  ).toEqual([true, false, false]);
});
