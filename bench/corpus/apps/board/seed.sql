create table scores as select g id, 'player' || g name, g * 7919 % 100003 points from generate_series(1, 2000) g;
create index scores_points on scores (points);
analyze;
