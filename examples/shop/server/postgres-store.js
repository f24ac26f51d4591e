import { readFileSync } from 'node:fs';
import pg from 'pg';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 10 });
await pool.query(readFileSync(new URL('schema.sql', import.meta.url), 'utf8'));

/** Lends a connection, and tells in Server-Timing how long it was waited for and used. */
async function withConnection(response, work) {
  const asked = performance.now();
  const client = await pool.connect();
  const got = performance.now();
  try {
    return await work(async (text, values) => (await client.query(text, values)).rows);
  } finally {
    client.release();
    response.setHeader('Server-Timing', `pool;dur=${got - asked}, db;dur=${performance.now() - got}`);
  }
}

export function products(response) {
  return withConnection(response, (query) =>
    query('SELECT id, name, cents, delivery_ms AS "deliveryMs" FROM products ORDER BY id'),
  );
}

export function ordersOf(customer, response) {
  return withConnection(response, async (query) => {
    const text =
      'SELECT o.id, name, cents FROM orders o JOIN products p ON p.id = product_id WHERE customer_id = $1';
    return query(text, [customer]);
  });
}
