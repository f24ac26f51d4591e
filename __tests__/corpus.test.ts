import { expect, test } from '@jest/globals';
import { filesOf } from '../bench/corpus/change.ts';
import { APPS } from '../bench/corpus/score.ts';
import { SMALL_APPS } from '../bench/corpus/small.ts';

test.each([...APPS, ...SMALL_APPS])('every change to $name applies, and differs from the others', (app) => {
  const changes = [{ edits: [] }, ...app.regressions, ...app.harmless];
  const heads = changes.map(({ edits }) => JSON.stringify(filesOf(app, edits)));
  expect(new Set(heads).size).toBe(changes.length);
});

test.each([
  ['nowhere in the app', 0],
  ['app.use(', 2],
])('an edit of "%s" is refused, since it stands %i times', (old, times) => {
  expect(() => filesOf(APPS[0], [[old, '']])).toThrow(`holds this ${times} times`);
});
