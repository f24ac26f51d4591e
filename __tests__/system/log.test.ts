import { expect, test } from '@jest/globals';
import { harmless } from '../../src/system/log.ts';

test.each([
  '::error::x',
  ' \t::add-mask::x',
  'a\r::set-output name=a::b',
  'text ##[error]x',
  '###[group]',
  '\u001b[0m::stop-commands::t',
  ':\u0000:error::x',
  '\u00a0::error::x',
  ':::error::x',
])('%j cannot command the runner', (text) => {
  expect(
    harmless(text)
      .split(/[\r\n]/)
      .filter((line) => /^\s*::|##\[/.test(line)),
  ).toEqual([]);
});
