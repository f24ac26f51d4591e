import { Html, markup, type Content } from './markup.ts';

const STYLE = `
:root { color-scheme: light dark;
  --page: light-dark(#fff, #0d1117); --text: light-dark(#1f2328, #e6edf3); --faint: light-dark(#59636e, #9198a1);
  --line: light-dark(#d1d9e0, #3d444d); --shade: light-dark(#f6f8fa, #151b23); --neutral: light-dark(#e3e8ee, #2a313c);
  --bad: light-dark(#cf222e, #ff7b72); --good: light-dark(#1a7f37, #3fb950); --doubt: light-dark(#9a6700, #d29922);
  --head: light-dark(#0969da, #58a6ff); --worse: light-dark(#ff8f87, #a5282c); --better: light-dark(#8cc4ff, #1a55a8); }
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 68rem; margin: auto; padding: 1.5rem 1rem 3rem; overflow-wrap: anywhere; }
h1 { font-size: 1.6rem; margin: 0; } h3 { font-size: 1rem; margin: 1.25rem 0 .5rem; }
h2 { font-size: 1.2rem; margin: 2rem 0 .75rem; padding-bottom: .3rem; border-bottom: 1px solid var(--line); }
a { color: var(--head); } :focus-visible { outline: 2px solid var(--head); outline-offset: 2px; }
code, pre { font: .87em ui-monospace, monospace; background: var(--shade); border-radius: 4px; }
code { padding: .1em .3em; } pre { padding: .75rem; white-space: pre-wrap; }
summary { cursor: pointer; padding: .5rem 0; } li { margin: .25rem 0; }
table { width: 100%; border-collapse: collapse; margin: .5rem 0; }
th, td { padding: .4rem .6rem; text-align: left; border-bottom: 1px solid var(--line); overflow-wrap: break-word; }
td code { overflow-wrap: anywhere; }
th, .faint, figcaption { color: var(--faint); } th, figcaption { font-size: .85rem; }
.figure { text-align: right; font-variant-numeric: tabular-nums; }
.verdict { font-weight: 600; white-space: nowrap; color: var(--faint); }
.fail, .error { color: var(--bad); } .pass { color: var(--good); } .warn, .inconclusive { color: var(--doubt); }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 20rem), 1fr)); gap: 1rem; }
figure { margin: .5rem 0; } .cards figure { margin: 0; padding: .75rem; border: 1px solid var(--line); border-radius: 6px; }
.cards :is(h3, h4) { margin: 0 0 .25rem; } svg { display: block; width: 100%; } svg text { fill: var(--faint); font-size: 11px; }
.axis { stroke: var(--line); } .limit { stroke: var(--bad); stroke-dasharray: 3 3; } .past { fill: var(--bad); opacity: .1; }
.dot-base { fill: var(--faint); opacity: .7; } .dot-head { fill: var(--head); opacity: .7; }
.span { stroke: currentColor; stroke-width: 4; stroke-linecap: round; } .centre { fill: currentColor; stroke: var(--page); stroke-width: 1.5; }
.trend { fill: none; stroke: var(--head); stroke-width: 2; }
.tiles { position: relative; }
.tiles > div { position: absolute; overflow: hidden; padding: 1px 4px; font-size: 12px; white-space: nowrap; text-overflow: ellipsis;
  box-shadow: inset 0 0 0 1px var(--page); background: color-mix(in srgb, var(--tint) var(--strength), var(--neutral)); }
.tiles > div:empty { padding: 0; }
.tiles > div:focus { z-index: 1; overflow: visible; white-space: normal; min-width: min(14rem, 60%); height: auto !important; }
@media (max-width: 44rem) {
  thead { position: absolute; clip-path: inset(50%); width: 1px; height: 1px; overflow: hidden; }
  tr { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); padding: .4rem 0; border-bottom: 1px solid var(--line); }
  td, td.figure { border: 0; padding: .15rem .3rem; text-align: left; } td:empty { display: none; }
  td::before { content: attr(data-title); display: block; font-size: .75rem; color: var(--faint); }
}`;

/** A whole page in one file. It runs no script and its policy lets it load nothing. */
export function page(title: string, body: Content): string {
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Html(STYLE)}</style>
<main>${body}</main>
</html>
`.text;
}
