create table authors as select g id, 'Author ' || g name from generate_series(1, 50) g;
create table posts as
  select g id, 'Post ' || g title, 1 + g % 50 author_id,
    (select string_agg('word' || (g * w * w) % 997, ' ') from generate_series(1, 1500) w) body
  from generate_series(1, 300) g;
create table comments as
  select g id, 1 + g % 5000 post_id, 'A comment ' || md5(g::text) body from generate_series(1, 40000) g;
alter table authors add primary key (id);
alter table posts add primary key (id);
alter table comments add primary key (id);
create index comments_post on comments (post_id);
analyze;
