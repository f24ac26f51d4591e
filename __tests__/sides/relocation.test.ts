import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { Relocation } from '../../src/sides/relocation.ts';
import { folderWith, temporary } from '../support/project.ts';

const head = folderWith({
  'src/a.js': '',
  'my files/a': '',
  '.venv/bin/x': '',
  'out/js/a.js': '',
  'tmp/x': '',
  'node_modules/a': '',
}).folder;
const base = folderWith({ 'src/a.js': '', 'my files/a': '' }).folder;
const link = join(temporary(), 'link');
symlinkSync(head, link);
const spell = (text) => text.replaceAll('<head>', head).replaceAll('<base>', base).replaceAll('<link>', link);
const moved = (text, asGiven) =>
  new Relocation({ head, base }, [spell(text)], [join(head, 'out/js')]).apply(spell(text), asGiven);

test.each([
  ['<head>', '<base>', '<head>'],
  [
    '<head>/src:<head>/.venv/bin:/usr/bin',
    '<base>/src:<head>/.venv/bin:/usr/bin',
    '<head>/src:<head>/.venv/bin:/usr/bin',
  ],
  [
    '--require <head>/src/a.js -I<head>/src',
    '--require <base>/src/a.js -I<base>/src',
    '--require <head>/src/a.js -I<head>/src',
  ],
  ['file://<head>/src/a.js?v=1', 'file://<base>/src/a.js?v=1', 'file://<head>/src/a.js?v=1'],
  ['<head>/my files/a', '<base>/my files/a', '<head>/my files/a'],
  ['<link>/src', '<base>/src', '<link>/src'],
  ['<head>/node_modules', '<base>/node_modules', '<head>/node_modules'],
  ['<head>/not-yet', '<base>/not-yet', '<base>/not-yet'],
  ['<head>/out', '<base>/out', '<base>/out'],
  ['sqlite:///<head>/tmp/x', 'sqlite:///<head>/tmp/x', 'sqlite:///<head>/tmp/x'],
  ['<head>-old/src /mnt<head>', '<head>-old/src /mnt<head>', '<head>-old/src /mnt<head>'],
])('%s is %s for base, and %s at the second try', (text, first, second) => {
  expect([moved(text), moved(text, true)]).toEqual([spell(first), spell(second)]);
});

test('a file that is yet to be written has its folder in base too', () => {
  expect([moved('<head>/tmp/new.log'), existsSync(join(base, 'tmp'))]).toEqual([
    join(base, 'tmp/new.log'),
    true,
  ]);
});
