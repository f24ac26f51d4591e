CREATE TABLE IF NOT EXISTS products AS
  SELECT id, 'Garden tool ' || id AS name, 500 + id * 37 % 4000 AS cents, (1 + id % 5) * 86400000 AS delivery_ms
  FROM generate_series(0, 299) id;
CREATE UNIQUE INDEX IF NOT EXISTS products_id ON products (id);

CREATE TABLE IF NOT EXISTS orders AS
  SELECT id, id / 20 AS customer_id, id % 300 AS product_id FROM generate_series(0, 99999) id;
CREATE INDEX IF NOT EXISTS orders_customer ON orders (customer_id);

ANALYZE products, orders;
