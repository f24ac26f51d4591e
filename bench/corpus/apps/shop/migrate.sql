create index if not exists orders_email on orders (email);
