// With DATABASE_URL set, the shop keeps its data in PostgreSQL. Without, it needs nothing installed.
const store = await import(process.env.DATABASE_URL ? './postgres-store.js' : './memory-store.js');

let cached;

export async function listProducts(_query, response) {
  response.setHeader('X-Cache', cached ? 'HIT' : 'MISS');
  cached ??= await store.products(response);
  return cached;
}

export async function listOrders(query, response) {
  const orders = await store.ordersOf(Number(query.get('customer') ?? 1), response);
  return { orders, total: orders.reduce((sum, { cents }) => sum + cents, 0) };
}
