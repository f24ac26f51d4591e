import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { html } from '../__tests__/support/apps.ts';
import { ROOT } from '../__tests__/support/project.ts';

/**
 * A static site whose one page renders a table with Preact. `note` changes its bytes and nothing else. Its logo
 * makes it take the pass that holds images back.
 */
export function listSite(rows: number, note = ''): Record<string, unknown> {
  const contents = `import { h, render } from 'preact';
    const Row = ({ id }) => h('tr', null, h('td', null, id), h('td', null, 'Item ' + id), h('td', null, (id * 1.37).toFixed(2)));
    render(h('table', null, Array.from({ length: ${rows} }, (_, id) => h(Row, { id, key: id }))), document.querySelector('main'));`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: join(ROOT, 'examples/shop') },
    bundle: true,
    minify: true,
    write: false,
  });
  return {
    'dist/index.html': html(
      '<img src="/logo.svg" width="40" height="40" alt=""><h1>Items</h1><main></main><script defer src="/app.js"></script>',
    ),
    'dist/logo.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>',
    'dist/app.js': `${outputFiles[0]?.text}//${note}`,
    'perf-gate.json': { servers: { web: { static: 'dist' } }, pages: { list: {} } },
  };
}
