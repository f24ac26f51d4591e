import { after, type App, before, change, type Edit, regression } from './change.ts';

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
    regression(
      'a query for each row',
      /FROM "categories".* runs 20 times/,
      '/products',
      ['include: Category, ', ''],
      before(
        SEND_PRODUCTS,
        'for (const each of products) each.dataValues.category = await each.getCategory();',
      ),
    ),
    regression('an index is dropped', /FROM "orders".* now reads all of `orders`/, ORDERS, [
      MIGRATION,
      'drop index if exists orders_email;',
    ]),
    regression('a pool of 2 in place of 10', /^connection pool uses 2 /, CHECKOUT, ['max: 10', 'max: 2']),
    regression(
      'a row is locked during a call',
      /^update counters/,
      CHECKOUT,
      before(CHARGE, "await db.query('update counters set value = value + 1', { transaction });"),
    ),
    regression('a cache key is never the same twice', /^GET bestsellers.* hits fell/, '/bestsellers', [
      "key = 'bestsellers'",
      "key = 'bestsellers:' + crypto.randomUUID()",
    ]),
    regression('a hash is made synchronous', /^logIn /, LOGIN, [
      'await util.promisify(crypto.pbkdf2)',
      'crypto.pbkdf2Sync',
    ]),
    regression('three calls are made one after another', /wait for each other/, '/quote/7', [
      "await Promise.all([ask('/tax'), ask('/shipping'), ask('/stock')])",
      "[await ask('/tax'), await ask('/shipping'), await ask('/stock')]",
    ]),
    regression(
      'one request in 40 waits 400 ms',
      /^GET \/rates/,
      '/quote/7',
      atTop('let quotes = 0;'),
      after(FIND_PRICE, "if (++quotes % 40 === 0) await ask('/rates?wait=400');"),
    ),
    regression(
      'a timer blocks for 250 ms every 3 s',
      /^rebuildIndex .* blocks/,
      '/quote/7',
      atTop(
        'setInterval(function rebuildIndex() { for (const end = Date.now() + 250; Date.now() < end; ); }, 3000);',
      ),
    ),
    regression(
      'every request is remembered',
      /^everyRequest .* kept/,
      '/bestsellers',
      atTop('const visits = [];'),
      onEachRequest('visits.push({ at: new Date(), url: request.url, headers: { ...request.headers } })'),
    ),
    regression(
      'a buffer is kept for every request',
      /^everyRequest .* kept/,
      ORDERS,
      atTop('const traces = new Map();'),
      onEachRequest('traces.set(traces.size, Buffer.alloc(2048, request.url))'),
    ),
    regression('compression is lost', /^compression /, '/products', ['app.use(compression());', '']),
    regression('pagination is lost', /returns 400 rows/, '/products', [', limit: 20', '']),
    regression(
      'every row is logged',
      /^listProducts /,
      '/products',
      before(SEND_PRODUCTS, "for (const each of products) console.log('Sending', each);"),
    ),
    regression(
      'an error inside a 200',
      /answers with .*errors/,
      '/products',
      ["order: ['id'], limit: 20 });", "order: ['rank'], limit: 20 }).catch(() => null);"],
      before(
        SEND_PRODUCTS,
        "if (!products) return response.json({ errors: [{ message: 'Try again later' }] });",
      ),
    ),
    regression(
      'a redirect to the login page',
      /302 redirect/,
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
