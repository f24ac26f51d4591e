import type { PackageManager } from '../../sides/package-manager.ts';
import { REPOSITORY } from '../../system/own-files.ts';

const SET_UP_NODE = ['      - uses: actions/setup-node@v6', '        with:', '          node-version: 24'];

/** pnpm and yarn need no step: where they are missing, corepack provides them. */
export function workflowFor(manager: PackageManager | undefined, folder: string): string {
  return [
    `name: ${JSON.stringify(folder ? `perf-gate (${folder})` : 'perf-gate')}`,
    '',
    '# No `paths` filter: a required check that does not run blocks the merge. Use `when-changed` on a check.',
    'on:',
    '  pull_request:',
    '    types: [opened, synchronize, reopened, labeled, unlabeled]',
    '  merge_group:',
    '',
    'permissions:',
    '  contents: read',
    '  pull-requests: write',
    '',
    'jobs:',
    '  perf-gate:',
    ...(folder ? [`    name: ${JSON.stringify(`perf-gate (${folder})`)}`] : []),
    '    runs-on: ubuntu-latest',
    '    steps:',
    '      - uses: actions/checkout@v7',
    '        with:',
    '          persist-credentials: false',
    ...SET_UP_NODE,
    ...(manager?.name === 'bun' ? ['      - uses: oven-sh/setup-bun@v2'] : []),
    `      - uses: ${REPOSITORY}@v1`,
    '        id: gate',
    ...(folder ? ['        with:', `          working-directory: ${JSON.stringify(folder)}`] : []),
    '      - uses: actions/upload-artifact@v7',
    "        if: always() && steps.gate.outputs.directory != ''",
    '        with:',
    '          name: perf-gate-${{ github.run_attempt }}',
    '          path: ${{ steps.gate.outputs.directory }}',
    '',
  ].join('\n');
}
