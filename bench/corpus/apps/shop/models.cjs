const { DataTypes, Sequelize } = require('sequelize');

const { INTEGER, TEXT } = DataTypes;
const db = new Sequelize(process.env.DATABASE_URL, {
  logging: false,
  pool: { max: 10 },
  define: { timestamps: false, underscored: true },
});
const Category = db.define('category', { name: TEXT });
const Product = db.define('product', { name: TEXT, price: INTEGER, description: TEXT });
const Order = db.define('order', { email: TEXT, productId: INTEGER, quantity: INTEGER });
const Payment = db.define('payment', { productId: INTEGER, amount: INTEGER });
Product.belongsTo(Category);

module.exports = { db, Category, Product, Order, Payment };
