import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { Browser } from '../../../../src/checks/page/browser/browser.ts';
import { closeContext, openContext } from '../../../../src/system/context.ts';
import { html, listen } from '../../../support/apps.ts';
import { plainVisit } from '../../../support/browser.ts';
import { ENV } from '../../../support/project.ts';

const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="400" height="300"><rect width="400" height="300"/></svg>';
const TYPES = { svg: 'image/svg+xml', js: 'text/javascript', html: 'text/html' };

const context = openContext(ENV, () => {});
const browser = new Browser(context);
const files = new Map();
let server;

beforeAll(async () => {
  server = await listen(({ url, headers }, response) => {
    const { pathname, searchParams } = new URL(url, server.url);
    const type = TYPES[pathname.split('.').pop()] ?? 'text/plain';
    if (pathname.includes('gone') || (pathname.includes('private') && !headers['x-key']))
      return response.writeHead(404).end();
    const body =
      files.get(pathname) ?? (pathname.endsWith('.svg') ? PICTURE : 'x'.repeat(searchParams.get('bytes')));
    setTimeout(() => response.writeHead(200, { 'content-type': type }).end(body), searchParams.get('wait'));
  });
});
afterAll(() => closeContext(context));

function visitOf(body, more = {}) {
  const path = `/${files.size}.html`;
  files.set(path, html(`<h1>Page</h1>${body}`));
  return { ...plainVisit(server.url + path), ...more };
}

const count = (body, detailed = false, more = {}) =>
  browser.call([], 'count', { visit: visitOf(body, more), detailed });

/** How often a script calls each of these functions. */
async function callsOf(names, script) {
  const { detail } = await count(
    `<script>${names.map((name) => `function ${name}() {}`).join('')}${script}</script>`,
    true,
  );
  const calls = new Map([...detail.calls].map(([name, times]) => [name.split(' ')[0], times]));
  return Object.fromEntries(names.map((name) => [name, calls.get(name) ?? 0]));
}

describe('the counting pass', () => {
  test('runs every kind of loop for 500 ms of its own delays, however long requests keep the page open', async () => {
    const loops = `
      requestAnimationFrame(function loop() { onFrame(); requestAnimationFrame(loop); });
      requestIdleCallback(function loop() { onIdle(); requestIdleCallback(loop); });
      setInterval(onInterval, 20);
      setTimeout(function loop() { onTimeout(); setTimeout(loop, 50); }, 50);
      (async () => { for (;;) { await new Promise((done) => setTimeout(done, 100)); onAwait(); } })();
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => requestAnimationFrame(() => { onMessage(); port2.postMessage(0); });
      port2.postMessage(0);
      (function poll() { setTimeout(() => fetch('/poll').then(() => { onPoll(); poll(); }), 200); })();
      setTimeout(tooLate, 700);
      clearTimeout(setTimeout(cancelled, 10));
      cancelAnimationFrame(requestAnimationFrame(cancelled));`;
    const expected = {
      onFrame: 31,
      onIdle: 31,
      onInterval: 25,
      onTimeout: 10,
      onAwait: 5,
      onMessage: 31,
      onPoll: 2,
      tooLate: 0,
      cancelled: 0,
    };
    const late = `setTimeout(() => fetch('/status?wait=600'), 400);`;
    expect(await Promise.all(['', late].map((more) => callsOf(Object.keys(expected), loops + more)))).toEqual(
      [expected, expected],
    );
  });

  test('adds no calls or nodes of its own', async () => {
    // The document, its doctype, html, head, two metas, title and its text, link, body, h1 and its text.
    expect(await count('')).toMatchObject({ calls: 0, nodes: 12, hasImages: false });
  });

  test('counts the work that follows a late or slow answer, or comes in slices', async () => {
    const script = `
      setTimeout(() => fetch('/late').then(() => setTimeout((times) => { while (times--) afterLate(); }, 300, 7)), 400);
      let ready;
      fetch('/slow?wait=800').then(() => (ready = true));
      const waiting = setInterval(() => { if (ready) { clearInterval(waiting); afterSlow(); sliced.port2.postMessage(40); } }, 30);
      const sliced = new MessageChannel();
      sliced.port1.onmessage = ({ data }) => {
        for (const end = performance.now() + 40; performance.now() < end; );
        slice();
        if (data > 1) sliced.port2.postMessage(data - 1);
      };`;
    expect(await callsOf(['afterLate', 'afterSlow', 'slice'], script)).toEqual({
      afterLate: 7,
      afterSlow: 1,
      slice: 40,
    });
  });

  test("hears what a service worker fetches, with the page's headers and without what is blocked", async () => {
    files.set(
      '/sw.js',
      `importScripts('/lib.js'); oninstall = (event) => event.waitUntil((async () => {
      for (const url of ['/a?bytes=50000', '/private?bytes=20000&wait=700', '/ads?bytes=90000']) await fetch(url).then((answer) => answer.text(), () => {});
    })()); //${'x'.repeat(3000)}`,
    );
    files.set('/lib.js', `//${'x'.repeat(10_000)}`);
    const register = `<script>onload = () => navigator.serviceWorker.register('/sw.js')</script>`;
    const { workerFetched } = await count(register, false, { headers: { 'x-key': '1' }, block: ['*/ads*'] });
    expect(
      Object.fromEntries(
        workerFetched.map(({ url, bytes }) => [new URL(url).pathname, Math.floor(bytes / 1000)]),
      ),
    ).toEqual({ '/sw.js': 3, '/lib.js': 10, '/a': 50, '/private': 20, '/ads': 0 });
  });
});

describe('the pass that holds images back', () => {
  const STYLE = '<style>img, video { width: 200px; height: auto }</style>';
  const shifting = async (body) =>
    Object.fromEntries(
      (await browser.call([], 'holdImages', visitOf(STYLE + body))).map(({ url, pixels }) => [
        /(\w+)\.svg/.exec(url)[1],
        pixels,
      ]),
    );
  const add = (place, name) => `${place}.innerHTML = '<img src="/${name}.svg" style="display:block">'`;

  test('finds each image that pushes something, wherever it is and however it got there', async () => {
    const found = await shifting(`<style>img, video { display: block }</style>
      <img src="/plain.svg">
      <img src="/ratio.svg" width="400" height="100">
      <figure><a><picture><source srcset="/source.svg"><img src="/unused.svg"></picture></a></figure>
      <div style="display:flex"><img src="/beside.svg" style="width:auto;height:30px">Text</div>
      <video poster="/poster.svg" style="width:400px"></video>
      <div id="timed"></div><div id="loaded"></div><div id="host"></div>
      <script>setTimeout(() => { ${add('timed', 'timer')} }, 300); onload = () => { ${add('loaded', 'onload')} }; ${add("host.attachShadow({ mode: 'open' })", 'shadow')}</script>
      <div style="height:9000px"></div>
      <img src="/lazy.svg" loading="lazy"><p>End</p>`);
    expect(found).toEqual({
      plain: 150,
      ratio: 100,
      source: 150,
      beside: 40,
      poster: expect.any(Number),
      timer: 150,
      onload: 150,
      shadow: 300,
      lazy: 150,
    });
  });

  test('and none that has its space, pushes nothing, or is only moved by something else', async () => {
    const found = await shifting(`<div id="banner"></div>
      <img src="/attributes.svg" width="400" height="300"><p>Text</p>
      <img src="/rounded.svg" width="400" height="302"><p>Text</p>
      <img src="/css.svg" style="aspect-ratio:4/3"><p>Text</p>
      <img src="/fluid.svg" width="400" height="300" style="width:100%"><p>Text</p>
      <div style="height:200px"><img src="/boxed.svg"></div><p>Text</p>
      <img src="/absolute.svg" style="position:absolute"><p>Text</p>
      <div style="min-height:150px"><img src="/skeleton.svg" style="display:block"></div><p>Text</p>
      <img src="/hidden.svg" hidden><img src="/gone.svg" alt="Some words"><p>Text</p>
      <script>onload = () => { banner.style.height = '99px'; document.body.style.width = '300px'; }</script>
      <div><img src="/last.svg"></div>`);
    expect(found).toEqual({});
  });
});
