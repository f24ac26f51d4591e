delete from authors where id > 31;
delete from posts where id > 30;
delete from comments;
insert into comments select g, 1 + g % 10, 'A comment ' || g from generate_series(1, 30) g;
create table settings as select 'key' || g name, g as value from generate_series(1, 12) g;
analyze;
