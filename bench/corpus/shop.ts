import { after, type App, before, change, type Edit } from './change.ts';

const ORDERS = '/orders?email=buyer77@example.com';
const LOGIN = { method: 'POST', path: '/login', body: { password: 'correct horse' } };
const CHECKOUT = { method: 'POST', path: '/checkout', body: { product: 7 } };

const MIGRATION = 'create index if not exists orders_email on orders (email);';
const SEND_PRODUCTS = 'response.json({ products });';
const FIND_PRICE = 'const { price } = await Product.findByPk(request.params.id);';
const CHARGE = "await ask('/charge');";
const atTop = (code: string): Edit => before('const app = express();', code);
const onEachRequest = (code: string): Edit =>
  after(
    'app.use(express.json());',
    `app.use(async function everyRequest(request, response, next) { ${code}; next(); });`,
  );

/** Express and Sequelize in one process, with PostgreSQL, Redis and a partner's API. */
export const SHOP: App = {
  name: 'shop',
  start: 'node server.cjs',
  shared: false,
  regressions: [
    change(
      'a query for each row',
      '/products',
      ['include: Category, ', ''],
      before(
        SEND_PRODUCTS,
        'for (const each of products) each.dataValues.category = await each.getCategory();',
      ),
    ),
    change('an index is dropped', ORDERS, [MIGRATION, 'drop index if exists orders_email;']),
    change('a pool of 2 in place of 10', CHECKOUT, ['max: 10', 'max: 2']),
    change(
      'a row is locked during a call',
      CHECKOUT,
      before(CHARGE, "await db.query('update counters set value = value + 1', { transaction });"),
    ),
    change('a cache key is never the same twice', '/bestsellers', [
      "key = 'bestsellers'",
      "key = 'bestsellers:' + crypto.randomUUID()",
    ]),
    change('a hash is made synchronous', LOGIN, ['await util.promisify(crypto.pbkdf2)', 'crypto.pbkdf2Sync']),
    change('three calls are made one after another', '/quote/7', [
      "await Promise.all([ask('/tax'), ask('/shipping'), ask('/stock')])",
      "[await ask('/tax'), await ask('/shipping'), await ask('/stock')]",
    ]),
    change(
      'one request in 40 waits 400 ms',
      '/quote/7',
      atTop('let quotes = 0;'),
      after(FIND_PRICE, "if (++quotes % 40 === 0) await ask('/rates?wait=400');"),
    ),
    change(
      'a timer blocks for 250 ms every 3 s',
      '/quote/7',
      atTop(
        'setInterval(function rebuildIndex() { for (const end = Date.now() + 250; Date.now() < end; ); }, 3000);',
      ),
    ),
    change(
      'every request is remembered',
      '/bestsellers',
      atTop('const visits = [];'),
      onEachRequest('visits.push({ at: new Date(), url: request.url, headers: { ...request.headers } })'),
    ),
    change(
      'a buffer is kept for every request',
      ORDERS,
      atTop('const traces = new Map();'),
      onEachRequest('traces.set(traces.size, Buffer.alloc(2048, request.url))'),
    ),
    change('compression is lost', '/products', ['app.use(compression());', '']),
    change('pagination is lost', '/products', [', limit: 20', '']),
    change(
      'every row is logged',
      '/products',
      before(SEND_PRODUCTS, "for (const each of products) console.log('Sending', each);"),
    ),
    change(
      'an error inside a 200',
      '/products',
      ["order: ['id'], limit: 20 });", "order: ['rank'], limit: 20 }).catch(() => null);"],
      before(
        SEND_PRODUCTS,
        "if (!products) return response.json({ errors: [{ message: 'Try again later' }] });",
      ),
    ),
    change(
      'a redirect to the login page',
      ORDERS,
      onEachRequest(
        "if (request.path === '/orders' && !request.headers.cookie) return response.redirect('/login')",
      ),
    ),
  ],
  harmless: [
    change('one more field', '/products', [SEND_PRODUCTS, "response.json({ products, currency: 'EUR' });"]),
    change(
      'one more lookup in the database',
      CHECKOUT,
      before(CHARGE, "await db.query('select name from categories where id = 8', { transaction });"),
    ),
    change(
      'one more lookup in Redis',
      '/products',
      before(SEND_PRODUCTS, "response.set('x-banner', (await cache.get('banner')) ?? 'none');"),
    ),
    change(
      'a cache of 10,000 entries gains one a request',
      '/bestsellers',
      atTop('const recent = new Map(); let count = 0;'),
      onEachRequest(
        'recent.set(++count, { at: new Date(), url: request.url, headers: { ...request.headers } }); recent.delete(count - 10000)',
      ),
    ),
    change('rows are no longer made into models', '/products', [
      'limit: 20',
      'limit: 20, raw: true, nest: true',
    ]),
    change('answers vary in length and fields', '/products', [
      SEND_PRODUCTS,
      'response.json({ products: products.slice(crypto.randomInt(4)), offer: Math.random() < 0.3 ? { code: crypto.randomUUID() } : undefined });',
    ]),
    change(
      'start-up takes 2 s longer',
      ORDERS,
      after('async function start() {', "await ask('/settings?wait=2000');"),
    ),
    change('one log line a request', '/products', onEachRequest('console.log(request.method, request.url)')),
    change('a pool of 20 in place of 10', CHECKOUT, ['max: 10', 'max: 20']),
    change(
      'a migration adds a column',
      ORDERS,
      after(MIGRATION, 'alter table orders add column if not exists note text;'),
    ),
  ],
};
