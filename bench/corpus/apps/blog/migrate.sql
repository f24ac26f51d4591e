create index if not exists comments_post on comments (post_id);
