import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { folderWith, Project, repository, sizeBudget, temporary } from '../support/project.ts';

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

test.each([
  ["in a package's folder", 'apps/web/.env', (project, text) => project.write({ 'apps/web/.env': text })],
  [
    'in a folder that git does not know',
    'config/local.env',
    (project, text) => project.write({ 'config/local.env': text }),
  ],
  [
    'that is a link',
    '.env',
    (project, text) => symlinkSync(folderWith({ kept: text }).path('kept'), project.path('.env')),
  ],
  [
    'that a tracked link leads to',
    'apps/web/.env.link',
    (project, text) => writeFileSync(project.path('..', 'kept'), text),
  ],
  [
    'that git was never told to ignore',
    '.env.local',
    (project, text) => project.write({ '.env.local': text }),
  ],
])('so is one %s', async (_, file, add) => {
  const build = `build: mkdir -p dist && cp ${file} dist/app.js && test -z "$BREAK" || (cat ${file}; false)`;
  const project = new Project(join(temporary(), 'project'));
  project.write({
    'perf-gate.yml': sizeBudget('1 kB', build),
    '.gitignore': '*.env\ndist',
    'apps/web/a.js': '',
  });
  symlinkSync('../../../kept', project.path('apps/web/.env.link'));
  add(repository({}, { a: '' }, project), 'API_SECRET=open#sesame');
  expect((await project.gate()).row('app', 'size').base).toBe(22);
  expect((await project.cli(['run'], { env: { BREAK: '1' } })).result.errors[0].log).toBe('API_SECRET=***');
});
