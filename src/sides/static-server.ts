import { createServer, type RequestListener } from 'node:http';
import compression from 'compression';
import sirv from 'sirv';

// The process that serves a `static` folder, with compression as a CDN would. Its arguments are the folder
// and, for a single-page app, `spa`.

const [folder, mode] = process.argv.slice(2);
const files = sirv(folder, { single: mode === 'spa', etag: true, maxAge: 31_536_000 });
// Its types ask for Express, but it uses only what Node's own request and response have.
const compress = compression() as unknown as (...args: [...Parameters<RequestListener>, () => void]) => void;

createServer((request, response) => compress(request, response, () => files(request, response))).listen(
  Number(process.env.PORT),
  '127.0.0.1',
);
