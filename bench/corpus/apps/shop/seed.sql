create table categories as select g id, 'Category ' || g name from generate_series(1, 20) g;
create table products as
  select g id, 'Product ' || g name, 100 + g * 7 % 9000 price, 1 + g % 20 category_id,
    repeat('Made to last, and easy to clean. ', 4) || md5(g::text) description
  from generate_series(1, 400) g;
create table orders as
  select g id, 'buyer' || g % 6000 || '@example.com' email, 1 + g % 400 product_id, 1 + g % 3 quantity
  from generate_series(1, 30000) g;
create table payments (id serial primary key, product_id integer, amount integer);
create table counters as select 'invoice' name, 0 as value;
alter table categories add primary key (id);
alter table products add primary key (id);
alter table orders add primary key (id);
create index orders_email on orders (email);
analyze;
