import { each, filler } from '../__tests__/support/project.ts';

const MENU = '<li class="item"><a class="link" href="/docs/guide/">A page of the guide</a></li>'.repeat(250);

/** A built site under a base path, whose pages of 20 kB share one script. Each may have another of its own. */
export function siteOf(count: number, ownScripts: boolean): Record<string, string> {
  const scripts = (index: number): string =>
    ['app', ...(ownScripts ? [index] : [])]
      .map((name) => `<script type="module" src="/docs/assets/${name}.js"></script>`)
      .join('');
  return {
    'dist/assets/app.js': 'onclick = () => import("./charts.js");',
    'dist/assets/charts.js': `//${filler(90_000)}`,
    ...each(count, (index) => [
      `dist/${index}/index.html`,
      `${scripts(index)}<h1>${index}</h1><ul>${MENU}</ul>`,
    ]),
    ...each(ownScripts ? count : 0, (index) => [`dist/assets/${index}.js`, `//${filler(2000, index)}`]),
  };
}
