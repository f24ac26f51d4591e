import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from 'node:http';
import compression from 'compression';
import sirv from 'sirv';
import { decoded } from '../model/service-url.ts';
import { lacksItsSlash, pathWithin, type StaticSite } from './static-site.ts';

// The process that serves a `static` folder, with compression as a CDN would. Its argument is the site, as JSON.

const site = JSON.parse(process.argv[2] ?? '') as StaticSite;
const files = sirv(site.folder, { etag: true, maxAge: 31_536_000 });
// Its types ask for Express, but it uses only what Node's own request and response have.
const compress = compression() as unknown as (...args: [...Parameters<RequestListener>, () => void]) => void;

function isNavigation({ headers }: IncomingMessage): boolean {
  const mode = headers['sec-fetch-mode'];
  return mode ? mode === 'navigate' : (headers.accept?.includes('text/html') ?? false);
}

/** A single-page app's index stands in for a page, and never for a script, a style or an image. */
function isRoute(request: IncomingMessage, path: string): boolean {
  const asData = (request.headers['sec-fetch-dest'] ?? 'empty') === 'empty';
  return isNavigation(request) || (asData && !/\.\w+$|^\/\.well-known/.test(path));
}

/** Sends the file at a path, if there is one. sirv tries it with `.html` and `/index.html` too. */
function send(request: IncomingMessage, response: ServerResponse, pathname: string): boolean {
  let found = true;
  // sirv takes a URL that is already parsed from here, which is the only way to name a file with `?` or `#`.
  Object.assign(request, { _parsedUrl: { raw: request.url, pathname } });
  files(request, response, () => void (found = false));
  return found;
}

function answer(request: IncomingMessage, response: ServerResponse): void {
  const [, pathname = '', query = ''] = /^([^?]*)(.*)$/s.exec(request.url ?? '') ?? [];
  const path = pathWithin(site.prefix, pathname);
  if (path !== undefined) {
    if (isNavigation(request) && lacksItsSlash(site, path))
      return void response.writeHead(301, { location: `${pathname.replace(/^\/+/, '/')}/${query}` }).end();
    // sirv decodes once more, but leaves the likes of `%40`, which a file may also have in its very name.
    const plain = decoded(path).replaceAll('%', '%25');
    const choices = [
      path.endsWith('/') ? `${plain}index.html` : [],
      plain,
      path,
      site.spa && isRoute(request, path) ? '/' : [],
    ];
    if (choices.flat().some((choice) => send(request, response, choice))) return;
  }
  response.statusCode = 404;
  response.end();
}

createServer((request, response) => compress(request, response, () => answer(request, response))).listen(
  Number(process.env.PORT),
  '127.0.0.1',
);
