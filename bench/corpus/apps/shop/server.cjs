const crypto = require('node:crypto');
const fs = require('node:fs');
const util = require('node:util');
const compression = require('compression');
const express = require('express');
const Redis = require('ioredis');
const { db, Category, Product, Order, Payment } = require('./models.cjs');

const cache = new Redis(process.env.REDIS_URL);
const ask = async (path) => (await fetch(process.env.PARTNER_URL + path)).json();
const app = express();
app.use(compression());
app.use(express.json());

app.get('/health', (request, response) => response.end());

app.get('/products', async function listProducts(request, response) {
  const products = await Product.findAll({ include: Category, order: ['id'], limit: 20 });
  response.json({ products });
});

app.get('/orders', async function findOrders(request, response) {
  const orders = await Order.findAll({ where: { email: request.query.email } });
  response.json({ orders });
});

app.get('/bestsellers', async function bestsellers(request, response) {
  const key = 'bestsellers';
  let text = await cache.get(key);
  if (!text) {
    const [rows] = await db.query(
      'select product_id, sum(quantity) sold from orders group by 1 order by 2 desc, 1 limit 10',
    );
    text = JSON.stringify({ bestsellers: rows });
    await cache.set(key, text, 'EX', 300);
  }
  response.type('json').send(text);
});

app.get('/quote/:id', async function quote(request, response) {
  const { price } = await Product.findByPk(request.params.id);
  const [tax, shipping, stock] = await Promise.all([ask('/tax'), ask('/shipping'), ask('/stock')]);
  response.json({ total: price + tax.value + shipping.value, inStock: stock.value > 0 });
});

app.post('/login', async function logIn(request, response) {
  const key = await util.promisify(crypto.pbkdf2)(request.body.password, 'salt', 15000, 32, 'sha256');
  response.json({ session: key.toString('hex') });
});

app.post('/checkout', async function checkOut(request, response) {
  const payment = await db.transaction(async (transaction) => {
    const product = await Product.findByPk(request.body.product, { transaction });
    await ask('/charge');
    return Payment.create({ productId: product.id, amount: product.price }, { transaction });
  });
  response.status(201).json({ payment });
});

async function start() {
  await db.query(fs.readFileSync('migrate.sql', 'utf8'));
  app.listen(process.env.PORT, '127.0.0.1');
}
start();
