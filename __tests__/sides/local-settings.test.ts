import { expect, test } from '@jest/globals';
import { repository, sizeBudget } from '../support/project.ts';

test('base is built with the .env that git ignores, and a secret in it is hidden', async () => {
  const build =
    'build: . ./.env && mkdir -p dist && printf $API_SECRET > dist/app.js && test -z "$BREAK" || (echo $API_SECRET; false)';
  const project = repository(
    { 'perf-gate.yml': sizeBudget('1 kB', build), '.gitignore': '.env\ndist' },
    { a: '' },
  );
  expect((await project.write({ '.env': 'API_SECRET=open-sesame' }).gate()).row('app', 'size').base).toBe(11);
  expect((await project.cli(['run'], { env: { BREAK: '1' } })).result.errors[0].log).toBe('***');
});
