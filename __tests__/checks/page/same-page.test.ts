import { expect, test } from '@jest/globals';
import { assertSamePage } from '../../../src/checks/page/same-page.ts';

test('a route in the hash must be the one that was asked for', () => {
  expect(() => assertSamePage('http://a/#/admin', 'http://a/#/login?next=1')).toThrow(
    '`/#/admin` redirects to `/#/login`',
  );
  for (const [asked, reached] of [
    ['', '#/home'],
    ['#/', '#/home'],
    ['#/a', '#/a/?b'],
    ['#top', ''],
  ])
    expect(() => assertSamePage(`http://a/${asked}`, `http://a/${reached}`)).not.toThrow();
});
