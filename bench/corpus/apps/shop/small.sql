delete from products where id > 30;
delete from orders;
insert into orders select g, 'buyer' || 70 + g % 10 || '@example.com', g, 1 + g % 3 from generate_series(1, 30) g;
create table settings as select 'key' || g name, g as value from generate_series(1, 12) g;
analyze;
