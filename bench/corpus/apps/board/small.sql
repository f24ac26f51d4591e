delete from scores where id > 50;
alter table scores add primary key (id);
analyze;
