import { after, type App, before, change, type Edit, regression } from './change.ts';

const COMMENTS = '/posts/42/comments';
const WORKERS = 'workers = len(os.sched_getaffinity(0))';
const SEND_POSTS = '    return {"posts": posts}';
const atTop = (code: string): Edit => after('local = threading.local()', code);

/** Flask under gunicorn, with a worker for each CPU. Both sides use one PostgreSQL database and one Redis. */
export const BLOG: App = {
  name: 'blog',
  start: 'gunicorn app:app',
  shared: true,
  regressions: [
    regression(
      'a query for each row',
      /from authors.* runs 20 times/,
      '/posts',
      ['name author from posts p join authors a on a.id = author_id', 'author_id from posts p'],
      before(
        SEND_POSTS,
        '    for post in posts:\n        post["author"] = query("select name from authors where id = %s", post.pop("author_id"))[0]["name"]',
      ),
    ),
    regression('a cast keeps a query from its index', /post_id::text/, COMMENTS, [
      'where post_id = %s", number',
      'where post_id::text = %s", str(number)',
    ]),
    regression('one worker in place of one a CPU', /^workers /, '/posts/42', [WORKERS, 'workers = 1']),
    regression('one thread in place of ten', /^threads /, '/feed', ['threads = 10', 'threads = 1']),
    regression('a connection for each request', /now opens 1 connection/, COMMENTS, [
      'if not hasattr(local, "connection"):',
      'if True:',
    ]),
    regression('a list is searched for every word', /^show_post /, '/posts/42', [
      'keywords = set(words)',
      'keywords = []\n    for word in words:\n        if word not in keywords:\n            keywords.append(word)',
    ]),
    regression('a cache is read under another key', /^GET v2:popular .* hits fell/, '/popular', [
      'cache.get("popular")',
      'cache.get("v2:popular")',
    ]),
    regression('a filter leaves an empty list', /answers with .*\[\]/, '/posts', [
      'order by p.id limit 20',
      'where p.id < 0 order by p.id limit 20',
    ]),
    regression(
      'a page in place of JSON',
      /answers with an HTML page/,
      '/popular',
      after('def popular():', '    return "<!doctype html><h1>Back soon</h1>"'),
    ),
    regression(
      'every post that is read is kept',
      /^query .* kept/,
      '/posts/42',
      atTop('viewed = []'),
      before('    keywords = set(words)', '    viewed.append(post)'),
    ),
  ],
  harmless: [
    change('one more field', '/posts', ['p.id, title, name author', 'p.id, title, author_id, name author']),
    change('one more worker', '/feed', [WORKERS, `${WORKERS} + 1`]),
    change(
      'a small cache in each worker',
      '/posts/42',
      atTop('import functools'),
      before('def show_post(number):', '@functools.lru_cache(maxsize=128)'),
    ),
    change('words are split more quickly', '/posts/42', [
      '["".join(letter for letter in word.lower() if letter.isalnum()) for word in post["body"].split()]',
      'post["body"].lower().split()',
    ]),
    change('start-up takes 1 s longer', '/popular', atTop('import time\ntime.sleep(1)')),
    change(
      'security headers are added',
      COMMENTS,
      atTop(
        '@app.after_request\ndef secure(response):\n    response.headers["x-frame-options"] = "DENY"\n    return response',
      ),
    ),
  ],
};
