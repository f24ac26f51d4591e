import { createServer } from 'node:http';
import compression from 'compression';
import sirv from 'sirv';
import { listOrders, listProducts } from './api.js';

const routes = { '/api/products': listProducts, '/api/orders': listOrders };
const files = sirv('dist', { maxAge: 3600 });
const compress = compression();

async function handle(request, response) {
  const url = new URL(request.url, 'http://shop');
  if (url.pathname === '/health') return response.end('ok');
  const route = routes[url.pathname];
  if (!route) return files(request, response);
  try {
    const body = JSON.stringify(await route(url.searchParams, response));
    response.setHeader('Content-Type', 'application/json').end(body);
  } catch (error) {
    console.error(error);
    response.writeHead(500).end();
  }
}

const server = createServer((request, response) =>
  compress(request, response, () => handle(request, response)),
);
server.listen(process.env.PORT ?? 3000, '127.0.0.1');
