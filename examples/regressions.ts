// Mistakes that a pull request could make in the shop. The demo and the tests plant them.
import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32, deflateSync } from 'node:zlib';

export function replaceIn(file: string, before: string, after: string): void {
  const text = readFileSync(file, 'utf8');
  if (!text.includes(before)) throw new Error(`${file} no longer holds ${before}`);
  writeFileSync(
    file,
    text.replace(before, () => after),
  );
}

/** A square PNG of noise, which no compression can shrink. */
function noisePng(side: number): Buffer {
  const word = (value: number): Buffer => Buffer.from(new Uint32Array([value]).buffer).reverse();
  const chunk = (type: string, data: Buffer): Buffer => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([word(data.length), body, word(crc32(body))]);
  };
  const rows = Array.from({ length: side }, () => Buffer.concat([Buffer.from([0]), randomBytes(side * 3)]));
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.concat([word(side), word(side), Buffer.from([8, 2, 0, 0, 0])])),
    chunk('IDAT', deflateSync(Buffer.concat(rows))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

const FRAUD_SCORE = `function fraudScore(orders) {
  let score = 0;
  for (let round = 0; round < 150; round++) score += JSON.parse(JSON.stringify(orders)).length;
  return score;
}

export async function listOrders`;

const ONE_QUERY_AN_ORDER = `const orders = await query('SELECT id, product_id FROM orders WHERE customer_id = $1', [customer]);
    for (const order of orders) {
      Object.assign(order, ...(await query('SELECT name, cents FROM products WHERE id = $1', [order.product_id])));
    }
    return orders;`;

type Edit = [file: string, before: string, after: string] | [file: string, content: () => Buffer | string];

const EDITS = {
  'whole lodash': [
    ['client/main.jsx', "import debounce from 'lodash/debounce';", "import { debounce } from 'lodash';"],
  ],
  // This version of debug brings its own, older ms.
  'second version': [
    [
      'client/product-card.jsx',
      "import ms from 'ms';",
      "import debug from 'debug';\nimport ms from 'ms';\n\ndebug('shop')('ready');",
    ],
  ],
  'oversized image': [
    ['public/hero.png', () => noisePng(450)],
    ['public/index.html', '/hero.svg', '/hero.png'],
  ],
  'render-blocking script': [
    ['public/consent.js', () => `window.vendors = '${randomBytes(90_000).toString('base64')}';`],
    ['public/index.html', '</title>', '</title><script src="/consent.js"></script>'],
  ],
  'compression off': [['server/main.js', 'compression()', 'compression({ filter: () => false })']],
  'needless re-render': [
    ['client/main.jsx', 'import { useState }', 'import { useEffect, useState }'],
    [
      'client/main.jsx',
      '  const shown =',
      '  const [, setReady] = useState(false);\n  useEffect(() => setReady(true), []);\n  const shown =',
    ],
  ],
  'N+1 query': [['server/postgres-store.js', 'return query(text, [customer]);', ONE_QUERY_AN_ORDER]],
  'dropped index': [
    [
      'server/schema.sql',
      'CREATE INDEX IF NOT EXISTS orders_customer ON orders (customer_id);',
      'DROP INDEX IF EXISTS orders_customer;',
    ],
  ],
  'pool of one': [['server/postgres-store.js', 'max: 10', 'max: 1']],
  'hot function': [
    ['server/api.js', 'export async function listOrders', FRAUD_SCORE],
    ['server/api.js', 'return { orders,', 'return { orders, risk: fraudScore(orders),'],
  ],
  'cache off': [
    [
      'server/api.js',
      "  response.setHeader('X-Cache'",
      "  cached = undefined;\n  response.setHeader('X-Cache'",
    ],
  ],
  harmless: [
    ['client/main.jsx', 'aria-label="Search"', 'aria-label="Find a tool"'],
    ['server/main.js', "end('ok')", "end('up')"],
  ],
} satisfies Record<string, Edit[]>;

export type Change = keyof typeof EDITS;

/** Makes changes in a copy of the shop. */
export function plant(shop: string, ...changes: Change[]): void {
  for (const [file, first, after] of changes.flatMap((change): Edit[] => EDITS[change])) {
    if (typeof first === 'function') writeFileSync(join(shop, file), first());
    else replaceIn(join(shop, file), first, after ?? '');
  }
}
