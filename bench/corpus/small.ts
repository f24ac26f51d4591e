import { BLOG } from './blog.ts';
import { BOARD } from './board.ts';
import { after, type App, before, change, type Edit, type Regression, regression } from './change.ts';
import { SHOP } from './shop.ts';

// Apps with about thirty rows a table, where a regression costs no time. The harmless changes tempt the rules on counts.

/** `line` is a text on the line that makes the call at fault. */
function at(line: string, name: string, cause: RegExp, path: string, ...edits: Edit[]): Regression {
  return { ...regression(name, cause, path, ...edits), line };
}

const [LOOP, SCAN, OPENS] = [/an N\+1/, /now reads all of/, /now opens/];

const ORDERS = '/orders?email=buyer77@example.com';
const [FIND_ORDERS, SEND_ORDERS] = ['await Order.findAll(', 'response.json({ orders });'];
const SMALL_SHOP: App = {
  ...SHOP,
  small: true,
  regressions: [
    at(
      'each.getCategory()',
      'a query for each row',
      LOOP,
      '/products',
      ['include: Category, ', ''],
      before(
        'response.json({ products });',
        'for (const each of products) each.dataValues.category = await each.getCategory();',
      ),
    ),
    at(
      'orders.map(',
      'three lookups at once',
      LOOP,
      ORDERS,
      before(SEND_ORDERS, 'await Promise.all(orders.map((order) => Product.findByPk(order.productId)));'),
    ),
    at(FIND_ORDERS, 'an index is dropped', SCAN, ORDERS, [
      'create index if not exists orders_email on orders (email);',
      'drop index if exists orders_email;',
    ]),
    at(FIND_ORDERS, 'a search ignores case', SCAN, ORDERS, [
      '{ email: request.query.email }',
      "db.where(db.fn('lower', db.col('email')), request.query.email)",
    ]),
    at(FIND_ORDERS, 'a connection serves one query', OPENS, ORDERS, ['max: 10', 'max: 10, maxUses: 1']),
  ],
  harmless: [
    change(
      'a new lookup by key',
      ORDERS,
      before(SEND_ORDERS, 'await Product.findByPk(orders[0].productId);'),
    ),
    change(
      'the settings are read whole',
      ORDERS,
      before(SEND_ORDERS, "await db.query('select * from settings');"),
    ),
    change('a list gets pages', '/products?page=0', [
      "order: ['id'], limit: 20",
      "order: ['id'], limit: 20, offset: 20 * request.query.page",
    ]),
    change('a batch in chunks', ORDERS, [
      'const orders = await Order.findAll({ where: { email: request.query.email } });',
      'const orders = [];\nfor (const id of [[7, 8], [17, 18], [27, 28]]) orders.push(...(await Order.findAll({ where: { id } })));',
    ]),
    change('a retry', ORDERS, [
      'const orders = await Order.findAll({ where: { email: request.query.email } });',
      'let orders;\nfor (let attempt = 0; attempt < 3; attempt++) orders = await Order.findAll({ where: { email: request.query.email } });',
    ]),
  ],
};

const COMMENTS = '/posts/4/comments';
const [FIND_COMMENTS, SEND_COMMENTS] = ['comments = query(', '    return {"comments": comments}'];
const SMALL_BLOG: App = {
  ...BLOG,
  small: true,
  shared: false,
  regressions: [
    at(
      'where id = %s", comment',
      'a query for each of three rows',
      LOOP,
      COMMENTS,
      before(
        SEND_COMMENTS,
        '    for comment in comments:\n        query("select name from authors where id = %s", comment["id"])',
      ),
    ),
    at(FIND_COMMENTS, 'a cast keeps a query from its index', SCAN, COMMENTS, [
      'where post_id = %s", number',
      'where post_id::text = %s", str(number)',
    ]),
    at(FIND_COMMENTS, 'an index is dropped', SCAN, COMMENTS, [
      'create index if not exists comments_post on comments (post_id);',
      'drop index if exists comments_post;',
    ]),
    at(FIND_COMMENTS, 'a connection for each request', OPENS, COMMENTS, [
      'if not hasattr(local, "connection"):',
      'if True:',
    ]),
    at(
      'likes:',
      'a key is read for each row',
      LOOP,
      COMMENTS,
      before(SEND_COMMENTS, `    likes = [cache.get(f"likes:{comment['id']}") for comment in comments]`),
    ),
  ],
  harmless: [
    change(
      'a new lookup by key',
      COMMENTS,
      before(SEND_COMMENTS, '    query("select title from posts where id = %s", number)'),
    ),
    change(
      'two more lookups through one helper',
      COMMENTS,
      before(
        SEND_COMMENTS,
        '    query("select name from authors where id = %s", 1)\n    query("select name from authors where id = %s", 2)',
      ),
    ),
    change('a query gains a column', COMMENTS, [
      'select id, body from comments',
      'select id, body, post_id from comments',
    ]),
    change('a query gains a filter and an order', COMMENTS, [
      'where post_id = %s", number',
      `where post_id = %s and body <> '' order by id limit 20", number`,
    ]),
    change(
      'the settings are read whole',
      COMMENTS,
      before(SEND_COMMENTS, '    query("select * from settings order by name")'),
    ),
  ],
};

const TOP = 'func top(w http.ResponseWriter, r *http.Request) {';
const SMALL_BOARD: App = {
  ...BOARD,
  small: true,
  regressions: [
    regression(
      'an index is dropped',
      SCAN,
      '/top',
      after('db.SetMaxIdleConns(10)', 'must(db.Exec("drop index if exists scores_points"))'),
    ),
    regression('no connection is kept', OPENS, '/top', ['db.SetMaxIdleConns(10)', 'db.SetMaxIdleConns(0)']),
    regression(
      'a query for each of five rows',
      LOOP,
      '/top',
      after(
        TOP,
        'for id := 1; id <= 5; id++ { scores(fmt.Sprint("select name, points from scores where id = ", id)) }',
      ),
    ),
  ],
  harmless: [
    change(
      'a new lookup by key',
      '/top',
      after(TOP, 'scores("select name, points from scores where id = 7")'),
    ),
    change('a list gets pages', '/top', ['desc limit 50', 'desc limit 50 offset 0']),
  ],
};

const SEARCH = '/search?isbn=x-7';
const [FIND_BOOK, SEND_TITLE] = [
  'book = Book.objects.filter(',
  '    return JsonResponse({"title": book.title})',
];
/** Django on SQLite. */
const LIBRARY: App = {
  name: 'library',
  start: 'gunicorn --bind 127.0.0.1:$PORT wsgi',
  small: true,
  regressions: [
    at('book.author.name', 'a join is lost', LOOP, '/books', ['.select_related("author")', '']),
    at('book.genres.all', 'a prefetch is lost', LOOP, '/books', ['.prefetch_related("genres")', '']),
    at(FIND_BOOK, 'a field loses its index', SCAN, SEARCH, ['max_length=20, db_index=True', 'max_length=20']),
    at(FIND_BOOK, 'a search ignores case', SCAN, SEARCH, ['filter(isbn=', 'filter(isbn__iexact=']),
    at(
      'author.books.count()',
      'a count for each row',
      LOOP,
      '/authors',
      ['.annotate(written=Count("books"))', ''],
      ['author.written', 'author.books.count()'],
    ),
    at('pairs = list(', 'a limit is applied in memory', /returns 90 rows/, '/shelf', [
      '.order_by("id")[:10])',
      '.order_by("id"))[:10]',
    ]),
  ],
  harmless: [
    change('a new lookup by key', SEARCH, before(SEND_TITLE, '    assert book.author.name')),
    change(
      'the settings are read whole',
      SEARCH,
      before(SEND_TITLE, '    list(models.Setting.objects.all())'),
    ),
    change('a list gets pages', '/newest', [
      'Book.objects.order_by("-added")[:5]',
      'Book.objects.order_by("-added")[5:10]',
    ]),
    change('an ordered list gains a filter', '/newest', [
      'Book.objects.order_by("-added")',
      'Book.objects.exclude(title="").order_by("-added")',
    ]),
    change('a batch in chunks', '/newest', [
      'for book in Book.objects.order_by("-added")[:5]',
      'for ids in ([1, 2], [3, 4], [5, 6]) for book in Book.objects.filter(id__in=ids)',
    ]),
  ],
};

const MEMBER = '/search?email=m7@example.com';
const SEND_TITLES = '    render json: { titles: titles }';
/** Rails on SQLite, under Puma. */
const TRACKER: App = {
  name: 'tracker',
  start: 'puma --quiet --environment production --bind tcp://127.0.0.1:$PORT',
  small: true,
  regressions: [
    at('issue.member.email', 'an eager load is lost', LOOP, '/index', ['.includes(:member)', '']),
    at('member.issues.pluck', 'a reference loses its index', SCAN, MEMBER, [
      'references :member',
      'references :member, index: false',
    ]),
    at('Member.find_by', 'a search ignores case', SCAN, MEMBER, [
      'find_by(email: params[:email])',
      "find_by('lower(email) = ?', params[:email])",
    ]),
    at('latest = Issue', 'an order loses its index', SCAN, '/latest', [':opened, index: true', ':opened']),
    at('counts = ', 'a count for each of three rows', LOOP, '/workload', [
      'Issue.where(member_id: [1, 2, 3]).group(:member_id).count',
      '[1, 2, 3].index_with { |id| Issue.where(member_id: id).count }',
    ]),
  ],
  harmless: [
    change('a new lookup by key', MEMBER, before(SEND_TITLES, '    Setting.find(3)')),
    change('the settings are read whole', MEMBER, before(SEND_TITLES, '    Setting.all.to_a')),
    change('a list gets pages', '/index', ['.limit(10)', '.limit(10).offset(10 * params[:page].to_i)']),
    change('a batch in chunks', '/latest', [
      'Issue.order(opened: :desc).limit(5).to_a',
      'Issue.find_each(batch_size: 12).to_a.last(5)',
    ]),
    change('a retry', MEMBER, [
      'titles = member.issues.pluck(:title)',
      'titles = Array.new(3) { Issue.uncached { member.issues.pluck(:title) } }.last',
    ]),
  ],
};

export const SMALL_APPS = [SMALL_SHOP, SMALL_BLOG, SMALL_BOARD, LIBRARY, TRACKER];
