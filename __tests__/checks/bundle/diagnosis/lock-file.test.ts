import { expect, test } from '@jest/globals';
import { newVersions } from '../../../../src/checks/bundle/diagnosis/lock-file.ts';

const npm = (name, version) => [`node_modules/a/node_modules/${name}`, { version }];

test.each([
  [
    'package-lock.json',
    (all) => JSON.stringify({ packages: Object.fromEntries(all.map((each) => npm(...each))) }),
  ],
  ['package.json', (all) => JSON.stringify({ dependencies: Object.fromEntries(all) })],
  [
    'pnpm-lock.yaml',
    (all) => all.map(([name, version]) => `  '${name}@${version}(react@19.0.0)':\n`).join(''),
  ],
  [
    'yarn.lock',
    (all) => all.map(([name, version]) => `"${name}@^1.0.0":\n  version "${version}"\n`).join(''),
  ],
  [
    'yarn.lock',
    (all) =>
      all
        .map(
          ([name, version]) =>
            `"${name}@npm:^1.0.0":\n  version: ${version}\n  resolution: "${name}@npm:${version}"\n`,
        )
        .join(''),
  ],
  [
    'bun.lock',
    (all) => all.map(([name, version]) => `    "${name}": ["${name}@${version}", "", {}],\n`).join(''),
  ],
])('new versions are read from %s', (file, write) => {
  const base = write(Object.entries({ same: '1.0.0', '@ui/kit': '1.2.0', gone: '1.0.0' }));
  const head = write(Object.entries({ same: '1.0.0', '@ui/kit': '1.3.0-rc.1', added: '2.0.0' }));
  expect(newVersions(`web/${file}`, { base, head })).toEqual([
    { type: 'version', name: '@ui/kit', base: ['1.2.0'], head: ['1.3.0-rc.1'] },
    { type: 'version', name: 'added', base: [], head: ['2.0.0'] },
  ]);
});

test('the address of a dependency is not repeated', () => {
  const head = JSON.stringify({ dependencies: { kit: 'https://me:secret@example.com/kit.tgz' } });
  expect(newVersions('package.json', { base: '', head })[0].head).toEqual(['another source']);
});
